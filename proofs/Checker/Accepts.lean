import Checker.Checks.Alone
import Checker.Checks.Exclusion
import Checker.Checks.NoPath
import Checker.Checks.Path
import Checker.Paths.Bound

/-! The checker, and its theorem: a claim that it accepts, on whatever evidence, holds in the model. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

inductive Evidence (p : Problem)
  /-- None is needed: the definition is checked. -/
  | definition
  | cycles (cycles : Cycles p)
  | lines (lines : Lines p)
  | route (route : Route p)
  | refutation (refutation : Refutation p)
  | bound (bound : Bound p)
  | alone (ν : Table p) (alone : Alone p)
  | exclusion (μ : Table p) (exclusion : Exclusion p)
  | outsider (μ : Table p) (refutations : List (Refutation p))
  /-- Result 7, with a search through the ordinary stable matchings. -/
  | stableMatchings

def isOutsider (rules : Rules p) (members : List (Table p)) (μ : Table p) (refutations : List (Refutation p)) : Bool :=
  isMatching μ.get ∧ μ ∉ members ∧ ∀ ν ∈ members, ∃ refutation ∈ refutations, refutation.check rules μ ν

theorem isOutsider_sound {members : List (Table p)} {μ : Table p} {refutations : List (Refutation p)}
    (accepted : isOutsider rules members μ refutations) : (Claim.uncovered members μ).Holds rules :=
  have ⟨matching, outside, refuted⟩ := of_decide_eq_true accepted
  ⟨isMatching_iff.1 matching, by simpa using outside,
    fun ν member => (refuted ν member).elim fun _ refutes => Refutation.check_sound refutes.2⟩

def Route.joins (route : Route p) (rules : Rules p) (members : List (Table p)) : Bool :=
  route.start ∈ members ∧ route.target ∈ members ∧ route.isPath rules

theorem Route.joins_sound {route : Route p} {members : List (Table p)} (accepted : route.joins rules members) :
    (Claim.noSetContains members).Holds rules := fun _ stable inside =>
  have ⟨start, target, path⟩ := of_decide_eq_true accepted
  stable.internal _ _ (inside _ start) (inside _ target) (Route.reaches path)

theorem not_stableSet {members : List (Table p)} (excluded : (Claim.noSetContains members).Holds rules) :
    (Claim.notStableSet members).Holds rules := fun stable => excluded _ stable fun _ => setOf_get.2

theorem setOf_singleton {members : List (Table p)} {ν : Table p} (same : ν ∈ members ∧ ∀ μ ∈ members, μ = ν) :
    setOf members = (· = ν.get) := by
  funext μ
  grind [setOf]

/-- Every other matching has a path to one that is stable alone, so it shares no stable set. -/
theorem eq_of_stableAlone {ν : p.Assignment} {V : p.Assignment → Prop} (alone : StableAlone rules ν)
    (stable : IsStableSet rules V) (inside : V ν) : V = (· = ν) := by
  funext μ
  have := (stableAlone_iff.1 alone).2 μ
  have := stable.matchings μ
  have := stable.internal μ ν
  grind

def accepts (rules : Rules p) : Claim p → Evidence p → Bool
  | .ttc μ, .cycles cycles => cycles.yield μ.get
  | .da μ, .lines lines => lines.yield μ.get
  | .path route, .definition => route.isPath rules
  | .reaches start target, .route route => route.start = start ∧ route.target = target ∧ route.isPath rules
  | .reaches start target, .alone ν alone => ν = target ∧ start ≠ ν ∧ isMatching start.get ∧ alone.check rules ν
  | .noPath start target, .refutation refutation => refutation.check rules start target
  | .noneShorter start target _, .refutation refutation => refutation.check rules start target
  | .noneShorter start target length, .bound bound => length ≤ bound.length ∧ bound.check rules start.get target.get
  | .stableMatching μ, .definition => isStableMatching μ.get
  | .stableSet members, .alone ν alone => (ν ∈ members ∧ ∀ μ ∈ members, μ = ν) ∧ alone.check rules ν
  | .stableSet members, .stableMatchings => rules.Myopic ∧ rules.Allows 1 ∧ areStableMatchings members
  | .notStableSet members, .route route => route.joins rules members
  | .notStableSet members, .exclusion μ exclusion => μ ∈ members ∧ exclusion.check rules μ
  | .notStableSet members, .outsider μ refutations => isOutsider rules members μ refutations
  | .uncovered members μ, .outsider _ refutations => isOutsider rules members μ refutations
  | .noSetContains required, .route route => route.joins rules required
  | .noSetContains required, .exclusion μ exclusion => μ ∈ required ∧ exclusion.check rules μ
  | .allSets required sets, .alone ν alone => ν ∈ required ∧ [ν] ∈ sets ∧ alone.check rules ν
  | .allSets _ sets, .stableMatchings => rules.Myopic ∧ rules.Allows 1 ∧ sets.any areStableMatchings
  | _, _ => false

/-- If the checker accepts a claim, it holds. -/
theorem accepts_sound {claim : Claim p} {evidence : Evidence p} (accepted : accepts rules claim evidence) :
    claim.Holds rules := by
  have excludes {required μ exclusion} (both : μ ∈ required ∧ Exclusion.check rules μ exclusion) :
      (Claim.noSetContains required).Holds rules :=
    fun V stable inside => Exclusion.check_sound both.2 ⟨V, stable, inside μ both.1⟩
  unfold accepts at accepted
  split at accepted <;> try rw [decide_eq_true_eq] at accepted
  · exact Cycles.isTTC accepted
  · exact Lines.isDA accepted
  · exact Route.isPath_iff.1 accepted
  · obtain ⟨rfl, rfl, path⟩ := accepted
    exact Route.reaches path
  · obtain ⟨rfl, other, matching, alone⟩ := accepted
    exact (stableAlone_iff.1 (Alone.check_sound alone)).2 _ (isMatching_iff.1 matching) (by simpa using other)
  · exact Refutation.check_sound accepted
  · exact fun l reaches => absurd ⟨l, reaches⟩ (Refutation.check_sound accepted)
  · exact fun l reaches => Nat.le_trans accepted.1 (Bound.check_sound accepted.2 l reaches)
  · exact isStableMatching_iff.1 accepted
  · rw [Claim.Holds, setOf_singleton accepted.1]
    exact Alone.check_sound accepted.2
  · exact (result7 p rules _ accepted.1 accepted.2.1).2 (areStableMatchings_sound accepted.2.2)
  · exact not_stableSet (Route.joins_sound accepted)
  · exact not_stableSet (excludes accepted)
  · have ⟨matching, outside, refuted⟩ := isOutsider_sound accepted
    intro stable
    obtain ⟨_, ⟨ν, member, rfl⟩, reaches⟩ := stable.external _ matching outside
    exact refuted ν member reaches
  · exact isOutsider_sound accepted
  · exact Route.joins_sound accepted
  · exact excludes accepted
  · obtain ⟨required, listed, alone⟩ := accepted
    exact fun V stable inside => ⟨_, listed,
      (eq_of_stableAlone (Alone.check_sound alone) stable (inside _ required)).trans (setOf_singleton (by simp)).symm⟩
  · obtain ⟨set, listed, all⟩ := List.any_eq_true.1 accepted.2.2
    exact fun V stable _ => ⟨set, listed, funext fun μ => propext <|
      ((result7 p rules V accepted.1 accepted.2.1).1 stable μ).trans (areStableMatchings_sound all μ).symm⟩
  · contradiction

/-- The check of a path is complete too. -/
theorem accepts_path_iff {route : Route p} :
    accepts rules (.path route) .definition ↔ (Claim.path route).Holds rules := Route.isPath_iff

end Farsight.Checker

import Checker.Checks.Alone
import Checker.Checks.Exclusion
import Checker.Checks.NoPath
import Checker.Checks.Path
import Checker.Paths.Bound

/-! Evidence for claims, and the theorem that a claim holds in the model if its evidence is accepted. -/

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
  | prices (prices : Prices p)
  | better (better : Table p)
  /-- Result 7, with a search through the ordinary stable matchings. -/
  | stableMatchings
  /-- Result 7, with an ordinary stable matching that a set lacks. -/
  | rival (μ : Table p)
  | consent (ν : Table p) (layers : Layers p)

def Evidence.source : Evidence p → String
  | .definition | .cycles _ | .route _ | .refutation .sameMatching => "the definition"
  | .prices _ => "prices that support it"
  | .better _ => "a Pareto improvement"
  | .lines _ => "the absence of a stable improvement cycle"
  | .refutation (.obstacle .nobodyGains) => "Lemma 1"
  | .refutation (.obstacle (.stranded _)) => "Lemma 2"
  | .refutation (.obstacle (.deadlock _)) => "Lemma 3"
  | .refutation (.notUndoable ..) => "Result 8"
  | .bound _ => "a lemma on length"
  | .alone _ (.cycles none _) => "Theorem 1"
  | .alone _ (.cycles ..) => "Corollary 2"
  | .exclusion _ (.guarantees ..) => "Result 1"
  | .exclusion _ (.vacancies ..) => "Result 2"
  | .alone _ (.clearing ..) | .exclusion _ (.clearing ..) => "Result 3"
  | .alone _ (.aboveDA ..) => "Result 4"
  | .exclusion _ (.da ..) => "Result 5"
  | .alone _ (.literal _) | .exclusion _ (.literal _) => "Result 6"
  | .refutation .stableStart | .exclusion _ (.blocked ..) | .stableMatchings | .rival _ => "Result 7"
  | .alone _ (.layers _) => "Result 9"
  | .alone _ (.shortHorizon _) => "Result 10"
  | .alone _ (.clock ..) => "Result 11"
  | .consent .. => "Result 12"
  | .refutation .deadStart => "Result 13"
  | .alone _ (.relays _) => "Result 14"
  | .exclusion _ (.cascade ..) => "Result 15"

def Route.joins (route : Route p) (rules : Rules p) (members : List (Table p)) : Bool :=
  route.start ∈ members ∧ route.target ∈ members ∧ route.isPath rules

theorem Route.joins_sound {route : Route p} {members : List (Table p)} (accepted : route.joins rules members) :
    ¬ (Claim.inSomeSet members).Holds rules := fun ⟨_, stable, inside⟩ =>
  have ⟨start, target, path⟩ := of_decide_eq_true accepted
  stable.internal _ _ (inside _ start) (inside _ target) (Route.reaches path)

theorem not_stableSet {members : List (Table p)} (excluded : ¬ (Claim.inSomeSet members).Holds rules) :
    ¬ (Claim.stableSet members).Holds rules := fun stable => excluded ⟨_, stable, fun _ => setOf_get.2⟩

theorem setOf_singleton {members : List (Table p)} {ν : Table p} (same : ν ∈ members ∧ ∀ μ ∈ members, μ = ν) :
    setOf members = (· = ν.get) := by
  funext μ
  grind [setOf]

/-- An outsider of the smaller of two stable sets would have a path into it. -/
theorem eq_of_stableSet {members : List (Table p)} {V : p.Assignment → Prop} (inner : IsStableSet rules (setOf members))
    (stable : IsStableSet rules V) (inside : ∀ μ ∈ members, V μ.get) : V = setOf members := by
  have smaller (μ) : setOf members μ → V μ := fun ⟨ν, member, same⟩ => same ▸ inside ν member
  refine funext fun μ => propext ⟨fun member => Classical.byContradiction fun outside => ?_, smaller μ⟩
  obtain ⟨ν, other, path⟩ := inner.external μ (stable.matchings μ member) outside
  exact stable.internal μ ν member (smaller ν other) path

/-- Whether the second claim follows from the first, at a glance. -/
def Claim.implies : Claim p → Claim p → Bool
  | .uncovered members _, .not (.stableSet same) => members = same
  | .uncovered members μ, .not (.reaches start target) => μ = start ∧ target ∈ members
  | .stableSet members, .stableSet same => members = same
  | .stableSet members, .allSets required sets => members.all required.contains ∧ members ∈ sets
  | _, _ => false

theorem Claim.implies_sound {fact claim : Claim p} (holds : fact.Holds rules) (accepted : fact.implies claim) :
    claim.Holds rules := by
  unfold implies at accepted
  split at accepted <;> try rw [decide_eq_true_eq] at accepted
  · subst accepted
    intro stable
    obtain ⟨_, ⟨ν, member, rfl⟩, reaches⟩ := stable.external _ holds.1 holds.2.1
    exact holds.2.2 ν member reaches
  · exact accepted.1 ▸ holds.2.2 _ accepted.2
  · exact accepted ▸ holds
  · exact fun V stable inside => ⟨_, accepted.2, eq_of_stableSet holds stable (by grind)⟩
  · contradiction

def accepts (rules : Rules p) : Claim p → Evidence p → Bool
  | .ttc μ, .cycles cycles => cycles.yield μ.get
  | .da μ, .lines lines => lines.yield μ.get
  | .stableMatching μ, .definition => isStableMatching μ.get
  | .not (.stableMatching μ), .definition => !isStableMatching μ.get
  | .allStableMatchings listed, .definition => areStableMatchings listed
  | .blocking μ places, .definition => areBlocking μ.get places
  | .not (.blocking μ places), .definition => !areBlocking μ.get places
  | .efficient μ, .prices prices => prices.support μ.get
  | .not (.efficient μ), .better better => improves better μ
  | .improves better μ, .definition => improves better μ
  | .not (.improves better μ), .definition => !improves better μ
  | .path route, _ => route.isPath rules
  | .not (.path route), _ => !route.isPath rules
  | .reaches start target, .route route => route.start = start ∧ route.target = target ∧ route.isPath rules
  | .reaches start target, .alone ν alone => ν = target ∧ start ≠ ν ∧ isMatching start.get ∧ alone.check rules ν
  | .not (.reaches start target), .refutation refutation => refutation.check rules start target
  | .noneShorter start target _, .refutation refutation => refutation.check rules start target
  | .noneShorter start target length, .bound bound => length ≤ bound.length ∧ bound.check rules start.get target.get
  | .allEnds start _, .refutation .stableStart => rules.Myopic ∧ isStableMatching start.get
  | .stableSet members, .alone ν alone => (ν ∈ members ∧ ∀ μ ∈ members, μ = ν) ∧ alone.check rules ν
  | .stableSet members, .stableMatchings => rules.Myopic ∧ rules.Allows 1 ∧ areStableMatchings members
  | .not (.stableSet members), .route route => route.joins rules members
  | .not (.stableSet members), .exclusion μ exclusion => μ ∈ members ∧ exclusion.check rules μ
  | .not (.stableSet members), .rival μ => rules.Myopic ∧ rules.Allows 1 ∧ μ ∉ members ∧ isStableMatching μ.get
  | .inSomeSet required, .stableMatchings => rules.Myopic ∧ rules.Allows 1 ∧ required.all (isStableMatching ·.get)
  | .inSomeSet required, .consent ν layers =>
    rules.Mixed ∧ rules.Allows 1 ∧ required.all (fulfils rules ν.get ·.get) ∧ layers.consent rules ν
  | .not (.inSomeSet required), .route route => route.joins rules required
  | .not (.inSomeSet required), .exclusion μ exclusion => μ ∈ required ∧ exclusion.check rules μ
  | .allSets _ sets, .stableMatchings => rules.Myopic ∧ rules.Allows 1 ∧ sets.any areStableMatchings
  | _, _ => false

/-- If the checker accepts a claim, it holds. -/
theorem accepts_sound {claim : Claim p} {evidence : Evidence p} (accepted : accepts rules claim evidence) :
    claim.Holds rules := by
  have excludes {required μ exclusion} (both : μ ∈ required ∧ Exclusion.check rules μ exclusion) :
      ¬ (Claim.inSomeSet required).Holds rules :=
    fun ⟨V, stable, inside⟩ => Exclusion.check_sound both.2 ⟨V, stable, inside μ both.1⟩
  unfold accepts at accepted
  split at accepted <;> try rw [decide_eq_true_eq] at accepted
  · exact Cycles.isTTC accepted
  · exact Lines.isDA accepted
  · exact isStableMatching_iff.1 accepted
  · simpa [Claim.Holds, ← Bool.not_eq_true] using accepted
  · exact fun μ => (areStableMatchings_sound accepted μ).2
  · exact areBlocking_iff.1 accepted
  · exact mt areBlocking_iff.2 (by simpa only [Bool.not_eq_true, Bool.not_eq_true'] using accepted)
  · exact Prices.efficient accepted
  · exact not_efficient_of_improves accepted
  · simpa [Claim.Holds, improves, and_assoc] using accepted
  · simpa [Claim.Holds, improves, ← Bool.not_eq_true, Classical.or_iff_not_imp_left] using accepted
  · exact Route.isPath_iff.1 accepted
  · simpa [Claim.Holds, ← Bool.not_eq_true] using accepted
  · obtain ⟨rfl, rfl, path⟩ := accepted
    exact Route.reaches path
  · obtain ⟨rfl, other, matching, alone⟩ := accepted
    exact (stableAlone_iff.1 (Alone.check_sound alone)).2 _ (isMatching_iff.1 matching) (by simpa using other)
  · exact Refutation.check_sound accepted
  · exact fun l reaches => absurd ⟨l, reaches⟩ (Refutation.check_sound accepted)
  · exact fun l reaches => Nat.le_trans accepted.1 (Bound.check_sound accepted.2 l reaches)
  · exact fun _ reaches => absurd reaches ((isStableMatching_iff.1 accepted.2).not_reaches accepted.1)
  · rw [Claim.Holds, setOf_singleton accepted.1]
    exact Alone.check_sound accepted.2
  · exact (result7 p rules _ accepted.1 accepted.2.1).2 (areStableMatchings_sound accepted.2.2)
  · exact not_stableSet (Route.joins_sound accepted)
  · exact not_stableSet (excludes accepted)
  · obtain ⟨myopic, allows, outside, unblocked⟩ := accepted
    exact fun stable => outside <| setOf_get.1 <|
      ((result7 p rules _ myopic allows).1 stable _).2 (isStableMatching_iff.1 unblocked)
  · exact ⟨_, (result7 p rules _ accepted.1 accepted.2.1).2 fun _ => .rfl, by simpa using accepted.2.2⟩
  · obtain ⟨mixed, allows, members, consented⟩ := accepted
    exact ⟨_, result12 p rules _ _ _ mixed allows (Layers.consented consented),
      fun μ member => fulfils_iff.1 (List.all_eq_true.1 members μ member)⟩
  · exact Route.joins_sound accepted
  · exact excludes accepted
  · obtain ⟨set, listed, all⟩ := List.any_eq_true.1 accepted.2.2
    exact fun V stable _ => ⟨set, listed, funext fun μ => propext <|
      ((result7 p rules V accepted.1 accepted.2.1).1 stable μ).trans (areStableMatchings_sound all μ).symm⟩
  · contradiction

end Farsight.Checker

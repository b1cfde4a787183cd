import Checker.Checks.Narrowing
import Checker.Checks.Staffed
import Checker.Sat.Greedy
import Checker.Sat.Suspects
import Farsight.Lemmas.Halted
import Farsight.Results.Result12
import Farsight.Results.Result13

/-! The starts that need a path. If any matching has no path into a set, then one of these has none. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {V : p.Assignment → Prop} {μ : Nat → p.Assignment} {a ν : p.Assignment}

/-- A matching outside `V` that has no path into it. -/
def Outside (rules : Rules p) (V : p.Assignment → Prop) (a : p.Assignment) : Prop :=
  IsMatching a ∧ ∀ ν, V ν → ¬ Leads rules a ν

theorem Outside.walk {b goal : p.Assignment} (outside : Outside rules V a) (mixed : rules.Mixed)
    (walk : MixedWalk rules goal a b) (worst : ∀ ν, V ν → WeaklyDominates ν goal) : Outside rules V b :=
  ⟨walk.end_matching, fun ν member leads =>
    outside.2 ν member ((walk.mono (worst ν member)).leads mixed leads fun _ _ => rfl)⟩

theorem Outside.walk_alone {b : p.Assignment} (outside : Outside rules V a) (farsighted : rules.Farsighted)
    (alone : ∀ x, V x ↔ x = ν) (walk : Walk rules ν a b) : Outside rules V b := by
  refine outside.walk (goal := ν) (fun i => .inr (farsighted i)) ?_ (by grind [WeaklyDominates.refl])
  clear outside
  induction walk with
  | refl matching => exact .refl matching
  | cons matching move _ ih => exact .cons matching (by unfold Rules.ahead; simpa [farsighted _] using move) ih

namespace Suspects

def everyone : Suspects (Outside rules V) :=
  among And.left (fun _ _ => true) (fun _ => []) fun a outside => ⟨a, outside, by simp⟩

/-- Lemma 16: the matchings at rest, where no member is worse for a student than the `goal`. -/
def atRest (goal : p.Assignment) (mixed : rules.Mixed) (allows : rules.Allows 1) (rational : IsRational goal)
    (worst : ∀ ν, V ν → WeaklyDominates ν goal) : Suspects (Outside rules V) :=
  among And.left (fun i x => x = none ∨ ¬ Prefers i (if rules.horizon i = none then goal i else none) x)
    (fun B => (List.finRange _).flatMap fun i =>
      (if rules.horizon i = none then [goal i] else places p).map (B.unblocked i))
    fun a outside => by
      obtain ⟨b, rest⟩ := exists_rest (ν := goal) allows rational (.refl _) outside.1
      refine ⟨b, outside.walk mixed rest.walk worst, fun i => ?_, fun B is => ?_⟩
      · by_cases farsighted : rules.horizon i = none
        · grind [rest.content i]
        · simpa [farsighted] using .inr (Nat.le_of_not_lt fun prefers => rest.not_canImprove farsighted (.inl prefers))
      · simp only [satisfies_flatMap, satisfies_map]
        exact fun i _ x member => is.unblocked (rest.refused i x (by grind))

/-- No unassigned student can displace one at `s` who is `idle`, or else one who is stuck. -/
def cannotDisplace (reckless : Bool) (ν : p.Assignment) (B : Layer p) (s : p.School) (idle : Bool) : List (Formula p) :=
  let willing := Unary.count (p.capacity s + 1) fun i => B.place i s ||| (B.place i none &&& const (Assists ν idle s i))
  let victims := those fun v => (B.place v s).possible ∧ decide (ν v = some s) = idle
  (those fun j => (reckless ∨ Assists ν false s j) ∧ ν j ≠ none ∧ (idle → Assists ν true s j)).map fun j =>
    (B.place j none &&& willing.atLeast (p.capacity s + if Assists ν idle s j then 1 else 0)).implies
      (all victims fun v => if Outranks s j v then ~~~B.place v s else const true)

theorem cannotDisplace_holds {reckless : Bool} {B : Layer p} (is : B.Is μ a) (halted : Halted reckless ν a)
    (s : p.School) (idle : Bool) : Satisfies μ (cannotDisplace reckless ν B s idle) := by
  simp only [cannotDisplace, satisfies_map, holds_implies, holds_and, holds_all, mem_those, holds_ite, holds_not, is _ _]
  rintro j ⟨may, placed, helps⟩ ⟨out, enough⟩ v ⟨-, rfl⟩
  split
  next higher =>
    refine fun seated => halted.blocked s j v may
      ⟨seated, out, placed, higher, fun idle => helps (by simpa using idle), ?_⟩
    rw [Unary.count_is (P := fun i => a i = some s ∨ a i = none ∧ Assists ν (ν v = some s) s i) (by simp [is _ _]) _
      (by split <;> omega)] at enough
    split at enough
    · refine Nat.le_of_add_le_add_right (Nat.le_trans enough (count_self j ▸ count_le_add (by grind)))
    · exact Nat.le_trans enough (count_mono (by grind))
  next => rfl

/-- Given that no gainer is seated, the layer is halted. -/
def isHalted (reckless : Bool) (ν : p.Assignment) (B : Layer p) : List (Formula p) :=
  any (List.finRange _) (fun i => B.ranksBelow i (p.rank i (ν i))) ::
    (List.finRange _).flatMap fun s => [false, true].flatMap (cannotDisplace reckless ν B s)

theorem isHalted_holds {reckless : Bool} {B : Layer p} (is : B.Is μ a) (halted : Halted reckless ν a) :
    Satisfies μ (isHalted reckless ν B) := by
  simp only [isHalted, satisfies_cons, satisfies_flatMap, holds_any, is.ranksBelow, List.mem_finRange, true_and]
  exact ⟨halted.stuck, fun s _ idle _ => cannotDisplace_holds is halted s idle⟩

/-- Lemma 10: the halted matchings. -/
def halted (ν : p.Assignment) (farsighted : rules.Farsighted) (allows : rules.Allows 1) (matching : IsMatching ν)
    (rational : IsRational ν) (alone : ∀ x, V x ↔ x = ν) : Suspects (Outside rules V) :=
  among And.left (fun i x => x = none ∨ ¬ Prefers i (ν i) x) (isHalted true ν) fun a outside => by
    obtain ⟨b, walk, ends⟩ := lemma10 allows rational true matching outside.1
    have outside := outside.walk_alone farsighted alone walk
    have ⟨halted, _⟩ := ends.resolve_left fun same => outside.2 b ((alone b).2 same) (.refl outside.1)
    exact ⟨b, outside, fun i => by grind [halted.released i], fun B is => isHalted_holds is halted⟩

/-- Lemma 9: the starts from which the greedy test to each member stops, or has no gainer. -/
def stopped (members : List (Table p)) (standard : rules.Standard)
    (valid : ∀ ν ∈ members, IsMatching ν.get ∧ IsRational ν.get) : Suspects (Outside rules (setOf members)) :=
  let layer (step : Nat) : Layer p := .unknown step fun _ _ => true
  let X := layer 0
  ⟨X, X.isMatching ++ (List.finRange _).flatMap fun k : Fin members.length =>
    let N := Layer.known members[k].get
    let H := layer (k + 1)
    H.isMatching ++ (N.stops X H).map (any (List.finRange _) (N.beats X 0)).implies, fun a outside => by
    have (k : Nat) : ∃ h, IsMatching h ∧ ∀ listed : k < members.length, (∃ g, Gains members[k].get a g) →
        Stops members[k].get a h ∧ (HasSpares members[k].get a → ∃ i, h i ≠ none) := by
      by_cases gainer : ∃ listed : k < members.length, ∃ g, Gains members[k].get a g
      case neg => exact ⟨a, outside.1, fun listed some => absurd ⟨listed, some⟩ gainer⟩
      obtain ⟨listed, gainer⟩ := gainer
      have member := List.getElem_mem listed
      obtain ⟨h, stops⟩ := lemma9 standard (valid _ member).1 (valid _ member).2 outside.1 gainer fun walk =>
        outside.2 _ (setOf_get.2 member) (walk.route standard.farsighted rfl)
      exact ⟨h, outside.1.mono fun i s there => (stops.1.stuck i s there).1, fun _ _ => stops⟩
    obtain ⟨h, stops⟩ := Classical.axiomOfChoice this
    have is (step : Nat) : (layer step).Is (prepend a h) (prepend a h step) := Layer.unknown_is fun _ => rfl
    refine ⟨_, a, outside, is 0, satisfies_append.2 ⟨(is 0).isMatching outside.1, satisfies_flatMap.2 fun k _ =>
      satisfies_append.2 ⟨(is _).isMatching (stops k).1, satisfies_map.2 fun f member =>
        holds_implies.2 fun gainer => ?_⟩⟩⟩
    obtain ⟨g, -, gains⟩ := holds_any.1 gainer
    have ⟨stops, seated⟩ := (stops k).2 k.isLt ⟨g, (Layer.known_is.beats (is 0)).1 gains⟩
    exact Layer.known_is.stops (is 0) (is _) stops seated f member⟩

/-- Result 13: the dead matchings. -/
def dead (ν : p.Assignment) {round : p.Student → Nat} (mixed : rules.Mixed) (staffed : StaffedTarget rules round ν)
    (member : V ν) : Suspects (Outside rules V) :=
  let options := Options.among rules fun i x => ¬ Prefers i (if rules.horizon i = none then ν i else none) x
  among And.left (fun i x => x ∈ options.get i)
    (fun B => (those (rules.horizon · ≠ none)).flatMap B.cannotImprove)
    fun a outside => by
      have dead : Dead rules ν a := Classical.byContradiction fun alive => by
        have ne : a ≠ ν := fun same => outside.2 ν member (same ▸ .refl outside.1)
        obtain ⟨length, μ, path, ends⟩ := result13b p rules a ν round staffed.paper mixed staffed.unlimited
          staffed.matching staffed.rational staffed.staffed outside.1 ne alive
        exact outside.2 ν member ⟨length, μ, path.route, ends⟩
      have content (i : p.Student) (myopic : rules.horizon i ≠ none) : ¬ CanImprove a i := by simpa [myopic] using dead i
      have admits : options.Admit a := Options.among_admits outside.1 content fun i => by grind [dead i, CanImprove]
      exact ⟨a, outside, fun i => decide_eq_true (admits i),
        fun B is => satisfies_flatMap.2 fun i myopic => is.cannotImprove (content i (mem_those.1 myopic))⟩

end Suspects

end Farsight.Checker

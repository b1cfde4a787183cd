import Checker.Sat.Layer
import Checker.Checks.Move
import Farsight.Basic.Moves

/-! A move as formulas, which hold exactly of the real moves. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {μ : Nat → p.Assignment} {a b ahead : p.Assignment} {s : p.School}

/-- The students at `s` whose priority there is below `bar`. -/
abbrev seatedAbove (a : p.Assignment) (s : p.School) (bar : Nat) : Nat :=
  count fun j => a j = some s ∧ p.priority s j < bar

theorem seatedAbove_move (a b : p.Assignment) (s : p.School) (bar : Nat) :
    seatedAbove b s bar + count (fun j => Leaves a b s j ∧ p.priority s j < bar) =
      seatedAbove a s bar + count (fun j => Enters a b s j ∧ p.priority s j < bar) := by
  refine cast ?_ (count_move (vacate (bar ≤ p.priority s ·) a) (vacate (bar ≤ p.priority s ·) b) s)
  congr 2 <;> exact count_congr (by grind)

/-- Leavers can be paired with higher entrants exactly if no top part of the school's order loses students. -/
theorem Paired.seatedAbove_le (paired : Paired s (Leaves a b s) (Enters a b s)) (bar : Nat) :
    seatedAbove a s bar ≤ seatedAbove b s bar := by
  obtain ⟨rival, pairs⟩ := paired
  have := seatedAbove_move a b s bar
  have : count (fun j => Leaves a b s j ∧ p.priority s j < bar) ≤ count fun j => Enters a b s j ∧ p.priority s j < bar :=
    count_le_of_injective rival (fun i _ => by grind [pairs i]) fun i j hi hj => (pairs j hj.1).2.2 i hi.1
  omega

theorem paired_of_seatedAbove_le
    (grows : ∀ i, a i = some s → seatedAbove a s (p.priority s i + 1) ≤ seatedAbove b s (p.priority s i + 1)) :
    Paired s (Leaves a b s) (Enters a b s) := paired_iff.2 fun i leaves => by
  have := seatedAbove_move a b s (p.priority s i + 1)
  have := grows i leaves.1
  refine Nat.le_trans (m := count fun j => Leaves a b s j ∧ p.priority s j < p.priority s i + 1) (count_mono (by grind))
    (Nat.le_trans (m := count fun j => Enters a b s j ∧ p.priority s j < p.priority s i + 1) (by omega) (count_mono ?_))
  exact fun j enters => ⟨enters.1, outranks_of_ne (by grind) (by omega)⟩

/-- The least coalition has those who must consent and, if none of them gains, one more student. -/
theorem isMove_iff_counts [DecidablePred (MustConsent rules a b)] : IsMove rules a b ahead ↔ SchoolsAccept a b ∧
    (∀ i, MustConsent rules a b i → if rules.ruleSet = .strict then Gains ahead a i else ¬ Stuck ahead a i) ∧
    (∃ i, Gains ahead a i) ∧ ∀ most ∈ rules.maxCoalition, count (MustConsent rules a b) ≤ most ∧
      (most ≤ count (MustConsent rules a b) → ∃ i, MustConsent rules a b i ∧ Gains ahead a i) := by
  refine and_congr_right fun _ => ⟨?_, fun ⟨willing, ⟨g, gains⟩, small⟩ => ?_⟩
  · rintro ⟨coalition, members, willing, ⟨g, member, gains⟩, strict, small⟩
    refine ⟨by grind, ⟨g, gains⟩, fun most limit => ⟨Nat.le_trans (count_le_length members) (small most limit),
      fun full => ⟨g, Classical.byContradiction fun idle => ?_, gains⟩⟩⟩
    have : count (MustConsent rules a b) < count (· ∈ coalition) := count_lt members g member idle
    have : count (· ∈ coalition) ≤ coalition.length := count_le_length fun _ => id
    have := small most limit
    omega
  by_cases among : ∃ i, MustConsent rules a b i ∧ Gains ahead a i
  · refine ⟨those (MustConsent rules a b), ?_⟩
    simp only [mem_those, length_those]
    exact ⟨fun _ => id, by grind, among, by grind, fun most limit => (small most limit).1⟩
  · refine ⟨g :: those (MustConsent rules a b), ?_⟩
    simp only [List.mem_cons, mem_those, List.length_cons, length_those]
    exact ⟨fun _ => .inr, by grind, ⟨g, .inl rfl, gains⟩, by grind,
      fun most limit => Nat.lt_of_not_le (mt (small most limit).2 among)⟩

namespace Layer

variable (rules) (A B : Layer p)

def overflows (s : p.School) : Formula p :=
  let either := Tally.of (p.capacity s + 1) (List.finRange _) (p.priority s) fun i => A.place i s ||| B.place i s
  either.total.atLeast (p.capacity s + 1)

def accepts (s : p.School) (overflows : Formula p) : List (Formula p) :=
  (those fun i => (A.place i s).possible).flatMap fun i =>
    let before := A.seated s (p.priority s i + 1)
    let after := B.seated s (p.priority s i + 1)
    (List.range' 1 (min (p.capacity s) p.students)).map fun k =>
      overflows.implies ((before.atLeast k).implies (after.atLeast k))

def mustConsent (overflows : p.School → Formula p) (i : p.Student) : Formula p :=
  any (List.finRange _) fun s => (~~~A.place i (some s) &&& B.place i s) |||
    (A.place i s &&& ~~~B.place i s &&& (~~~overflows s &&& const (rules.ruleSet ≠ .literal)))

/-- The move from `A` to `B`, in which student `i` looks at the layer `ahead i`. -/
def move (ahead : p.Student → Layer p) : List (Formula p) :=
  let overflows := Vector.ofFn (A.overflows B)
  let acts := Vector.ofFn (mustConsent rules A B overflows.get)
  let gains := Vector.ofFn fun i => (ahead i).beats A 0 i
  let students := List.finRange p.students
  (List.finRange _).flatMap (fun s => A.accepts B s (overflows.get s)) ++
  students.map (fun i =>
    (acts.get i).implies (if rules.ruleSet = .strict then gains.get i else (ahead i).beats A 1 i)) ++
  any students gains.get :: rules.maxCoalition.toList.flatMap fun most =>
    let actors := Unary.count (most + 1) acts.get
    [~~~actors.atLeast (most + 1), (actors.atLeast most).implies (any students fun i => acts.get i &&& gains.get i)]

variable {rules A B} (hA : A.Is μ a) (hB : B.Is μ b)
include hA hB

theorem Is.overflows : (A.overflows B s).Holds μ ↔ Overflows a b s := by
  rw [Layer.overflows, Tally.total_of (P := fun i => a i = some s ∨ b i = some s) (by simp [hA _ _, hB _ _]) _
    (Nat.le_refl _), Overflows]
  have : count (fun i => a i = some s ∨ b i = some s) = count (a · = some s) + count (Enters a b s) :=
    Nat.le_antisymm (count_le_add (by grind)) (add_le_count (by grind) (by grind))
  exact this ▸ .rfl

theorem Is.accepts (matching : IsMatching a) {overflows : Formula p} :
    Satisfies μ (A.accepts B s overflows) ↔ (overflows.Holds μ → Paired s (Leaves a b s) (Enters a b s)) := by
  simp only [Layer.accepts, satisfies_flatMap, satisfies_map, mem_those, holds_implies, List.mem_range'_1]
  refine ⟨fun all over => paired_of_seatedAbove_le fun i seated => ?_, fun paired i _ k small over => ?_⟩
  · have few : seatedAbove a s (p.priority s i + 1) ≤ p.capacity s :=
      Nat.le_trans (count_mono fun _ => And.left) (matching s)
    have : seatedAbove a s (p.priority s i + 1) ≤ p.students := count_le_students
    have : 0 < seatedAbove a s (p.priority s i + 1) := count_pos.2 ⟨i, seated, Nat.lt_succ_self _⟩
    exact (hB.seated s _ _ (by omega)).1 <|
      all i ((hA i _).2 seated).possible _ (by omega) over ((hA.seated s _ _ (by omega)).2 (Nat.le_refl _))
  · rw [hA.seated s _ k (by omega), hB.seated s _ k (by omega)]
    exact (Nat.le_trans · ((paired over).seatedAbove_le _))

theorem Is.mustConsent (i : p.Student) :
    (mustConsent rules A B (A.overflows B) i).Holds μ ↔ MustConsent rules a b i := by
  simp [Layer.mustConsent, MustConsent, Enters, Leaves, hA _ _, hB _ _, hA.overflows hB]

/-- The formulas hold exactly if the move is one of the model. -/
theorem Is.move {looks : p.Student → Layer p} {sees : p.Student → p.Assignment} (matching : IsMatching a)
    (ahead : ∀ i, (looks i).Is μ (sees i)) :
    Satisfies μ (A.move rules B looks) ↔ IsMove rules a b fun i => sees i i := by
  classical
  have actors (most : Nat) := Unary.count_is (cap := most + 1) (hA.mustConsent hB (rules := rules))
  simp only [isMove_iff_counts, Layer.move, get_ofFn, satisfies_append, satisfies_flatMap, satisfies_map, satisfies_cons,
    hA.accepts hB matching, hA.overflows hB, holds_implies, holds_ite, holds_any, holds_and, holds_not,
    hA.mustConsent hB, (ahead _).beats hA, actors _ _ (Nat.le_refl _), actors _ _ (Nat.le_add_right _ 1), and_assoc]
  simp [SchoolsAccept, Paired, Nat.lt_succ_iff, Gains, Stuck, Prefers]

end Layer

end Farsight.Checker

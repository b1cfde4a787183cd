import Checker.Checks.Move
import Farsight.Basic.Walks

/-! A test in two machine operations, which most pairs of matchings fail that no move joins. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

@[specialize] def bits {α} (such : α → Bool) : List α → Nat
  | [] => 0
  | x :: others => 2 * bits such others + (such x).toNat

theorem bits_and {α} (f g : α → Bool) (items : List α) :
    bits f items &&& bits g items = 0 ↔ ∀ x ∈ items, ¬ (f x ∧ g x) := by
  induction items with
  | nil => simp [bits]
  | cons x others rest =>
    have half (such : α → Bool) : bits such (x :: others) / 2 = bits such others := by
      cases h : such x <;> simp [bits, h] <;> omega
    have odd (such : α → Bool) : bits such (x :: others) % 2 = 1 ↔ such x := by cases h : such x <;> simp [bits, h]
    have high := Nat.and_div_two (a := bits f (x :: others)) (b := bits g (x :: others))
    have low := Nat.and_mod_two_eq_one (a := bits f (x :: others)) (b := bits g (x :: others))
    rw [half, half] at high
    rw [odd, odd] at low
    rw [List.forall_mem_cons, ← rest, ← low, ← high]
    omega

def pairs (p : Problem) : List (p.Student × p.Place) :=
  let all := places p
  (List.finRange p.students).flatMap fun i => all.map (i, ·)

/-- A set of pairs of a student and a place, as the bits of a number. -/
@[inline] def mask (such : p.Student → p.Place → Bool) : Nat :=
  bits (fun (i, x) => such i x) (pairs p)

def seats (a : Table p) : Nat := mask fun i x => a.get i = x

theorem seats_and {a : Table p} {such : p.Student → p.Place → Bool} :
    seats a &&& mask such = 0 ↔ ∀ i, ¬ such i (a.get i) := by
  simp only [seats, mask, pairs, bits_and, List.forall_mem_flatMap, List.forall_mem_map, List.mem_finRange, mem_places]
  grind

/-- The places from which no student moves into some matching, and those from which one would gain. -/
structure Sieve where
  barred : Nat
  gaining : Nat

/-- A student who would lose enters no school. Unless schools may drop her, she leaves only for a higher student. -/
def Sieve.of (rules : Rules p) (b ahead : Table p) : Sieve :=
  let seated := rosters b.get
  { barred := mask fun i x => x ≠ b.get i ∧ Prefers i x (ahead.get i) ∧
      (b.get i ≠ none ∨ rules.ruleSet ≠ .literal ∧ ∀ s ∈ x, ∀ j ∈ seated.get s, ¬ Outranks s j i)
    gaining := mask fun i x => Prefers i (ahead.get i) x }

@[inline] def Sieve.passes (sieve : Sieve) (seats : Nat) : Bool :=
  seats &&& sieve.barred == 0 && seats &&& sieve.gaining != 0

theorem Sieve.passes_of_isMove {a b ahead : Table p} (move : IsMove rules a.get b.get ahead.get) :
    (Sieve.of rules b ahead).passes (seats a) := by
  simp only [passes, of, Bool.and_eq_true, beq_iff_eq, bne_iff_ne, ne_eq, seats_and, decide_eq_true_eq, rosters_get,
    mem_those]
  refine ⟨fun i ⟨moves, stuck, acts⟩ => move.not_stuck (i := i) ?_ stuck, fun nobody => move.exists_gainer.elim nobody⟩
  match enters : b.get i, leaves : a.get i with
  | some s, _ => exact ⟨s, .inl ⟨enters ▸ moves, enters⟩⟩
  | none, none => exact absurd (leaves.trans enters.symm) moves
  | none, some s =>
    have ⟨consent, highest⟩ := acts.resolve_left (· enters)
    have left : Leaves a.get b.get s i := ⟨leaves, by simp [enters]⟩
    refine ⟨s, .inr ⟨left, fun overflows => ?_, consent⟩⟩
    obtain ⟨rival, pairs⟩ := move.1 s overflows
    exact highest s leaves _ (pairs i left).1.2 (pairs i left).2.1

end Farsight.Checker

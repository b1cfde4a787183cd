import Checker.Paths.Release
import Farsight.Lemmas.Hall

/-! The check of a `hall` bound, by Lemma 7. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {μ : Nat → p.Assignment} {length moves k : Nat}
  {s : p.School} {round : RoundTable p}

def overflowsFirst (start target : p.Assignment) (round : RoundTable p) (moves : Nat) (s : p.School) : Bool :=
  (∃ i, start i = some s ∧ MustMoveOn target i s) ∧
    (moves = 2 ∨ moves = 3 ∧ Fills target s ∧ fallsShort s target (heldUntil start round.get 1))

theorem overflowsFirst_sound (accepted : overflowsFirst start target round moves s = true) :
    OverflowsFirst start target round.get moves s :=
  (of_decide_eq_true accepted).imp_right (Or.imp_right (And.imp_right (And.imp_right fallsShort_sound)))

/-- A student with the seats of one school for which she is eligible: from `first` on, and up to `last` if given. -/
structure SeatRange (p : Problem) where
  student : p.Student
  first : Nat
  last : Option Nat

def SeatRange.has (range : SeatRange p) (k : Nat) : Bool := range.first ≤ k && range.last.all (k ≤ ·)

/-- The students who could sit at school `s` after the first move. -/
def seatRanges (rules : Rules p) (start target : p.Assignment) (moves : Nat) (s : p.School) : List (SeatRange p) :=
  let before := seatedPriorities start s
  let after := if moves = 2 ∧ Fills target s then some (seatedPriorities target s) else none
  (those fun j => (start j = some s ∨ ¬ Held rules target j (start j)) ∧ ¬ MustMoveOn target j s).map fun j =>
    let priority := p.priority s j
    ⟨j, before.countP (· < priority) + 1, after.map (·.countP (· < priority + 1))⟩

theorem Eligible.found {j : p.Student} (eligible : Eligible rules start target moves s k j) :
    ∃ range ∈ seatRanges rules start target moves s, range.student = j ∧ range.has k = true := by
  refine ⟨_, List.mem_map_of_mem (mem_those.2 ⟨eligible.comes, eligible.settles⟩), rfl, ?_⟩
  have high := Nat.succ_le_of_lt eligible.high
  split
  next last => simp [SeatRange.has, countP_seatedPriorities, high, eligible.low last.1 last.2]
  next => simp [SeatRange.has, countP_seatedPriorities, high]

/-- The students who are eligible for one of the `seats`. Some may be listed more than once. -/
def eligibleFor (rules : Rules p) (start target : p.Assignment) (moves : Nat) (seats : List (Seat p)) :
    List p.Student :=
  (seats.map (·.1)).eraseDups.flatMap fun s =>
    let here := seats.filter (·.1 = s)
    ((seatRanges rules start target moves s).filter fun range => here.any (range.has ·.2)).map (·.student)

theorem mem_eligibleFor {seats : List (Seat p)} {j : p.Student} (listed : (s, k) ∈ seats)
    (eligible : Eligible rules start target moves s k j) : j ∈ eligibleFor rules start target moves seats := by
  obtain ⟨range, found, student, has⟩ := eligible.found
  refine List.mem_flatMap.2 ⟨s, List.mem_eraseDups.2 (List.mem_map_of_mem listed), List.mem_map.2 ⟨range, ?_, student⟩⟩
  exact List.mem_filter.2 ⟨found, List.any_eq_true.2 ⟨(s, k), by simpa using listed, has⟩⟩

/-- Whether the `seats` must all be filled after the first of so many `moves`, and have too few eligible students. -/
def checkHall (rules : Rules p) (start target : p.Assignment) (round : RoundTable p) (moves : Nat)
    (seats : List (Seat p)) : Bool :=
  let eligible := eligibleFor rules start target moves seats
  seats.Nodup ∧ (∀ s ∈ (seats.map (·.1)).eraseDups, overflowsFirst start target round moves s) ∧
    (∀ seat ∈ seats, 0 < seat.2 ∧ seat.2 ≤ count (start · = some seat.1)) ∧ count (· ∈ eligible) < seats.length

theorem checkHall_sound {seats : List (Seat p)} (path : FarsightedPath rules start target μ length)
    (consent : rules.ruleSet ≠ .literal) (valid : ValidRounds rules start target round.get)
    (accepted : checkHall rules start target round moves seats = true) : moves < length := by
  obtain ⟨distinct, first, taken, few⟩ := of_decide_eq_true accepted
  refine lemma7 path consent valid distinct (fun s k listed => ⟨?_, taken _ listed⟩) (fun _ _ _ => mem_eligibleFor) few
  exact overflowsFirst_sound (first s (List.mem_eraseDups.2 (List.mem_map_of_mem listed)))

end Farsight

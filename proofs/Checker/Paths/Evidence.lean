import Model

/-! The evidence that Farsight saves against a path, or against a short one. `docs/lemmas.md` describes each kind. -/

namespace Farsight

/-- A reason why fully farsighted students have no path, by Lemmas 1 to 3. -/
inductive Obstacle (p : Problem)
  | nobodyGains
  | stranded (student : p.Student)
  | deadlock (students : List p.Student)

/-- The rounds of some held students. Any other held student is of round 1, and a free one of round 0. -/
abbrev SavedRounds (p : Problem) := List (p.Student × Nat)

/-- A school and a number `k` from 1, which stand for the `k`-th highest student there. -/
abbrev Seat (p : Problem) := p.School × Nat

/-- The `kind` of a bound, with its evidence. -/
inductive BoundKind (p : Problem)
  | directMove
  | entrants
  | actions
  | bottleneck (school : p.School) (top : Nat)
  | beyondHorizon (obstacle : Obstacle p)
  | round (student : p.Student) (rounds : SavedRounds p)
  | lastRelease (school : p.School) (rounds : SavedRounds p)
  | hall (moves : Nat) (seats : List (Seat p)) (rounds : SavedRounds p)

/-- The claim that no path has fewer than `length` moves. -/
structure Bound (p : Problem) where
  length : Nat
  kind : BoundKind p

end Farsight

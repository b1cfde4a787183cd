import Farsight.Basic.Moves

/-! Result 2: in the member of a stable set that is worst for a student, every school that she prefers is full.

Otherwise she takes the free seat, from where a walk leads to a member. She likes that member no less than her own, and
whoever gains on the walk can join her first move. So a walk would join two members. -/

namespace Farsight

theorem result2 : Statement.result2 := by
  intro p rules V μ i s standard stable member worst better
  have matching := stable.matchings μ member
  refine Nat.le_antisymm (matching s) (Nat.not_lt.1 fun room => ?_)
  have entered : IsMatching (put μ i (some s)) := matching.put (by simpa using room)
  obtain ⟨ν, other, walk⟩ := stable.exists_walk standard.farsighted entered
  have gainer : ∃ g, Gains ν μ g := by
    cases walk with
    | refl => exact ⟨i, by grind⟩
    | cons _ move => exact move.exists_gainer.imp (by grind)
  have first := walk_put matching entered (standard.mayAct (worst ν other) gainer)
  have := stable.eq_of_walk standard.farsighted member other (first.trans walk)
  grind

end Farsight

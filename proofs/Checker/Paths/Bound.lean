import Checker.Paths.Obstacle

/-! The check of a bound on length. It refuses the kinds whose lemmas are not yet proved. -/

namespace Farsight

variable {p : Problem}

def Bound.check (bound : Bound p) (_rules : Rules p) (_start _target : p.Assignment) : Bool := bound.length ≤ 1

theorem Bound.check_sound {bound : Bound p} {rules : Rules p} {start target : p.Assignment}
    (accepted : bound.check rules start target = true) : ∀ l, ReachesIn rules l start target → bound.length ≤ l :=
  fun _ ⟨_, path, _⟩ => Nat.le_trans (of_decide_eq_true accepted) path.moves

end Farsight

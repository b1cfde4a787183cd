import Checker.Paths.Evidence

/-! The check of an obstacle. It refuses the kinds whose lemmas are not yet proved. -/

namespace Farsight

variable {p : Problem}

def Obstacle.check (_obstacle : Obstacle p) (_rules : Rules p) (_start _target : p.Assignment) : Bool := false

theorem Obstacle.check_sound {obstacle : Obstacle p} {rules : Rules p} {start target : p.Assignment}
    (accepted : obstacle.check rules start target = true) : ¬ Reaches rules start target := nomatch accepted

end Farsight

import Checker.Paths.Bound

/-! The search for evidence that an answer does not give. Nothing here is trusted: the checks decide. -/

namespace Farsight

variable {p : Problem}

/-- An obstacle to put to `Obstacle.check`. -/
def Obstacle.search (_rules : Rules p) (_start _target : p.Assignment) : Option (Obstacle p) := none

/-- The best bound that the search finds, to put to `Bound.check`. -/
def Bound.search (_rules : Rules p) (_start _target : p.Assignment) : Bound p := ⟨1, .entrants⟩

end Farsight

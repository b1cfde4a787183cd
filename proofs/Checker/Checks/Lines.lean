import Farsight.DA.Cycles

/-! The check that a matching is the outcome of deferred acceptance, from who is first in line for each school. -/

namespace Farsight.Checker

variable {p : Problem}

structure Lines (p : Problem) where
  first : Vector (Option p.Student) p.schools
  order : Vector Nat p.schools

def Lines.yield (lines : Lines p) (μ : p.Assignment) : Bool := CertifiesDA μ lines.first.get lines.order.get

theorem Lines.isDA {lines : Lines p} {μ : p.Assignment} (accepted : lines.yield μ) : IsDA μ :=
  CertifiesDA.isDA (of_decide_eq_true accepted)

end Farsight.Checker

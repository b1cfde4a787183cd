import Checker.Accepts
import Checker.Trusted.Json

/-! The evidence that an answer offers. -/

namespace Farsight.Checker

inductive Exhibit (p : Problem)
  | shows (claim : Claim p) (evidence : Evidence p)
  /-- It states this, and gives no evidence. -/
  | states (claim : Claim p)
  | invariant (start target : Table p) (invariant : List (List (p.Student × p.Place)))
  | ending (start target : Table p) (length : Nat)
  /-- It states no more than the verdict. -/
  | unused
  | faulty (stop : Stop)

def Exhibit.evidence? {p} : Exhibit p → Option (Evidence p)
  | .shows _ evidence => evidence
  | _ => none

end Farsight.Checker

/-! Cycles of pointers. -/

namespace Farsight.Checker

/-- The nodes on cycles, where each node points at one other at most. -/
def onCycles {n} (next : Fin n → Option (Fin n)) : List (Fin n) := Id.run do
  let mut visitor : Vector (Option (Fin n)) n := .replicate n none
  let mut found := []
  for start in List.finRange n do
    let mut trail := []
    let mut here := some start
    repeat
      let some node := here | break
      if visitor[node] = some start then found := node :: trail.takeWhile (· ≠ node) ++ found
      if visitor[node].isSome then break
      visitor := visitor.set node start
      trail := node :: trail
      here := next node
  return found

end Farsight.Checker

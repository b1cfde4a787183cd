import Checker.Sat.Solver

/-! Searches for a proof. One may call the solver. -/

namespace Farsight.Checker

abbrev Search := Attempt

variable {P Q : Prop}

def Search.check (source : String) (accepted : Bool) (sound : accepted → P) : Search (Proved P) :=
  if holds : accepted then pure ⟨source, sound holds⟩ else failure

def Search.imp (search : Search (Proved P)) (implies : P → Q) : Search (Proved Q) := do
  let ⟨source, holds⟩ ← search
  return ⟨source, implies holds⟩

def Search.any {α} (items : List α) (search : (x : α) → x ∈ items → Search (Proved P)) : Search (Proved P) :=
  items.attach.firstM fun ⟨x, member⟩ => search x member

/-- Proves something of each item, and names each source once. -/
def Search.all {α} {R : α → Prop} (items : List α) (search : (x : α) → Search (Proved (R x))) :
    Search (Proved (∀ x ∈ items, R x)) :=
  let rec go (sources : List String) :
      (left : List α) → ((∀ x ∈ left, R x) → ∀ x ∈ items, R x) → Search (Proved (∀ x ∈ items, R x))
    | [], done => pure ⟨if sources.isEmpty then "the definition" else " and ".intercalate sources.reverse, done nofun⟩
    | x :: left, done => do
      let ⟨source, holds⟩ ← search x
      go (sources.insert source) left fun rest => done (List.forall_mem_cons.2 ⟨holds, rest⟩)
  go [] items id

end Farsight.Checker

import Lean

/-! The audit of the proofs. `.ci/proofs` puts an import of each of their modules before this text. -/

open Lean

def standard := [``propext, ``Classical.choice, ``Quot.sound]

def statements := [`ttcExistsUniquely, `daExists, `ttcIsStable, `ttcIsStableFromHorizonThree, `result1, `result2,
  `result3a, `result3b, `result4, `result5, `result6, `result7, `result8, `result9, `result12, `stableSetExists,
  `result13a, `result13b, `fctIsStable, `ctIsStable, `ettcIsStable]

run_cmd do
  let env ← getEnv
  for name in statements do
    let some (.thmInfo proof) := env.find? (`Farsight ++ name) | throwError "there is no theorem Farsight.{name}"
    unless proof.type == .const (`Farsight.Statement ++ name) [] do throwError "Farsight.{name} proves something else"
  let mut audited : Nat := 0
  for (module, data) in env.header.moduleNames.zip env.header.moduleData do
    if module.getRoot ∈ [`Init, `Std, `Lean] then continue
    for name in data.constNames do
      audited := audited + 1
      for used in ← collectAxioms name do
        unless used ∈ standard do throwError "{name} rests on the axiom {used}"
      if isExtern env name || (Compiler.getImplementedBy? env name).isSome then
        throwError "{name} runs code other than its definition"
  logInfo m!"{statements.length} statements are proved, and {audited} declarations use only the standard axioms"

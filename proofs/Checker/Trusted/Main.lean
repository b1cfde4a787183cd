import Checker.Trusted.Judge

/-! The program: it prints the findings on each answer of a file, and exits with the worst. -/

open Farsight.Checker

def worst (statuses : List Status) : Status := ([.unreadable, .fails, .notCovered].find? (· ∈ statuses)).getD .proved

def words : Status → String
  | .proved => "proved" | .notCovered => "not covered" | .fails => "fails" | .unreadable => "unreadable"

def exitCode : Status → UInt32
  | .proved => 0 | .notCovered => 4 | .fails => 3 | .unreadable => 2

/-- An answer's number in its file, with its `id` if it has one. -/
def heading (answer : Json) (index : Nat) : String :=
  match answer.field "id" pure with
  | .ok (.string id) => s!"Answer {index + 1} ({id.quote})"
  | .ok (.number id) => s!"Answer {index + 1} ({id})"
  | _ => s!"Answer {index + 1}"

def readAnswers (file : String) : ExceptT String IO (Array Json) := do
  let bytes ← match ← (IO.FS.readBinFile file).toBaseIO with
    | .ok bytes => pure bytes
    | .error (.noFileOrDirectory ..) => throw "there is no such file"
    | .error (.inappropriateType ..) => throw "it is a folder"
    | .error cause => throw ((toString cause).takeWhile (· ≠ '\n')).toString
  let some text := String.fromUTF8? bytes | throw "it is not UTF-8 text"
  let answers ← Json.parseAll (text.dropPrefix "\uFEFF").toString
  if answers.isEmpty then throw "it holds no answer"
  return answers

def report (file cadical : String) (seconds : Nat) (answers : Array Json) : IO Status := do
  let statuses ← answers.toList.mapIdxM fun index answer => do
    let ⟨findings, _⟩ ← check ⟨cadical, (← IO.monoMsNow) + 1000 * seconds⟩ answer
    let status := worst (findings.map (·.status))
    IO.println s!"{heading answer index}: {words status}"
    for finding in findings do
      -- A name must not begin a line of its own, where it could pass for a finding.
      let text := finding.text.map fun c => if c < ' ' then ' ' else c
      if finding.status = .unreadable then IO.eprintln s!"check: {file}: {heading answer index}: {text}"
      else IO.println s!"  {text}"
    (← IO.getStdout).flush
    return status
  if 1 < answers.size then
    let tally := [Status.proved, .notCovered, .fails, .unreadable].map fun s => s!"{words s} {statuses.count s}"
    IO.println s!"Of {answers.size} answers: {", ".intercalate tally}"
  return worst statuses

def main (arguments : List String) : IO UInt32 := do
  let [file, cadical, seconds] := arguments | IO.eprintln "Run proofs/check."; return 2
  match ← readAnswers file with
  | .ok answers =>
    try exitCode <$> report file cadical (seconds.toNat?.getD 0) answers
    catch cause => IO.eprintln s!"check: {cause}"; return 2
  | .error cause => IO.eprintln s!"check: {file}: {cause}"; return 2

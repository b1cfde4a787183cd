import Lean.Data.Json.Parser
import Std.Data.HashSet

/-! Reading JSON. Lean's own type forgets the order of keys, on which a problem depends, so only its parsers of
strings and numbers are used. -/

namespace Farsight.Checker

inductive Json
  | null
  | bool (value : Bool)
  | number (value : Lean.JsonNumber)
  | string (value : String)
  | array (items : List Json)
  | object (fields : List (String × Json))
  deriving Inhabited

section Parser
open Std.Internal.Parsec Std.Internal.Parsec.String

private def symbol (c : Char) : Parser Unit := skipChar c *> ws

private def quoted : Parser String := skipChar '"' *> Lean.Json.Parser.str <* ws

/-- Items parted by commas, between two brackets. -/
private def between {α} (opening closing : Char) (item : Parser α) : Parser (List α) := do
  symbol opening
  let mut items := #[]
  while (← peek!) != closing do
    unless items.isEmpty do symbol ','
    items := items.push (← item)
  symbol closing
  return items.toList

private def value : (depth : Nat) → Parser Json
  | 0 => fail "the nesting is too deep"
  | depth + 1 => do
    match ← peek! with
    | '"' => .string <$> quoted
    | '[' => .array <$> between '[' ']' (value depth)
    | '{' =>
      let fields ← between '{' '}' do return (← quoted <* symbol ':', ← value depth)
      if (Std.HashSet.ofList (fields.map (·.1))).size < fields.length then fail "the object before this repeats a key"
      return .object fields
    | 'n' => skipString "null" *> ws *> pure .null
    | 't' => skipString "true" *> ws *> pure (.bool true)
    | 'f' => skipString "false" *> ws *> pure (.bool false)
    | c => if c.isDigit || c == '-' then .number <$> Lean.Json.Parser.num <* ws else fail "expected a JSON value"

/-- The values of a file, which has one answer or those of a batch. -/
def Json.parseAll (text : String) : Except String (Array Json) :=
  match (ws *> many (value 64) <* (eof <|> fail "expected a JSON value")) ⟨text, text.startPos⟩ with
  | .success _ values => .ok values
  | .error ⟨read, position⟩ cause =>
    let lines := (read.extract read.startPos position).splitOn "\n"
    .error s!"line {lines.length}, column {lines.getLast!.length + 1}: {cause}"

end Parser

/-- How the check of an answer ends, from the best to the worst. -/
inductive Status | proved | notCovered | fails | unreadable
  deriving DecidableEq

/-- Why an answer was not read to its end, and the keys that lead to the place. -/
structure Stop where
  status : Status
  cause : String
  place : List String := []

abbrev Read := Except Stop

def unreadable {α} (cause : String) : Read α := throw { status := .unreadable, cause }
def notCovered {α} (cause : String) : Read α := throw { status := .notCovered, cause }
def require (condition : Bool) (cause : String) : Read Unit := unless condition do throw { status := .fails, cause }

def within {α} (key : String) (read : Read α) : Read α :=
  read.mapError fun stop => { stop with place := key :: stop.place }

namespace Json

def text : Json → Read String
  | string value => pure value
  | _ => unreadable "expected a string"

def flag : Json → Read Bool
  | bool value => pure value
  | _ => unreadable "expected true or false"

def nat : Json → Read Nat
  | number ⟨.ofNat value, 0⟩ => pure value
  | _ => unreadable "expected a whole number, 0 or more"

def list {α} (read : Json → Read α) : Json → Read (List α)
  | array items => items.mapIdxM fun index item => within (toString index) (read item)
  | _ => unreadable "expected a list"

def entries {α} (read : String → Json → Read α) : Json → Read (List α)
  | object fields => fields.mapM fun (key, value) => within key (read key value)
  | _ => unreadable "expected an object"

def fields : Json → Read (List (String × Json)) := entries fun key value => pure (key, value)

def keys : Json → Read (List String) := entries fun key _ => pure key

def field? {α} (json : Json) (key : String) (read : Json → Read α) : Read (Option α) :=
  match json with
  | object fields => within key ((fields.lookup key).mapM read)
  | _ => unreadable "expected an object"

def field {α} (json : Json) (key : String) (read : Json → Read α) : Read α := do
  (← json.field? key read).getDM (unreadable s!"\"{key}\" is missing")

/-- A field that is not known might change the meaning of the others. -/
def only (json : Json) (known : List String) : Read Unit := do
  for key in ← json.keys do
    unless known.contains key do notCovered s!"the field \"{key}\""

end Json
end Farsight.Checker

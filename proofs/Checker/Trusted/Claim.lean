import Model

/-! The claims that an answer can make, and what each means in the model. -/

namespace Farsight.Checker

/-- An assignment as data. `μ.get` is the model's function from students to places. -/
abbrev Table (p : Problem) := Vector p.Place p.students

variable {p : Problem}

/-- The set whose members are listed. -/
def setOf (members : List (Table p)) (μ : p.Assignment) : Prop := ∃ member ∈ members, member.get = μ

/-- The matchings of a path: its start, and then the matching after each move. -/
structure Route (p : Problem) where
  start : Table p
  after : Array (Table p)

def Route.length (route : Route p) : Nat := route.after.size

def Route.at (route : Route p) : Nat → Table p
  | 0 => route.start
  | l + 1 => route.after.getD l route.start

def Route.target (route : Route p) : Table p := route.at route.length

inductive Claim (p : Problem)
  | ttc (μ : Table p)
  | da (μ : Table p)
  | path (route : Route p)
  | reaches (start target : Table p)
  | noPath (start target : Table p)
  | noneShorter (start target : Table p) (length : Nat)
  | stableMatching (μ : Table p)
  | stableSet (members : List (Table p))
  | notStableSet (members : List (Table p))
  | uncovered (members : List (Table p)) (outsider : Table p)
  | noSetContains (required : List (Table p))
  | allSets (required : List (Table p)) (sets : List (List (Table p)))

def Claim.Holds (rules : Rules p) : Claim p → Prop
  | ttc μ => IsTTC μ.get
  | da μ => IsDA μ.get
  | path route => IsPath rules (fun l => (route.at l).get) route.length
  | reaches start target => Reaches rules start.get target.get
  | noPath start target => ¬ Reaches rules start.get target.get
  | noneShorter start target length => ∀ l, ReachesIn rules l start.get target.get → length ≤ l
  | stableMatching μ => IsStableMatching μ.get
  | stableSet members => IsStableSet rules (setOf members)
  | notStableSet members => ¬ IsStableSet rules (setOf members)
  | uncovered members μ => IsMatching μ.get ∧ ¬ setOf members μ.get ∧ ∀ ν ∈ members, ¬ Reaches rules μ.get ν.get
  | noSetContains required => ∀ V, IsStableSet rules V → ¬ ∀ μ ∈ required, V μ.get
  | allSets required sets => ∀ V, IsStableSet rules V → (∀ μ ∈ required, V μ.get) → ∃ set ∈ sets, V = setOf set

/-- The claim in words, where `name` tells a matching. -/
def Claim.describe (name : Table p → String) : Claim p → String :=
  let names (members : List (Table p)) := ", ".intercalate (members.map name)
  fun
  | ttc μ => s!"{name μ} is the outcome of top trading cycles"
  | da μ => s!"{name μ} is the outcome of deferred acceptance"
  | path route => s!"this is a path of length {route.length} from {name route.start} to {name route.target}"
  | reaches start target => s!"there is a path from {name start} to {name target}"
  | noPath start target => s!"there is no path from {name start} to {name target}"
  | noneShorter start target length => s!"no path from {name start} to {name target} is shorter than {length}"
  | stableMatching μ => s!"{name μ} is an ordinary stable matching"
  | stableSet [μ] => s!"{name μ} is stable alone"
  | stableSet members => s!"\{{names members}} is a stable set"
  | notStableSet members => s!"\{{names members}} is not a stable set"
  | uncovered members μ => s!"{name μ} is outside \{{names members}} and has no path into it"
  | noSetContains [] => "there is no stable set"
  | noSetContains required => s!"no stable set contains {names required}"
  | allSets [] _ => "there is no other stable set"
  | allSets required _ => s!"no other stable set contains {names required}"

end Farsight.Checker

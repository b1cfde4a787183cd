import Mechanisms

/-! The claims that an answer can make, and what each means in the model. -/

namespace Farsight.Checker

variable {p : Problem}

instance : Hashable (Table p) := ⟨fun μ => hash μ.toArray⟩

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

/-- The student prefers `x`, which is being unassigned, or a school that has a free seat or a lower student. -/
def Blocks (μ : p.Assignment) (i : p.Student) (x : p.Place) : Prop :=
  Prefers i x (μ i) ∧ ∀ s ∈ x, count (μ · = some s) < p.capacity s ∨ ∃ j, μ j = some s ∧ Outranks s i j

def IsDistance (rules : Rules p) (moves : Nat) (start target : p.Assignment) : Prop :=
  ReachesIn rules moves start target ∧ ∀ l, ReachesIn rules l start target → moves ≤ l

inductive Claim (p : Problem)
  | ttc (μ : Table p)
  | da (μ : Table p)
  | stableMatching (μ : Table p)
  | allStableMatchings (listed : List (Table p))
  | blocking (μ : Table p) (places : Vector (List p.Place) p.students)
  | efficient (μ : Table p)
  | improves (better μ : Table p)
  | path (route : Route p)
  | reaches (start target : Table p)
  | noneShorter (start target : Table p) (length : Nat)
  | allEnds (start : Table p) (listed : List (Table p))
  | allStarts (target : Table p) (listed : List (Table p))
  | within (target : Table p) (moves : Nat)
  | atDistance (target : Table p) (moves starts : Nat)
  | stableSet (members : List (Table p))
  | uncovered (members : List (Table p)) (outsider : Table p)
  | inSomeSet (required : List (Table p))
  | allSets (required : List (Table p)) (sets : List (List (Table p)))
  | not (claim : Claim p)
  | underHorizons (below : Nat) (claim : Claim p)
  | underGroups (below : Nat) (claim : Claim p)

def Claim.Holds (rules : Rules p) : Claim p → Prop
  | ttc μ => IsTTC μ.get
  | da μ => IsDA μ.get
  | stableMatching μ => IsStableMatching μ.get
  | allStableMatchings listed => ∀ μ, IsStableMatching μ → setOf listed μ
  | blocking μ places => ∀ i x, x ∈ places.get i ↔ Blocks μ.get i x
  | efficient μ => IsEfficient μ.get
  | improves better μ => better ≠ μ ∧ IsMatching better.get ∧ WeaklyDominates better.get μ.get
  | path route => IsPath rules (fun l => (route.at l).get) route.length
  | reaches start target => Reaches rules start.get target.get
  | noneShorter start target length => ∀ l, ReachesIn rules l start.get target.get → length ≤ l
  | allEnds start listed => ∀ ν, Reaches rules start.get ν → setOf listed ν
  | allStarts target listed => ∀ μ, Reaches rules μ target.get → setOf listed μ
  | within target moves => ∀ μ, IsMatching μ → μ ≠ target.get → ∃ l ≤ moves, ReachesIn rules l μ target.get
  | atDistance target moves starts => ∃ listed : List (Table p),
    listed.Nodup ∧ listed.length = starts ∧ ∀ μ, setOf listed μ ↔ IsDistance rules moves μ target.get
  | stableSet members => IsStableSet rules (setOf members)
  | uncovered members μ => IsMatching μ.get ∧ ¬ setOf members μ.get ∧ ∀ ν ∈ members, ¬ Reaches rules μ.get ν.get
  | inSomeSet required => ∃ V, IsStableSet rules V ∧ ∀ μ ∈ required, V μ.get
  | allSets required sets => ∀ V, IsStableSet rules V → (∀ μ ∈ required, V μ.get) → ∃ set ∈ sets, V = setOf set
  | not claim => ¬ claim.Holds rules
  | underHorizons below claim => ∀ k, 0 < k → k < below → claim.Holds { rules with horizon := fun _ => some k }
  | underGroups below claim => ∀ farsighted : List p.Student, farsighted.length < below →
    claim.Holds { rules with horizon := fun i => if i ∈ farsighted then none else some 1 }

/-- A proof, and in words what it rests on. The checker's searches can return nothing else, so they need no trust. -/
structure Proved (P : Prop) where
  source : String
  holds : P

end Farsight.Checker

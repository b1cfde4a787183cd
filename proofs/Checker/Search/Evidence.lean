import Checker.Accepts
import Checker.Paths.Search
import Checker.Search.Mechanisms
import Checker.Search.Witnesses

/-! The search for evidence where an answer has none that the checker can use. -/

namespace Farsight.Checker

variable {p : Problem} (rules : Rules p)

/-- The first candidate that is accepted. Later ones are not computed. -/
def firstOf {α} (accepted : α → Bool) (candidates : List (Unit → Option α)) : Option α :=
  candidates.findSome? fun candidate => (candidate ()).filter accepted

def Refutation.search (start target : Table p) : Option (Refutation p) :=
  firstOf (·.check rules start target) [
    fun _ => some .sameMatching,
    fun _ => some .stableStart,
    fun _ => .obstacle <$> Obstacle.search rules start.get target.get,
    fun _ => some .deadStart,
    fun _ => do
      let bars := barsOf rules target
      let j ← (List.finRange p.students).find? fun j => !bars.allow (bars.floor rules target.get) j (start.get j)
      return .notUndoable j bars]

/-- The horizon to try, for a result that needs all students to have the same. -/
def firstHorizon : Option Nat := (List.finRange p.students).head?.bind rules.horizon

def Alone.ofDA (ν : Table p) : Alone p :=
  let da := deferredAcceptance p
  .aboveDA da (linesOf da) (pricesOf ν)

def Alone.search (ν : Table p) : Option (Alone p) :=
  firstOf (·.check rules ν) [
    fun _ => do guard (Literal rules); return .literal (pricesOf ν),
    fun _ => do guard rules.Standard; return .clearing (clearingRounds ν) (pricesOf ν),
    fun _ => do guard rules.Standard; return .ofDA ν,
    fun _ => do
      guard (AsInPaper rules (firstHorizon rules))
      return .cycles (firstHorizon rules) (topTradingCycles p).2,
    fun _ => do guard rules.Farsighted; return .layers (adjustedStages p),
    fun _ => some (.shortHorizon (linesOf ν))]

/-- Result 3's exclusion, with two students of round 0 at different schools. -/
def Exclusion.ofRounds (μ : Table p) (round : Vector Nat p.students) (better : Table p) : Option (Exclusion p) := do
  let first := those fun i => round.get i = 0 ∧ μ.get i ≠ none
  let i ← first.head?
  return .clearing round i (← first.find? (μ.get · ≠ μ.get i)) better

def Exclusion.search (μ : Table p) : Option (Exclusion p) :=
  let envied := envied μ
  let wishes := (those fun i => Prefers i none (μ.get i)).map (·, none) ++
    (List.finRange p.students).flatMap fun i => (envied.get i).map (i, some ·)
  let seated := rosters μ.get
  let vacant (s : p.School) : Bool := (seated.get s).length < p.capacity s
  firstOf (·.check rules μ) [
    fun _ => do
      guard rules.Myopic
      (wishes.find? fun (i, x) => x.all fun s => vacant s || (seated.get s).any (Outranks s i)).map fun (i, x) =>
        .blocked i x,
    fun _ => (wishes.find? fun (i, x) => Guaranteed i x).map fun (i, x) => .guarantees i x,
    fun _ => wishes.findSome? fun (i, x) => (x.filter fun s => vacant s ∧ Guaranteed i (μ.get i)).map (.vacancies i),
    fun _ => do guard (Literal rules); return .literal (improvementOf μ),
    fun _ => do guard rules.Standard; return .da (linesOf μ) (improvementOf μ),
    fun _ => do guard rules.Standard; Exclusion.ofRounds μ (clearingRounds μ) (improvementOf μ)]

/-- A single move, or two in which those who must move leave and then sit down. -/
def Route.search (start target : Table p) : Option (Route p) :=
  let emptied : Table p := .ofFn fun i => if start.get i = target.get i then start.get i else none
  [⟨start, #[target]⟩, ⟨start, #[emptied, target]⟩].find? (Route.isPath · rules)

def exclusionAmong (members : List (Table p)) : Option (Evidence p) :=
  members.findSome? fun μ => .exclusion μ <$> Exclusion.search rules μ

def aloneAmong (members : List (Table p)) : Option (Evidence p) :=
  members.findSome? fun ν => .alone ν <$> Alone.search rules ν

def rivalOf (members : List (Table p)) : Option (Evidence p) := do
  guard rules.Myopic
  .rival <$> [deferredAcceptance p, schoolsPropose p].find? (· ∉ members)

def Evidence.search : Claim p → Option (Evidence p)
  | .ttc _ => some (.cycles (topTradingCycles p).2)
  | .da μ => some (.lines (linesOf μ))
  | .efficient μ => some (.prices (pricesOf μ))
  | .not (.efficient μ) => some (.better (improvementOf μ))
  | .reaches start target => .route <$> Route.search rules start target <|> aloneAmong rules [target]
  | .not (.reaches start target) => .refutation <$> Refutation.search rules start target
  | .noneShorter start target length =>
    let bound := Bound.search rules start.get target.get
    if length ≤ bound.length then some (.bound bound) else .refutation <$> Refutation.search rules start target
  | .allEnds .. => some (.refutation .stableStart)
  | .stableSet members => if rules.Myopic then some .stableMatchings else aloneAmong rules members
  | .inSomeSet _ | .allSets .. => some .stableMatchings
  | .not (.stableSet members) => exclusionAmong rules members <|> rivalOf rules members
  | .not (.inSomeSet members) => exclusionAmong rules members
  | _ => some .definition

end Farsight.Checker

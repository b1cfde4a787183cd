import Checker.Checks.Path
import Checker.Search.Trails
import Std.Data.HashMap

/-! What the search through all matchings proves about the paths to one target. -/

namespace Farsight.Checker

variable {p : Problem}

/-- The result of one sweep. Nothing is worked out until it is asked for. -/
structure Chart (rules : Rules p) (ν : Table p) where
  /-- The length of some path. -/
  most : (a : Table p) → Option { l // ReachesIn rules l a.get ν.get }
  /-- Whether it is shown that no path has a length that is `enough`. If a length is enough, so is any smaller one. -/
  refutes : Table p → (enough : Nat → Bool) → Bool
  refutes_sound : ∀ {a enough l}, refutes a enough → ReachesIn rules l a.get ν.get → ∃ least ≤ l, ¬ enough least

variable (rules : Rules p) (matchings : Matchings p) (ν : Table p)

def Trail.length? (a : Table p) (trail : Trail p) : Option { l // ReachesIn rules l a.get ν.get } :=
  let route : Route p := ⟨a, trail.rest.toArray⟩
  if valid : route.target = ν ∧ route.isPath rules then
    some ⟨route.length, _, Route.isPath_iff.1 valid.2, rfl, congrArg Vector.get valid.1⟩
  else none

def Chart.of (sweep : Sweep p) (found : List (Table p × List (Trail p))) : Chart rules ν :=
  let lengths : Std.DHashMap (Table p) fun a => Thunk (Option { l // ReachesIn rules l a.get ν.get }) :=
    .ofList <| found.map fun (a, trails) => ⟨a, .mk fun _ => trails.reverse.findSome? (·.length? rules ν a)⟩
  let table := Std.HashMap.ofList (found.map fun (a, trails) => (a, trails.map (·.outlook)))
  let outlooks := (table.getD · [])
  let closed : Thunk Bool := .mk fun _ => sweep.beam.isNone && areClosed rules matchings ν outlooks
  { most a := (lengths.get? a).bind (·.get)
    refutes a enough := (outlooks a).all (!enough ·.moves) && closed.get
    refutes_sound refuted reaches :=
      have ⟨far, checked⟩ := Bool.and_eq_true_iff.1 refuted
      have ⟨o, member, few⟩ := areClosed_sound (Bool.and_eq_true_iff.1 checked).2 reaches
      ⟨o.moves, few, by simpa using List.all_eq_true.1 far o member⟩ }

/-- Sweeps, from the cheapest to the most thorough. -/
abbrev Survey := List (Thunk (Chart rules ν))

/-- The matchings that the shortest trail repeats, from the starts that have trails but no known path. -/
private def repeated (found : List (Table p × List (Trail p))) (settled : Table p → Bool) : List (Table p) :=
  found.flatMap fun (a, trails) => if settled a then [] else
    let walk := a :: (trails.getLast?.map (·.rest)).getD []
    walk.filter fun μ => 1 < walk.count μ

/-- Beams find nearly all paths, and the outlooks refute most other starts. For the rest, more and more matchings are
watched. -/
def Survey.of (timed : Bool) : Survey rules ν :=
  let sweep (sweep : Sweep p) : Thunk _ := .mk fun _ => Chart.of rules matchings ν sweep (trails rules matchings ν sweep)
  if depthOf rules = 0 then [sweep { timed := true }] else
  let beams := [2, 6, 20].map fun width => sweep { timed, beam := some width }
  let rec watch (watched : Thunk (List (Table p))) : Nat → Survey rules ν
    | 0 => []
    | rounds + 1 =>
      let found := watched.map fun watched => trails rules matchings ν { timed, watched }
      let chart := found.map (Chart.of rules matchings ν { timed })
      let settled a := (chart :: beams).any fun chart => (chart.get.most a).isSome
      chart :: watch (.mk fun _ => (watched.get ++ repeated found.get settled).eraseDups) rounds
  beams.take 1 ++ [sweep { timed := false, merged := true }] ++ beams.drop 1 ++ watch (.pure []) 6

variable {rules ν} (survey : Survey rules ν) (a : Table p)

/-- A path of a length that is `enough`. The sweeps end once they show that there is none. -/
def Survey.path? (enough : Nat → Bool) : Option { l // enough l ∧ ReachesIn rules l a.get ν.get } :=
  Option.join <| survey.findSome? fun chart =>
    match (chart.get.most a).bind fun ⟨l, reaches⟩ => if h : enough l then some ⟨l, h, reaches⟩ else none with
    | some path => some (some path)
    | none => if chart.get.refutes a enough then some none else none

def Survey.refutes (enough : Nat → Bool) : Bool :=
  (survey.path? a enough).isNone && survey.any (·.get.refutes a enough)

theorem Survey.refutes_sound {survey : Survey rules ν} {a : Table p} {enough : Nat → Bool} {l : Nat}
    (refuted : survey.refutes a enough) (reaches : ReachesIn rules l a.get ν.get) : ∃ least ≤ l, ¬ enough least := by
  obtain ⟨chart, -, shown⟩ := List.any_eq_true.1 (Bool.and_eq_true_iff.1 refuted).2
  exact chart.get.refutes_sound shown reaches

end Farsight.Checker

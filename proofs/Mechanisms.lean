import Model
import Std.Data.HashSet

/-! The mechanisms, other than TTC and DA, as `docs/model.md` describes them. Each is a program, which the checker runs. -/

namespace Farsight

/-- An assignment as data. `μ.get` is the model's function from students to places. -/
abbrev Table (p : Problem) := Vector p.Place p.students

/-- For each student, the schools to which she may still apply, best first. -/
abbrev Lists (p : Problem) := Vector (List p.School) p.students

variable {p : Problem}

/-- The schools that each student finds acceptable. -/
def choices (p : Problem) : Lists p :=
  .ofFn fun i => ((List.finRange p.schools).filter fun s => Prefers i (some s) none).mergeSort
    fun s t => p.rank i (some s) ≤ p.rank i (some t)

def byPriority (s : p.School) (group : List p.Student) : List p.Student :=
  group.mergeSort fun i j => p.priority s i ≤ p.priority s j

/-- The students of each school. -/
def rosters (μ : p.Assignment) : Vector (List p.Student) p.schools :=
  Fin.foldr p.students (init := .replicate _ []) fun i table =>
    match μ i with
    | none => table
    | some s => table.set s (i :: table[s])

/-- Takes steps until the state is `done`. Each mechanism allows `most` steps, which is more than it can need. -/
def repeatUntil {α} (done : α → Bool) (step : α → α) : (most : Nat) → α → α
  | 0, state => state
  | most + 1, state => if done state then state else repeatUntil done step most (step state)

/-- Takes steps until nothing changes. Each step but the last rules out a school for a student. -/
def untilFixed {α} [DecidableEq α] (p : Problem) (step : α → α) (start : α) : α :=
  (repeatUntil (fun (last, next) => last = next) (fun (_, next) => (next, step next))
    (p.students * (p.schools + 1)) (start, step start)).2

/-! ## Serial dictatorship and immediate acceptance -/

/-- The requests are served in turn. A student gets the school that she asks for if it has a seat and she has none. -/
def serve (requests : List (p.Student × p.School)) : Table p :=
  Prod.fst <| requests.foldl (init := (.replicate _ none, Vector.ofFn p.capacity)) fun (μ, seats) (i, s) =>
    if μ[i] = none ∧ 0 < seats[s] then (μ.set i s, seats.set s (seats[s] - 1)) else (μ, seats)

def serialDictatorship (p : Problem) : Table p :=
  let lists := choices p
  serve <| (List.finRange p.students).flatMap fun i => lists[i].map (i, ·)

/-- In round `k`, each school serves those who list it `k`-th, by priority. -/
def immediateAcceptance (p : Problem) : Table p :=
  let lists := choices p
  serve <| (List.range p.schools).flatMap fun k =>
    let applicants := rosters fun i => lists[i][k]?
    (List.finRange p.schools).flatMap fun s => (byPriority s applicants[s]).map (·, s)

/-! ## Deferred acceptance -/

/-- Each school offers its seats to the highest students who hold nothing better, and each student holds her best
offer. -/
def schoolsPropose (p : Problem) : Table p :=
  let queues := Vector.ofFn fun s => byPriority s (List.finRange _)
  untilFixed p (start := .replicate _ none) fun held : Table p =>
    (List.finRange p.schools).foldl (init := held) fun best s =>
      let offers := (queues[s].filter fun i => ¬ Prefers i held[i] (some s)).take (p.capacity s)
      offers.foldl (fun best i => if Prefers i (some s) best[i] then best.set i s else best) best

/-- Each student applies to the first school on her list, and crosses it off if it has enough higher applicants. -/
def studentsPropose (lists : Lists p) : Table p :=
  Vector.map List.head? <| untilFixed p (start := lists) fun lists =>
    let applicants := rosters fun i => lists[i].head?
    let rejected := (List.finRange p.schools).flatMap fun s => (byPriority s applicants[s]).drop (p.capacity s)
    rejected.foldl (fun lists (i : p.Student) => lists.set i lists[i].tail) lists

/-- A stage of EADAM, in Tang and Yu's form. After deferred acceptance, a school is in demand if someone lists it above
her place. The other schools leave with their students, and so do the unassigned: their lists keep only their places. If
one of them does not consent, each school that she lists higher is struck from the lists of all whom she outranks. -/
def adjust (consents : p.Student → Bool) (lists : Lists p) : Lists p :=
  let μ := studentsPropose lists
  let better : Lists p := .ofFn fun i => lists[i].takeWhile (some · ≠ μ[i])
  let demand := Vector.ofFn fun s => (List.finRange p.students).filter fun i => s ∈ better[i]
  let stays (i : p.Student) := μ[i].any (demand[·] ≠ [])
  let objector := Vector.ofFn fun s => (byPriority s (demand[s].filter fun j => !stays j && !consents j)).head?
  .ofFn fun i =>
    if stays i then lists[i].filter fun s => demand[s] ≠ [] ∧ ¬ objector[s].any (Outranks s · i) else μ[i].toList

def efficiencyAdjusted (consents : p.Student → Bool) : Table p :=
  studentsPropose (untilFixed p (adjust consents) (choices p))

/-! ## Trading -/

/-- The nodes on cycles: those that are left when every node at which none points has gone. -/
def onCycles {α} [BEq α] [Hashable α] (next : α → Option α) (nodes : List α) : List α :=
  let pointed := Std.HashSet.ofList (nodes.filterMap next)
  let kept := nodes.filter pointed.contains
  if kept.length < nodes.length then onCycles next kept else nodes
termination_by nodes.length
decreasing_by simp_all +zetaDelta

/-- For each school, the students who hold its seats and may trade them. -/
abbrev Holders (p : Problem) := Vector (List p.Student) p.schools

/-- A trading mechanism part of the way through. The defaults are its start. -/
structure Exchange (p : Problem) where
  lists : Lists p := choices p
  place : Table p := .replicate _ none
  remains : Vector Bool p.students := .replicate _ true
  seats : Vector Nat p.schools := .ofFn p.capacity
  /-- The remaining students, in the order of each school. -/
  queues : Vector (List p.Student) p.schools := .ofFn fun s => byPriority s (List.finRange _)

namespace Exchange

variable (e : Exchange p)

def remaining : List p.Student := (List.finRange p.students).filter e.remains.get

/-- A student points at her best school with a seat. -/
def target (i : p.Student) : p.Place := (e.lists.get i).find? (0 < e.seats.get ·)

/-- These students leave, each with the place at which she points. -/
def settle (leaving : List p.Student) : Exchange p :=
  if leaving = [] then e else
  let remains := Vector.ofFn fun i => e.remains.get i && i ∉ leaving
  let place := Vector.ofFn fun i => if i ∈ leaving then e.target i else e.place.get i
  let seated := rosters place.get
  { e with remains, place, queues := e.queues.map (·.filter remains.get)
           seats := .ofFn fun s => p.capacity s - (seated.get s).length }

/-- The students who have no school left. -/
def exits : List p.Student := e.remaining.filter (e.target · = none)

/-- The highest remaining students of each school, one for each seat. -/
def guaranteed : Holders p := .ofFn fun s => (e.queues.get s).take (e.seats.get s)

/-- The highest remaining student of each school with a seat. -/
def tops : Holders p := e.guaranteed.map (·.take 1)

/-- The students who point at a school where they hold a seat. -/
def clinchers (holders : Holders p) : List p.Student := e.remaining.filter fun i => (e.target i).any (i ∈ holders.get ·)

/-- A student's seat at `s` points at that holder of her target whom `s` ranks highest. -/
def pointer (holders : Holders p) : p.Student × p.School → Option (p.Student × p.School)
  | (i, s) => (e.target i).bind fun t => ((holders.get t).minOn? (p.priority s)).map (·, t)

/-- The students who hold a seat on a cycle. -/
def traders (holders : Holders p) : List p.Student :=
  (onCycles (e.pointer holders) ((List.finRange p.schools).flatMap fun s => (holders.get s).map (·, s))).map (·.1)

/-- The outcome of steps that each settle a student. They hand a `memory` on to one another. -/
def run {α} (step : Exchange p × α → Exchange p × α) (memory : α) : Table p :=
  (repeatUntil (·.1.remaining = []) step p.students ({}, memory)).1.place

/-- Students clinch by the `first` guarantees, and then trade. Nobody points anew in between, so a school takes no part
if its student has just clinched, or if her target has just filled. -/
def firstClinch : Exchange p × Holders p → Exchange p × Holders p
  | (start, first) =>
    let e := start.settle (start.exits ++ start.clinchers first)
    let (before, after) := (start.tops, e.tops)
    let tops := .ofFn fun s => (after.get s).filter fun i => i ∈ before.get s ∧ e.target i = start.target i
    (e.settle (e.traders tops), first)

/-- Students clinch for as long as they can, without pointing anew, and then trade once. One may clinch only if the
school at which she pointed in the `last` trade is full. -/
def clinch : Exchange p × Table p → Exchange p × Table p
  | (start, last) =>
    let clinchers (e : Exchange p) := (e.clinchers e.guaranteed).filter fun i =>
      e.target i = start.target i ∧ (last.get i).all (start.seats.get · = 0)
    let e := repeatUntil (clinchers · = []) (fun e => e.settle (clinchers e)) p.students start
    (e.settle (e.exits ++ e.traders e.tops), .ofFn e.target)

/-- A school deals its seats once none of its `last` holders remains, or else `immediate`ly. The holders trade. -/
def inherit (immediate : Bool) : Exchange p × Holders p → Exchange p × Holders p
  | (start, last) =>
    let e := start.settle start.exits
    let dealt := e.guaranteed
    let holders := .ofFn fun s =>
      let kept := (last.get s).filter e.remains.get
      if immediate ∨ kept = [] then dealt.get s else kept
    (e.settle (e.traders holders), holders)

end Exchange

def firstClinchAndTrade (p : Problem) : Table p := Exchange.run Exchange.firstClinch (Exchange.guaranteed {})

def clinchAndTrade (p : Problem) : Table p := Exchange.run Exchange.clinch (.replicate _ none)

def equitableCycles (p : Problem) (immediate : Bool) : Table p :=
  Exchange.run (Exchange.inherit immediate) (.replicate _ [])

namespace Statement

/-- The paper's Theorems 2, 3 and 4, the last in both timings. -/
def fctIsStable : Prop := ∀ p : Problem, StableAlone {} (firstClinchAndTrade p).get
def ctIsStable : Prop := ∀ p : Problem, StableAlone {} (clinchAndTrade p).get
def ettcIsStable : Prop := ∀ (p : Problem) (immediate : Bool), StableAlone {} (equitableCycles p immediate).get

end Statement
end Farsight

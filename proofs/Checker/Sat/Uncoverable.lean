import Checker.Checks.Exclusion
import Checker.Sat.Paths
import Checker.Sat.Regions
import Checker.Sat.Starts

/-! That no stable set holds the required matchings, among farsighted students. An outsider who reaches none of them
needs a *cover*: another member, to which it has a path. The regions of Lemma 11 rule out every cover. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {required : List (Table p)} {outsider : Table p} {μ : Nat → p.Assignment}
  {a ν : p.Assignment} {N : Layer p}

structure IsCover (rules : Rules p) (required : List (Table p)) (outsider : Table p) (ν : p.Assignment) : Prop where
  inSet : ∃ V, IsStableSet rules V ∧ V ν ∧ ∀ r ∈ required, V r.get
  new : ¬ setOf required ν
  walk : Walk rules ν outsider.get ν

/-- The scope of Result 1 and of Lemma 3. -/
abbrev Consensual (rules : Rules p) : Prop := rules.ruleSet ≠ .literal ∧ rules.Farsighted ∧ rules.Allows 1

theorem IsCover.guarantees (cover : IsCover rules required outsider ν) (scope : Consensual rules) : KeepsGuarantees ν :=
  result1 p rules ν scope.1 scope.2.1 scope.2.2 (cover.inSet.imp fun _ => .imp_right And.left)

theorem IsCover.apart (cover : IsCover rules required outsider ν) (scope : Consensual rules) {r : Table p}
    (member : r ∈ required) : ¬ Walk rules ν r.get ν ∧ ¬ Walk rules r.get ν r.get :=
  have ⟨_, stable, inside, holds⟩ := cover.inSet
  ⟨fun walk => cover.new ⟨r, member, stable.eq_of_walk scope.2.1 (holds r member) inside walk⟩,
    fun walk => cover.new ⟨r, member, (stable.eq_of_walk scope.2.1 inside (holds r member) walk).symm⟩⟩

/-- The `Locked` students are a deadlock on the way from `a` to the layer. -/
def Layer.deadlocked (N : Layer p) (rules : Rules p) (a : p.Assignment) (Locked : p.Student → Prop)
    [DecidablePred Locked] : Formula p :=
  let locked := those Locked
  any locked (fun i => ~~~N.attains i (a i)) &&& all locked fun k =>
    (~~~N.attains k (a k) ||| (const rules.ActorsMustGain &&& N.place k (a k))) &&& all (a k).toList fun s =>
      if count (fun j => ¬ Locked j ∨ a j = some s) ≤ p.capacity s then const true else
        all (those fun h => ∃ j, ¬ Locked j ∧ Outranks s j k ∧ ¬ Outranks s j h) (~~~N.attains · s)

theorem Layer.Is.deadlocked (is : N.Is μ ν) {Locked : p.Student → Prop} [DecidablePred Locked]
    (holds : (N.deadlocked rules a Locked).Holds μ) : Deadlock rules a ν Locked := by
  simp only [Layer.deadlocked, holds_and, holds_any, holds_all, holds_or, holds_not, holds_const, holds_ite, is.attains,
    is _ _, mem_those, Classical.not_not, decide_eq_true_eq, Option.mem_toList] at holds
  refine ⟨fun i locked => (holds.2 i locked).1.imp_right (.imp_right .symm), holds.1, ?_⟩
  rintro k s locked seated ⟨⟨j, free, higher, h, above, safe⟩, crowded⟩
  have := (holds.2 k locked).2 s seated
  rw [if_neg (Nat.not_le.2 crowded)] at this
  exact safe (this h ⟨j, free, higher, above⟩)

/-- The steps from `a` suit the layer as a target, up to the outsider or to one at which nobody is stuck. -/
def Layer.suits (N : Layer p) (rules : Rules p) (outsider a : Table p) (later : List (Table p)) : Formula p :=
  const (a = outsider) ||| all (List.finRange _) (fun i => N.attains i (a.get i)) ||| match later with
    | [] => const false
    | b :: later => const (Checker.isMatching b.get) &&&
      all ((known a.get).move rules (known b.get) fun _ => N) id &&& N.suits rules outsider b later

theorem Layer.Is.suits (is : N.Is μ ν) (allows : rules.Allows 1) (covers : Walk rules ν outsider.get ν)
    (rational : IsRational ν) {a : Table p} {later : List (Table p)} (matching : IsMatching a.get)
    (holds : (N.suits rules outsider a later).Holds μ) :
    Walk rules ν a.get ν := by
  unfold Layer.suits at holds
  simp only [holds_or, holds_const, decide_eq_true_eq] at holds
  rcases holds with (rfl | safe) | onward
  · exact covers
  · exact walk_of_nobody_stuck allows covers.end_matching rational matching fun i =>
      is.attains.1 (holds_all.1 safe i (by simp))
  match later with
  | b :: later =>
    simp only [holds_and, holds_const, isMatching_iff, holds_all] at onward
    exact .cons matching ((known_is.move known_is matching fun _ => is).1 onward.1.2)
      (is.suits allows covers rational onward.1.1 onward.2)

namespace Suspects

variable (scope : Consensual rules)

/-- A cover keeps the guarantees, and on the way to `r` it halts with its stuck students in their seats. -/
def covers (r : Table p) (member : r ∈ required) : Suspects (IsCover rules required outsider) :=
  let floors := Vector.ofFn fun i => (places p).filter (Guaranteed i ·)
  let N := Layer.unknown 0 fun i x => ∀ y ∈ floors.get i, ¬ Prefers i y x
  let H := Layer.unknown 1 fun i x => x = none ∨ ¬ Prefers i (r.get i) x
  let unmoved := (List.finRange _).flatMap fun i =>
    ((places p).filter (Prefers i · (r.get i))).map fun x => (H.place i x).implies (N.place i x)
  ⟨N, N.isMatching ++ H.isMatching ++ isHalted false r.get H ++ unmoved, fun ν cover => by
    have ⟨V, stable, _, holds⟩ := cover.inSet
    have rational := (result1 p rules _ scope.1 scope.2.1 scope.2.2 ⟨V, stable, holds r member⟩).1
    obtain ⟨b, walk, ends⟩ :=
      lemma10 scope.2.2 rational false (stable.matchings _ (holds r member)) cover.walk.end_matching
    obtain ⟨halted, unmoved⟩ := ends.resolve_left fun same => (cover.apart scope member).2 (same ▸ walk)
    let μ (step : Nat) := [ν].getD step b
    have hN : N.Is μ ν := Layer.unknown_is (μ := μ) fun i => decide_eq_true fun y floor =>
      Guaranteed.kept (by simp only [floors, get_ofFn, List.mem_filter, decide_eq_true_eq] at floor; exact floor.2)
        (cover.guarantees scope)
    have hH : H.Is μ b := Layer.unknown_is (μ := μ) fun i => by
      show decide (b i = none ∨ ¬ Prefers i _ (b i))
      grind [halted.released i]
    refine ⟨μ, ν, cover, hN, satisfies_append.2 ⟨?_, satisfies_flatMap.2 fun i _ => satisfies_map.2 fun x stuck => ?_⟩⟩
    · simp [hN.isMatching cover.walk.end_matching, hH.isMatching walk.end_matching, isHalted_holds hH halted]
    · rw [holds_implies, hH, hN]
      rintro rfl
      exact (unmoved nofun i (by simpa using stuck)).symm⟩

variable (suspects : Suspects (IsCover rules required outsider))

def clearDeadlock (locked : List p.Student) : Suspects (IsCover rules required outsider) :=
  suspects.narrow [~~~suspects.layer.deadlocked rules outsider.get (· ∈ locked)] fun ν cover is =>
    satisfies_cons.2 ⟨holds_not.2 fun holds => by
      have deadlock := is.deadlocked holds
      obtain ⟨_, path⟩ := cover.walk.reaches scope.2.1 fun same =>
        deadlock.stuck.elim fun _ stuck => Nat.lt_irrefl _ (same ▸ stuck.2)
      exact lemma3_deadlock scope.1 deadlock (fun i => rules.sees_of_no_horizon (scope.2.1 i)) path, satisfies_nil⟩

/-- The cover is the outsider itself, or someone gains by it. -/
def withGainer : Suspects (IsCover rules required outsider) :=
  suspects.narrow [(suspects.layer.differs (.known outsider.get)).implies
      (any (List.finRange _) (suspects.layer.beats (.known outsider.get) 0))] fun ν cover is => by
    simpa [is.differs Layer.known_is, is.beats Layer.known_is] using
      fun ne => (cover.walk.reaches scope.2.1 (Ne.symm ne)).exists_gainer scope.2.1

/-- Clears the region of a path from a required matching, or of one to it. -/
def clearJoined (route : Route p) : Suspects (IsCover rules required outsider) :=
  if from_ : route.start ∈ required ∧ isMatching route.start.get then
    suspects.narrow [~~~suspects.layer.suits rules outsider route.start route.after.toList] fun _ cover is =>
      satisfies_cons.2 ⟨holds_not.2 fun suits => (cover.apart scope from_.1).1 <|
        is.suits scope.2.2 cover.walk (cover.guarantees scope).1 (isMatching_iff.1 from_.2) suits, satisfies_nil⟩
  else if to : route.target ∈ required ∧ route.isPath rules then
    suspects.narrow (apartFrom suspects.layer route) fun _ cover is =>
      apartFrom_holds is cover.walk.end_matching to.2 scope.2.1 scope.2.2 (cover.apart scope to.1).2
  else suspects

end Suspects

/-- A short path with any of these ends. -/
def seekJoining (rules : Rules p) (ends : List (Table p × Table p)) : Attempt (Route p) :=
  let ends := ends.filter fun (a, ν) => (Obstacle.search rules a.get ν.get).isNone
  (List.range' 1 (2 * p.students + 4)).firstM fun length => ends.firstM fun (a, ν) => seekRoute rules a ν length

abbrev InNoSet (rules : Rules p) (required : List (Table p)) : Prop :=
  ¬ ∃ V, IsStableSet rules V ∧ ∀ μ ∈ required, V μ.get

/-- A guess that no path joins to a required matching is left to `deadEnd`. -/
def uncoverable (rules : Rules p) (required : List (Table p)) (outsider : Table p) (matching : IsMatching outsider.get)
    (uncovered : ¬ setOf required outsider.get ∧ ∀ ν ∈ required, ¬ Reaches rules outsider.get ν.get)
    (deadEnd : ∀ guess, Attempt (PLift (InNoSet rules (guess :: required)))) :
    Attempt (PLift (InNoSet rules required)) := do
  let ⟨scope⟩ ← Attempt.decide (Consensual rules)
  let some ⟨r, member⟩ := required.attach.head? | failure
  afford p 2
  let suspects := ((Suspects.covers (outsider := outsider) scope r member).withGainer scope).acquit required
    fun _ member cover => cover.new (setOf_get.2 member)
  let suspects ← (suspects.clearJoined scope <$> seekJoining rules [(r, outsider)]) <|> pure suspects
  let ⟨none_⟩ ← suspects.exhaust fun suspects guess => do
    if let some (.deadlock locked) := Obstacle.search rules outsider.get guess.get then
      return suspects.clearDeadlock scope locked
    (do
      let ⟨excluded⟩ ← deadEnd guess
      return suspects.acquit [guess] (by simpa using fun cover => excluded (by simpa using cover.inSet))) <|>
    let released (r : Table p) : Table p := .ofFn (vacate (Gains r.get guess.get) guess.get)
    suspects.clearJoined scope <$> (seekJoining rules (required.flatMap fun r => [(released r, r), (r, guess)]) <|>
      seekJoining rules (required.map (guess, ·)))
  return ⟨fun ⟨V, stable, holds⟩ => by
    obtain ⟨ν, inside, walk⟩ := stable.exists_walk scope.2.1 matching
    refine none_ ν ⟨⟨V, stable, inside, holds⟩, ?_, walk⟩
    rintro ⟨r, member, rfl⟩
    exact uncovered.2 r member (walk.reaches scope.2.1 fun same => uncovered.1 ⟨r, member, same.symm⟩)⟩

end Farsight.Checker

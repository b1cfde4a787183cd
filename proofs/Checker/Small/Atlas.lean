import Checker.Search.Evidence
import Checker.Small.Kernels
import Checker.Small.Survey

/-! The paths between all matchings of a small problem, and the claims that are read off them. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

/-- A function whose values at some keys are worked out only once. -/
structure Memo (β : Table p → Type) where
  table : Std.DHashMap (Table p) fun μ => Thunk (β μ)
  compute : (μ : Table p) → β μ

def Memo.of {β} (keys : List (Table p)) (compute : (μ : Table p) → β μ) : Memo β :=
  ⟨.ofList (keys.map fun μ => ⟨μ, .mk fun _ => compute μ⟩), compute⟩

def Memo.get {β} (memo : Memo β) (μ : Table p) : β μ :=
  match memo.table.get? μ with
  | some value => value.get
  | none => memo.compute μ

/-- The sweeps after the first are slow, so the lemmas come before them. -/
def Survey.decide {ν : Table p} (survey : Survey rules ν) (a : Table p) : Option (Decidable (Reaches rules a.get ν.get)) :=
  let path (survey : Survey rules ν) := (survey.path? a fun _ => true).map fun ⟨l, _, path⟩ => isTrue ⟨l, path⟩
  path (survey.take 1) <|>
    ((Refutation.search rules a ν).bind fun refutation =>
      if refuted : refutation.check rules a ν then some (isFalse (Refutation.check_sound refuted)) else none) <|>
    path survey <|>
    if refuted : survey.refutes a fun _ => true then
      some (isFalse fun ⟨_, path⟩ => by simpa using Survey.refutes_sound refuted path)
    else none

def Access.of {ν : Table p} (known : Memo fun a => Option (Decidable (Reaches rules a.get ν.get))) : Access rules ν where
  yes a := (known.get a).any (·.decide)
  no a := (known.get a).any (!·.decide)
  yes_sound found := have ⟨_, _, yes⟩ := (Option.any_eq_true ..).1 found; of_decide_eq_true yes
  no_sound found := have ⟨_, _, no⟩ := (Option.any_eq_true ..).1 found; by simpa using no

def Access.ofAlone {ν : Table p} (alone : StableAlone rules ν.get) : Access rules ν where
  yes a := a ≠ ν ∧ isMatching a.get
  no a := a = ν
  yes_sound found := have ⟨other, matching⟩ := of_decide_eq_true found
    (stableAlone_iff.1 alone).2 _ (isMatching_iff.1 matching) (by simpa using other)
  no_sound same path := path.ne (congrArg _ (of_decide_eq_true same))

/-- The access to a matching that one of the results shows to be stable alone. -/
def Access.search (rules : Rules p) (ν : Table p) : Option (Access rules ν) :=
  (Alone.search rules ν).bind fun alone =>
    if accepted : alone.check rules ν then some (.ofAlone (Alone.check_sound accepted)) else none

structure Atlas (rules : Rules p) extends Matchings p where
  /-- The surveys that count moves. -/
  surveys : Memo (Survey rules)
  oracle : Memo (Access rules)

def Atlas.of (rules : Rules p) (matchings : Matchings p) : Atlas rules :=
  let surveys := Memo.of matchings.all (Survey.of rules matchings · true)
  { matchings with
    surveys
    oracle := .of matchings.all fun ν => match Access.search rules ν with
      | some access => access
      | none =>
        let survey := if depthOf rules = 0 then surveys.get ν else Survey.of rules matchings ν false
        .of (.of matchings.all survey.decide) }

namespace Atlas

variable (atlas : Atlas rules)

def noneShorter (a ν : Table p) (length : Nat) : Bool := (atlas.surveys.get ν).refutes a (· < length)

def within (a ν : Table p) (moves : Nat) : Bool := ((atlas.surveys.get ν).path? a (· ≤ moves)).isSome

/-- Whether `a` is at this distance from `ν`, if that is known. -/
def isAt (ν : Table p) (moves : Nat) (a : Table p) : Option Bool :=
  if a = ν ∨ ((atlas.surveys.get ν).path? a (· < moves)).isSome ∨ atlas.noneShorter a ν (moves + 1) then some false
  else if atlas.within a ν moves ∧ atlas.noneShorter a ν moves then some true
  else none

def countAt (ν : Table p) (moves : Nat) : Option Nat :=
  let listed := atlas.all.filter (atlas.isAt ν moves · == some true)
  if atlas.all.all (atlas.isAt ν moves · |>.isSome) ∧ listed.Nodup then listed.length else none

/-- The matchings that no result keeps out of every stable set. -/
def candidates : List (Table p) := atlas.all.filter fun μ => !(Exclusion.search rules μ).any (·.check rules μ)

def check : Claim p → Bool
  | .reaches a ν => (atlas.oracle.get ν).yes a
  | .not (.reaches a ν) => (atlas.oracle.get ν).no a
  | .noneShorter a ν length => atlas.noneShorter a ν length
  | .not (.noneShorter a ν (length + 1)) => atlas.within a ν length
  | .allEnds a listed => atlas.all.all fun ν => listed.contains ν || (atlas.oracle.get ν).no a
  | .not (.allEnds a listed) => atlas.all.any fun ν => !listed.contains ν && (atlas.oracle.get ν).yes a
  | .allStarts ν listed => atlas.all.all fun a => listed.contains a || (atlas.oracle.get ν).no a
  | .not (.allStarts ν listed) => atlas.all.any fun a => !listed.contains a && (atlas.oracle.get ν).yes a
  | .within ν moves => atlas.all.all fun a => a == ν || atlas.within a ν moves
  | .atDistance ν moves starts => atlas.countAt ν moves = starts
  | .not (.atDistance ν moves starts) => (atlas.countAt ν moves).any (· ≠ starts)
  | .stableSet members => isStableSet atlas.oracle.get atlas.toMatchings members
  | .not (.stableSet members) =>
    members.any (fun ν => members.any (atlas.oracle.get ν).yes) ||
      atlas.all.any fun a => isMatching a.get && members.all fun ν => ν != a && (atlas.oracle.get ν).no a
  | .not (.inSomeSet required) => areAllSets atlas.oracle.get atlas.all atlas.candidates required []
  | .allSets required sets => areAllSets atlas.oracle.get atlas.all atlas.candidates required sets
  | _ => false

variable {atlas} {a ν : Table p} {moves : Nat}

theorem noneShorter_sound (accepted : atlas.noneShorter a ν moves) (l : Nat) (path : ReachesIn rules l a.get ν.get) :
    moves ≤ l := by
  have := Survey.refutes_sound accepted path
  grind

theorem within_sound (accepted : atlas.within a ν moves) : ∃ l ≤ moves, ReachesIn rules l a.get ν.get :=
  have ⟨⟨l, short, path⟩, _⟩ := Option.isSome_iff_exists.1 accepted
  ⟨l, of_decide_eq_true short, path⟩

theorem isAt_sound {verdict : Bool} (found : atlas.isAt ν moves a = some verdict) :
    verdict ↔ IsDistance rules moves a.get ν.get := by
  unfold isAt at found
  split at found
  next other =>
    obtain rfl := Option.some.inj found
    refine ⟨nofun, fun ⟨path, least⟩ => False.elim ?_⟩
    obtain rfl | shorter | longer := other
    · exact Reaches.ne ⟨_, path⟩ rfl
    · obtain ⟨⟨l, short, path⟩, -⟩ := Option.isSome_iff_exists.1 shorter
      exact Nat.not_le_of_lt (of_decide_eq_true short) (least l path)
    · exact Nat.not_succ_le_self _ (noneShorter_sound longer _ path)
  next =>
    obtain ⟨⟨near, far⟩, same⟩ := Option.ite_none_right_eq_some.1 found
    obtain ⟨l, short, path⟩ := within_sound near
    obtain rfl := Nat.le_antisymm short (noneShorter_sound far l path)
    exact ⟨fun _ => ⟨path, noneShorter_sound far⟩, fun _ => (Option.some.inj same).symm⟩

theorem countAt_sound {starts : Nat} (counted : atlas.countAt ν moves = some starts) :
    (Claim.atDistance ν moves starts).Holds rules := by
  obtain ⟨⟨known, distinct⟩, size⟩ := Option.ite_none_right_eq_some.1 counted
  refine ⟨_, distinct, Option.some.inj size, fun μ => ⟨fun ⟨a, listed, same⟩ => ?_, fun distance => ?_⟩⟩
  · exact same ▸ (isAt_sound (beq_iff_eq.1 (List.mem_filter.1 listed).2)).1 rfl
  · obtain ⟨a, listed, rfl⟩ := atlas.complete _ (Reaches.start_matching ⟨_, distance.1⟩)
    obtain ⟨verdict, found⟩ := Option.isSome_iff_exists.1 (List.all_eq_true.1 known a listed)
    exact setOf_get.2 (List.mem_filter.2 ⟨listed, by simpa [found] using (isAt_sound found).2 distance⟩)

theorem check_sound {claim : Claim p} (accepted : atlas.check claim) : claim.Holds rules := by
  have yes {a ν} := @(atlas.oracle.get ν).yes_sound a
  have no {a ν} := @(atlas.oracle.get ν).no_sound a
  have possible (μ) (member : InSomeStableSet rules μ) : setOf atlas.candidates μ := by
    have ⟨_, stable, inside⟩ := member
    obtain ⟨μ, listed, rfl⟩ := atlas.complete μ (stable.matchings μ inside)
    refine setOf_get.2 (List.mem_filter.2 ⟨listed, ?_⟩)
    rw [Bool.not_eq_true', Option.any_eq_false]
    exact fun _ _ => Bool.eq_false_iff.2 (Exclusion.check_sound · member)
  unfold check at accepted
  split at accepted <;> try simp only [List.all_eq_true, List.any_eq_true, Bool.or_eq_true, Bool.and_eq_true,
    List.contains_iff_mem, Bool.not_eq_true', ← Bool.not_eq_true, beq_iff_eq, bne_iff_ne, isMatching_iff,
    decide_eq_true_eq] at accepted
  · exact yes accepted
  · exact no accepted
  · exact noneShorter_sound accepted
  · obtain ⟨l, short, path⟩ := within_sound accepted
    exact fun least => by have := least l path; omega
  · intro _ path
    obtain ⟨ν, listed, rfl⟩ := atlas.complete _ path.target_matching
    exact setOf_get.2 ((accepted ν listed).resolve_right (no · path))
  · obtain ⟨ν, -, missing, path⟩ := accepted
    exact fun all => missing (setOf_get.1 (all _ (yes path)))
  · intro _ path
    obtain ⟨a, listed, rfl⟩ := atlas.complete _ path.start_matching
    exact setOf_get.2 ((accepted a listed).resolve_right (no · path))
  · obtain ⟨a, -, missing, path⟩ := accepted
    exact fun all => missing (setOf_get.1 (all _ (yes path)))
  · intro _ matching other
    obtain ⟨a, listed, rfl⟩ := atlas.complete _ matching
    exact within_sound ((accepted a listed).resolve_left (by simpa using other))
  · exact countAt_sound accepted
  · obtain ⟨_, counted, other⟩ := (Option.any_eq_true ..).1 accepted
    obtain ⟨first, distinct, rfl, those⟩ := countAt_sound counted
    rintro ⟨second, distinct', rfl, same⟩
    exact of_decide_eq_true other ((List.perm_ext_iff_of_nodup distinct distinct').2 fun μ => by
      rw [← setOf_get, ← setOf_get, those, same]).length_eq
  · exact isStableSet_sound accepted
  · intro stable
    obtain ⟨ν, second, a, first, path⟩ | ⟨a, -, matching, apart⟩ := accepted
    · exact stable.internal _ _ (setOf_get.2 first) (setOf_get.2 second) (yes path)
    · obtain ⟨_, ⟨ν, member, rfl⟩, path⟩ := stable.external _ matching fun inside => (apart a (setOf_get.1 inside)).1 rfl
      exact no (apart ν member).2 path
  · exact fun ⟨V, stable, holds⟩ => by simpa using areAllSets_sound accepted possible V stable holds
  · exact areAllSets_sound accepted possible
  · contradiction

end Atlas
end Farsight.Checker

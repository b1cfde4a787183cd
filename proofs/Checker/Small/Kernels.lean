import Checker.Small.Matchings

/-! Stable sets, and the list of all of them, from what is known about the path between each two matchings. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

/-- What is known of the paths to a target. -/
structure Access (rules : Rules p) (ν : Table p) where
  yes : Table p → Bool
  no : Table p → Bool
  yes_sound : ∀ {a}, yes a → Reaches rules a.get ν.get
  no_sound : ∀ {a}, no a → ¬ Reaches rules a.get ν.get

abbrev Oracle (rules : Rules p) := (ν : Table p) → Access rules ν

variable (oracle : Oracle rules)

def isStableSet (matchings : Matchings p) (members : List (Table p)) : Bool :=
  members.all (fun ν => isMatching ν.get && members.all (oracle ν).no) &&
    matchings.all.all fun a => members.contains a || members.any fun ν => (oracle ν).yes a

theorem isStableSet_sound {oracle : Oracle rules} {matchings : Matchings p} {members : List (Table p)}
    (accepted : isStableSet oracle matchings members) : IsStableSet rules (setOf members) := by
  simp only [isStableSet, Bool.and_eq_true, List.all_eq_true, isMatching_iff, Bool.or_eq_true, List.any_eq_true,
    List.contains_iff_mem] at accepted
  refine ⟨fun _ ⟨ν, member, same⟩ => same ▸ (accepted.1 ν member).1, ?_, fun μ matching outside => ?_⟩
  · rintro _ _ ⟨μ, first, rfl⟩ ⟨ν, second, rfl⟩
    exact (oracle ν).no_sound ((accepted.1 ν second).2 μ first)
  · obtain ⟨a, listed, rfl⟩ := matchings.complete μ matching
    obtain ⟨ν, member, path⟩ := (accepted.2 a listed).resolve_left (by simpa using outside)
    exact ⟨_, setOf_get.2 member, (oracle ν).yes_sound path⟩

def joined (μ ν : Table p) : Bool := (oracle ν).yes μ || (oracle μ).yes ν

/-- The set holds all that are `inside`, and no others but `candidates`. -/
structure Between (inside candidates : List (Table p)) (V : p.Assignment → Prop) : Prop where
  holds : ∀ μ ∈ inside, V μ.get
  only : ∀ μ, V μ → setOf (inside ++ candidates) μ

/-- What to try next: a matching that none of the possible members covers, or a candidate on which to branch. -/
inductive Lead (p : Problem)
  | uncovered (outsider : Table p)
  | branch (candidate : Table p)

/-- Shows that every stable set between the bounds is one of `sets`, and returns how many of its `steps` are left. -/
def kernels (sets : List (List (Table p))) (lead : (inside candidates : List (Table p)) → Option (Lead p)) :
    (depth steps : Nat) → (inside candidates : List (Table p)) → Option Nat
  | depth + 1, steps + 1, inside, candidates =>
    if candidates.isEmpty ∧ sets.any fun set => set.all inside.contains && inside.all set.contains then steps else
    match lead inside candidates with
    | none => none
    | some (.uncovered x) =>
      if isMatching x.get ∧ (inside ++ candidates).all fun ν => ν != x && (oracle ν).no x then steps else none
    | some (.branch ν) =>
      let others := candidates.filter (· != ν)
      (kernels sets lead depth steps (ν :: inside) (others.filter (!joined oracle · ν))).bind fun steps =>
        kernels sets lead depth steps inside others
  | _, _, _, _ => none

variable {oracle} {V : p.Assignment → Prop}

theorem not_joined {μ ν : Table p} (stable : IsStableSet rules V) (first : V μ.get) (second : V ν.get) :
    joined oracle μ ν = false :=
  Bool.or_eq_false_iff.2 ⟨Bool.eq_false_iff.2 fun path => stable.internal _ _ first second ((oracle ν).yes_sound path),
    Bool.eq_false_iff.2 fun path => stable.internal _ _ second first ((oracle μ).yes_sound path)⟩

theorem kernels_sound {sets lead depth steps inside candidates left} (stable : IsStableSet rules V)
    (between : Between inside candidates V) (accepted : kernels oracle sets lead depth steps inside candidates = some left) :
    ∃ set ∈ sets, V = setOf set := by
  induction depth generalizing steps inside candidates left with
  | zero => simp [kernels] at accepted
  | succ depth rest =>
    have ⟨holds, only⟩ := between
    cases steps with
    | zero => simp [kernels] at accepted
    | succ steps =>
    rw [kernels] at accepted
    split at accepted
    next listed =>
      simp only [List.isEmpty_iff, List.any_eq_true, Bool.and_eq_true, List.all_eq_true, List.contains_iff_mem] at listed
      obtain ⟨rfl, set, member, same⟩ := listed
      exact ⟨set, member, funext fun μ => propext (by have := only μ; grind [setOf])⟩
    split at accepted
    next => contradiction
    next x _ =>
      simp only [Option.ite_none_right_eq_some, isMatching_iff, List.all_eq_true, Bool.and_eq_true, bne_iff_ne] at accepted
      obtain ⟨⟨matching, apart⟩, -⟩ := accepted
      obtain ⟨_, member, path⟩ := stable.external _ matching fun inside => (apart x (setOf_get.1 (only _ inside))).1 rfl
      obtain ⟨ν, listed, rfl⟩ := only _ member
      exact absurd path ((oracle ν).no_sound (apart ν listed).2)
    next ν _ =>
      obtain ⟨_, taken, omitted⟩ := Option.bind_eq_some_iff.1 accepted
      by_cases member : V ν.get
      · refine rest ⟨List.forall_mem_cons.2 ⟨member, holds⟩, fun μ inside => ?_⟩ taken
        obtain ⟨μ, listed, rfl⟩ := only μ inside
        have := not_joined (oracle := oracle) stable inside member
        exact setOf_get.2 (by grind)
      · refine rest ⟨holds, fun μ inside => ?_⟩ omitted
        obtain ⟨μ, listed, rfl⟩ := only μ inside
        exact setOf_get.2 (by grind)

/-- Takes the listed single matchings first. Then it takes the outsider with the fewest ways to be covered. -/
def leadAmong (oracle : Oracle rules) (outsiders : List (Table p)) (sets : List (List (Table p)))
    (inside candidates : List (Table p)) : Option (Lead p) := Id.run do
  if let some ν := candidates.find? (sets.contains [·]) then return some (.branch ν)
  let members := inside.map fun ν => (ν, (oracle ν).no)
  let covers := candidates.map fun ν => (ν, (oracle ν).no)
  let mut fewest := candidates
  for x in outsiders do
    if members.all fun (ν, no) => ν != x && no x then
      let mut ways := #[]
      for (ν, no) in covers do
        if ν == x || !no x then ways := ways.push ν
        if fewest.length < ways.size then break
      if ways.isEmpty then return some (.uncovered x)
      if ways.size < fewest.length then fewest := ways.toList
  return fewest.head?.map .branch

/-- Every stable set that holds the `required` matchings, and otherwise only `candidates`, is one of `sets`. -/
def areAllSets (oracle : Oracle rules) (outsiders candidates required : List (Table p)) (sets : List (List (Table p))) :
    Bool :=
  let open_ := candidates.filter fun μ => required.all fun ν => ν != μ && !joined oracle μ ν
  (kernels oracle sets (leadAmong oracle outsiders sets) (open_.length + 1) (4 * candidates.length + 20000) required
    open_).isSome

theorem areAllSets_sound {outsiders candidates required : List (Table p)} {sets : List (List (Table p))}
    (accepted : areAllSets oracle outsiders candidates required sets)
    (possible : ∀ μ, InSomeStableSet rules μ → setOf candidates μ) : (Claim.allSets required sets).Holds rules := by
  intro V stable holds
  obtain ⟨_, accepted⟩ := Option.isSome_iff_exists.1 accepted
  refine kernels_sound stable ⟨holds, fun μ inside => ?_⟩ accepted
  obtain ⟨μ, listed, rfl⟩ := possible μ ⟨V, stable, inside⟩
  have (ν) (member : ν ∈ required) := not_joined (oracle := oracle) stable inside (holds ν member)
  exact setOf_get.2 (by simp only [List.mem_append, List.mem_filter, List.all_eq_true]; grind)

end Farsight.Checker

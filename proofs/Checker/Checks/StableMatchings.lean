import Checker.Checks.Tables

/-! The checks that a matching is stable in the ordinary sense, and that a list holds every such matching.

The second keeps for each student the places that a stable matching might give her. It strikes out those that
proposals from either side would, and where a choice remains it tries both ways. -/

namespace Farsight.Checker

variable {p : Problem} {μ : p.Assignment}

def isStableMatching (μ : p.Assignment) : Bool :=
  let seated := rosters μ
  isMatching μ && isRational μ && every fun i => every fun s => Prefers i (some s) (μ i) →
    (seated.get s).length = p.capacity s ∧ ∀ j ∈ seated.get s, Outranks s j i

@[simp] theorem isStableMatching_iff : isStableMatching μ ↔ IsStableMatching μ := by
  simp only [isStableMatching, IsStableMatching, Bool.and_eq_true, isMatching_iff, isRational_iff, every_iff,
    rosters_get, length_those, mem_those, and_assoc]

def blocks (μ : p.Assignment) (seated : Vector (List p.Student) p.schools) (i : p.Student) (x : p.Place) : Bool :=
  Prefers i x (μ i) && x.all fun s => (seated.get s).length < p.capacity s || (seated.get s).any (Outranks s i)

@[simp] theorem blocks_iff {i : p.Student} {x : p.Place} : blocks μ (rosters μ) i x ↔ Blocks μ i x := by
  cases x <;> simp [blocks, Blocks]

theorem Blocks.not_stable {i : p.Student} {x : p.Place} (blocked : Blocks μ i x) : ¬ IsStableMatching μ := by
  intro ⟨_, rational, stable⟩
  cases x with
  | none => exact rational i blocked.1
  | some s => have := stable i s blocked.1; have := blocked.2 s rfl; grind

def areBlocking (μ : p.Assignment) (listed : Vector (List p.Place) p.students) : Bool :=
  let seated := rosters μ
  let all := places p
  every fun i => ∀ x ∈ all, x ∈ listed.get i ↔ blocks μ seated i x

@[simp] theorem areBlocking_iff {listed : Vector (List p.Place) p.students} :
    areBlocking μ listed ↔ ∀ i x, x ∈ listed.get i ↔ Blocks μ i x := by
  simp [areBlocking]

/-- The places still open to each student. -/
abbrev Options (p : Problem) := Vector (List p.Place) p.students

def Options.Admit (options : Options p) (μ : p.Assignment) : Prop := ∀ i, μ i ∈ options.get i

/-- A student who outranks `i` at `s`, and can do no better, must be there if `i` is. -/
theorem room_of_seated (stable : IsStableMatching μ) {i : p.Student} {s : p.School} (seated : μ i = some s)
    {Eager : p.Student → Prop} [DecidablePred Eager] (eager : ∀ j, Eager j → ¬ Prefers j (μ j) (some s)) :
    (∀ j, Eager j → Outranks s j i → μ j = some s) ∧ count (fun j => Eager j ∧ Outranks s j i) < p.capacity s := by
  have there (j) (isEager : Eager j) (outranks : Outranks s j i) : μ j = some s := by
    have := eager j isEager; have := p.rank_strict j (μ j) (some s); have := stable.2.2 j s
    grind
  exact ⟨there, Nat.lt_of_lt_of_le (count_lt (by grind) i seated (by grind)) (stable.1 s)⟩

/-- A school that `i` prefers is filled by students who outrank her. -/
theorem filled_of_prefers (stable : IsStableMatching μ) {i : p.Student} {s : p.School}
    (prefers : Prefers i (some s) (μ i)) {Hopeful : p.Student → Prop} [DecidablePred Hopeful]
    (hopeful : ∀ j, μ j = some s → Hopeful j) : p.capacity s ≤ count (fun j => Hopeful j ∧ Outranks s j i) :=
  have ⟨full, higher⟩ := stable.2.2 i s prefers
  full ▸ count_mono fun j seated => ⟨hopeful j seated, higher j seated⟩

/-- The students who find each school acceptable. -/
def applicants (p : Problem) : Vector (List p.Student) p.schools :=
  .ofFn fun s => those fun j => Prefers j (some s) none

/-- The places that a student may keep, given who is `hopeful` of each school, and who is `eager` for it. -/
def Options.kept (options : Options p) (hopeful eager : p.School → List p.Student) (i : p.Student) : List p.Place :=
  let sure := (options.get i).filter (·.any fun s => (hopeful s).countP (Outranks s · i) < p.capacity s)
  (options.get i).filter fun x => sure.all (¬ Prefers i · x) && x.all fun s =>
    (eager s).countP (Outranks s · i) < p.capacity s && (eager s).all fun j => Outranks s j i → some s ∈ options.get j

def Options.narrow (options : Options p) (applicants : Vector (List p.Student) p.schools) : Options p :=
  let hopeful := Vector.ofFn fun s => (applicants.get s).filter fun j => some s ∈ options.get j
  let eager := Vector.ofFn fun s => (applicants.get s).filter fun j => (options.get j).all (¬ Prefers j · (some s))
  .ofFn (options.kept hopeful.get eager.get)

theorem Options.mem_kept {options : Options p} (stable : IsStableMatching μ) (admits : options.Admit μ)
    {Hopeful Eager : p.School → p.Student → Prop} [∀ s, DecidablePred (Hopeful s)] [∀ s, DecidablePred (Eager s)]
    (hopeful : ∀ s j, μ j = some s → Hopeful s j) (eager : ∀ s j, Eager s j → ¬ Prefers j (μ j) (some s))
    (i : p.Student) : μ i ∈ options.kept (fun s => those (Hopeful s)) (fun s => those (Eager s)) i := by
  simp only [kept, countP_those, List.mem_filter, Bool.and_eq_true, List.all_eq_true, decide_eq_true_eq,
    Option.any_eq_true, Option.all_eq_true, mem_those]
  refine ⟨admits i, fun y ⟨_, s, school, few⟩ prefers => ?_, fun s seated => ?_⟩
  · exact Nat.not_le_of_lt few (filled_of_prefers stable (school ▸ prefers) (hopeful s))
  · have ⟨there, room⟩ := room_of_seated stable seated (eager s)
    exact ⟨room, fun j eager outranks => there j eager outranks ▸ admits j⟩

theorem Options.narrow_admits {options : Options p} (stable : IsStableMatching μ) (admits : options.Admit μ) :
    (options.narrow (applicants p)).Admit μ := by
  simp only [Admit, narrow, applicants, get_ofFn, filter_those]
  refine mem_kept stable admits (fun s j seated => ?_) fun s j eager => ?_
  · exact ⟨prefers_of_ne (by simp) (seated ▸ stable.2.1 j), by simpa [seated] using admits j⟩
  · exact of_decide_eq_true (List.all_eq_true.1 eager.2 _ (admits j))

theorem Options.set_admits {options : Options p} (admits : options.Admit μ) {i : p.Student} {places : List p.Place}
    (kept : μ i ∈ places) : Options.Admit (options.set i places) μ := fun j => by
  have : μ j ∈ options[j.val] := admits j
  show μ j ∈ (options.set i places)[j.val]
  grind

def Options.allListed (applicants : Vector (List p.Student) p.schools) (members : List (Table p)) :
    (fuel : Nat) → Options p → Bool
  | 0, _ => false
  | fuel + 1, options =>
    let narrowed := options.narrow applicants
    if !every (narrowed.get · ≠ []) then true
    else if narrowed ≠ options then allListed applicants members fuel narrowed
    else match (List.finRange p.students).find? fun i => 1 < (options.get i).length with
      | some i =>
        allListed applicants members fuel (options.set i ((options.get i).take 1)) &&
        allListed applicants members fuel (options.set i ((options.get i).drop 1))
      | none =>
        let μ : Table p := .ofFn fun i => (options.get i).headD none
        μ ∈ members || !isStableMatching μ.get

theorem Options.allListed_sound {members : List (Table p)} {fuel : Nat} {options : Options p}
    (stable : IsStableMatching μ) (admits : options.Admit μ)
    (accepted : allListed (applicants p) members fuel options) : setOf members μ := by
  fun_induction allListed (applicants p) members fuel options with
  | case1 => contradiction
  | case2 _ options narrowed empty =>
    have : every (narrowed.get · ≠ []) := every_iff.2 fun i => List.ne_nil_of_mem (narrow_admits stable admits i)
    grind
  | case3 _ _ _ _ _ rest => exact rest (narrow_admits stable admits) accepted
  | case4 _ options _ _ _ i _ first others =>
    rw [Bool.and_eq_true] at accepted
    exact (List.mem_append.1 ((List.take_append_drop 1 _).symm ▸ admits i)).elim
      (fun kept => first (set_admits admits kept) accepted.1) fun kept => others (set_admits admits kept) accepted.2
  | case5 _ options _ _ _ single ν =>
    have same : ν.get = μ := funext fun i => by
      have short : (options.get i).length ≤ 1 := by simpa using List.find?_eq_none.1 single i (List.mem_finRange i)
      have := admits i
      simp only [ν, get_ofFn]
      match options.get i, short, this with
      | [x], _, member => simp_all
    exact ⟨ν, by simpa [same, isStableMatching_iff.2 stable] using accepted, same⟩

/-- The members are exactly the stable matchings. Each step strikes out a place, so the fuel is enough. -/
def areStableMatchings (members : List (Table p)) : Bool :=
  let choices := choices p
  members.all (isStableMatching ·.get) && Options.allListed (applicants p) members (p.students * (p.schools + 1) + 1)
    (.ofFn fun i => (choices.get i).map some ++ [none])

theorem areStableMatchings_sound {members : List (Table p)} (accepted : areStableMatchings members)
    (μ : p.Assignment) : setOf members μ ↔ IsStableMatching μ := by
  simp only [areStableMatchings, Bool.and_eq_true, List.all_eq_true, isStableMatching_iff] at accepted
  refine ⟨fun ⟨ν, member, same⟩ => same ▸ accepted.1 ν member,
    fun stable => Options.allListed_sound stable (fun i => ?_) accepted.2⟩
  have := stable.2.1 i; have := p.rank_strict i (μ i) none
  cases place : μ i <;> simp <;> grind

end Farsight.Checker

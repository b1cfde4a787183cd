import Checker.Trusted.Claim
import Farsight.Basic.Tables

/-! What lets the checks run through a matching once, where the model's definitions would for each school. -/

namespace Farsight.Checker

variable {p : Problem}

-- Lean would otherwise decide `∀ i ∈ list, P i` by asking of every student whether she is in the list.
attribute [scoped instance high] List.decidableBAll List.decidableBEx Option.decidableForallMem
  Option.decidableExistsMem

theorem get_injective {μ ν : Table p} (same : μ.get = ν.get) : μ = ν :=
  Vector.ext fun i bound => congrFun same ⟨i, bound⟩

@[simp] theorem get_inj {μ ν : Table p} : μ.get = ν.get ↔ μ = ν := ⟨get_injective, congrArg _⟩

@[simp] theorem setOf_get {members : List (Table p)} {μ : Table p} : setOf members μ.get ↔ μ ∈ members := by
  simp [setOf]

/-- `∀ i, P i` as a loop. -/
@[inline] def every {n} (P : Fin n → Prop) [DecidablePred P] : Bool := Nat.all n fun i bound => P ⟨i, bound⟩

@[simp] theorem every_iff {n} {P : Fin n → Prop} [DecidablePred P] : every P = true ↔ ∀ i, P i := by
  simp [every, Nat.all_eq_finRange_all]

/-- `those` as a loop, which does not first list every student. -/
@[inline] def thoseByLoop (P : p.Student → Prop) [DecidablePred P] : List p.Student :=
  Fin.foldr p.students (fun i found => if P i then i :: found else found) []

@[csimp] theorem those_eq_loop : @those = @thoseByLoop := by
  funext p P _
  rw [thoseByLoop, Fin.foldr_eq_finRange_foldr, those]
  induction List.finRange p.students <;> grind

@[simp] theorem filter_those {P : p.Student → Prop} [DecidablePred P] (q : p.Student → Bool) :
    (those P).filter q = those (fun i => P i ∧ q i) := by
  simp [those, Bool.and_comm]

@[simp] theorem countP_those {P : p.Student → Prop} [DecidablePred P] (q : p.Student → Bool) :
    (those P).countP q = count (fun i => P i ∧ q i) := by
  rw [List.countP_eq_length_filter, filter_those, length_those]

def places (p : Problem) : List p.Place := none :: (List.finRange p.schools).map some

@[simp] theorem mem_places (x : p.Place) : x ∈ places p := by
  cases x <;> simp [places]

def isMatching (μ : p.Assignment) : Bool :=
  let seated := rosters μ
  every fun s => (seated.get s).length ≤ p.capacity s

@[simp] theorem isMatching_iff {μ : p.Assignment} : isMatching μ ↔ IsMatching μ := by
  simp [isMatching, IsMatching]

def isRational (μ : p.Assignment) : Bool := every fun i => ¬ Prefers i none (μ i)

@[simp] theorem isRational_iff {μ : p.Assignment} : isRational μ ↔ IsRational μ := every_iff

def weaklyDominates (ν μ : p.Assignment) : Bool := every fun i => ¬ Prefers i (μ i) (ν i)

@[simp] theorem weaklyDominates_iff {ν μ : p.Assignment} : weaklyDominates ν μ ↔ WeaklyDominates ν μ := every_iff

theorem acceptable_of_prefers {μ : p.Assignment} (rational : IsRational μ) {i : p.Student} {x : p.Place}
    (prefers : Prefers i x (μ i)) : Prefers i x none :=
  Nat.lt_of_lt_of_le prefers (Nat.le_of_not_lt (rational i))

/-- The students who outrank one of `group` at `s`. They are few, since schools list their applicants first. -/
def above (s : p.School) (group : List p.Student) : List p.Student :=
  match (group.map (p.priority s)).max? with
  | none => []
  | some lowest => those (p.priority s · < lowest)

theorem mem_above {s : p.School} {group : List p.Student} {j k : p.Student} (member : k ∈ group)
    (outranks : Outranks s j k) : j ∈ above s group := by
  unfold above
  split
  next empty => simp_all
  next found =>
    exact mem_those.2 (Nat.lt_of_lt_of_le outranks ((List.max?_eq_some_iff.1 found).2 _ (List.mem_map_of_mem member)))

end Farsight.Checker

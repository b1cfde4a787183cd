import Checker.Checks.Tables
import Farsight.Results.Result14

/-! The check of Result 14. The strong students are found for each level from the last one back, and only the lowest of
them at each school need be tried as a victim. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p} (level : Vector Nat p.schools) (ν : p.Assignment)

abbrev Marks (p : Problem) := Vector Bool p.students

/-- At each full school, the lowest of the marked students who cannot be stuck from level `k` on. -/
def victims (k : Nat) (strong : Marks p) : List (p.School × p.Student) :=
  let seated := rosters ν
  (List.finRange _).filterMap fun t =>
    let open_ := (seated.get t).filter fun v => strong.get v && every fun s => Envies ν v s → level.get s < k
    if p.capacity t ≤ (seated.get t).length then (open_.maxOn? (p.priority t)).map (t, ·) else none

def relayed (k : Nat) (strong : Marks p) : Marks p :=
  let victims := victims level ν k strong
  .ofFn fun j => strong.get j ||
    let within := victims.filter fun (t, v) => Prefers j (ν j) t ∧ Outranks t j v
    within.any fun (t, _) => level.get t < k ∨ (∀ s ∈ ν j, level.get t < level.get s) ∨ within.any (·.1 ≠ t)

def saturated (k : Nat) (strong : Marks p) : Nat → Marks p
  | 0 => strong
  | turns + 1 => let next := relayed level ν k strong; if next = strong then strong else saturated k next turns

/-- The strong students of each level from `k` on, if so many levels are `left`. -/
def strongFrom (k : Nat) : (left : Nat) → List (Marks p)
  | 0 => [.replicate _ true]
  | left + 1 =>
    let later := strongFrom (k + 1) left
    let next := later.headD (.replicate _ false)
    let envious := ((List.finRange _).filter (level.get · = k)).flatMap fun s => (those (Envies ν · s)).map (s, ·)
    saturated level ν k (.ofFn fun j => next.get j && envious.all fun (s, v) => Prefers j (ν j) s ∧ Outranks s j v)
      p.students :: later

def isRelayed : Bool :=
  let seated := rosters ν
  let strong := strongFrom level ν 0 p.schools
  let isStrong (s : p.School) (j : p.Student) : Bool := strong[level.get s]?.any (·.get j)
  isMatching ν ∧ isRational ν ∧ (every fun s => level.get s < p.schools) ∧
  (every fun i => every fun s => Envies ν i s → p.capacity s ≤ (seated.get s).length ∧ ∀ t ∈ ν i, level.get s < level.get t) ∧
  every fun j => ∀ s ∈ ν j, isStrong s j ∨ (every fun v => Envies ν v s → Outranks s j v) ∨
    (List.finRange _).any fun t => level.get t < level.get s ∧ p.capacity t ≤ (seated.get t).length ∧
      (seated.get t).any fun v => Outranks t j v ∧ isStrong t v

variable {level ν} {k : Nat} {strong : Marks p}

abbrev AreStrong (level : Vector Nat p.schools) (ν : p.Assignment) (k : Nat) (strong : Marks p) : Prop :=
  ∀ j, strong.get j → Strong level.get ν k j

theorem AreStrong.relayed (h : AreStrong level ν k strong) : AreStrong level ν k (relayed level ν k strong) := by
  have frees {j v : p.Student} {t : p.School} (listed : (t, v) ∈ victims level ν k strong)
      (within : Prefers j (ν j) t ∧ Outranks t j v) : Strong level.get ν k v ∧ Frees level.get ν k j v t := by
    simp only [victims, List.mem_filterMap, Option.ite_none_right_eq_some, Option.map_eq_some_iff, Prod.mk.injEq] at listed
    obtain ⟨t, -, full, v, lowest, rfl, rfl⟩ := listed
    have member := List.maxOn?_mem lowest
    simp only [rosters_get, length_those, List.mem_filter, mem_those, Bool.and_eq_true, every_iff] at member full
    exact ⟨h v member.2.1, member.1, full, within.1, within.2, member.2.2⟩
  intro j marked
  simp only [Checker.relayed, get_ofFn, Bool.or_eq_true, List.any_eq_true, List.mem_filter, decide_eq_true_eq,
    Prod.exists] at marked
  obtain before | ⟨t, v, ⟨listed, within⟩, early | late | ⟨u, w, ⟨listed', within'⟩, apart⟩⟩ := marked
  · exact h j before
  all_goals have ⟨strong, first⟩ := frees listed within
  · exact .early strong first (.inl early)
  · exact .early strong first (.inr late)
  · exact .either (frees listed' within').1 strong (frees listed' within').2 first apart

theorem AreStrong.saturated (h : AreStrong level ν k strong) (turns : Nat) :
    AreStrong level ν k (saturated level ν k strong turns) := by
  induction turns generalizing strong with
  | zero => exact h
  | succ _ ih =>
    simp only [Checker.saturated]
    split
    · exact h
    · exact ih h.relayed

theorem strongFrom_sound {left d : Nat} (all : ∀ s, level.get s < k + left)
    (found : (strongFrom level ν k left)[d]? = some strong) : AreStrong level ν (k + d) strong := by
  induction left generalizing k d strong with
  | zero => exact fun _ _ => .done fun s => by have := all s; omega
  | succ left ih =>
    have later {d strong} := @ih (k + 1) strong d (by grind)
    match d with
    | d + 1 => exact Nat.add_right_comm k 1 d ▸ later (by simpa [strongFrom] using found)
    | 0 =>
      obtain ⟨⟩ := found
      refine AreStrong.saturated (fun j marked => ?_) _
      simp only [get_ofFn, Bool.and_eq_true, List.all_eq_true, List.mem_flatMap, List.mem_filter, List.mem_map] at marked
      refine .clears (later (d := 0) ?_ j marked.1) fun s v here envies => ?_
      · cases left <;> rfl
      · simpa using marked.2 (s, v) ⟨s, by simpa using here, v, mem_those.2 envies, rfl⟩

theorem isRelayed_sound (farsighted : rules.Farsighted) (allows : rules.Allows 1) (accepted : isRelayed level ν) :
    StableAlone rules ν := by
  simp only [isRelayed, decide_eq_true_eq, isMatching_iff, isRational_iff, every_iff, rosters_get, length_those,
    List.any_eq_true, mem_those, Option.any_eq_true] at accepted
  obtain ⟨matching, rational, bounded, ordered, relayed⟩ := accepted
  have strong {s : p.School} {j : p.Student}
      (marked : ∃ marks, (strongFrom level ν 0 p.schools)[level.get s]? = some marks ∧ marks.get j) :
      Strong level.get ν (level.get s) j :=
    marked.elim fun _ h => by simpa using strongFrom_sound (by simpa using bounded) h.1 j h.2
  refine result14 farsighted allows matching rational ordered fun j s own => ?_
  obtain marked | tops | ⟨t, -, early, full, v, there, higher, marked⟩ := relayed j s own
  · exact .inr (.inl (strong marked))
  · exact .inl tops
  · exact .inr (.inr ⟨v, t, there, full, early, higher, strong marked⟩)

end Farsight.Checker

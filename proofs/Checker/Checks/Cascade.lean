import Checker.Checks.Efficiency
import Farsight.Results.Result15

/-! The check of Result 15. -/

namespace Farsight.Checker

variable {p : Problem} {μ : p.Assignment}

/-- Both lists have their latest student first, and leave out the hub. -/
structure Chain (p : Problem) where
  hub : p.Student
  others : List p.Student
  displaced : List p.Student
  /-- They show that every improving trade has a student who `Breaks` it. -/
  prices : Prices p

namespace Chain

variable (chain : Chain p) (μ : p.Assignment) (seated : Vector (List p.Student) p.schools)

abbrev core : List p.Student := chain.hub :: chain.others

/-- The schools at which `j` ousts one of these students. -/
def ousted (j : p.Student) (students : List p.Student) : List p.School :=
  students.filterMap fun k =>
    (μ k).filter fun t => μ j ≠ none ∧ μ j ≠ some t ∧ Outranks t j k ∧ p.capacity t ≤ (seated.get t).length

def ordered : List p.Student → Bool
  | [] => true
  | j :: earlier => ousted μ seated j (chain.hub :: earlier) ≠ [] && ordered earlier

def runs (inside : Vector Bool p.students) : List p.Student → Bool
  | [] => true
  | k :: earlier => runs inside earlier && k ∉ earlier ++ [chain.hub] && (μ k).any fun t : p.School =>
    let out := earlier ++ [chain.hub]
    let passing := out.filter fun i => inside.get i ∧ Prefers i (μ i) t
    passing.any (Outranks t · k) ∧ p.capacity t < ((seated.get t).filter (· ∉ out)).length + passing.length

abbrev Breaks (j : p.Student) : Prop := ousted μ seated j chain.core ≠ [] ∧ ∃ k ∈ chain.displaced, μ k = μ j

def cascades : Bool :=
  let seated := rosters μ
  let inside := Vector.ofFn fun i => decide (i ∈ chain.core)
  chain.ordered μ seated chain.others ∧ chain.runs μ seated inside chain.displaced ∧
  (∀ j ∈ chain.core, let schools := ousted μ seated j chain.core; ∃ t ∈ schools, ∃ u ∈ schools, t ≠ u) ∧
  (every fun i => ∀ s ∈ μ i, inside.get i ∨ i ∈ chain.displaced ∨ every fun j => ¬ Outranks s j i) ∧
  every fun i => ¬ chain.Breaks μ seated i → every fun s => Prefers i (some s) (μ i) → chain.prices.of (μ i) < chain.prices.get s

variable {chain μ}

theorem mem_ousted {j : p.Student} {students : List p.Student} {t : p.School} :
    t ∈ ousted μ (rosters μ) j students ↔ ∃ k ∈ students, Ousts μ j k t := by
  simp only [ousted, List.mem_filterMap, Option.filter_eq_some_iff, rosters_get, length_those, decide_eq_true_eq]
  exact exists_congr fun k => and_congr_right fun _ => ⟨fun ⟨a, b, c, d, e⟩ => ⟨a, e, b, c, d⟩, fun ⟨a, e, b, c, d⟩ => ⟨a, b, c, d, e⟩⟩

theorem frees_of_ousted {j : p.Student} {students : List p.Student} (some : ousted μ (rosters μ) j students ≠ [])
    (free : ∀ k ∈ students, k ∈ chain.core ∧ FreesHub μ (· ∈ chain.core) chain.hub k) :
    FreesHub μ (· ∈ chain.core) chain.hub j :=
  have ⟨_, listed⟩ := List.exists_mem_of_ne_nil _ some
  have ⟨k, member, ousts⟩ := mem_ousted.1 listed
  .step ousts (free k member).1 (free k member).2

theorem ordered_sound {students : List p.Student} (inside : ∀ j ∈ students, j ∈ chain.core)
    (accepted : chain.ordered μ (rosters μ) students) :
    ∀ j ∈ chain.hub :: students, FreesHub μ (· ∈ chain.core) chain.hub j := by
  induction students with
  | nil => simpa using .hub
  | cons j earlier ih =>
    simp only [ordered, Bool.and_eq_true, decide_eq_true_eq] at accepted
    have before := ih (by grind) accepted.2
    have := frees_of_ousted (chain := chain) accepted.1 fun k member => ⟨by grind, before k member⟩
    grind

theorem runs_sound {students : List p.Student}
    (accepted : chain.runs μ (rosters μ) (.ofFn fun i => decide (i ∈ chain.core)) students) :
    (students ++ [chain.hub]).Nodup ∧ Cascade μ (· ∈ chain.core) chain.hub (students ++ [chain.hub]) := by
  induction students with
  | nil => exact ⟨by simp, .hub⟩
  | cons k earlier ih =>
    simp only [runs, Bool.and_eq_true, decide_eq_true_eq, Option.any_eq_true, List.any_eq_true, List.mem_filter,
      get_ofFn, rosters_get, filter_those, length_those] at accepted
    obtain ⟨⟨before, new⟩, t, own, ⟨j, passes, higher⟩, enough⟩ := accepted
    obtain ⟨distinct, cascade⟩ := ih before
    refine ⟨List.nodup_cons.2 ⟨new, distinct⟩, .next cascade own new passes higher (Nat.lt_of_lt_of_le enough ?_)⟩
    exact Nat.add_le_add (count_mono fun _ => by simp)
      (length_le_count (distinct.filter _) fun _ listed => by simpa [Passes] using List.mem_filter.1 listed)

theorem cascades_sound (stable : IsStableMatching μ) (accepted : chain.cascades μ) :
    Cascades μ (· ∈ chain.core) chain.hub (chain.displaced ++ [chain.hub]) := by
  obtain ⟨ordered, runs, twice, others, priced⟩ := of_decide_eq_true accepted
  have frees := ordered_sound (fun _ => List.mem_cons_of_mem _) ordered
  obtain ⟨distinct, cascade⟩ := runs_sound runs
  refine ⟨List.mem_cons_self, frees, fun j inside => ?_, cascade, fun i s own => ?_, fun y matching better ne => ?_⟩
  · obtain ⟨t, first, u, second, apart⟩ := twice j inside
    obtain ⟨k, member, ousts⟩ := mem_ousted.1 first
    obtain ⟨v, member', ousts'⟩ := mem_ousted.1 second
    exact ⟨k, v, t, u, member, member', ousts, ousts', apart⟩
  · exact (every_iff.1 others i s own).imp (by simp) (.imp (List.mem_append_left _) every_iff.1)
  obtain ⟨j, moved, some, k, listed, together⟩ := Prices.moves (Exempt := chain.Breaks μ (rosters μ)) stable.2.1
    (fun i s bound prefers => ⟨Nat.le_of_eq (stable.2.2 i s prefers).1.symm,
      every_iff.1 (every_iff.1 priced i bound) s prefers⟩) matching better ne
  obtain ⟨t, ousts⟩ := List.exists_mem_of_ne_nil _ some
  obtain ⟨_, -, -, -, seated, -⟩ := mem_ousted.1 ousts
  exact ⟨j, moved, frees_of_ousted some fun k member => ⟨member, frees k member⟩, k, List.mem_append_left _ listed,
    (List.nodup_append.1 distinct).2.2 k listed _ (by simp), together, together ▸ seated⟩

end Chain
end Farsight.Checker

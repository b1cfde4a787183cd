import Farsight.Results.Result1
import Farsight.Results.Result2
import Farsight.Results.Result4

/-! Result 5: DA's outcome is in a stable set exactly when it is efficient.

Suppose that another member gives some student less than DA does, and take the member that is worst for her. If DA seats
those who get less at two schools, the routine leads from that member to DA's outcome. If it seats them all at one, the
member fills that school by Result 2, and the routine leads the other way. Both are impossible in a stable set. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b μ ν : p.Assignment} {s : p.School}

/-- What keeps a gainer on the way to DA's outcome `μ`: there is one whom it seats, and wherever a student whom it does
not seat is stuck, it seats at another school someone who is not stuck. -/
structure KeepsGainer (μ a : p.Assignment) : Prop where
  gainer : ∃ g, μ g ≠ none ∧ Gains μ a g
  reserve : ∀ u s, μ u = none → a u = some s → Stuck μ a u → ∃ k t, μ k = some t ∧ t ≠ s ∧ ¬ Stuck μ a k

/-- If the entrants are DA-students of the school, the victim gains, or else the student in reserve for her. -/
theorem KeepsGainer.after_return (h : KeepsGainer μ a) (rational : IsRational μ) (d : Displacement μ a)
    (own : ∀ i ∈ d.entrants, μ i = some d.school) (after : d.After b) : KeepsGainer μ b := by
  have stuck (i : p.Student) (stuck : Stuck μ b i) : Stuck μ a i ∧ b i = a i := by
    grind [after.1, after.2 i, rational i]
  refine ⟨?_, fun u s out seated still => ?_⟩
  · by_cases out : μ d.victim = none
    · obtain ⟨k, t, seated, _, _⟩ := h.reserve _ _ out d.seated d.stuck
      exact ⟨k, by grind, rational.gains (by grind) (by grind [after.1, after.2 k])⟩
    · exact ⟨_, out, rational.gains out after.1⟩
  · obtain ⟨before, same⟩ := stuck u still
    obtain ⟨k, t, seated, elsewhere, safe⟩ := h.reserve u s out (same ▸ seated) before
    exact ⟨k, t, seated, elsewhere, fun h => safe (stuck k h).1⟩

/-- If DA seats all who are stuck, the victim gains, and is in reserve for any entrant who gets stuck. -/
theorem keepsGainer_of_seated (rational : IsRational μ) (d : Displacement μ a)
    (seated : ∀ i, Stuck μ a i → μ i ≠ none) (after : d.After b) : KeepsGainer μ b := by
  have gains := rational.gains (seated _ d.stuck) after.1
  obtain ⟨t, own⟩ := Option.ne_none_iff_exists'.1 (seated _ d.stuck)
  refine ⟨⟨_, seated _ d.stuck, gains⟩, fun u s _ _ _ => ⟨d.victim, t, own, ?_, by omega⟩⟩
  grind [after.1, after.2 u, d.seated, d.stuck]

/-- The routine leads to DA's outcome from any matching that keeps a gainer. -/
theorem IsDA.walk (da : IsDA μ) (standard : rules.Standard) (matching : IsMatching a) (start : KeepsGainer μ a) :
    Walk rules μ a μ := by
  have rational := da.1.2.1
  refine walk_by_routine standard da.1.1 rational (KeepsGainer μ) (fun a matching h someone => ?_) matching start
  obtain ⟨g, seated, gains⟩ := h.gainer
  obtain ⟨d, last, kind⟩ := da.displacement (.refl μ) matching someone g
  refine ⟨⟨g, gains⟩, d, fun b _ during => ⟨g, rational.gains seated (by grind [during g])⟩, fun b _ after => ?_⟩
  exact kind.elim (h.after_return rational d · after) (keepsGainer_of_seated rational d · after)

/-- The routine leads to a target that keeps the guarantees, if all who are stuck sit at one school that it fills. -/
theorem KeepsGuarantees.walk (keeps : KeepsGuarantees ν) (standard : rules.Standard) (target : IsMatching ν)
    (full : count (ν · = some s) = p.capacity s) (matching : IsMatching a) (start : ∀ i, Stuck ν a i → a i = some s) :
    Walk rules ν a ν := by
  have gainer (b : p.Assignment) (matching : IsMatching b) (only : ∀ i, Stuck ν b i → b i = some s) (k : p.Student)
      (stuck : Stuck ν b k) : ∃ g, Gains ν b g := by
    obtain ⟨g, own, outside⟩ : ∃ g, ν g = some s ∧ b g ≠ some s := Classical.byContradiction fun no =>
      Nat.not_lt.2 (matching s) (full ▸ count_lt (by grind) k (only k stuck) (by grind))
    exact ⟨g, prefers_of_ne (by grind) (by grind)⟩
  refine walk_by_routine standard target keeps.1 (fun a => ∀ i, Stuck ν a i → a i = some s) ?_ matching start
  rintro a matching only ⟨k, stuck⟩
  have seated := only k stuck
  obtain ⟨j, -, first⟩ := exists_highest s (P := fun _ => True) ⟨k, trivial⟩
  have safe := keeps.2 j s (matching.capacity_pos seated) (first · trivial)
  have higher : Outranks s j k := outranks_of_ne (by grind) (first k trivial)
  let d : Displacement ν a := {
    school := s, victim := k, last := j, seated, stuck, higher
    entrants := those fun i => ¬ Prefers i (some s) (ν i)
    released := by grind [mem_those]
    overflows := full ▸ count_lt (by grind [mem_those]) k (by grind) (by grind)
    enters := mem_those.2 safe
    safe := ⟨j, mem_those.2 safe, higher, by grind [mem_those]⟩ }
  refine ⟨gainer a matching only k stuck, d, fun b matching during => ?_, fun b _ after i => ?_⟩
  · exact gainer b matching (fun i => by grind [during i, keeps.1 i]) k (by grind [during k])
  · grind [after.1, after.2 i, keeps.1 i]

/-- No member of a stable set that holds DA's outcome gives any student less. -/
theorem IsDA.not_gains {V : p.Assignment → Prop} (da : IsDA μ) (standard : rules.Standard)
    (stable : IsStableSet rules V) (member : V μ) (other : V a) (g : p.Student) : ¬ Gains μ a g := by
  intro less
  obtain ⟨ν, rival, worst⟩ := exists_worst g ⟨a, other⟩
  have gains : Gains μ ν g := by have := worst a other; omega
  have matching := stable.matchings ν rival
  have keeps := result1 p rules ν (by simp [standard.1]) standard.farsighted standard.allows_one ⟨V, stable, rival⟩
  have seated (i : p.Student) (gains : Gains μ ν i) := keeps.1.seated_of_stuck gains
  obtain ⟨s, own⟩ := seated g gains
  suffices μ = ν by grind
  by_cases one : ∀ i, Gains μ ν i → μ i = some s
  · have full := result2 p rules V ν g s standard stable rival worst (own ▸ gains)
    exact stable.eq_of_walk standard.farsighted member rival (keeps.walk standard matching full da.1.1 one)
  obtain ⟨k, also, elsewhere⟩ : ∃ k, Gains μ ν k ∧ μ k ≠ some s := by grind
  obtain ⟨t, there⟩ := seated k also
  refine (stable.eq_of_walk standard.farsighted rival member (da.walk standard matching ⟨⟨g, by grind⟩, ?_⟩)).symm
  intro _ r _ _ _
  by_cases same : s = r
  · exact ⟨k, t, by grind⟩
  · exact ⟨g, s, by grind⟩

theorem result5 : Statement.result5 := fun p rules μ standard da =>
  ⟨fun ⟨_, stable, member⟩ => stable.efficient_of_walks standard member da.1.2.1 fun _ other ⟨g, gains⟩ =>
      absurd gains (da.not_gains standard stable member other g),
    fun efficient => (result4 p rules μ μ standard da efficient (.refl μ)).inSomeStableSet⟩

end Farsight

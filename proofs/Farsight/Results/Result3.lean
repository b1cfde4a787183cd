import Farsight.Results.Routine

/-! Result 3: a matching whose students are all cleared in rounds is stable alone if it is efficient. If it is not, and
round 0 holds students of two schools, it is in no stable set.

Students of earlier rounds can displace the stuck student of the earliest round, so the routine always has a plan.
Efficiency supplies its gainers. So do two students of round 0: they are never stuck, and only one school has
entrants. -/

namespace Farsight

variable {p : Problem} {a ν : p.Assignment} {round : p.Student → Nat} {i : p.Student}

/-- The stuck student of the earliest round is displaced by those of earlier rounds who are safe at her school. -/
theorem Clears.displacement (clears : Clears round ν) (rational : IsRational ν) (matching : IsMatching a)
    (someone : ∃ i, Stuck ν a i) : Nonempty (Displacement ν a) := by
  obtain ⟨k, stuck, earliest⟩ := exists_min round someone
  obtain ⟨s, seated⟩ := rational.seated_of_stuck stuck
  obtain ⟨enough, j, earlier, safe, higher⟩ := clears k s (matching.capacity_pos seated) (seated ▸ stuck)
  exact ⟨{
    school := s, victim := k, last := j, seated, stuck, higher
    entrants := those fun j => round j < round k ∧ ¬ Prefers j (some s) (ν j)
    released := by grind [mem_those]
    overflows := Nat.lt_of_le_of_lt enough (count_lt (by grind [mem_those]) k (by grind) (by simp))
    enters := mem_those.2 ⟨earlier, safe⟩
    safe := ⟨j, mem_those.2 ⟨earlier, safe⟩, higher, by grind [mem_those]⟩ }⟩

theorem result3a : Statement.result3a := fun _ _ _ _ standard clears efficient =>
  efficient.stableAlone_by_routine standard fun _ => clears.displacement efficient.rational

/-- A student of round 0 is never stuck. -/
theorem Clears.not_stuck (clears : Clears round ν) (rational : IsRational ν) (matching : IsMatching a)
    (first : round i = 0) : ¬ Stuck ν a i := by
  intro stuck
  obtain ⟨s, seated⟩ := rational.seated_of_stuck stuck
  obtain ⟨-, j, earlier, -⟩ := clears i s (matching.capacity_pos seated) (seated ▸ stuck)
  omega

theorem result3b : Statement.result3b := by
  rintro p rules ν round i j standard clears rational hi hj iSeated jSeated apart ⟨V, stable, member⟩
  refine stable.efficient_of_walks standard member rational fun a other => ?_
  refine walk_by_routine standard (stable.matchings ν member) rational (fun a => ∃ g, Gains ν a g) ?_
    (stable.matchings a other)
  intro a matching gainer stuck
  obtain ⟨d⟩ := clears.displacement rational matching stuck
  obtain ⟨g, first, seated, elsewhere⟩ : ∃ g, round g = 0 ∧ ν g ≠ none ∧ ν g ≠ some d.school := by grind
  have released := clears.not_stuck rational matching first
  have gains (b : p.Assignment) (matching : IsMatching b) (place : b g = none ∨ b g = some d.school) : Gains ν b g :=
    prefers_of_ne (by grind) (clears.not_stuck rational matching first)
  exact ⟨gainer, d, fun b matching during => ⟨g, gains b matching (by grind [during g])⟩,
    fun b matching after => ⟨g, gains b matching (by grind [after.1, after.2 g])⟩⟩

end Farsight

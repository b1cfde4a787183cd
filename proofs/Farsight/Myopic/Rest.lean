import Farsight.Myopic.Walks

/-! One stage of Result 12, in which the farsighted students aim at a `goal` and the myopic take what they can.

First the seated students act: a farsighted one leaves if she prefers the goal, and a myopic one takes a better place.
Then the unassigned enter. Schools now only grow more selective, so the seated stay content, and this comes to rest. -/

namespace Farsight

open Myopic

variable {p : Problem} {rules : Rules p} {a b c goal ν : p.Assignment} {i j : p.Student} {x : p.Place}

theorem Admits.others (h : Admits a i x b) (ne : j ≠ i) : b j = a j ∨ b j = none := by
  cases h <;> grind

/-- No seated student would act. -/
def Content (rules : Rules p) (goal a : p.Assignment) : Prop :=
  ∀ i, a i ≠ none → if rules.horizon i = none then ¬ Gains goal a i else ∀ x, ¬ Blocks a i x

/-- A walk from `a` comes to rest at `b`, and leaves no farsighted student newly better off than at the goal. -/
structure Rests (rules : Rules p) (ν goal a b : p.Assignment) : Prop where
  walk : MixedWalk rules ν a b
  content : Content rules goal b
  refused : ∀ i x, (rules.horizon i = none → x = goal i) → ¬ Blocks b i x
  modest : ∀ i, rules.horizon i = none → Stuck goal b i → Stuck goal a i

variable (allows : rules.Allows 1) (rational : IsRational goal) (below : WeaklyDominates ν goal)
include allows rational below

theorem Rests.cons (rest : Rests rules ν goal b c) (ha : IsMatching a) (admits : Admits a i x b)
    (acts : if rules.horizon i = none then Gains goal a i ∧ (x = none ∨ x = goal i) else Prefers i x (a i)) :
    Rests rules ν goal a c :=
  ⟨(admits.walk allows ha (by grind [below i])).trans rest.walk, rest.content, rest.refused, fun j farsighted stuck => by
    have := rest.modest j farsighted stuck
    have := rational j
    by_cases own : j = i
    · grind [admits.place]
    · rcases admits.others own with same | out <;> grind⟩

/-- The second phase: unassigned students enter. -/
theorem Content.exists_rest (content : Content rules goal a) (ha : IsMatching a) : ∃ b, Rests rules ν goal a b := by
  let most := total fun _ : p.Student => p.students
  induction a using measure_induction fun a : p.Assignment => most - total fun j => standing j (a j) with
  | step a ih =>
    by_cases blocked : ∃ i x, (rules.horizon i = none → x = goal i) ∧ Blocks a i x
    case neg => exact ⟨a, .refl ha, content, by grind, by grind⟩
    obtain ⟨i, blocked⟩ := blocked
    obtain ⟨x, ⟨aim, blocks⟩, best⟩ := exists_best i blocked
    have better := blocks.1
    have unassigned : a i = none := by grind [content i]
    obtain ⟨b, admits⟩ := blocks.2.exists_admits (by grind)
    have place := admits.place
    have := standing_lt admits unassigned (by grind)
    have : (total fun j => standing j (b j)) ≤ most :=
      total_mono fun j => by cases b j <;> simp [standing, count_le_students]
    have still : Content rules goal b := fun j seated => by
      split
      · grind [content j, admits.others (j := j)]
      · rintro y ⟨prefers, takes⟩
        have := takes_before admits unassigned takes
        have : Blocks a j y := ⟨by grind [admits.others (j := j)], this⟩
        grind [content j, admits.others (j := j), best y]
    obtain ⟨c, rest⟩ := ih b (by omega) still (admits.matching ha)
    exact ⟨c, rest.cons allows rational below ha admits (by grind)⟩

/-- The first phase: seated students leave or move up, and nobody regains a seat. -/
theorem exists_rest (ha : IsMatching a) : ∃ b, Rests rules ν goal a b := by
  induction a using
      measure_induction fun a : p.Assignment => total fun j => if a j = none then 0 else p.rank j (a j) + 1 with
  | step a ih =>
    by_cases content : Content rules goal a
    · exact content.exists_rest allows rational below ha
    obtain ⟨i, x, seated, takes, acts⟩ : ∃ i x, a i ≠ none ∧ Takes a i x ∧
        if rules.horizon i = none then x = none ∧ Gains goal a i else Prefers i x (a i) := by
      obtain ⟨i, restless⟩ := Classical.not_forall.1 content
      by_cases farsighted : rules.horizon i = none
      · exact ⟨i, none, by grind, nofun, by grind⟩
      · obtain ⟨x, better, takes⟩ : ∃ x, Blocks a i x := by grind
        exact ⟨i, x, by grind, takes, by grind⟩
    obtain ⟨b, admits⟩ := takes.exists_admits (by grind)
    have place := admits.place
    obtain ⟨c, rest⟩ := ih b (total_lt (fun j => by grind [admits.others (j := j)]) i (by grind)) (admits.matching ha)
    exact ⟨c, rest.cons allows rational below ha admits (by grind)⟩

end Farsight

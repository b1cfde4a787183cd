import Farsight.Basic.Moves

/-! Result 1: every member of a stable set keeps the guarantees.

A student can go alone to being unassigned, or to a school that ranks her first, and nobody can force her from there.
If a member gave her less, her move would lead on to a member that she prefers, and so join two members. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {V : p.Assignment → Prop} {μ : p.Assignment} {i : p.Student} {s : p.School}
  {x : p.Place}

/-- No move takes student `i` from place `x` while she is stuck there. -/
def Secure (rules : Rules p) (i : p.Student) (x : p.Place) : Prop :=
  ∀ a b ν, IsMove rules a b ν → Stuck ν a i → a i = x → b i = x

theorem secure_unassigned : Secure rules i none := fun _ _ _ move => move.stays_unassigned

theorem secure_first (consent : rules.ruleSet ≠ .literal) (first : ∀ j, ¬ Outranks s j i) : Secure rules i (some s) :=
  fun _ _ _ move stuck seated => Classical.byContradiction fun left =>
    have ⟨_, j, _, higher⟩ := move.displaced consent ⟨seated, left⟩ stuck
    first j higher

/-- A school with a seat takes its first student. -/
theorem takes_first (seats : 0 < p.capacity s) (first : ∀ j, ¬ Outranks s j i) (outside : μ i ≠ some s) :
    Takes μ i (some s) := by
  rintro _ ⟨⟩
  refine Classical.or_iff_not_imp_left.2 fun full => ?_
  obtain ⟨v, seated⟩ := count_pos.1 (show 0 < count (μ · = some s) by omega)
  exact ⟨v, seated, outranks_of_ne (by grind) (first v)⟩

/-- No member gives a student less than a secure place that takes her. -/
theorem IsStableSet.not_prefers_secure (stable : IsStableSet rules V) (farsighted : rules.Farsighted)
    (allows : rules.Allows 1) (member : V μ) (secure : Secure rules i x) (takes : μ i ≠ x → Takes μ i x) :
    ¬ Prefers i x (μ i) := by
  intro better
  have matching := stable.matchings μ member
  obtain ⟨b, admits⟩ := (takes (by grind)).exists_admits (by grind)
  obtain ⟨ν, other, walk⟩ := stable.exists_walk farsighted (admits.matching matching)
  have kept : Prefers i x (ν i) → ν i = x := fun stuck =>
    walk.invariant (P := (· i = x)) admits.place fun a b _ _ move there => secure a b ν move (by grind) there
  have gains : Gains ν μ i := by grind
  have := stable.eq_of_walk farsighted member other (.cons matching (admits.isMove matching (.alone allows gains)) walk)
  grind

/-- Under any rule set, the members of a stable set are rational. -/
theorem IsStableSet.rational (stable : IsStableSet rules V) (farsighted : rules.Farsighted) (allows : rules.Allows 1)
    (member : V μ) : IsRational μ :=
  fun _ => stable.not_prefers_secure farsighted allows member secure_unassigned fun _ => nofun

theorem result1 : Statement.result1 := fun _ _ _ consent farsighted allows ⟨_, stable, member⟩ =>
  ⟨stable.rational farsighted allows member, fun _ _ seats first =>
    stable.not_prefers_secure farsighted allows member (secure_first consent first) (takes_first seats first)⟩

end Farsight

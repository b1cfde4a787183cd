import Farsight.Basic.Moves

/-! Gainers fill a school so that one more can displace a student, and the count that shows that there are enough. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a ν : p.Assignment} {j v : p.Student} {s : p.School}

abbrev Full (a : p.Assignment) (s : p.School) : Prop := p.capacity s ≤ count (a · = some s)

/-- A school that is full without a student whom a matching seats there holds someone whom it puts elsewhere. -/
theorem exists_intruder (matching : IsMatching ν) (seated : ν j = some s) (outside : a j ≠ some s) (full : Full a s) :
    ∃ v, Leaves a ν s v := by
  refine Classical.byContradiction fun no => ?_
  have : count (a · = some s) < count (ν · = some s) := count_lt (by grind) j seated outside
  have := matching s
  omega

/-- If some full schools keep all their students among them, each of them is still full. -/
theorem full_of_kept (T : p.School → Prop) [DecidablePred T] (full : ∀ s, T s → Full ν s)
    (room : ∀ s, T s → count (a · = some s) ≤ p.capacity s)
    (kept : ∀ i s, T s → ν i = some s → ∃ t, T t ∧ a i = some t) (inside : T s) : Full a s := by
  refine Nat.le_of_not_lt fun vacant => ?_
  obtain ⟨i, own⟩ := count_pos.1 (Nat.zero_lt_of_lt (Nat.lt_of_lt_of_le vacant (full s inside)))
  refine Nat.not_lt.2 (count_at_schools_le (a := a) (b := put ν i none) T fun t member => ?_)
    (count_lt (by grind) i (kept i s inside own) (by simp))
  have := count_put ν i none t
  have := full t member
  have := room t member
  by_cases same : t = s
  · subst same
    simp only [own, if_true, reduceCtorEq, if_false] at *
    omega
  · simp only [own, Option.some.injEq, Ne.symm same, reduceCtorEq, if_false] at *
    omega

/-- The `Helps` fill the school as far as is needed, and `j` takes the seat of `v`. -/
theorem walk_oust (allows : rules.Allows 1) (Helps : p.Student → Prop) [DecidablePred Helps] (ha : IsMatching a)
    (seated : a v = some s) (higher : Outranks s j v) (outside : a j ≠ some s) (gains : Gains ν a j)
    (willing : ∀ i, Helps i → a i ≠ some s → Gains ν a i)
    (enough : p.capacity s ≤ count fun i => i ≠ j ∧ (a i = some s ∨ Helps i)) :
    ∃ b, Walk rules ν a b ∧ ∀ i, b i = displace a j v s i ∨ b i = some s ∧ i ≠ v ∧ Helps i := by
  induction a using measure_induction fun a : p.Assignment => count (a · ≠ some s) with
  | step a ih =>
    by_cases full : Full a s
    · exact ⟨_, walk_displace ha seated outside full higher (.alone allows gains), fun _ => .inl rfl⟩
    obtain ⟨i, other, waits, helps⟩ : ∃ i, i ≠ j ∧ a i ≠ some s ∧ Helps i :=
      Classical.byContradiction fun no => full (Nat.le_trans enough (count_mono (by grind)))
    have enter := walk_enter ha (Nat.lt_of_not_le full) (.alone allows (willing i helps waits))
    obtain ⟨b, walk, result⟩ := ih (put a i s) (count_lt (by grind) i waits (by simp)) enter.end_matching
      (by grind) (by grind) (by grind) (by grind) (Nat.le_trans enough (count_mono (by grind)))
    exact ⟨b, enter.trans walk, fun k => by grind [result k]⟩

/-- If they are unassigned and would still gain at the school, they leave again, so that only `v` has moved. -/
theorem walk_oust_and_leave (allows : rules.Allows 1) (Helps : p.Student → Prop) [DecidablePred Helps]
    (ha : IsMatching a) (seated : a v = some s) (higher : Outranks s j v) (helps : Helps j)
    (passing : ∀ i, Helps i → a i = none ∧ Prefers i (ν i) none ∧ Prefers i (ν i) s)
    (enough : p.capacity s < count (a · = some s) + count Helps) : Walk rules ν a (put a v none) := by
  have : count (a · = some s) + count Helps ≤ count fun i => a i = some s ∨ Helps i := add_le_count (by grind) (by grind)
  obtain ⟨b, walk, result⟩ := walk_oust (ν := ν) allows Helps ha seated higher (by grind) (by grind) (by grind)
    (Nat.le_of_lt_succ (Nat.lt_of_lt_of_le enough (Nat.le_trans this (count_le_succ j (by grind)))))
  have : put a v none = vacate Helps b := funext fun i => by grind [result i]
  exact this ▸ walk.trans (walk_vacate allows walk.end_matching fun i => by grind [result i])

end Farsight

import Farsight.Basic.Moves

/-! The parts of a path under a horizon: steps that displace at most one student, and routes built from their end.

With no limit on coalitions, a step is a move if all who change their place, but its victim, are as well off at the
horizon, and if anyone at all is better off there. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b ahead ν : p.Assignment} {μ : Nat → p.Assignment} {k : Nat}
  {victim : Option p.Student} {i v : p.Student} {s : p.School} {x : p.Place}

/-- Coalitions have any size and may include the indifferent, and every student looks `k ≥ 2` moves ahead. -/
structure Rules.LookAhead (rules : Rules p) (k : Nat) : Prop where
  weak : rules.ruleSet ≠ .strict
  unlimited : rules.maxCoalition = none
  horizon : ∀ i, rules.horizon i = some k
  far : 2 ≤ k

/-! ## Steps -/

/-- A change of matching in which only the school of the `victim`, if there is one, overflows, and only she is out. -/
structure Step (a b : p.Assignment) (victim : Option p.Student) : Prop where
  start : IsMatching a
  ends : IsMatching b
  room : ∀ s, (∀ v, victim = some v → a v ≠ some s) → (count fun i => a i = some s ∨ b i = some s) ≤ p.capacity s
  displaced : ∀ v, victim = some v → ∃ s rival, a v = some s ∧ b v = none ∧ p.capacity s ≤ count (b · = some s) ∧
    (∀ i, Leaves a b s i → i = v) ∧ Enters a b s rival ∧ Outranks s rival v

/-- All who change their place from `a` to `b`, but the victim, are as well off `ahead`. -/
def Consent (a b : p.Assignment) (victim : Option p.Student) (ahead : p.Assignment) : Prop :=
  ∀ i, a i ≠ b i → victim ≠ some i → ¬ Stuck ahead a i

theorem overflows_iff : Overflows a b s ↔ p.capacity s < count fun i => a i = some s ∨ b i = some s := by
  have := count_le_add (P := fun i => a i = some s ∨ b i = some s) (Q := (a · = some s)) (R := Enters a b s) (by grind)
  have := add_le_count (P := fun i => a i = some s ∨ b i = some s) (Q := (a · = some s)) (R := Enters a b s)
    (by grind) (by grind)
  unfold Overflows
  omega

namespace Step

theorem isMove (step : Step a b victim) (look : rules.LookAhead k) (consent : Consent a b victim ahead)
    (gainer : ∃ g, Gains ahead a g) : IsMove rules a b ahead := by
  refine ⟨fun s overflows => ?_, those (¬ Stuck ahead a ·), fun i ⟨s, acts⟩ => mem_those.2 (consent i (by grind) ?_),
    fun _ => mem_those.1, gainer.imp fun _ _ => ⟨mem_those.2 (by omega), ‹_›⟩, (absurd · look.weak),
    by simp [look.unlimited]⟩
  · obtain ⟨v, named, there⟩ : ∃ v, victim = some v ∧ a v = some s :=
      Classical.byContradiction fun _ => Nat.not_lt.2 (step.room s (by grind)) (overflows_iff.1 overflows)
    obtain ⟨t, rival, _⟩ := step.displaced v named
    exact ⟨fun _ => rival, by grind⟩
  · intro named
    obtain ⟨t, -, there, out, full, -⟩ := step.displaced i named
    have : Overflows a b t :=
      overflows_iff.2 (Nat.lt_of_le_of_lt full (count_lt (fun _ => .inr) i (.inl there) (by grind)))
    grind

/-- Nobody is displaced if, at each school, one matching holds all who are there before or after. -/
theorem quiet (room : ∀ s, ∃ c : p.Assignment, IsMatching c ∧ ∀ i, a i = some s ∨ b i = some s → c i = some s) :
    Step a b none := by
  have fits (s : p.School) : (count fun i => a i = some s ∨ b i = some s) ≤ p.capacity s :=
    have ⟨_, matching, holds⟩ := room s
    Nat.le_trans (count_mono holds) (matching s)
  exact ⟨fun s => Nat.le_trans (count_mono fun _ => .inl) (fits s),
    fun s => Nat.le_trans (count_mono fun _ => .inr) (fits s), fun s _ => fits s, nofun⟩

theorem leave (matching : IsMatching a) (only : ∀ i, b i = a i ∨ b i = none) : Step a b none :=
  .quiet fun _ => ⟨a, matching, by grind⟩

theorem sit (matching : IsMatching b) (only : ∀ i, a i = b i ∨ a i = none) : Step a b none :=
  .quiet fun _ => ⟨b, matching, by grind⟩

/-- A student goes to a place with room. -/
theorem put (ha : IsMatching a) (hb : IsMatching (put a i x)) : Step a (put a i x) none :=
  .quiet fun s => if _ : x = some s then ⟨_, hb, by grind⟩ else ⟨a, ha, by grind⟩

/-- Students fill school `s`, and one more takes the seat of `v`. -/
theorem displace (ha : IsMatching a) (hb : IsMatching b) (full : p.capacity s ≤ count (b · = some s))
    (filled : ∀ j, b j = a j ∨ b j = some s) (seated : a v = some s) (outside : b i ≠ some s)
    (higher : Outranks s i v) : Step a (displace b i v s) (some v) := by
  have there : b v = some s := by grind
  refine ⟨ha, hb.displace there, fun t other => Nat.le_trans (count_mono (by grind)) (ha t), ?_⟩
  rintro _ ⟨⟩
  have := count_displace there outside s
  exact ⟨s, i, seated, by grind, by grind, by grind, by grind, higher⟩

/-- A student who was out before a step can return in it. -/
theorem returning (step : Step a b victim) (other : victim ≠ some i) : Step (Farsight.put a i none) b victim where
  start := step.start.leave
  ends := step.ends
  room s calm := Nat.le_trans (count_mono (by grind)) (step.room s (by grind))
  displaced v named :=
    have ⟨s, rival, _, out, full, _⟩ := step.displaced v named
    ⟨s, rival, by grind, out, full, by grind⟩

/-- A student can leave in a step, except from the victim's school. -/
theorem leaving (step : Step a b victim) (elsewhere : ∀ v, victim = some v → a v ≠ b i) :
    Step a (Farsight.put b i none) victim where
  start := step.start
  ends := step.ends.leave
  room s calm := Nat.le_trans (count_mono (by grind)) (step.room s calm)
  displaced v named :=
    have ⟨s, rival, there, _, full, _⟩ := step.displaced v named
    ⟨s, rival, there, by grind, Nat.le_trans full (count_mono (by grind)), by grind⟩

end Step

/-! ## Routes -/

/-- The matchings `μ 0, μ 1, …` are a path to `ν`, perhaps without moves, and then stay there. -/
def LeadsTo (rules : Rules p) (μ : Nat → p.Assignment) (ν : p.Assignment) : Prop :=
  ∃ length, IsRoute rules μ length ∧ ∀ l, length ≤ l → μ l = ν

@[simp, grind =] theorem prepend_zero : prepend a μ 0 = a := rfl

@[simp] theorem prepend_succ {l : Nat} : prepend a μ (l + 1) = μ l := rfl

theorem prepend_eq {l : Nat} : prepend a μ l = if l = 0 then a else μ (l - 1) := by cases l <;> rfl

@[grind =] theorem prepend_apply {l : Nat} : prepend a μ l i = if l = 0 then a i else μ (l - 1) i := by cases l <;> rfl

namespace LeadsTo

theorem nil (matching : IsMatching ν) : LeadsTo rules (fun _ => ν) ν := ⟨0, .nil matching, fun _ _ => rfl⟩

/-- A step from a new matching goes in front of a route, if it is a move with the route's step `k - 1` ahead. -/
theorem cons (rest : LeadsTo rules μ ν) (look : rules.LookAhead k) (step : Step a (μ 0) victim) (new : ∀ l, μ l ≠ a)
    (consent : Consent a (μ 0) victim (μ (k - 1))) (gainer : ∃ g, Gains (μ (k - 1)) a g) :
    LeadsTo rules (prepend a μ) ν := by
  obtain ⟨length, route, stays⟩ := rest
  refine ⟨length + 1, route.cons step.start (fun l _ => new l) ?_, by grind [prepend_eq]⟩
  have ahead (i : p.Student) : prepend a μ (rules.reference i 0 (length + 1)) = μ (k - 1) := by
    simp only [Rules.reference, look.horizon i, prepend_eq]
    grind [look.far, stays length, stays (k - 1)]
  simpa only [ahead] using step.isMove look consent gainer

theorem reaches (h : LeadsTo rules μ ν) (ne : μ 0 ≠ ν) : Reaches rules (μ 0) ν := by
  obtain ⟨length, route, stays⟩ := h
  obtain rfl := stays length (Nat.le_refl _)
  exact ⟨length, route.reachesIn ne⟩

end LeadsTo

end Farsight

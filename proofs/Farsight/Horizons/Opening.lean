import Farsight.Horizons.Schedule

/-! Moves that come before the clock runs.

Each such move needs a gainer of its own, and the clock must then spare those who took part in it, for as long as they
look ahead. A climb has its climber as the gainer, and two students take part. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {ν wish x a b : p.Assignment} {μ : Nat → p.Assignment} {k : Nat}
  {clock kept : p.Student → Prop} {round : p.Student → Nat} {g o z : p.Student} {t : p.School}
  {victim : Option p.Student} {busy : Nat → p.Student × p.Student}

/-- The route `μ` starts at `b`, perhaps without a student of another school than `t`, who is back in time. -/
def StartsNear (k : Nat) (μ : Nat → p.Assignment) (b : p.Assignment) (t : p.School) : Prop :=
  μ 0 = b ∨ ∃ c, b c ≠ some t ∧ μ 0 = put b c none ∧ μ (k - 1) c = b c

/-- A step into school `t` goes in front of a route that starts near its end. -/
theorem LeadsTo.cons_near (rest : LeadsTo rules μ ν) (look : rules.LookAhead k) (near : StartsNear k μ b t)
    (step : Step a b victim) (school : ∀ v, victim = some v → a v = some t) (new : ∀ l, μ l ≠ a)
    (consent : Consent a b victim b) (gains : Gains b a g)
    (lasts : ∀ i, a i ≠ b i → victim ≠ some i → ¬ Gains b (μ (k - 1)) i) (spared : victim ≠ some g) :
    LeadsTo rules (prepend a μ) ν := by
  have gainer : ∃ g, Gains (μ (k - 1)) a g := ⟨g, by grind⟩
  obtain same | ⟨c, elsewhere, same, back⟩ := near
  · exact rest.cons look (same ▸ step) new (fun i => by have := consent i; have := lasts i; rw [same]; grind) gainer
  · refine rest.cons look (same ▸ step.leaving (i := c) (by grind)) new (fun i => ?_) gainer
    have := consent i
    have := lasts i
    rw [same]
    grind

/-- At each step before `k`, the two students who are `busy` then are as well off as in `x`, if they are `kept`. -/
def Spares (k : Nat) (kept : p.Student → Prop) (busy : Nat → p.Student × p.Student) (x : p.Assignment)
    (μ : Nat → p.Assignment) : Prop :=
  ∀ l < k, ∀ i, i = (busy l).1 ∨ i = (busy l).2 → kept i → ¬ Gains x (μ l) i

/-- With the clock in place, a route leads to the target. Student `z` stays put, and another is out until the end. -/
theorem ClearsWishes.run [DecidablePred clock] (h : ClearsWishes wish clock round ν) (look : rules.LookAhead k)
    (spread : ∀ s, k + 3 ≤ count fun c => clock c ∧ ν c ≠ some s) (matching : IsMatching x)
    (inPlace : InPlace clock ν x) (member : clock z) (busy : Nat → p.Student × p.Student) (t : p.School) :
    ∃ μ, LeadsTo rules μ ν ∧ StartsNear k μ x t ∧ Spares k (fun _ => True) busy x μ ∧ (∀ l, μ l z = ν z) ∧
      ∀ l, InPlace clock ν (μ l) → μ l = ν := by
  have far := look.far
  obtain ⟨σ, length, schedule, waits, -⟩ := h.exists_plan far matching inPlace
  obtain ⟨c, leads, apart, chosen⟩ :=
    schedule.exists_clock look h.rational (fun c member => (h.content c member).2) spread z busy t
  have early (l : Nat) (early : l < k) : ticking σ length c l = put x (c l) none := by
    simp [ticking, waits l early]
  have first := chosen 0 (waits 0 (by omega)).1
  refine ⟨_, leads, .inr ⟨c 0, by grind, early 0 (by omega), ?_⟩, fun l soon i => ?_, fun l => ?_, fun l all => ?_⟩
  · rw [early _ (by omega), put_other (apart (waits _ (by omega)).1)]
  · rw [early l soon]
    grind [chosen l (waits l soon).1]
  · grind [schedule.inPlace l z member]
  · by_cases running : l < length
    · have out := (chosen l running).1
      grind [all _ out, h.content _ out]
    · exact (if_neg running).trans (schedule.ends l (by omega))

/-- A climb of one or two moves goes in front of a route that spares those who acted in it. -/
theorem Climb.precedes (climb : Climb kept x a b g o t victim) (look : rules.LookAhead k)
    (better : Prefers g (some t) (x g)) (busy : Nat → p.Student × p.Student) :
    ∃ later, ∀ μ, LeadsTo rules μ ν → StartsNear k μ b t → Spares k (fun i => kept i ∨ i = g ∨ i = o) later b μ →
      (∀ l, μ l ≠ x ∧ μ l ≠ a) → ∃ μ', LeadsTo rules μ' ν ∧ μ' 0 = x ∧ Spares k kept busy x μ' ∧
        ∀ l, μ' l = x ∨ μ' l = a ∨ ∃ m, μ' l = μ m := by
  have far := look.far
  obtain ⟨leaves, enters⟩ := climb.consent better
  obtain ⟨first, second, seats, aside, others, displaced⟩ := climb
  have keeps (i : p.Student) (safe : kept i) : a i = x i ∧ ¬ Stuck b x i := by
    have := aside i; have := others i; have := displaced i; grind
  have actors (i : p.Student) (moved : a i ≠ b i) (_ : victim ≠ some i) : i = g ∨ i = o := by
    have := aside i; have := others i; grind
  have stays : a g = x g := by have := aside g; grind
  classical
  let n := if a = x then 1 else 2
  refine ⟨fun l => if l + n < k then busy (l + n) else (g, o), fun μ rest near spares new => ?_⟩
  have lasts (l : Nat) (soon : l < k) (late : k ≤ l + n) (i : p.Student) (acts : i = g ∨ i = o) : ¬ Gains b (μ l) i :=
    spares l soon i (by simpa [Nat.not_lt.2 late] using acts) (.inr acts)
  have owed (l : Nat) (soon : l + n < k) (i : p.Student) (due : i = (busy (l + n)).1 ∨ i = (busy (l + n)).2)
      (safe : kept i) : ¬ Gains x (μ l) i := by
    have := spares l (by omega) i (by simpa [soon] using due) (.inl safe)
    have := (keeps i safe).2
    omega
  have key := rest.cons_near (g := g) look near second (fun v named => (displaced v named).1) (fun l => (new l).2)
    enters (by grind) (fun i moved spared => lasts _ (by omega) (by grind) i (actors i moved spared))
    fun named => by grind [displaced g named]
  by_cases direct : a = x
  · have one : n = 1 := if_pos direct
    rw [one] at owed
    refine ⟨_, key, direct, ?_, fun | 0 => .inr (.inl rfl) | l + 1 => .inr (.inr ⟨l, rfl⟩)⟩
    rintro (_ | l) soon i due safe
    · simp [direct]
    · exact owed l soon i due safe
  have two : n = 2 := if_neg direct
  rw [two] at owed lasts
  have ahead : prepend a μ (k - 1) = μ (k - 2) := by rw [prepend_eq, if_neg (by omega)]; rfl
  have lasts := lasts (k - 2) (by omega) (by omega)
  refine ⟨_, key.cons look first (fun | 0 => direct | l + 1 => (new l).1) (fun i moved spared => ?_) ⟨g, ?_⟩, rfl, ?_,
    fun | 0 => .inl rfl | 1 => .inr (.inl rfl) | l + 2 => .inr (.inr ⟨l, rfl⟩)⟩
  · have := lasts i (.inr (aside i (Ne.symm moved)).1)
    have := leaves i moved spared
    rw [ahead]
    omega
  · rw [ahead]
    grind [lasts g (.inl rfl)]
  · rintro (_ | _ | l) soon i due safe
    · simp
    · simp [Gains, (keeps i safe).1]
    · exact owed l soon i due safe

end Farsight

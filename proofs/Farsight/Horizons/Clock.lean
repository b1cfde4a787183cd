import Farsight.Horizons.Steps
import Farsight.Results.Routine

/-! A clock turns a schedule into a path.

A schedule has consent, but it may pause and it needs no gainer. The students of the clock sit at their final places
throughout. At each step one of them is out, and back at the next. While she is out she is a gainer, and she tells that
step from the others of its pause. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {ν : p.Assignment} {σ : Nat → p.Assignment} {k length : Nat}
  {clock : p.Student → Prop}

/-- The students of the clock are at their places in `ν`. -/
abbrev InPlace (clock : p.Student → Prop) (ν a : p.Assignment) : Prop := ∀ c, clock c → a c = ν c

/-- Steps to `ν` with consent at horizon `k`, in which a matching recurs only within `k + 1` steps. -/
structure IsSchedule (k : Nat) (clock : p.Student → Prop) (ν : p.Assignment) (σ : Nat → p.Assignment) (length : Nat) :
    Prop where
  ends : ∀ l, length ≤ l → σ l = ν
  steps : ∀ l, ∃ victim, Step (σ l) (σ (l + 1)) victim ∧ Consent (σ l) (σ (l + 1)) victim (σ (l + k))
  inPlace : ∀ l, InPlace clock ν (σ l)
  recurs : ∀ l m, m < length → σ l = σ m → m ≤ l + k + 1

theorem IsSchedule.nil (matching : IsMatching ν) : IsSchedule k clock ν (fun _ => ν) 0 :=
  ⟨fun _ _ => rfl, fun _ => ⟨none, .leave matching (by simp), by simp [Consent]⟩, fun _ _ _ => rfl, nofun⟩

theorem IsSchedule.cons {a : p.Assignment} {victim : Option p.Student} (h : IsSchedule k clock ν σ length) (far : 0 < k)
    (step : Step a (σ 0) victim) (consent : Consent a (σ 0) victim (σ (k - 1))) (inPlace : InPlace clock ν a)
    (recurs : ∀ m < length, σ m = a → m ≤ k) : IsSchedule k clock ν (prepend a σ) (length + 1) where
  ends
    | l + 1, _ => h.ends l (by omega)
  steps
    | 0 => ⟨victim, step, by simpa [prepend_eq, Nat.ne_of_gt far] using consent⟩
    | l + 1 => by simpa [Nat.add_right_comm l 1 k] using h.steps l
  inPlace
    | 0 => inPlace
    | l + 1 => h.inPlace l
  recurs
    | _, 0, _, _ => Nat.zero_le _
    | 0, m + 1, _, same => by have := recurs m (by omega) same.symm; omega
    | l + 1, m + 1, _, same => by have := h.recurs l m (by omega) same; omega

/-- A schedule can wait at its start. -/
theorem IsSchedule.pause (h : IsSchedule k clock ν σ length) (n : Nat)
    (recurs : ∀ m < length, σ 0 = σ m → m + n ≤ k + 1) (moves : 0 < length) :
    IsSchedule k clock ν (fun l => σ (l - n)) (length + n) where
  ends l _ := h.ends _ (by omega)
  steps l := by
    by_cases waits : l < n
    · obtain ⟨_, step, -⟩ := h.steps 0
      rw [show l - n = 0 by omega, show l + 1 - n = 0 by omega]
      exact ⟨none, .leave step.start (by simp), by simp [Consent]⟩
    · rw [show l + 1 - n = l - n + 1 by omega, show l + k - n = l - n + k by omega]
      exact h.steps _
  inPlace _ := h.inPlace _
  recurs l m _ same := by
    have := h.recurs _ _ (by omega) same
    have := fun start : l - n = 0 => recurs (m - n) (by omega) (start ▸ same)
    omega

/-- With enough students to choose from at each step, none need be chosen twice within `window` steps. -/
theorem exists_rota (window length : Nat) (free : Nat → p.Student → Prop) [∀ l, DecidablePred (free l)]
    (enough : ∀ l, min l window < count (free l)) :
    ∃ c : Nat → p.Student, (∀ l < length, free l (c l)) ∧ ∀ l m, l < m → m < length → m ≤ l + window → c l ≠ c m := by
  induction length with
  | zero => exact ⟨fun _ => (count_pos.1 (Nat.zero_lt_of_lt (enough 0))).choose, nofun, by omega⟩
  | succ n ih =>
    obtain ⟨c, chosen, apart⟩ := ih
    let recent := (List.range (min n window)).map fun d => c (n - 1 - d)
    obtain ⟨i, may, rested⟩ : ∃ i, free n i ∧ i ∉ recent := Classical.byContradiction fun no =>
      Nat.not_le.2 (enough n) (by simpa [recent] using count_le_length (P := free n) (l := recent) (by grind))
    refine ⟨fun l => if l = n then i else c l, by grind, fun l m _ _ _ => ?_⟩
    have : m = n → c l ∈ recent := fun _ =>
      List.mem_map.2 ⟨n - 1 - l, List.mem_range.2 (by omega), congrArg c (by omega)⟩
    have := apart l m
    grind

/-- The schedule `σ`, with student `c l` out at each step `l` before the end. -/
def ticking (σ : Nat → p.Assignment) (length : Nat) (c : Nat → p.Student) (l : Nat) : p.Assignment :=
  if l < length then put (σ l) (c l) none else σ l

@[grind =] theorem ticking_apply {c : Nat → p.Student} {l : Nat} {i : p.Student} :
    ticking σ length c l i = if l < length ∧ i = c l then none else σ l i := by
  unfold ticking
  split <;> grind

/-- The schedule is a path once its clock ticks, if no student leaves a school as it overflows. -/
theorem IsSchedule.leadsTo (h : IsSchedule k clock ν σ length) (look : rules.LookAhead k) (rational : IsRational ν)
    (seated : ∀ c, clock c → ν c ≠ none) {victim : Nat → Option p.Student}
    (steps : ∀ l, Step (σ l) (σ (l + 1)) (victim l) ∧ Consent (σ l) (σ (l + 1)) (victim l) (σ (l + k)))
    {c : Nat → p.Student} (member : ∀ l < length, clock (c l))
    (calm : ∀ l v, l + 1 < length → victim l = some v → σ l v ≠ ν (c (l + 1)))
    (apart : ∀ l m, l < m → m < length → m ≤ l + (k + 1) → c l ≠ c m) : LeadsTo rules (ticking σ length c) ν := by
  have far := look.far
  have ends (l : Nat) (late : length ≤ l) : ticking σ length c l = ν := (if_neg (by omega)).trans (h.ends l late)
  have home (l m : Nat) (early : l < length) := h.inPlace m _ (member l early)
  refine ⟨length, ⟨fun l _ => (steps l).1.start.mono (by grind), fun m _ l _ same => ?_, fun l early => ?_⟩, ends⟩
  · have early : l < length := by omega
    have out : m < length ∧ c l = c m := by
      have := congrFun same (c l)
      grind [home l m early, seated _ (member l early)]
    refine apart l m ‹_› out.1 (h.recurs l m out.1 (funext fun i => ?_)) out.2
    have := congrFun same i
    grind [home l m early, home l l early]
  have ahead (i : p.Student) : ticking σ length c (rules.reference i l length) = ticking σ length c (l + k) := by
    simp only [Rules.reference, look.horizon i]
    grind [ends length, ends (l + k)]
  obtain ⟨step, consent⟩ := steps l
  have returns := step.returning (i := c l) fun named => by
    have := step.displaced _ named
    grind [home l (l + 1) early, seated _ (member l early)]
  have ticks : Step (ticking σ length c l) (ticking σ length c (l + 1)) (victim l) := by
    unfold ticking
    rw [if_pos early]
    split
    next more =>
      refine returns.leaving fun v named => ?_
      grind [calm l v more named, home (l + 1) (l + 1) more, seated _ (member _ more)]
    next => exact returns
  have back : ticking σ length c (l + k) (c l) = ν (c l) := by
    have := apart l (l + k)
    grind [home l (l + k) early]
  simp only [ahead]
  refine ticks.isMove look (fun i => ?_) ⟨c l, ?_⟩
  · have := consent i
    have := apart (l + 1) (l + k)
    by_cases own : clock i
    · grind [h.inPlace l i own, h.inPlace (l + 1) i own, h.inPlace (l + k) i own, rational i]
    · have := member l; have := member (l + 1); have := member (l + k)
      grind
  · show Prefers (c l) (ticking σ length c (l + k) (c l)) _
    rw [back]
    exact rational.gains (seated _ (member l early)) (by grind)

/-- A schedule can be run by a clock with `k + 3` students outside any one school. The clock can do without student `z`,
without two given students at each of the first `k` steps, and at the very first without those of school `t`. -/
theorem IsSchedule.exists_clock [DecidablePred clock] (h : IsSchedule k clock ν σ length) (look : rules.LookAhead k)
    (rational : IsRational ν) (seated : ∀ c, clock c → ν c ≠ none)
    (spread : ∀ s, k + 3 ≤ count fun c => clock c ∧ ν c ≠ some s)
    (z : p.Student) (busy : Nat → p.Student × p.Student) (t : p.School) :
    ∃ c, LeadsTo rules (ticking σ length c) ν ∧ (k - 1 < length → c 0 ≠ c (k - 1)) ∧
      ∀ l < length, clock (c l) ∧ c l ≠ z ∧ (l = 0 → ν (c l) ≠ some t) ∧
        (l < k → c l ≠ (busy l).1 ∧ c l ≠ (busy l).2) := by
  obtain ⟨victim, steps⟩ := Classical.axiomOfChoice h.steps
  let school (l : Nat) : p.School := if l = 0 then t else ((victim (l - 1)).bind (σ (l - 1))).getD t
  let away (l : Nat) : List p.Student := if l < k then [z, (busy l).1, (busy l).2] else [z]
  obtain ⟨c, chosen, apart⟩ := exists_rota (k + 1) length
      (fun l c => (clock c ∧ ν c ≠ some (school l)) ∧ c ∉ away l) fun l => by
    have := count_split (fun c => clock c ∧ ν c ≠ some (school l)) (· ∈ away l)
    have := count_le_length (P := fun c => (clock c ∧ ν c ≠ some (school l)) ∧ c ∈ away l) fun _ => And.right
    have := spread (school l)
    have : (away l).length = if l < k then 3 else 1 := by grind
    split at this <;> omega
  refine ⟨c, h.leadsTo look rational seated steps (fun l early => (chosen l early).1.1) (fun l v more named => ?_)
    apart, fun early => apart 0 _ (by have := look.far; omega) early (by omega),
    fun l early => by grind [chosen l early]⟩
  obtain ⟨s, -, there, -⟩ := (steps l).1.displaced v named
  simpa [school, named, there, eq_comm] using (chosen _ more).1.2

end Farsight

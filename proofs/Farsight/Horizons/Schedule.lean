import Farsight.Horizons.Blocks
import Farsight.Horizons.Clock

/-! A schedule to a target that is cleared at first choices.

The stuck student of the earliest round climbs to her first choice, and is evicted there by students of earlier rounds.
After each manoeuvre the schedule pauses until all who took part have seen the result. When nobody is stuck, the gainers
leave and sit down. -/

namespace Farsight

variable {p : Problem} {ν wish x a b y : p.Assignment} {σ : Nat → p.Assignment} {k length : Nat}
  {clock : p.Student → Prop} {round : p.Student → Nat} {v : p.Student} {t : p.School}

/-- Student `j` can help to evict `v` from `t`. A student of the clock can only fill her own school. -/
abbrev Helps (clock : p.Student → Prop) (round : p.Student → Nat) (ν : p.Assignment) (v : p.Student) (t : p.School)
    (j : p.Student) : Prop :=
  round j < round v ∧ ¬ Prefers j (some t) (ν j) ∧ (clock j → ν j = some t)

/-- Each student's `wish` is her best place with seats. The students of the `clock` have theirs in `ν`. Whoever has not
is cleared there, as in Result 3, by students of earlier rounds, and two of its seats are not the clock's. -/
structure ClearsWishes (wish : p.Assignment) (clock : p.Student → Prop) [DecidablePred clock] (round : p.Student → Nat)
    (ν : p.Assignment) : Prop where
  matching : IsMatching ν
  rational : IsRational ν
  acceptable : IsRational wish
  best : ∀ i s, 0 < p.capacity s → ¬ Prefers i (some s) (wish i)
  content : ∀ c, clock c → ν c = wish c ∧ ν c ≠ none
  clears : ∀ v t, wish v = some t → ν v ≠ some t →
    (count fun c => clock c ∧ ν c = some t) + 2 ≤ p.capacity t ∧ p.capacity t ≤ count (Helps clock round ν v t) ∧
    ∃ h, Helps clock round ν v t h ∧ ¬ clock h ∧ Outranks t h v

instance [DecidablePred clock] : Decidable (ClearsWishes wish clock round ν) :=
  have (μ : p.Assignment) : Decidable (IsMatching μ) := inferInstanceAs (Decidable (∀ _, _))
  have (μ : p.Assignment) : Decidable (IsRational μ) := inferInstanceAs (Decidable (∀ _, _))
  decidable_of_iff (_ ∧ _ ∧ _ ∧ _ ∧ _ ∧ _)
    ⟨fun ⟨matching, rational, acceptable, best, content, clears⟩ =>
      ClearsWishes.mk matching rational acceptable best content clears,
      fun h => ⟨h.matching, h.rational, h.acceptable, h.best, h.content, h.clears⟩⟩

/-- No matching gives a student more than her wish. -/
theorem ClearsWishes.not_prefers [DecidablePred clock] (h : ClearsWishes wish clock round ν) (matching : IsMatching x)
    (i : p.Student) : ¬ Prefers i (x i) (wish i) := by
  cases seated : x i with
  | none => exact h.acceptable i
  | some s => exact h.best i s (matching.capacity_pos seated)

/-- The manoeuvres that student `i` still needs at place `z`: if stuck, she climbs to her wish and is evicted. -/
@[grind] def manoeuvres (wish ν : p.Assignment) (i : p.Student) (z : p.Place) : Nat :=
  if Prefers i z (ν i) then if z = wish i then 1 else 2 else 0

/-- A manoeuvre from `x` by way of `a` and `b` to `y`, which advances student `v`. -/
structure Manoeuvre (wish : p.Assignment) (clock : p.Student → Prop) (ν x a b y : p.Assignment) (v : p.Student) :
    Prop where
  first : Step x a none
  second : ∃ victim, Step a b victim ∧ Consent a b victim y
  third : Step b y none
  aside : ∀ i, a i ≠ x i → a i = none ∧ ¬ Stuck b x i
  rises : WeaklyDominates y b
  inPlace : InPlace clock ν a ∧ InPlace clock ν b ∧ InPlace clock ν y
  level : ∀ i, manoeuvres wish ν i (b i) = manoeuvres wish ν i (y i) ∧
    manoeuvres wish ν i (y i) ≤ manoeuvres wish ν i (x i)
  advances : a v = x v ∧ manoeuvres wish ν v (y v) < manoeuvres wish ν v (x v)

/-- Beside a clock that is in place, a student can climb to a wish that the target denies to someone. -/
theorem ClearsWishes.climb [DecidablePred clock] (h : ClearsWishes wish clock round ν) (matching : IsMatching x)
    (inPlace : InPlace clock ν x) (wishes : wish v = some t) (denied : ν v ≠ some t) {g : p.Student}
    (outside : x g ≠ some t) : ∃ a b o victim, Climb clock x a b g o t victim :=
  exists_climb matching outside <|
    Nat.le_trans (Nat.add_le_add_right (count_mono (by grind)) 2) (h.clears v t wishes denied).1

/-- An eviction is a manoeuvre, since its helpers are of earlier rounds, and so not stuck. -/
theorem Eviction.manoeuvre {j : p.Student} (eviction : Eviction (Helps clock round ν v t) x a b y j v t)
    (rational : IsRational ν) (inPlace : InPlace clock ν x) (free : ¬ clock j) (helps : Helps clock round ν v t j)
    (stuck : Stuck ν x v) (earliest : ∀ i, Stuck ν x i → round v ≤ round i) : Manoeuvre wish clock ν x a b y v := by
  obtain ⟨first, second, third, aside, out, others⟩ := eviction
  have waits (c : p.Student) (member : clock c) : c ≠ v ∧ a c = ν c := by grind
  refine ⟨first, ⟨_, second, fun i => ?_⟩, third, fun i => ?_, fun i => ?_,
    ⟨fun i member => (waits i member).2, fun i _ => ?_, fun i _ => ?_⟩, fun i => ?_, by grind [rational v]⟩
  all_goals
    have := others i; have := aside i; have := earliest i; have := waits i; have := rational i
    clear others aside earliest waits inPlace
    by_cases a i = x i <;> grind

/-- A stuck student's climb to her wish is a manoeuvre. -/
theorem Climb.manoeuvre {o : p.Student} {victim : Option p.Student} (climb : Climb clock x a b v o t victim)
    (rational : IsRational ν) (inPlace : InPlace clock ν x) (stuck : Stuck ν x v) (wishes : wish v = some t)
    (better : Prefers v (some t) (x v)) : Manoeuvre wish clock ν x a b b v := by
  have consent := (climb.consent better).2
  obtain ⟨first, second, enters, aside, others, displaced⟩ := climb
  refine ⟨first, ⟨_, second, consent⟩, .leave second.ends (by simp), fun i => ?_, .refl b,
    ⟨fun i _ => ?_, fun i _ => ?_, fun i _ => ?_⟩, fun i => ?_, by grind⟩
  all_goals
    have := others i; have := aside i; have := displaced i; have := inPlace i; have := rational i
    clear others aside displaced inPlace
    by_cases a i = x i <;> by_cases victim = some i <;> grind

/-- The stuck student of the earliest round climbs, or is evicted. -/
theorem ClearsWishes.exists_manoeuvre [DecidablePred clock] (h : ClearsWishes wish clock round ν)
    (matching : IsMatching x) (inPlace : InPlace clock ν x) (someone : ∃ i, Stuck ν x i) :
    ∃ a b y v, Manoeuvre wish clock ν x a b y v := by
  obtain ⟨v, stuck, earliest⟩ := exists_min round someone
  have top := h.not_prefers matching v
  obtain ⟨t, wishes⟩ := Option.ne_none_iff_exists'.1 (show wish v ≠ none by grind [h.rational v])
  have denied : ν v ≠ some t := by grind
  by_cases there : x v = some t
  · obtain ⟨-, enough, j, helps, free, higher⟩ := h.clears v t wishes denied
    obtain ⟨a, b, y, eviction⟩ := exists_eviction matching there (by simp) enough helps higher
    exact ⟨a, b, y, v, eviction.manoeuvre h.rational inPlace free helps stuck earliest⟩
  · obtain ⟨a, b, o, victim, climb⟩ := h.climb matching inPlace wishes denied there
    exact ⟨a, b, b, v, climb.manoeuvre h.rational inPlace stuck wishes (prefers_of_ne (Ne.symm there) (wishes ▸ top))⟩

/-- A schedule that waits `k` steps at `x`. No student is ever set back, and two steps later one has advanced. -/
structure Plan (k : Nat) (wish : p.Assignment) (clock : p.Student → Prop) (ν x : p.Assignment)
    (σ : Nat → p.Assignment) (length : Nat) : Prop where
  schedule : IsSchedule k clock ν σ length
  waits : ∀ l < k, l < length ∧ σ l = x
  level : ∀ l i, manoeuvres wish ν i (σ l i) ≤ manoeuvres wish ν i (x i)
  advances : ∀ l, k < l → l < length → ∃ v, manoeuvres wish ν v (σ l v) < manoeuvres wish ν v (x v)

/-- A pause at `x`, and a step in which students leave, go in front of a schedule that advances someone at once. -/
theorem IsSchedule.plan (h : IsSchedule k clock ν σ length) (far : 0 < k) (step : Step x (σ 0) none)
    (consent : Consent x (σ 0) none (σ (k - 1))) (inPlace : InPlace clock ν x)
    (level : ∀ l i, manoeuvres wish ν i (σ l i) ≤ manoeuvres wish ν i (x i))
    (advances : ∀ l, 0 < l → l < length → ∃ v, manoeuvres wish ν v (σ l v) < manoeuvres wish ν v (x v)) :
    ∃ σ length, Plan k wish clock ν x σ length := by
  have recurs (m : Nat) (early : m < length) (same : σ m = x) : m = 0 := Decidable.byContradiction fun _ =>
    have ⟨_, less⟩ := advances m (by omega) early
    Nat.lt_irrefl _ (same ▸ less)
  refine ⟨_, _, (h.cons far step consent inPlace (by grind)).pause (k - 1) ?_ (by omega), fun l _ => ⟨by omega, ?_⟩,
    fun l i => by grind, fun l _ _ => ?_⟩
  · rintro (_ | m) _ same
    · omega
    · have := recurs m (by omega) same.symm
      omega
  · rw [prepend_eq, if_pos (by omega)]
  · rw [prepend_eq, if_neg (by omega)]
    exact advances _ (by omega) (by omega)

/-- A pause and a manoeuvre go in front of a plan. -/
theorem Manoeuvre.plan (m : Manoeuvre wish clock ν x a b y v) (rest : Plan k wish clock ν y σ length) (far : 2 ≤ k)
    (rational : IsRational ν) (inPlace : InPlace clock ν x) : ∃ σ length, Plan k wish clock ν x σ length := by
  obtain ⟨first, ⟨victim, second, consent⟩, third, aside, rises, placed, level, stays, advances⟩ := m
  have waits (l : Nat) (early : l < k) := (rest.waits l early).2
  have later (l : Nat) (i : p.Student) : manoeuvres wish ν i (prepend b σ l i) ≤ manoeuvres wish ν i (y i) := by
    cases l with
    | zero => exact Nat.le_of_eq (level i).1
    | succ l => exact rest.level l i
  have back := rest.schedule.cons (a := b) (victim := none) (by omega) (waits 0 (by omega) ▸ third)
    (fun i _ _ => waits (k - 1) (by omega) ▸ rises i) placed.2.1 fun l early same => Nat.not_lt.1 fun late =>
      have ⟨i, less⟩ := rest.advances l late early
      Nat.ne_of_lt less (same ▸ (level i).1)
  have key := back.cons (by omega) second (by rwa [prepend_eq (l := k - 1), if_neg (by omega), waits _ (by omega)])
    placed.1 fun l _ same => absurd (later l v) (by rw [same, stays]; omega)
  refine key.plan (by omega) first (fun i moved _ => ?_) inPlace ?_ ?_
  · have := (aside i (Ne.symm moved)).2
    have := congrFun (waits (k - 1 - 1 - 1) (by omega)) i
    grind [rises i]
  · rintro (_ | l) i
    · show manoeuvres wish ν i (a i) ≤ _
      by_cases same : a i = x i
      · exact same ▸ Nat.le_refl _
      · simp [(aside i same).1, manoeuvres, rational i]
    · exact Nat.le_trans (later l i) (level i).2
  · rintro (_ | l) _ _
    · omega
    · exact ⟨v, Nat.lt_of_le_of_lt (later l v) advances⟩

/-- Once the clock is in place, a schedule leads to the target. -/
theorem ClearsWishes.exists_plan [DecidablePred clock] (h : ClearsWishes wish clock round ν) (far : 2 ≤ k)
    (matching : IsMatching x) (inPlace : InPlace clock ν x) : ∃ σ length, Plan k wish clock ν x σ length := by
  have rational := h.rational
  induction x using measure_induction fun x : p.Assignment => total fun i => manoeuvres wish ν i (x i) with
  | step x ih =>
    by_cases someone : ∃ i, Stuck ν x i
    · obtain ⟨a, b, y, v, m⟩ := h.exists_manoeuvre matching inPlace someone
      obtain ⟨σ, length, rest⟩ := ih y (total_lt (fun i => (m.level i).2) v m.advances.2) m.third.ends m.inPlace.2.2
      exact m.plan rest far rational inPlace
    have sit := (IsSchedule.nil (k := k) (clock := clock) h.matching).cons (a := vacate (fun i => x i ≠ ν i) x)
      (by omega) (.sit h.matching (by grind)) (fun i => by grind [rational i]) (by grind) nofun
    exact sit.plan (by omega) (.leave matching (by grind)) (fun i => by grind) inPlace
      (fun l i => by grind [rational i]) (by omega)

end Farsight

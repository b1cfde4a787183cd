import Farsight.Horizons.Steps
import Farsight.Results.Result4

/-! DA's outcome is stable alone at horizons 2 and 3, and if it is efficient, at any horizon from 2.

While someone prefers her place under DA, she takes it, displacing a stuck student if need be, or a cycle of such
students trade seats. What remains is a Pareto improvement on DA's outcome. It is not stable: a student who is first in
line for a school displaces a stuck student there. She will lose that seat in her turn, but beyond her horizon. At
horizon 3 her victim makes sure of that, by leaving her own place for one step. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b ν : p.Assignment} {μ : Nat → p.Assignment} {k : Nat} {i j v : p.Student}
  {s : p.School}

namespace TowardsDA

/-- How far student `i` is from her place in `ν`. A stuck student is the further, the lower she is at her school. -/
def weight (ν : p.Assignment) (i : p.Student) (x : p.Place) : Nat :=
  if x = ν i then 0 else if Prefers i x (ν i) then 2 + 2 * (x.map (p.priority · i)).getD 0 else 1

def distance (ν a : p.Assignment) : Nat := total fun i => weight ν i (a i)

/-- A route from `a` that never strays further from `ν`. For `k` steps, those at their places in `ν` do no worse. If
nobody prefers `ν`, the first move leaves in place whoever holds a seat for which she is first in line. -/
structure Approach (rules : Rules p) (k : Nat) (ν a : p.Assignment) (μ : Nat → p.Assignment) : Prop where
  leads : LeadsTo rules μ ν
  start : μ 0 = a
  nearer : ∀ l, distance ν (μ l) ≤ distance ν a
  keeps : ∀ l < k, ∀ i, a i = ν i → ¬ Gains ν (μ l) i
  holds : WeaklyDominates a ν → ∀ s j, FirstInLine ν s j → a j = some s → μ 1 j = some s

/-- From `a` to `b`, gainer `i` takes her place in `ν`, and only a stuck `victim` loses hers. -/
structure Settles (ν a b : p.Assignment) (i : p.Student) (victim : Option p.Student) : Prop where
  step : Step a b victim
  gains : Gains ν a i
  placed : b i = ν i
  others : ∀ j, j ≠ i → victim ≠ some j → b j = a j
  stuck : ∀ v, victim = some v → Stuck ν a v ∧ a v = ν i ∧ b v = none

theorem Settles.weight_le {victim : Option p.Student} (h : Settles ν a b i victim) (rational : IsRational ν)
    (j : p.Student) : weight ν j (b j) ≤ weight ν j (a j) := by
  by_cases same : b j = a j
  · exact same ▸ Nat.le_refl _
  have := h.others j
  have := h.stuck j
  grind [weight, h.placed, rational j]

theorem Settles.nearer {victim : Option p.Student} (h : Settles ν a b i victim) (rational : IsRational ν) :
    distance ν b < distance ν a :=
  total_lt (h.weight_le rational) i (by grind [weight, h.placed, h.gains])

/-- A gainer can take her place in a stable matching, unless another gainer is there. -/
theorem settle (stable : IsStableMatching ν) (matching : IsMatching a) (gains : Gains ν a i)
    (free : ∀ j, Gains ν a j → a j = ν i → ν i = none) : ∃ b victim, Settles ν a b i victim := by
  by_cases room : ∀ s, ν i = some s → count (a · = some s) < p.capacity s
  · exact ⟨_, none, .put matching (matching.put room), gains, put_self, by grind, nofun⟩
  obtain ⟨s, own, full⟩ : ∃ s, ν i = some s ∧ p.capacity s ≤ count (a · = some s) := by simpa using room
  obtain ⟨v, there, elsewhere⟩ := exists_intruder (a := a) stable.1 own (by grind) full
  have stuck : Stuck ν a v := prefers_of_ne (by grind) (by grind)
  have higher := (stable.2.2 v s (there ▸ stuck)).2 i own
  exact ⟨_, _, .displace matching matching full (by simp) there (by grind) higher, gains, by grind, by grind, by grind⟩

/-- Gainers each of whose places holds another include a cycle, which can trade seats. -/
theorem trade (matching : IsMatching a) (someone : ∃ i, Gains ν a i)
    (blocked : ∀ i, Gains ν a i → ∃ j, Gains ν a j ∧ a j = ν i ∧ ν i ≠ none) :
    ∃ b, IsMatching b ∧ (∃ i, b i ≠ a i ∧ a i ≠ none) ∧ ∀ i, b i = a i ∨ (Gains ν a i ∧ b i = ν i) := by
  classical
  have (i : p.Student) : ∃ j, Gains ν a i → Gains ν a j ∧ a j = ν i ∧ ν i ≠ none :=
    if gains : Gains ν a i then (blocked i gains).imp fun _ h _ => h else ⟨i, (absurd · gains)⟩
  obtain ⟨f, points⟩ := Classical.axiomOfChoice this
  obtain ⟨C, ⟨i, member⟩, inside, cycles⟩ := exists_permutes (fun i gains => (points i gains).1) someone
  refine ⟨fun i => a (if C i then f i else i), fun s => Nat.le_trans ?_ (matching s), ⟨f i, ?_⟩, fun j => ?_⟩
  · exact count_le_of_injective (fun i => if C i then f i else i) (fun _ => id) fun i j _ _ => by
      have := cycles.maps i; have := cycles.maps j; have := cycles.injective i j; grind
  · have := points i (inside i member)
    have := points (f i) this.1
    simp only [if_pos (cycles.maps i member)]
    grind
  · by_cases member : C j
    · exact .inr ⟨inside j member, by simpa [member] using (points j (inside j member)).2.1⟩
    · simp [member]

namespace Approach

variable (look : rules.LookAhead k)
include look

/-- A step in which the movers take their places in `ν` goes in front of an approach. -/
theorem cons {victim : Option p.Student} (rest : Approach rules k ν b μ) (step : Step a b victim)
    (nearer : distance ν b < distance ν a) (gainer : ∃ g, Gains ν a g ∧ b g = ν g)
    (movers : ∀ i, a i ≠ b i → (Gains ν a i ∧ b i = ν i) ∨ (victim = some i ∧ Stuck ν a i)) :
    Approach rules k ν a (prepend a μ) := by
  obtain ⟨leads, rfl, near, keeps⟩ := rest
  have kept := keeps (k - 1) (by have := look.far; omega)
  refine ⟨leads.cons look step (by grind) (fun i => by grind [kept i]) (gainer.imp fun g => by grind [kept g]), rfl,
    by grind [prepend_eq], fun l _ i _ => ?_, by grind [WeaklyDominates]⟩
  have := keeps (l - 1) (by omega) i
  have := movers i
  rw [prepend_eq]
  grind

theorem settles {victim : Option p.Student} (rest : Approach rules k ν b μ) (rational : IsRational ν)
    (h : Settles ν a b i victim) : Approach rules k ν a (prepend a μ) :=
  rest.cons look h.step (h.nearer rational) ⟨i, h.gains, h.placed⟩ fun j => by
    have := h.others j
    have := h.stuck j
    grind [h.gains, h.placed]

/-- The students of a cycle leave, and then sit down. -/
theorem trades (rational : IsRational ν) (ha : IsMatching a) (hb : IsMatching b) (moves : b i ≠ a i)
    (seated : a i ≠ none) (movers : ∀ i, b i = a i ∨ (Gains ν a i ∧ b i = ν i ∧ ν i ≠ none))
    (ih : distance ν b < distance ν a → ∃ μ, Approach rules k ν b μ) : ∃ μ, Approach rules k ν a μ := by
  let out := vacate (fun j => b j ≠ a j) a
  have gains := (movers i).resolve_left moves
  have level : distance ν out ≤ distance ν a := total_mono fun j => by grind [weight, movers j, rational j]
  have nearer : distance ν b < distance ν out :=
    total_lt (fun j => by grind [weight, movers j]) i (by grind [weight])
  obtain ⟨μ, rest⟩ := ih (by omega)
  have waits (j : p.Student) (moves : b j ≠ a j) : Gains ν out j := rational.gains (by grind) (by grind)
  have sit := rest.cons look (a := out) (.sit hb (by grind)) nearer ⟨i, waits i moves, gains.2.1⟩ (by grind)
  obtain ⟨-, rfl, near, keeps, -⟩ := rest
  have := look.far
  have kept := keeps (k - 1 - 1) (by omega)
  refine ⟨_, sit.leads.cons look (.leave ha (by grind)) ?_ ?_ ⟨i, by grind⟩, rfl, ?_, ?_, by grind [WeaklyDominates]⟩
  · rintro (_ | l) same
    · exact seated (by have := congrFun same i; grind)
    · have := near l
      grind [prepend_succ]
  · exact fun j => by grind [kept j, movers j]
  · rintro (_ | l)
    · exact Nat.le_refl _
    · exact Nat.le_trans (sit.nearer l) level
  · rintro (_ | l) _ j _
    · grind
    · exact sit.keeps l (by omega) j (by grind)

end Approach

/-- At horizon 3, a student who has just settled leaves again for a step, while her victim `i` waits. -/
theorem linger (look : rules.LookAhead 3) (stable : IsStableMatching ν) {victim : Option p.Student}
    (settles : Settles ν a b v victim) (out : a v = none) (only : ∀ j, Gains ν a j → j = v) (gains : Gains ν b i)
    (ih : ∀ c, IsMatching c → distance ν c < distance ν a → ∃ μ, Approach rules 3 ν c μ) :
    ∃ μ, LeadsTo rules (prepend a (prepend b (prepend (put b v none) μ))) ν ∧
      distance ν (put b v none) ≤ distance ν a ∧ ∀ l, distance ν (μ l) ≤ distance ν a := by
  have rational := stable.2.1
  have nearer := settles.nearer rational
  have level : distance ν (put b v none) ≤ distance ν a := total_mono fun j => by grind [settles.weight_le rational j]
  obtain ⟨step, wants, placed, others, stuck⟩ := settles
  have victims (j : p.Student) (gains : Gains ν b j) : j ≠ v ∧ victim = some j ∧ b j = none := by grind
  obtain ⟨c, next, second⟩ := settle stable step.ends gains (by grind)
  have nearest := second.nearer rational
  obtain ⟨μ, rest⟩ := ih c second.step.ends (by omega)
  obtain ⟨step', -, placed', others', stuck'⟩ := second
  have back : c v = ν v := by grind
  have : distance ν b ≤ distance ν (put b v none) := total_mono fun j => by grind [weight]
  have sit := rest.cons look (step'.returning (i := v) (by grind)) (by omega)
    ⟨i, by grind, placed'⟩ (by grind)
  obtain ⟨-, rfl, near, keeps, -⟩ := rest
  have kept := keeps 1 (by omega)
  have leave := sit.leads.cons look (a := b) (.leave step.ends (by grind)) (by
    rintro (_ | l) same
    · have := congrFun same v
      grind
    · have := near l
      grind [prepend_succ]) (fun j => show _ → _ → ¬ Stuck (μ 1) b j by grind) ⟨i, show Gains (μ 1) b i by grind⟩
  refine ⟨μ, leave.cons look step ?_ (fun j => show _ → _ → ¬ Stuck (μ 0) a j by grind)
    ⟨v, show Gains (μ 0) a v by grind⟩, level, by grind⟩
  rintro (_ | _ | l) same
  · grind
  · have := congrFun (show put b v none = a from same) i
    grind
  · have := near l
    grind [prepend_succ]

/-- The victim `v` of a student `j` who is first in line settles, and `j` keeps the seat as far as she can see. -/
theorem outlast (look : rules.LookAhead k) (short : k ≤ 3) (stable : IsStableMatching ν) (matching : IsMatching a)
    (out : a v = none) (gains : Gains ν a v) (only : ∀ j, Gains ν a j → j = v) (first : FirstInLine ν s j)
    (seated : a j = some s) (elsewhere : ν v ≠ some s)
    (ih : ∀ c, IsMatching c → distance ν c < distance ν a → ∃ μ, Approach rules k ν c μ) :
    ∃ μ, LeadsTo rules μ ν ∧ μ 0 = a ∧ (∀ l, distance ν (μ l) ≤ distance ν a) ∧
      (∀ i, a i = ν i → ¬ Gains ν (μ 1) i) ∧ ∀ l < k, μ l j = some s := by
  obtain ⟨b, victim, settles⟩ := settle stable matching gains (by grind)
  have nearer := settles.nearer stable.2.1
  have ⟨step, _, _, others, stuck⟩ := settles
  have stays : b j = some s := by grind
  by_cases hasty : k = 3 ∧ ∃ i, Gains ν b i
  · obtain ⟨rfl, i, waiting⟩ := hasty
    obtain ⟨μ, leads, level, near⟩ := linger look stable settles out only waiting ih
    refine ⟨_, leads, rfl, ?_, fun i => show _ → ¬ Gains ν b i by grind, by grind⟩
    rintro (_ | _ | _ | l) <;> grind [prepend_succ]
  obtain ⟨μ, rest⟩ := ih b step.ends nearer
  have all := rest.settles look stable.2.1 settles
  refine ⟨_, all.leads, rfl, all.nearer, all.keeps 1 look.far, ?_⟩
  intro l early
  obtain rfl | rfl | ⟨rfl, rfl⟩ : l = 0 ∨ l = 1 ∨ l = 2 ∧ k = 3 := by omega
  · exact seated
  · exact show μ 0 j = _ from rest.start ▸ stays
  · exact rest.holds (weaklyDominates_iff_no_gainer.2 (by grind)) s j first stays

/-- From a Pareto improvement on DA's outcome, a student who is first in line displaces a stuck one. -/
theorem block (look : rules.LookAhead k) (short : k ≤ 3) (da : IsDA ν) (matching : IsMatching a)
    (better : WeaklyDominates a ν) (ne : a ≠ ν)
    (ih : ∀ c, IsMatching c → distance ν c < distance ν a → ∃ μ, Approach rules k ν c μ) :
    ∃ μ, Approach rules k ν a μ := by
  have home (i : p.Student) (safe : ¬ Stuck ν a i) : a i = ν i := eq_of_not_prefers safe (better i)
  have same : fallBack ν ν a = a := funext (by grind)
  obtain ⟨allSeated, s, v, j, seated, stuck, first, safe⟩ :=
    da.exists_blocker (a := a) (.refl ν) (same.symm ▸ matching) (better.exists_gainer ne)
  have wanted : Prefers v (some s) (ν v) := seated ▸ stuck
  have higher : Outranks s j v := outranks_of_ne (by grind) (first.highest v wanted)
  have prefers := first.prefers
  have full := (da.1.2.2 v s wanted).1 ▸ da.1.count_le matching better s
  have step := Step.displace (i := j) matching matching full (by simp) seated (by grind) higher
  have nearer : distance ν (displace a j v s) < distance ν a := by
    unfold distance
    rw [total_split _ j, total_split (fun i => weight ν i (a i)) v]
    have := da.1.2.1 v
    rw [total_split (fun i => if i = j then 0 else _) v, ← Nat.add_assoc]
    exact Nat.add_lt_add_of_lt_of_le (by grind [weight]) (total_mono (by grind))
  obtain ⟨μ, leads, start, near, keeps, stays⟩ := outlast (v := v) look short da.1 step.ends (by grind)
    (da.1.2.1.gains (allSeated v stuck) (by grind)) (fun i => by grind [better i]) first (by grind) (by grind)
    fun c matching _ => ih c matching (by omega)
  have far := look.far
  have second := congrFun start
  have held := stays (k - 1) (by omega)
  refine ⟨_, leads.cons look (start ▸ step) (by grind) (fun i => by grind [second i]) ⟨j, by grind⟩, rfl,
    by grind [prepend_eq], fun l _ i _ => ?_, fun _ t i inLine there => ?_⟩
  · have := stays 1 far
    obtain rfl | rfl | rfl : l = 0 ∨ l = 1 ∨ l = 2 := by omega
    all_goals grind [second i]
  · have := inLine.highest j
    grind [second i, inLine.prefers]

theorem exists_approach (look : rules.LookAhead k) (da : IsDA ν) (short : k ≤ 3 ∨ IsEfficient ν)
    (matching : IsMatching a) : ∃ μ, Approach rules k ν a μ := by
  have rational := da.1.2.1
  induction a using measure_induction (distance ν) with
  | step a ih =>
    by_cases done : a = ν
    · exact ⟨_, .nil da.1.1, done.symm, by grind, by grind, by grind⟩
    by_cases gainer : ∃ i, Gains ν a i
    · by_cases free : ∃ i, Gains ν a i ∧ ∀ j, Gains ν a j → a j = ν i → ν i = none
      · obtain ⟨i, gains, free⟩ := free
        obtain ⟨b, victim, settles⟩ := settle da.1 matching gains free
        obtain ⟨μ, rest⟩ := ih b (settles.nearer rational) settles.step.ends
        exact ⟨_, rest.settles look rational settles⟩
      obtain ⟨b, hb, ⟨i, moves, seated⟩, movers⟩ := trade matching gainer (by grind)
      exact Approach.trades look rational matching hb moves seated (by grind) (ih b · hb)
    have short := short.resolve_right fun efficient => gainer (efficient.exists_gainer matching done)
    exact block look short da matching (weaklyDominates_iff_no_gainer.2 gainer) done fun c hc nearer => ih c nearer hc

theorem stableAlone (look : rules.LookAhead k) (da : IsDA ν) (short : k ≤ 3 ∨ IsEfficient ν) : StableAlone rules ν := by
  refine stableAlone_iff.2 ⟨da.1.1, fun a matching ne => ?_⟩
  obtain ⟨μ, leads, rfl, -⟩ := exists_approach look da short matching
  exact leads.reaches ne

end TowardsDA

/-- DA's outcome is stable alone at horizons 2 and 3. -/
theorem IsDA.stableAlone_of_short_horizon (da : IsDA ν) (look : rules.LookAhead k) (short : k ≤ 3) :
    StableAlone rules ν :=
  TowardsDA.stableAlone look da (.inl short)

/-- If DA's outcome is efficient, it is stable alone at any horizon from 2. -/
theorem IsDA.stableAlone_of_efficient (da : IsDA ν) (look : rules.LookAhead k) (efficient : IsEfficient ν) :
    StableAlone rules ν :=
  TowardsDA.stableAlone look da (.inr efficient)

end Farsight

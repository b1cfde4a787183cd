import Farsight.Horizons.Steps

/-! Two manoeuvres that a horizon allows, because whoever steps aside in them is back within it.

A student *climbs* into any school: its higher occupant steps aside, and enters again beside her, displacing a lower
one. A student is *evicted* by helpers who come from their own places, and go back there if they prefer them. -/

namespace Farsight

variable {p : Problem} {x a b : p.Assignment} {g h o v : p.Student} {t : p.School} {victim : Option p.Student}
  {kept : p.Student → Prop}

/-- From `x` by way of `a` to `b`, student `g` enters `t`. Only `o` may step aside, and the `kept` students stay. -/
structure Climb (kept : p.Student → Prop) (x a b : p.Assignment) (g o : p.Student) (t : p.School)
    (victim : Option p.Student) : Prop where
  first : Step x a none
  second : Step a b victim
  enters : x g ≠ some t ∧ b g = some t ∧ (o = g ∨ x o = some t)
  aside : ∀ i, a i ≠ x i → i = o ∧ x i = some t ∧ a i = none ∧ ¬ kept i ∧
    b i = if Prefers i none (some t) then none else some t
  others : ∀ i, i ≠ g → victim ≠ some i → a i = x i → b i = x i
  displaced : ∀ v, victim = some v → a v = some t ∧ x v = some t ∧ b v = none ∧ ¬ kept v

/-- A student can climb into a school that has two seats besides those of the kept students. -/
theorem exists_climb [DecidablePred kept] (matching : IsMatching x) (outside : x g ≠ some t)
    (spare : (count fun i => x i = some t ∧ kept i) + 2 ≤ p.capacity t) :
    ∃ a b o victim, Climb kept x a b g o t victim := by
  by_cases room : count (x · = some t) < p.capacity t
  · exact ⟨x, _, g, none, .leave matching (by simp), .put (i := g) (x := some t) matching
      (matching.put (by simpa using room)), by grind, by simp, by grind, nofun⟩
  have := count_split (x · = some t) kept
  obtain ⟨o, occupant, highest⟩ := exists_highest t (P := fun i => x i = some t ∧ ¬ kept i) (count_pos.1 (by omega))
  obtain ⟨w, lower, other⟩ : ∃ w, (x w = some t ∧ ¬ kept w) ∧ w ≠ o := Classical.byContradiction fun no => by
    have := count_le_length (P := fun i => x i = some t ∧ ¬ kept i) (l := [o]) (by grind)
    rw [List.length_singleton] at this
    omega
  have vacancy := count_put x o none t
  have filled := count_put (put x o none) g (some t) t
  have := matching t
  have first : Step x (put x o none) none := .leave matching (by grind)
  have entered : IsMatching (put (put x o none) g (some t)) := first.ends.put (by rintro _ ⟨⟩; grind)
  by_cases glad : Prefers o none (some t)
  · exact ⟨_, _, o, none, first, .put first.ends entered, by grind, by grind, by grind, nofun⟩
  have second := Step.displace (s := t) (i := o) (v := w) first.ends entered (by grind) (by grind) (by grind)
    (by grind) (outranks_of_ne other.symm (highest w lower))
  exact ⟨_, _, o, _, first, second, by grind, by grind, by grind, by grind⟩

theorem Climb.stays (climb : Climb kept x a b g o t victim) {i : p.Student} (safe : kept i) (other : i ≠ g) :
    a i = x i ∧ b i = x i := by
  have := climb.aside i; have := climb.others i; have := climb.displaced i; grind

theorem Climb.enters_only (climb : Climb kept x a b g o t victim) {i : p.Student} {s : p.School} (other : i ≠ g)
    (seated : b i = some s) : x i = some s := by
  have := climb.aside i; have := climb.others i; have := climb.displaced i; grind

/-- All who act in a climb to a better school are as well off at its end. -/
theorem Climb.consent (climb : Climb kept x a b g o t victim) (better : Prefers g (some t) (x g)) :
    Consent x a none b ∧ Consent a b victim b := by
  obtain ⟨-, -, enters, aside, others, -⟩ := climb
  refine ⟨fun i moved _ => by have := aside i moved.symm; grind, fun i moved spared => ?_⟩
  by_cases waits : a i = x i
  · obtain rfl : i = g := Decidable.byContradiction fun other => moved (waits.trans (others i other spared waits).symm)
    grind
  · have := aside i waits
    grind

/-- Helpers other than `h` can fill the school of `v`, if with `h` they are as many as its seats. -/
theorem exists_fill {helper : p.Student → Prop} [DecidablePred helper] (matching : IsMatching x) (seated : x v = some t)
    (other : ¬ helper v) (enough : p.capacity t ≤ count helper) :
    ∃ b, IsMatching b ∧ p.capacity t ≤ count (b · = some t) ∧ ∀ i, b i = x i ∨ (b i = some t ∧ helper i ∧ i ≠ h) := by
  induction x using measure_induction fun x : p.Assignment => count (x · ≠ some t) with
  | step x ih =>
    by_cases full : p.capacity t ≤ count (x · = some t)
    · exact ⟨x, matching, full, fun _ => .inl rfl⟩
    obtain ⟨j, helps, early, outside⟩ : ∃ j, helper j ∧ j ≠ h ∧ x j ≠ some t := Classical.byContradiction fun no => by
      have : count helper < count fun i => x i = some t ∨ i = h := count_lt (by grind) v (.inl seated) other
      have := count_le_add (P := fun i => x i = some t ∨ i = h) fun _ => id
      have := count_self h
      omega
    obtain ⟨b, hb, full, only⟩ := ih (put x j (some t)) (count_lt (by grind) j outside (by simp))
      (matching.put (by simpa using full)) (by grind)
    exact ⟨b, hb, full, fun i => by grind [only i]⟩

/-- From `x` by way of `a` and `b` to `y`, student `v` loses her seat. Helpers keep the better of their two places. -/
structure Eviction (helper : p.Student → Prop) (x a b y : p.Assignment) (h v : p.Student) (t : p.School) : Prop where
  first : Step x a none
  second : Step a b (some v)
  third : Step b y none
  aside : ∀ i, a i ≠ x i → i = h ∧ x i = some t ∧ a i = none ∧ b i = some t
  out : b v = none ∧ y v = none
  others : ∀ i, i ≠ v → (b i = a i ∧ y i = a i) ∨
    (helper i ∧ b i = some t ∧ y i = if Prefers i (a i) (some t) then a i else some t)

/-- As many helpers as a school has seats can evict a student whom one of them outranks. -/
theorem exists_eviction {helper : p.Student → Prop} [DecidablePred helper] (matching : IsMatching x)
    (seated : x v = some t) (other : ¬ helper v) (enough : p.capacity t ≤ count helper) (helps : helper h)
    (higher : Outranks t h v) : ∃ a b y, Eviction helper x a b y h v t := by
  let a := vacate (fun i => i = h ∧ x i = some t) x
  have first : Step x a none := .leave matching (by grind)
  obtain ⟨c, hc, full, only⟩ := exists_fill (h := h) first.ends (by grind) other enough
  have second := Step.displace (i := h) (v := v) first.ends hc full (by grind) (by grind) (by grind [only h]) higher
  let b := displace c h v t
  let y : p.Assignment := fun i => if b i = some t ∧ Prefers i (a i) (some t) then a i else b i
  refine ⟨a, b, y, first, second, .quiet fun s => ?_, by grind, by grind, fun i _ => by grind [only i]⟩
  by_cases own : s = t
  · exact ⟨_, second.ends, by grind⟩
  · exact ⟨x, matching, fun i => by grind [only i]⟩

end Farsight

import Farsight.Basic.Ousting
import Farsight.Results.Result7

/-! Lemma 10, in the form that holds under any rule set and coalition limit: only gainers act, one at a time.

Unassigned gainers fill a school, one more displaces a lower student, and those who are still gainers leave. Each such
step frees a stuck student's seat, or gives it to a higher one, or else frees that of an idle student. So it halts. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a ν : p.Assignment} {j v : p.Student} {s : p.School}

/-- A student who would help to fill `s` is safe there. Against an `idle` student she must still be a gainer there. -/
abbrev Assists (ν : p.Assignment) (idle : Bool) (s : p.School) (i : p.Student) : Prop :=
  ν i ≠ none ∧ p.rank i (ν i) + idle.toNat ≤ p.rank i (some s)

/-- Student `j` can displace `v`, since the other helpers can fill the school. -/
abbrev CanDisplace (ν a : p.Assignment) (s : p.School) (j v : p.Student) : Prop :=
  a v = some s ∧ a j = none ∧ ν j ≠ none ∧ Outranks s j v ∧ (ν v = some s → Assists ν true s j) ∧
    p.capacity s ≤ count fun i => i ≠ j ∧ (a i = some s ∨ a i = none ∧ Assists ν (ν v = some s) s i)

/-- Unless displacers may be `reckless`, they must be safe at the school. -/
structure Halted (reckless : Bool) (ν a : p.Assignment) : Prop where
  released : ∀ i, Gains ν a i → a i = none
  stuck : ∃ i, Stuck ν a i
  blocked : ∀ s j v, reckless ∨ Assists ν false s j → ¬ CanDisplace ν a s j v

/-- A stuck student weighs the more, the lower her school ranks her. -/
def weight (ν : p.Assignment) (i : p.Student) (x : p.Place) : Nat :=
  if Prefers i x (ν i) then x.elim 0 (p.priority · i + 1) else 0

def load (ν a : p.Assignment) : Nat := total fun i => weight ν i (a i)

def idlers (ν a : p.Assignment) : Nat := count fun i => ν i ≠ none ∧ a i = ν i

theorem CanDisplace.progress {b : p.Assignment} (h : CanDisplace ν a s j v) (held : ¬ Gains ν a v)
    (result : ∀ i, b i = displace a j v s i ∨ b i = some s ∧ i ≠ v ∧ Assists ν (ν v = some s) s i) :
    load ν b < load ν a ∨ load ν b = load ν a ∧ idlers ν b < idlers ν a := by
  obtain ⟨seated, out, -, higher, gains, -⟩ := h
  have ne : j ≠ v := fun same => by simp [same, seated] at out
  have bounded : load ν b + weight ν v s ≤ load ν a + weight ν j s := by
    have : load ν b ≤ load ν (displace a j v s) := total_mono fun i => (result i).elim (fun same => by rw [same]; omega)
      fun ⟨there, _, _, safe⟩ => by rw [there, weight, if_neg (by omega)]; omega
    have first := Myopic.total_put (weight ν) a v none
    have second := Myopic.total_put (weight ν) (put a v none) j s
    have nothing (i : p.Student) : weight ν i none = 0 := by simp [weight]
    simp only [← displace_eq, put_other ne, out, seated, nothing, load] at *
    omega
  by_cases idle : ν v = some s
  · simp only [idle, decide_true, Assists, Bool.toNat_true, forall_const] at result gains
    have : weight ν j s = 0 := if_neg (by omega)
    have : idlers ν b < idlers ν a :=
      count_lt (fun i => by grind [result i]) v (by simp [idle, seated]) (by grind [result v])
    omega
  · have stuck : Prefers v s (ν v) := prefers_of_ne (Ne.symm idle) (seated ▸ held)
    have : weight ν j s < weight ν v s := by simp only [weight, if_pos stuck, Option.elim_some]; split <;> omega
    omega

variable (allows : rules.Allows 1) (rational : IsRational ν)
include allows rational

theorem CanDisplace.walk (h : CanDisplace ν a s j v) (ha : IsMatching a) :
    ∃ b, Walk rules ν a b ∧ ∀ i, b i = displace a j v s i ∨ b i = some s ∧ i ≠ v ∧ Assists ν (ν v = some s) s i := by
  obtain ⟨seated, out, placed, higher, -, enough⟩ := h
  obtain ⟨b, walk, result⟩ := walk_oust allows (fun i => a i = none ∧ Assists ν (ν v = some s) s i) ha seated higher
    (by simp [out]) (rational.gains placed out) (fun _ helps _ => rational.gains helps.2.1 helps.1) enough
  exact ⟨b, walk, fun i => (result i).imp_right (.imp_right (.imp_right And.right))⟩

/-- Every matching has a walk to the target or to a halted one. Only a reckless student gets stuck on the way. -/
theorem lemma10 (reckless : Bool) (matching : IsMatching ν) {a : p.Assignment} (ha : IsMatching a) :
    ∃ b, Walk rules ν a b ∧ (b = ν ∨ Halted reckless ν b ∧ (¬ reckless → ∀ i, Stuck ν b i → b i = a i)) := by
  by_cases released : ∀ i, Gains ν a i → a i = none
  case neg =>
    obtain ⟨i, gains, seated⟩ : ∃ i, Gains ν a i ∧ a i ≠ none := by simpa using released
    have : load ν (put a i none) ≤ load ν a := total_mono fun k => by grind [weight]
    have : idlers ν (put a i none) ≤ idlers ν a := count_mono (by grind)
    have : count (put a i none · ≠ none) < count (a · ≠ none) := count_lt (by grind) i seated (by simp)
    obtain ⟨c, rest, ends⟩ := lemma10 reckless matching (ha.leave (i := i))
    exact ⟨c, (walk_leave ha (.alone allows gains)).trans rest,
      ends.imp_right (.imp_right fun unmoved careful k => by grind [unmoved careful k, rational k])⟩
  by_cases stuck : ∃ i, Stuck ν a i
  case neg => exact ⟨ν, walk_of_nobody_stuck allows matching rational ha (not_exists.1 stuck), .inl rfl⟩
  by_cases can : ∃ s j v, (reckless ∨ Assists ν false s j) ∧ CanDisplace ν a s j v
  case neg => exact ⟨a, .refl ha, .inr ⟨⟨released, stuck, fun s j v may h => can ⟨s, j, v, may, h⟩⟩, by simp⟩⟩
  obtain ⟨s, j, v, may, can⟩ := can
  obtain ⟨b, walk, result⟩ := can.walk allows rational ha
  have := can.progress (fun gains => by simpa [can.1] using released v gains) result
  obtain ⟨c, rest, ends⟩ := lemma10 reckless matching walk.end_matching
  refine ⟨c, walk.trans rest, ends.imp_right (.imp_right fun unmoved careful k stuck => ?_)⟩
  have safe := (may.resolve_left careful).2
  replace unmoved := unmoved careful k stuck
  rw [Stuck, unmoved] at stuck
  rw [unmoved]
  rcases result k with same | ⟨there, -, -, safe⟩
  · rw [same] at stuck ⊢
    clear result can this
    grind [rational k]
  · rw [there] at stuck
    omega
termination_by (load ν a, idlers ν a, count (a · ≠ none))
decreasing_by all_goals (simp only [Prod.lex_def]; omega)

end Farsight

import Farsight.Lemmas.Horizon

/-! Students who will not act. Under `paper` and `strict` they leave a school only when it overflows. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b start target : p.Assignment} {μ : Nat → p.Assignment} {length l : Nat}
  {i : p.Student} {s : p.School}

/-- Every student who acts must gain: under `strict`, and when she is the whole coalition. -/
abbrev Rules.ActorsMustGain (rules : Rules p) : Prop := rules.ruleSet = .strict ∨ rules.maxCoalition = some 1

/-- Student `i` is held at place `x` if she does not act from there on the way to the `target`. -/
abbrev Held (rules : Rules p) (target : p.Assignment) (i : p.Student) (x : p.Place) : Prop :=
  Prefers i x (target i) ∨ rules.ActorsMustGain ∧ x = target i

/-- Student `i` is stuck at school `s`, and the `target` gives her a school. -/
abbrev MustMoveOn (target : p.Assignment) (i : p.Student) (s : p.School) : Prop :=
  Prefers i (some s) (target i) ∧ target i ≠ none

theorem IsMove.gains_of_acts (move : IsMove rules a b target) (must : rules.ActorsMustGain)
    (acts : MustConsent rules a b i) : Gains target a i := by
  obtain ⟨-, coalition, members, -, ⟨g, member, gains⟩, strict, limit⟩ := move
  rcases must with must | must
  · exact strict must i (members i acts)
  · have := limit 1 must
    have := members i acts
    match coalition with
    | [_] => grind

theorem Held.refuses (held : Held rules target i (a i)) (move : IsMove rules a b target) :
    ¬ MustConsent rules a b i := fun acts => by
  have := move.not_stuck acts
  have := fun must => move.gains_of_acts must acts
  grind

theorem Held.not_enters (held : Held rules target i (a i)) (move : IsMove rules a b target) : ¬ Enters a b s i :=
  fun enters => held.refuses move ⟨s, .inl enters⟩

theorem Held.overflows (held : Held rules target i (some s)) (move : IsMove rules a b target)
    (consent : rules.ruleSet ≠ .literal) (leaves : Leaves a b s i) : Overflows a b s :=
  Classical.byContradiction fun no => Held.refuses (leaves.1 ▸ held) move ⟨s, .inr ⟨leaves, no, consent⟩⟩

namespace FarsightedPath

/-- A student who is not at her last place leaves her school in a later move. -/
theorem exists_leaves (path : FarsightedPath rules start target μ length) (le : l ≤ length) (seated : μ l i = some s)
    (away : target i ≠ some s) : ∃ k, l ≤ k ∧ k < length ∧ Leaves (μ k) (μ (k + 1)) s i := by
  obtain ⟨k, ⟨_, _, there⟩, latest⟩ :=
    exists_max_of_bound id length (P := fun k => l ≤ k ∧ k ≤ length ∧ μ k i = some s) ⟨l, by simp [*]⟩ (by grind)
  have := path.last
  have := latest (k + 1)
  exact ⟨k, by grind⟩

/-- A student who must move on is displaced before the last move, since she cannot enter a school in the same move. -/
theorem displaced_before_last (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
    (le : l ≤ length) (seated : μ l i = some s) (must : MustMoveOn target i s) :
    ∃ k, l ≤ k ∧ k + 1 < length ∧ Leaves (μ k) (μ (k + 1)) s i ∧ Overflows (μ k) (μ (k + 1)) s := by
  obtain ⟨k, later, lt, leaves⟩ := path.exists_leaves le seated (by grind)
  have held : Held rules target i (some s) := .inl must.1
  refine ⟨k, later, Nat.lt_of_le_of_ne lt fun last => ?_, leaves, held.overflows (path.steps k lt) consent leaves⟩
  obtain ⟨t, ends⟩ := Option.ne_none_iff_exists'.1 must.2
  have := path.last
  exact Held.not_enters (s := t) (leaves.1 ▸ held) (path.steps k lt) (by grind)

end FarsightedPath

end Farsight

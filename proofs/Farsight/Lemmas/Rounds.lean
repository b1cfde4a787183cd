import Farsight.Lemmas.Closure

/-! Lemma 5. A stuck student has to leave her start, which she cannot do before her round. If the target gives her a
school, she enters it in a later move. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {μ : Nat → p.Assignment} {length : Nat}
  {i : p.Student} {round : p.Student → Nat}

/-- Lemma 5: a stuck student needs as many moves as her round, and one more if she must move on. -/
theorem lemma5 (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
    (valid : ValidRounds rules start target round) (stuck : Stuck target start i) :
    round i + (if start i ≠ none ∧ target i ≠ none then 1 else 0) ≤ length := by
  have stays (l) := lemma3 (l := l) (i := i) path consent valid
  split
  next seated =>
    obtain ⟨s, there⟩ := Option.ne_none_iff_exists'.1 seated.1
    obtain ⟨k, -, lt, leaves, -⟩ :=
      path.displaced_before_last consent (Nat.zero_le _) (path.first ▸ there) ⟨there ▸ stuck, seated.2⟩
    have := stays (k + 1)
    grind
  next =>
    have := stays length
    have := path.last
    grind

end Farsight

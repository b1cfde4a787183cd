import Farsight.Basic.Moves

/-! Lemma 4. A path of one move is the direct move. And every student who enters a school is in the coalition, so a
limit on coalitions limits the entries of a move. Both hold under every rule set and any horizons. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b ahead start target : p.Assignment} {length most : Nat}

/-- What each student looks at in a path of one move. That is the target, unless her horizon is 0. -/
def directReference (rules : Rules p) (start target : p.Assignment) : p.Assignment :=
  fun i => if rules.horizon i = some 0 then start i else target i

/-- Lemma 4: a path has at least two moves if the direct move is refused. -/
theorem lemma4_direct (refused : ¬ IsMove rules start target (directReference rules start target))
    (reaches : ReachesIn rules length start target) : 2 ≤ length := by
  obtain ⟨μ, path, rfl, rfl⟩ := reaches
  refine Nat.lt_of_le_of_ne path.moves fun one => refused ?_
  subst one
  have same : directReference rules (μ 0) (μ 1) = fun i => μ (rules.reference i 0 1) i := by
    funext i
    rcases horizon : rules.horizon i with _ | _ | k <;> simp [directReference, Rules.reference, horizon]
  exact same ▸ path.steps 0 path.moves

/-- How many students `b` seats at a school that they do not have in `a`. -/
def entrants (a b : p.Assignment) : Nat := count fun i => b i ≠ none ∧ b i ≠ a i

theorem IsMove.entrants_le (move : IsMove rules a b ahead) (limit : rules.maxCoalition = some most) :
    entrants a b ≤ most := by
  obtain ⟨-, coalition, members, -, -, -, size⟩ := move
  refine Nat.le_trans (count_le_length fun i ⟨seated, moved⟩ => members i ?_) (size most limit)
  obtain ⟨s, there⟩ := Option.ne_none_iff_exists'.1 seated
  exact ⟨s, .inl ⟨by grind, there⟩⟩

/-- A quantity that falls by at most `most` in a move falls by at most `length * most` on a path. -/
theorem falls_le_mul (f : Nat → Nat) (step : ∀ l < length, f l ≤ f (l + 1) + most) :
    f 0 ≤ f length + length * most := by
  induction length with
  | zero => simp
  | succ length ih =>
    have := ih (by grind)
    have := step length (by omega)
    rw [Nat.succ_mul]
    omega

/-- Lemma 4: the coalitions of a path have room for all the students who must enter a school. -/
theorem lemma4_entrants (limit : rules.maxCoalition = some most) (reaches : ReachesIn rules length start target) :
    entrants start target ≤ length * most := by
  obtain ⟨μ, path, rfl, rfl⟩ := reaches
  have arrived : entrants (μ length) (μ length) = 0 := count_eq_zero.2 (by simp)
  have := falls_le_mul (length := length) (most := most) (fun l => entrants (μ l) (μ length)) fun l lt =>
    Nat.le_trans (count_le_add (by grind)) (Nat.add_le_add_left ((path.steps l lt).entrants_le limit) _)
  omega

end Farsight

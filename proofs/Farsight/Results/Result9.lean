import Farsight.Basic.Ousting

/-! Result 9: a layered matching is stable alone, even if students act one at a time and each must gain.

The stages are run in turn, with the earlier layers at their places. Students who prefer their place in the stage leave,
and then take it. Whoever is in their way prefers that seat to her own place in the stage, so they outrank her. This
ends at a weak Pareto improvement on the stage, which by counting leaves the stage's layer at its places. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {layer : p.Student → Nat} {μ : Nat → p.Assignment} {a b ν : p.Assignment}
  {n : Nat} {i : p.Student} {s : p.School}

/-- If a weak Pareto improvement moves students only to full schools, each of them leaves such a school. -/
theorem WeaklyDominates.leaves_full (better : WeaklyDominates b a) (matching : IsMatching b) (rational : IsRational a)
    (full : ∀ j s, Enters a b s j → count (a · = some s) = p.capacity s) (moved : b i ≠ a i) :
    ∃ s, (∃ j, Enters a b s j) ∧ a i = some s := by
  have enters (j : p.Student) (moved : b j ≠ a j) : ∃ s, (∃ k, Enters a b s k) ∧ b j = some s := by
    cases seated : b j with
    | none => exact absurd (seated ▸ prefers_of_ne moved (better j)) (rational j)
    | some s => exact ⟨s, ⟨j, by grind⟩, rfl⟩
  refine Classical.byContradiction fun outside => Nat.not_lt.2
    (count_at_schools_le (a := b) (b := a) (fun s => ∃ j, Enters a b s j) fun s ⟨j, h⟩ => full j s h ▸ matching s)
    (count_lt (fun j => ?_) i (enters i moved) outside)
  by_cases same : b j = a j
  · simp [same]
  · exact fun _ => enters j same

namespace Layered

/-- The layers before `n` are at their places in `a`. -/
abbrev SettledBefore (layer : p.Student → Nat) (ν : p.Assignment) (n : Nat) (a : p.Assignment) : Prop :=
  ∀ i, layer i < n → a i = ν i

/-- The moves that a student at `x` still needs to reach `goal`: she leaves, and then enters. -/
def movesLeft (goal x : p.Place) : Nat := if x = goal then 0 else if x = none then 1 else 2

/-- While someone prefers her place in the stage, a gainer's move brings the students nearer to the stage. -/
theorem advance (h : Layered layer μ ν) (allows : rules.Allows 1) (ha : IsMatching a)
    (settled : SettledBefore layer ν n a) (behind : Gains (μ n) a i) :
    ∃ b, Walk rules ν a b ∧ SettledBefore layer ν n b ∧
      (total fun j => movesLeft (μ n j) (b j)) < total fun j => movesLeft (μ n j) (a j) := by
  obtain ⟨matching, rational, dominates, placed, stable⟩ := h n
  have acts (j : p.Student) (behind : Gains (μ n) a j) : MayAct rules ν a j ∧ n ≤ layer j :=
    ⟨.alone allows (by have := dominates j; omega), by grind⟩
  by_cases seated : ∃ j, Gains (μ n) a j ∧ a j ≠ none
  · obtain ⟨j, behind, seated⟩ := seated
    obtain ⟨may, late⟩ := acts j behind
    exact ⟨_, walk_leave ha may, by grind, total_lt (by grind [movesLeft]) j (by grind [movesLeft])⟩
  obtain ⟨may, late⟩ := acts i behind
  have unassigned : a i = none := by grind
  obtain ⟨s, goal⟩ := Option.ne_none_iff_exists'.1 (show μ n i ≠ none by grind)
  by_cases room : count (a · = some s) < p.capacity s
  · exact ⟨_, walk_enter ha room may, by grind, total_lt (by grind [movesLeft]) i (by grind [movesLeft])⟩
  obtain ⟨v, there, elsewhere⟩ := exists_intruder (a := a) matching goal (by grind) (by omega)
  have : n ≤ layer v := by grind
  have higher := ((stable v s this (prefers_of_ne elsewhere.symm (by grind))).2 i goal).1
  exact ⟨_, walk_displace ha there (by grind) (by omega) higher may, by grind,
    total_lt (by grind [movesLeft]) i (by grind [movesLeft])⟩

/-- Once nobody prefers her place in the stage, its layer is settled. -/
theorem settled_of_dominates (h : Layered layer μ ν) (ha : IsMatching a) (settled : SettledBefore layer ν n a)
    (better : WeaklyDominates a (μ n)) : SettledBefore layer ν (n + 1) a := by
  obtain ⟨-, rational, -, placed, stable⟩ := h n
  have wanted (j : p.Student) (s : p.School) (enters : Enters (μ n) a s j) :=
    stable j s (by grind) (prefers_of_ne enters.1.symm (enters.2 ▸ better j))
  refine fun i early => Classical.byContradiction fun moved => ?_
  obtain ⟨s, ⟨j, enters⟩, seated⟩ :=
    better.leaves_full (i := i) ha rational (fun j s enters => (wanted j s enters).1) (by grind)
  have := ((wanted j s enters).2 i seated).2
  omega

/-- A stage settles its layer. -/
theorem stage (h : Layered layer μ ν) (allows : rules.Allows 1) (ha : IsMatching a)
    (settled : SettledBefore layer ν n a) : ∃ b, Walk rules ν a b ∧ SettledBefore layer ν (n + 1) b := by
  induction a using measure_induction fun a : p.Assignment => total fun j => movesLeft (μ n j) (a j) with
  | step a ih =>
    by_cases behind : ∃ i, Gains (μ n) a i
    · obtain ⟨b, walk, settled, nearer⟩ := h.advance allows ha settled behind.choose_spec
      obtain ⟨c, rest, done⟩ := ih b nearer walk.end_matching settled
      exact ⟨c, walk.trans rest, done⟩
    · exact ⟨a, .refl ha, h.settled_of_dominates ha settled (weaklyDominates_iff_no_gainer.2 behind)⟩

/-- The stages lead from any matching to the target. -/
theorem walk (h : Layered layer μ ν) (allows : rules.Allows 1) (ha : IsMatching a) : Walk rules ν a ν := by
  have stages (n : Nat) : ∃ b, Walk rules ν a b ∧ SettledBefore layer ν n b := by
    induction n with
    | zero => exact ⟨a, .refl ha, nofun⟩
    | succ n ih =>
      obtain ⟨b, walk, settled⟩ := ih
      obtain ⟨c, rest, done⟩ := h.stage allows walk.end_matching settled
      exact ⟨c, walk.trans rest, done⟩
  obtain ⟨b, walk, settled⟩ := stages (total layer + 1)
  obtain rfl : b = ν := funext fun i => settled i (Nat.lt_succ_of_le (le_total layer i))
  exact walk

end Layered

theorem result9 : Statement.result9 := fun _ _ _ _ _ farsighted allows layered =>
  stableAlone_of_walks farsighted (layered.walk allows isMatching_empty).end_matching fun _ => layered.walk allows

end Farsight

import Farsight.Basic.Preferences

/-! Paths are built from their end. A move is put in front of a path, unless its start is on the path already, and then
the loop is cut. Fully farsighted students all look at the target, so for them a walk is as good as a path. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b c ν : p.Assignment} {μ : Nat → p.Assignment} {length : Nat}

/-! ## Cutting loops, under any horizon -/

/-- A path that may have no moves. -/
structure IsRoute (rules : Rules p) (μ : Nat → p.Assignment) (length : Nat) : Prop where
  matchings : ∀ l ≤ length, IsMatching (μ l)
  distinct : ∀ l ≤ length, ∀ k < l, μ k ≠ μ l
  steps : ∀ l < length, IsMove rules (μ l) (μ (l + 1)) fun i => μ (rules.reference i l length) i

theorem IsPath.route (h : IsPath rules μ length) : IsRoute rules μ length := ⟨h.matchings, h.distinct, h.steps⟩

theorem IsRoute.reachesIn (h : IsRoute rules μ length) (ne : μ 0 ≠ μ length) :
    ReachesIn rules length (μ 0) (μ length) :=
  ⟨μ, ⟨by grind, h.matchings, h.distinct, h.steps⟩, rfl, rfl⟩

theorem Rules.reference_le (rules : Rules p) (i : p.Student) (l length : Nat) :
    rules.reference i l length ≤ length := by
  grind [Rules.reference]

theorem Rules.reference_add (rules : Rules p) (i : p.Student) (l length k : Nat) :
    rules.reference i (l + k) (length + k) = rules.reference i l length + k := by
  grind [Rules.reference]

theorem Rules.Farsighted.reference (h : rules.Farsighted) (i : p.Student) (l length : Nat) :
    rules.reference i l length = length := by
  simp [Rules.reference, h i]

theorem IsRoute.nil (h : IsMatching a) : IsRoute rules (fun _ => a) 0 :=
  ⟨fun _ _ => h, by omega, by omega⟩

/-- Every suffix of a path is a path. -/
theorem IsRoute.drop {k : Nat} (h : IsRoute rules μ (length + k)) : IsRoute rules (fun l => μ (l + k)) length where
  matchings l _ := h.matchings _ (by omega)
  distinct l _ m _ := h.distinct _ (by omega) _ (by omega)
  steps l _ := by simpa [rules.reference_add, Nat.add_right_comm] using h.steps (l + k) (by omega)

def prepend (a : p.Assignment) (μ : Nat → p.Assignment) : Nat → p.Assignment
  | 0 => a
  | l + 1 => μ l

theorem IsRoute.cons (h : IsRoute rules μ length) (matching : IsMatching a) (new : ∀ l ≤ length, μ l ≠ a)
    (move : IsMove rules a (μ 0) fun i => prepend a μ (rules.reference i 0 (length + 1)) i) :
    IsRoute rules (prepend a μ) (length + 1) where
  matchings
    | 0, _ => matching
    | l + 1, _ => h.matchings l (by omega)
  distinct
    | l + 1, _, 0, _ => (new l (by omega)).symm
    | l + 1, _, k + 1, _ => h.distinct l (by omega) k (by omega)
  steps
    | 0, _ => move
    | l + 1, _ => by simpa [rules.reference_add, prepend] using h.steps l (by omega)

/-- A move that fits in front of a path gives a path from its start. -/
theorem IsRoute.extend (h : IsRoute rules μ length) (matching : IsMatching a)
    (move : IsMove rules a (μ 0) fun i => prepend a μ (rules.reference i 0 (length + 1)) i) :
    ∃ length' μ', IsRoute rules μ' length' ∧ μ' 0 = a ∧ μ' length' = μ length := by
  by_cases loop : ∃ l ≤ length, μ l = a
  · obtain ⟨l, le, rfl⟩ := loop
    obtain ⟨rest, rfl⟩ := Nat.exists_eq_add_of_le' le
    exact ⟨rest, _, h.drop, by simp, rfl⟩
  · exact ⟨_, _, h.cons matching (by grind) move, rfl, rfl⟩

/-! ## The ends of a path -/

theorem Reaches.ne (h : Reaches rules a b) : a ≠ b := by
  obtain ⟨length, μ, path, rfl, rfl⟩ := h
  exact path.distinct length (Nat.le_refl _) 0 path.moves

theorem Reaches.start_matching (h : Reaches rules a b) : IsMatching a := by
  obtain ⟨length, μ, path, rfl, rfl⟩ := h
  exact path.matchings 0 (Nat.zero_le _)

theorem Reaches.target_matching (h : Reaches rules a b) : IsMatching b := by
  obtain ⟨length, μ, path, rfl, rfl⟩ := h
  exact path.matchings length (Nat.le_refl _)

theorem IsMove.exists_gainer (h : IsMove rules a b ν) : ∃ i, Gains ν a i := by
  obtain ⟨-, _, -, -, ⟨i, -, gains⟩, -⟩ := h
  exact ⟨i, gains⟩

theorem IsMove.not_stuck {i : p.Student} (h : IsMove rules a b ν) (acts : MustConsent rules a b i) :
    ¬ Stuck ν a i := by
  obtain ⟨-, _, members, consent, -⟩ := h
  exact consent i (members i acts)

/-- A matching is stable alone just when every other has a path to it. -/
theorem stableAlone_iff : StableAlone rules ν ↔ IsMatching ν ∧ ∀ a, IsMatching a → a ≠ ν → Reaches rules a ν := by
  refine ⟨fun h => ⟨h.matchings ν rfl, by simpa using h.external⟩, fun ⟨matching, reach⟩ => ⟨?_, ?_, ?_⟩⟩
  · simpa using matching
  · rintro _ _ rfl rfl path
    exact path.ne rfl
  · simpa using reach

theorem StableAlone.inSomeStableSet (h : StableAlone rules ν) : InSomeStableSet rules ν := ⟨_, h, rfl⟩

/-! ## Walks -/

/-- Moves from one matching to another, all of which look ahead to `ν`. Matchings may repeat. -/
inductive Walk (rules : Rules p) (ν : p.Assignment) : p.Assignment → p.Assignment → Prop
  | refl {a : p.Assignment} : IsMatching a → Walk rules ν a a
  | cons {a b c : p.Assignment} : IsMatching a → IsMove rules a b ν → Walk rules ν b c → Walk rules ν a c

theorem Walk.single (ha : IsMatching a) (hb : IsMatching b) (move : IsMove rules a b ν) : Walk rules ν a b :=
  .cons ha move (.refl hb)

theorem Walk.start_matching (h : Walk rules ν a b) : IsMatching a := by
  cases h <;> assumption

theorem Walk.end_matching (h : Walk rules ν a b) : IsMatching b := by
  induction h <;> assumption

theorem Walk.trans (h : Walk rules ν a b) (h' : Walk rules ν b c) : Walk rules ν a c := by
  induction h with
  | refl => exact h'
  | cons matching move _ ih => exact .cons matching move (ih h')

/-- What every move preserves holds at the end of a walk. -/
theorem Walk.invariant {P : p.Assignment → Prop} (h : Walk rules ν a b) (start : P a)
    (step : ∀ a b, IsMatching a → IsMatching b → IsMove rules a b ν → P a → P b) : P b := by
  induction h with
  | refl => exact start
  | cons matching move rest ih => exact ih (step _ _ matching rest.start_matching move start)

theorem Walk.route (farsighted : rules.Farsighted) (h : Walk rules ν a b) (ends : b = ν) :
    ∃ length μ, IsRoute rules μ length ∧ μ 0 = a ∧ μ length = ν := by
  induction h with
  | refl matching => exact ⟨0, _, .nil matching, rfl, ends⟩
  | cons matching move _ ih =>
    obtain ⟨length, μ, route, rfl, rfl⟩ := ih ends
    exact route.extend matching (by simpa [farsighted.reference, prepend] using move)

/-- With its loops cut, a walk to the target is a path. -/
theorem Walk.reaches (h : Walk rules ν a ν) (farsighted : rules.Farsighted) (ne : a ≠ ν) : Reaches rules a ν := by
  obtain ⟨length, μ, route, rfl, rfl⟩ := h.route farsighted rfl
  exact ⟨length, route.reachesIn ne⟩

/-- Without a horizon, a path is a walk from each of its steps. -/
theorem IsPath.walk (path : IsPath rules μ length) (farsighted : rules.Farsighted) (l : Nat) (le : l ≤ length) :
    Walk rules (μ length) (μ l) (μ length) := by
  by_cases last : l = length
  · exact last ▸ .refl (path.matchings l le)
  · have move := path.steps l (by omega)
    simp only [farsighted.reference] at move
    exact .cons (path.matchings l le) move (path.walk farsighted (l + 1) (by omega))
termination_by length - l

theorem Reaches.walk (h : Reaches rules a ν) (farsighted : rules.Farsighted) : Walk rules ν a ν := by
  obtain ⟨length, μ, path, rfl, rfl⟩ := h
  exact path.walk farsighted 0 (Nat.zero_le _)

theorem Reaches.exists_gainer (h : Reaches rules a ν) (farsighted : rules.Farsighted) : ∃ i, Gains ν a i := by
  cases h.walk farsighted with
  | refl => exact absurd rfl h.ne
  | cons _ move => exact move.exists_gainer

/-! ## Walks and stable sets -/

theorem stableAlone_of_walks (farsighted : rules.Farsighted) (matching : IsMatching ν)
    (walks : ∀ a, IsMatching a → Walk rules ν a ν) : StableAlone rules ν :=
  stableAlone_iff.2 ⟨matching, fun a ha => (walks a ha).reaches farsighted⟩

/-- A matching that is stable alone is efficient, since a Pareto improvement has no gainer. -/
theorem StableAlone.efficient (h : StableAlone rules ν) (farsighted : rules.Farsighted) : IsEfficient ν := by
  obtain ⟨matching, reach⟩ := stableAlone_iff.1 h
  refine ⟨matching, fun a ha dominates => Classical.byContradiction fun ne => ?_⟩
  exact weaklyDominates_iff_no_gainer.1 dominates ((reach a ha ne).exists_gainer farsighted)

/-- Every matching has a walk to a member of a stable set. -/
theorem IsStableSet.exists_walk {V : p.Assignment → Prop} (h : IsStableSet rules V) (farsighted : rules.Farsighted)
    (matching : IsMatching a) : ∃ ν, V ν ∧ Walk rules ν a ν := by
  by_cases member : V a
  · exact ⟨a, member, .refl matching⟩
  · obtain ⟨ν, member, path⟩ := h.external a matching member
    exact ⟨ν, member, path.walk farsighted⟩

/-- No walk joins two members of a stable set. -/
theorem IsStableSet.eq_of_walk {V : p.Assignment → Prop} (h : IsStableSet rules V) (farsighted : rules.Farsighted)
    (ha : V a) (hν : V ν) (walk : Walk rules ν a ν) : a = ν :=
  Classical.byContradiction fun ne => h.internal a ν ha hν (walk.reaches farsighted ne)

end Farsight

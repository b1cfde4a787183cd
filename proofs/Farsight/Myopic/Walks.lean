import Farsight.Results.Result7

/-! Walks among myopic and farsighted students. A move depends only on its two matchings and on where the farsighted
students end, so loops can be cut. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b c ν : p.Assignment} {i : p.Student} {x : p.Place}

/-- What the students look at in a move to `b`, on the way to `ν`. -/
@[grind] def Rules.ahead (rules : Rules p) (ν b : p.Assignment) : p.Assignment :=
  fun i => if rules.horizon i = none then ν i else b i

theorem Rules.Mixed.reference (mixed : rules.Mixed) (μ : Nat → p.Assignment) {l length : Nat} (early : l < length) :
    (fun i => μ (rules.reference i l length) i) = rules.ahead (μ length) (μ (l + 1)) := by
  funext i
  rcases mixed i with h | h <;> simp [Rules.reference, Rules.ahead, h, Nat.min_eq_left early]

/-- The two matchings are the same, or a path leads from the one to the other. -/
def Leads (rules : Rules p) (a b : p.Assignment) : Prop := ∃ length μ, IsRoute rules μ length ∧ μ 0 = a ∧ μ length = b

theorem Leads.refl (matching : IsMatching a) : Leads rules a a := ⟨0, _, .nil matching, rfl, rfl⟩

theorem IsPath.leads {μ : Nat → p.Assignment} {l length : Nat} (path : IsPath rules μ length) (on : l ≤ length) :
    Leads rules (μ l) (μ length) := by
  obtain ⟨rest, rfl⟩ := Nat.exists_eq_add_of_le' on
  exact ⟨rest, _, path.route.drop, by simp, rfl⟩

theorem Leads.reaches (h : Leads rules a b) (ne : a ≠ b) : Reaches rules a b := by
  obtain ⟨length, μ, route, rfl, rfl⟩ := h
  exact ⟨length, route.reachesIn ne⟩

/-- Moves from one matching to another, in which the farsighted students look ahead to `ν`. Matchings may repeat. -/
inductive MixedWalk (rules : Rules p) (ν : p.Assignment) : p.Assignment → p.Assignment → Prop
  | refl {a : p.Assignment} : IsMatching a → MixedWalk rules ν a a
  | cons {a b c : p.Assignment} :
    IsMatching a → IsMove rules a b (rules.ahead ν b) → MixedWalk rules ν b c → MixedWalk rules ν a c

namespace MixedWalk

theorem single (ha : IsMatching a) (hb : IsMatching b) (move : IsMove rules a b (rules.ahead ν b)) :
    MixedWalk rules ν a b := .cons ha move (.refl hb)

theorem end_matching (h : MixedWalk rules ν a b) : IsMatching b := by
  induction h <;> assumption

theorem trans (h : MixedWalk rules ν a b) (h' : MixedWalk rules ν b c) : MixedWalk rules ν a c := by
  induction h with
  | refl => exact h'
  | cons matching move _ ih => exact .cons matching move (ih h')

/-- A walk is still one if the farsighted students end at better places. -/
theorem mono {better : p.Assignment} (h : MixedWalk rules ν a b) (dominates : WeaklyDominates better ν) :
    MixedWalk rules better a b := by
  induction h with
  | refl matching => exact .refl matching
  | cons matching move _ ih =>
    obtain ⟨accept, coalition, members, willing, ⟨g, gains⟩, strict, small⟩ := move
    exact .cons matching ⟨accept, coalition, members, fun i => by grind [dominates i, willing i],
      ⟨g, by grind [dominates g]⟩, fun rule i => by grind [dominates i, strict rule i], small⟩ ih

/-- A walk can go before a path that takes the farsighted students to their places in `ν`. -/
theorem leads (h : MixedWalk rules ν a b) (mixed : rules.Mixed) (rest : Leads rules b c)
    (ends : ∀ i, rules.horizon i = none → c i = ν i) : Leads rules a c := by
  induction h with
  | refl => exact rest
  | cons matching move _ ih =>
    obtain ⟨length, μ, route, rfl, rfl⟩ := ih rest
    refine route.extend matching ?_
    rwa [mixed.reference _ length.succ_pos,
      show rules.ahead _ _ = rules.ahead ν (μ 0) by funext i; simp +contextual [Rules.ahead, prepend, ends]]

theorem reaches (h : MixedWalk rules ν a b) (mixed : rules.Mixed) (ends : ∀ i, rules.horizon i = none → b i = ν i)
    (ne : a ≠ b) : Reaches rules a b := (h.leads mixed (.refl h.end_matching) ends).reaches ne

end MixedWalk

/-- A student goes by herself to a place that takes her, if she gains. -/
theorem Admits.walk (h : Admits a i x b) (allows : rules.Allows 1) (ha : IsMatching a)
    (gains : Prefers i (if rules.horizon i = none then ν i else x) (a i)) : MixedWalk rules ν a b :=
  .single ha (h.matching ha) (h.isMove ha (.alone allows (by rwa [Gains, Rules.ahead, h.place])))

theorem canImprove_iff : CanImprove a i ↔ ∃ x, Myopic.Blocks a i x := by
  simp [CanImprove, Myopic.Blocks, Takes, Option.exists]

/-- A place that a student prefers, though she cannot improve, is a school that is full of students above her. -/
theorem refused_of_not_canImprove (h : ¬ CanImprove a i) (prefers : Prefers i x (a i)) :
    ∃ s, x = some s ∧ p.capacity s ≤ count (a · = some s) ∧ ∀ j, a j = some s → Outranks s j i := by
  cases x with
  | none => exact absurd (.inl prefers) h
  | some s =>
    have := mt (fun takes => .inr ⟨s, prefers, takes⟩) h
    exact ⟨s, rfl, by omega, fun j seated => outranks_of_ne (by grind) (by grind)⟩

/-- No move takes a student who cannot improve to a better place: a full school pairs each entrant with a leaver. -/
theorem SchoolsAccept.canImprove (accept : SchoolsAccept a b) (hb : IsMatching b) (gains : Gains b a i) :
    CanImprove a i := by
  refine Classical.byContradiction fun no => ?_
  obtain ⟨s, seated, full, above⟩ := refused_of_not_canImprove no gains
  have enters : Enters a b s i := by grind
  obtain ⟨rival, paired⟩ := accept s (overflows_of_full full enters)
  have : count (Leaves a b s) ≤ count fun j => Enters a b s j ∧ j ≠ i :=
    count_le_of_injective rival (by grind) fun j k hj hk => (paired k hk).2.2 j hj
  have : (count fun j => Enters a b s j ∧ j ≠ i) < count (Enters a b s) := count_lt (by grind) i enters (by simp)
  have := count_move a b s
  have := hb s
  omega

/-- A dead matching has no path to `ν`, since the first move would have no gainer. -/
theorem result13a : Statement.result13a := by
  rintro p rules _ _ mixed dead ⟨length, μ, path, rfl, rfl⟩
  have move := mixed.reference μ path.moves ▸ path.steps 0 path.moves
  obtain ⟨g, gains⟩ := move.exists_gainer
  have := move.1.canImprove (i := g) (path.matchings 1 path.moves)
  grind [dead g]

end Farsight

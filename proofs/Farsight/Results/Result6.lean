import Farsight.Results.Result1

/-! Result 6: under `literal`, the stable sets are the efficient matchings, each alone.

The schools can drop everyone with one gainer's consent, and then all sit down. So a rational matching is reached from
wherever someone prefers it, and a stable set cannot have two members. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {V : p.Assignment → Prop} {a μ ν : p.Assignment}

/-- Under `literal`, a rational matching is reached from any matching with a gainer. -/
theorem walk_of_literal (literal : rules.ruleSet = .literal) (allows : rules.Allows 1) (matching : IsMatching ν)
    (rational : IsRational ν) (ha : IsMatching a) (gainer : ∃ g, Gains ν a g) : Walk rules ν a ν := by
  obtain ⟨g, gains⟩ := gainer
  have drop : IsMove rules a (fun _ => none) ν := (MayAct.alone allows gains).isMove
    (fun _ overflows => by simpa using overflows.exists_entrant ha) (by simp [MustConsent, literal])
  exact .cons ha drop (walk_sit_down allows matching rational fun _ => .inl rfl)

theorem IsEfficient.stableAlone_of_literal (efficient : IsEfficient ν) (literal : rules.ruleSet = .literal)
    (farsighted : rules.Farsighted) (allows : rules.Allows 1) : StableAlone rules ν :=
  stableAlone_iff.2 ⟨efficient.1, fun _ ha ne =>
    (walk_of_literal literal allows efficient.1 efficient.rational ha (efficient.exists_gainer ha ne)).reaches
      farsighted ne⟩

/-- Under `literal`, a stable set has only one member. -/
theorem IsStableSet.eq_of_literal (stable : IsStableSet rules V) (literal : rules.ruleSet = .literal)
    (farsighted : rules.Farsighted) (allows : rules.Allows 1) (hμ : V μ) (hν : V ν) : μ = ν := by
  have dominates {μ ν} (hμ : V μ) (hν : V ν) : WeaklyDominates μ ν := fun g gains => by
    have := stable.eq_of_walk farsighted hμ hν <| walk_of_literal literal allows (stable.matchings ν hν)
      (stable.rational farsighted allows hν) (stable.matchings μ hμ) ⟨g, gains⟩
    grind
  exact (dominates hμ hν).antisymm (dominates hν hμ)

theorem result6 : Statement.result6 := by
  intro p rules V literal farsighted allows
  constructor
  · intro stable
    obtain ⟨μ, member, -⟩ := stable.exists_walk farsighted isMatching_empty
    obtain rfl : V = (· = μ) :=
      funext fun ν => propext ⟨(stable.eq_of_literal literal farsighted allows · member), (· ▸ member)⟩
    exact ⟨μ, StableAlone.efficient stable farsighted, fun _ => .rfl⟩
  · rintro ⟨μ, efficient, only⟩
    obtain rfl : V = (· = μ) := funext fun ν => propext (only ν)
    exact efficient.stableAlone_of_literal literal farsighted allows

end Farsight

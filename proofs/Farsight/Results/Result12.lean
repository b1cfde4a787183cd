import Farsight.Myopic.Rest

/-! Result 12: consented stages give a stable set for any mix of myopic and farsighted students.

Every member is dead on the way to another. From any other matching the stages are run in turn. Where a stage comes to
rest, two counts show that the farsighted students of its layer and of the earlier ones are at their places. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {layer : p.Student → Nat} {μ : Nat → p.Assignment} {a b ν : p.Assignment}
  {n : Nat} {i : p.Student}

/-- If each of some students leaves a school that does not shrink, and that only they enter, they exchange seats. -/
theorem exchange_seats (W : p.Student → Prop) [DecidablePred W]
    (closed : ∀ i, W i → a i ≠ b i ∧ ∃ s, a i = some s ∧ count (a · = some s) ≤ count (b · = some s) ∧
      ∀ j, Enters a b s j → W j) (member : W i) : ∃ k s, W k ∧ a k = some s ∧ b i = some s := by
  have := count_at_schools_le (a := vacate (¬ W ·) a) (b := vacate (¬ W ·) b) (fun s => ∃ k, W k ∧ a k = some s)
    fun s ⟨k, member, seated⟩ => by
      obtain ⟨-, t, there, grows, entrants⟩ := closed k member
      obtain rfl : t = s := by grind
      have := count_move a b t
      have : count (vacate (¬ W ·) a · = some t) ≤ count (Leaves a b t) := count_mono fun j => by grind [closed j]
      have : count (Enters a b t) ≤ count (vacate (¬ W ·) b · = some t) := count_mono (by grind)
      omega
  have seated (j : p.Student) (member : W j) : ∃ s, (∃ k, W k ∧ a k = some s) ∧ vacate (¬ W ·) a j = some s :=
    have ⟨_, s, there, _⟩ := closed j member
    ⟨s, ⟨j, member, there⟩, by grind⟩
  exact Classical.byContradiction fun no =>
    Nat.not_lt.2 this (count_lt (fun j _ => seated j (by grind)) i (seated i member) (by grind))

theorem Rests.not_canImprove {goal : p.Assignment} (rest : Rests rules ν goal a b) (myopic : rules.horizon i ≠ none) :
    ¬ CanImprove b i := fun improves => (canImprove_iff.1 improves).elim fun x => rest.refused i x (absurd · myopic)

namespace Consented

variable (h : Consented rules layer μ ν)
include h

theorem improves {m : Nat} (le : m ≤ n) : WeaklyDominates (μ n) (μ m) := by
  induction le with
  | refl => exact .refl _
  | step _ ih => exact (h _).2.2.1.trans ih

theorem below (n : Nat) : WeaklyDominates ν (μ n) := fun i =>
  (h (n + layer i)).2.2.2.1 i (by omega) ▸ h.improves (n.le_add_right _) i

variable (rest : Rests rules ν (μ n) a b) (content : ∀ i, Stuck (μ n) b i → ¬ CanImprove (μ n) i)
include rest content

/-- At rest, no farsighted student is worse off than in the stage. She would be unassigned, but all such are seated. -/
theorem not_worse (farsighted : rules.horizon i = none) : ¬ Gains (μ n) b i := by
  intro worse
  have := exchange_seats (a := μ n) (b := b) (Gains (μ n) b) (fun j worse => ⟨by grind, ?_⟩) worse
  · grind [rest.content i]
  have refused : ¬ Takes b j (μ n j) := fun takes => rest.refused j _ (fun _ => rfl) ⟨worse, takes⟩
  simp only [Takes, Classical.not_forall, not_or] at refused
  obtain ⟨s, seated, full, above⟩ := refused
  refine ⟨s, seated, by have := (h n).1 s; omega, fun k enters => prefers_of_ne (by grind) fun better => ?_⟩
  exact content k better (.inr ⟨s, enters.2 ▸ better, .inr ⟨j, seated, outranks_of_ne (by grind) (by grind)⟩⟩)

/-- At rest, nobody of the stage's layer or an earlier one is better off. The earliest would have given up her seat to
a student whom a myopic one could displace. -/
theorem not_better (early : layer i ≤ n) : ¬ Stuck (μ n) b i := by
  intro better
  obtain ⟨e, better', earliest⟩ := exists_min layer (P := Stuck (μ n) b) ⟨i, better⟩
  have early : layer e ≤ n := Nat.le_trans (earliest i better) early
  obtain ⟨k, t, also, taken, left⟩ := exchange_seats (a := b) (b := μ n) (Stuck (μ n) b) (fun j better => by
    obtain ⟨s, seated, full, above⟩ := refused_of_not_canImprove (content j better) better
    refine ⟨by grind, s, seated, Nat.le_trans (rest.walk.end_matching s) full,
      fun k leaves => prefers_of_ne (by grind) fun worse => ?_⟩
    exact rest.not_canImprove (fun farsighted => h.not_worse rest content farsighted worse)
      (.inr ⟨s, leaves.2 ▸ worse, .inr ⟨j, seated, above k leaves.2⟩⟩)) better'
  have placed := (h n).2.2.2.1
  obtain ⟨j, myopic, earlier, higher, prefers⟩ := (h (layer e)).2.2.2.2.2 k e t (earliest k also) rfl
    (placed e early ▸ left) (by grind [h.improves early k])
  exact rest.not_canImprove (i := j) (by simp [myopic])
    (.inr ⟨t, by grind [earliest j, placed j], .inr ⟨k, taken, higher⟩⟩)

omit rest content

/-- The stages up to `n` settle the farsighted students of their layers. -/
theorem walk (mixed : rules.Mixed) (allows : rules.Allows 1) (ha : IsMatching a) (n : Nat) :
    ∃ b, MixedWalk rules ν a b ∧ ∀ i, if rules.horizon i = none then layer i ≤ n → b i = ν i else ¬ CanImprove b i := by
  induction n using Nat.strongRecOn with
  | ind n ih =>
    obtain ⟨b, walk, settled⟩ :
        ∃ b, MixedWalk rules ν a b ∧ ∀ i, rules.horizon i = none → layer i < n → b i = ν i := by
      cases n with
      | zero => exact ⟨a, .refl ha, by simp⟩
      | succ n => exact (ih n n.lt_succ_self).imp fun b ⟨walk, done⟩ => ⟨walk, fun i => by grind [done i]⟩
    obtain ⟨-, rational, -, placed, stable, -⟩ := h n
    obtain ⟨c, rest⟩ := exists_rest allows rational (h.below n) walk.end_matching
    have content (i : p.Student) (better : Stuck (μ n) c i) : ¬ CanImprove (μ n) i :=
      stable i <| (mixed i).imp_right fun farsighted => Nat.le_of_not_lt fun early => by
        simpa [Stuck, Prefers, settled i farsighted early, placed i (Nat.le_of_lt early)]
          using rest.modest i farsighted better
    refine ⟨c, walk.trans rest.walk, fun i => ?_⟩
    split
    next farsighted =>
      exact fun early => placed i early ▸
        eq_of_not_prefers (h.not_better rest content early) (h.not_worse rest content farsighted)
    next myopic => exact rest.not_canImprove myopic

end Consented

/-- The members of Result 12's stable set. -/
abbrev Fulfils (rules : Rules p) (ν x : p.Assignment) : Prop :=
  IsMatching x ∧ ∀ i, if rules.horizon i = none then x i = ν i else ¬ CanImprove x i

theorem result12 : Statement.result12 := by
  refine fun p rules ν layer μ mixed allows h => ⟨fun _ => And.left, fun x y hx hy => ?_, fun a ha outside => ?_⟩
  · exact result13a p rules x y mixed fun i => by grind [hx.2 i, hy.2 i]
  obtain ⟨b, walk, done⟩ := h.walk mixed allows ha (total layer)
  have member : Fulfils rules ν b := ⟨walk.end_matching, fun i => by simpa [le_total] using done i⟩
  exact ⟨b, member, walk.reaches mixed (fun i => by grind [member.2 i]) fun same => outside (same ▸ member)⟩

end Farsight

import Farsight.TTC.Cycles

/-! Theorem 1 and Corollary 2: an outcome of ordered cycles, such as TTC's, is stable alone at any horizon from 3.

The rounds are put in place in turn, each in at most three moves. So whoever acts looks ahead to her final place, and
until the round is in place one of its students gains. Cutting a loop only brings nearer the step from which the round
stays in place. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {round : p.Student → Nat} {top : p.Student → p.Student}
  {a b ν : p.Assignment} {r n : Nat}

/-- Coalitions have any size and may include the indifferent, and every student looks at least three moves ahead. -/
structure Rules.AllowCycles (rules : Rules p) : Prop where
  weak : rules.ruleSet ≠ .strict
  unlimited : rules.maxCoalition = none
  horizon : ∀ i, ∀ k ∈ rules.horizon i, 3 ≤ k

/-- In front of a path, a student looks at its end, or at least two moves into it. -/
theorem Rules.AllowCycles.reference (allow : rules.AllowCycles) (i : p.Student) (length : Nat) :
    ∃ l, rules.reference i 0 (length + 1) = l + 1 ∧ l ≤ length ∧ (l = length ∨ 2 ≤ l) := by
  unfold Rules.reference
  split
  next => exact ⟨length, by omega⟩
  next k horizon => exact ⟨min (k - 1) length, by have := allow.horizon i k horizon; omega⟩

namespace OrderedCycles

/-- A path, perhaps without moves, leads from `a` to `ν`. The rounds before `r` are in place throughout, and round `r`
is from step `n` on. -/
def Finishes (rules : Rules p) (round : p.Student → Nat) (ν : p.Assignment) (r n : Nat) (a : p.Assignment) : Prop :=
  ∃ length μ, IsRoute rules μ length ∧ μ 0 = a ∧ μ length = ν ∧
    ∀ l ≤ length, Settled round ν r (μ l) ∧ (n ≤ l → Settled round ν (r + 1) (μ l))

/-- Until their round is in place, its students consent to its moves, if they look ahead to their final places. -/
theorem isMove (h : OrderedCycles round top ν) (allow : rules.AllowCycles) (move : RoundMove rules round r a b)
    (settled : Settled round ν r a) (pending : ¬ Settled round ν (r + 1) a) {ahead : p.Assignment}
    (final : Settled round ν (r + 1) ahead) : IsMove rules a b ahead := by
  have safe (i : p.Student) (own : round i = r) := h.not_stuck move.start (own ▸ settled)
  obtain ⟨g, own, away⟩ : ∃ g, round g = r ∧ ν g ≠ a g := by grind
  have gains := prefers_of_ne away (safe g own)
  exact ⟨move.accept, those (round · = r), by simpa using move.actors, by grind [mem_those],
    ⟨g, mem_those.2 own, by grind⟩, fun strict => absurd strict allow.weak, by simp [allow.unlimited]⟩

/-- A move of the round goes in front of a path that has the round in place within two moves. -/
theorem Finishes.cons (rest : Finishes rules round ν r n b) (soon : n ≤ 2) (h : OrderedCycles round top ν)
    (allow : rules.AllowCycles) (move : RoundMove rules round r a b) (settled : Settled round ν r a)
    (pending : ¬ Settled round ν (r + 1) a) : Finishes rules round ν r (n + 1) a := by
  obtain ⟨length, μ, route, rfl, ends, kept⟩ := rest
  by_cases loop : ∃ l ≤ length, μ l = a
  · obtain ⟨l, le, rfl⟩ := loop
    obtain ⟨rest, rfl⟩ := Nat.exists_eq_add_of_le' le
    exact ⟨rest, _, route.drop, by simp, ends, fun k _ => (kept (k + l) (by omega)).imp_right fun h _ => h (by omega)⟩
  refine ⟨_, _, route.cons move.start (by grind) (h.isMove allow move settled pending fun i early => ?_), rfl, ends, ?_⟩
  · obtain ⟨l, looks, le, far⟩ := allow.reference i length
    rw [looks, prepend]
    rcases far with rfl | far
    · rw [ends]
    · exact (kept l le).2 (by omega) i early
  · rintro (_ | l) le
    · exact ⟨settled, by omega⟩
    · exact (kept l (by omega)).imp_right fun h _ => h (by omega)

/-- Once the earlier rounds are settled, three moves settle the next, and so on to the end. -/
theorem finishes (h : OrderedCycles round top ν) (allow : rules.AllowCycles) (ha : IsMatching a)
    (settled : Settled round ν r a) : Finishes rules round ν r 3 a := by
  induction r using measure_induction (total round + 1 - ·) generalizing a with
  | step r ih =>
    by_cases done : ∀ i, round i < r
    · exact ⟨0, _, .nil ha, rfl, funext fun i => settled i (done i), by grind⟩
    obtain ⟨i, late⟩ := Classical.not_forall.1 done
    have placed {a} (n : Nat) (ha : IsMatching a) (settled : Settled round ν (r + 1) a) :
        Finishes rules round ν r n a := by
      obtain ⟨length, μ, route, start, ends, kept⟩ := ih (r + 1) (by have := le_total round i; omega) ha settled
      exact ⟨length, μ, route, start, ends, fun l le => ⟨fun j _ => (kept l le).1 j (by omega), fun _ => (kept l le).1⟩⟩
    have back {a b n} (soon : n ≤ 2) (move : RoundMove rules round r a b) (settled : Settled round ν r a)
        (rest : Settled round ν r b → Finishes rules round ν r n b) : Finishes rules round ν r (n + 1) a :=
      Classical.byCases (placed _ move.start) ((rest (move.settled settled)).cons soon h allow move settled)
    obtain ⟨b, first, room⟩ := h.make_room (rules := rules) ha settled i
    have last := h.sit_down (rules := rules) first.ends room
    exact back (by omega) first settled fun settled => back (by omega) (leave first.ends) settled fun settled =>
      back (by omega) last settled fun settled => placed 0 last.ends (by grind)

/-- An outcome of ordered cycles is stable alone. -/
theorem stableAlone (h : OrderedCycles round top ν) (allow : rules.AllowCycles) : StableAlone rules ν := by
  refine stableAlone_iff.2 ⟨?_, fun a ha ne => ?_⟩
  · obtain ⟨length, μ, route, -, rfl, -⟩ := h.finishes (r := 0) allow isMatching_empty nofun
    exact route.matchings length (Nat.le_refl _)
  · obtain ⟨length, μ, route, rfl, rfl, -⟩ := h.finishes (r := 0) allow ha nofun
    exact ⟨length, route.reachesIn ne⟩

theorem efficient (h : OrderedCycles round top ν) : IsEfficient ν :=
  (h.stableAlone (rules := {}) ⟨nofun, rfl, nofun⟩).efficient fun _ => rfl

end OrderedCycles

/-- TTC's rounds are ordered cycles, in which each school uses its highest remaining student. -/
theorem IsTTC.orderedCycles (h : IsTTC ν) : ∃ round top, OrderedCycles round top ν := by
  obtain ⟨round, top, rational, best, points, injective⟩ := h
  refine ⟨round, top, rational, fun i s better => Nat.not_lt.1 (best i s better), fun i s seated => ?_, ?_⟩
  · obtain ⟨seat, own, -, highest⟩ := points i s seated
    rw [count_eq_zero (P := fun j => round i ≤ round j ∧ Outranks s j (top i)) |>.2 fun j h => highest j h.1 h.2]
    exact ⟨own, seat⟩
  · refine fun i j together hi hj same => injective i j hi hj (same.elim (fun same => ?_) id)
    obtain ⟨s, seated⟩ := Option.ne_none_iff_exists'.1 hi
    obtain ⟨-, own, -, highest⟩ := points i s seated
    obtain ⟨-, own', -, highest'⟩ := points j s (same ▸ seated)
    exact eq_of_not_outranks (highest' _ (by omega)) (highest _ (by omega))

theorem IsTTC.stableAlone (h : IsTTC ν) (allow : rules.AllowCycles) : StableAlone rules ν :=
  have ⟨_, _, cycles⟩ := h.orderedCycles
  cycles.stableAlone allow

theorem IsTTC.efficient (h : IsTTC ν) : IsEfficient ν :=
  have ⟨_, _, cycles⟩ := h.orderedCycles
  cycles.efficient

theorem ttcIsStable : Statement.ttcIsStable := fun _ _ ttc => ttc.stableAlone ⟨nofun, rfl, nofun⟩

theorem ttcIsStableFromHorizonThree : Statement.ttcIsStableFromHorizonThree := fun _ _ _ far ttc =>
  ttc.stableAlone ⟨nofun, rfl, by simpa using fun _ => far⟩

end Farsight

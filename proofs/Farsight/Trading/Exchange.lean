import Farsight.Basic.Tables
import Farsight.Results.Result3

/-! What FCT, CT and ETTC have in common.

In each step, students leave with their best places that still have a seat. The holders of a school are its highest
remaining students, and are no more than its seats, and for each student who enters it a holder leaves. So when a school
fills, its highest student leaves, with a place that is at least as good. That makes the steps clearing rounds. -/

namespace Farsight.Exchange

variable {p : Problem} {e : Exchange p} {leaving : List p.Student} {holders : Holders p} {i j : p.Student}
  {s : p.School}

@[simp] theorem mem_remaining : i ∈ e.remaining ↔ e.remains.get i := by simp [remaining]

@[simp] theorem settle_lists : (e.settle leaving).lists = e.lists := by
  unfold settle; split <;> rfl

@[simp] theorem settle_remains : (e.settle leaving).remains.get i ↔ e.remains.get i ∧ i ∉ leaving := by
  unfold settle; split <;> simp [*]

theorem settle_place : (e.settle leaving).place.get i = if i ∈ leaving then e.target i else e.place.get i := by
  unfold settle; split <;> simp [*]

/-- The tables of an exchange agree with one another. -/
structure Kept (e : Exchange p) : Prop where
  lists : e.lists = choices p
  queued : ∀ s i, i ∈ e.queues.get s ↔ e.remains.get i
  sorted : ∀ s, (e.queues.get s).Pairwise (Outranks s)
  seats : ∀ s, e.seats.get s + count (e.place.get · = some s) = p.capacity s
  unplaced : ∀ i, e.remains.get i → e.place.get i = none
  rational : IsRational e.place.get

theorem target_seat (aims : e.target i = some s) : 0 < e.seats.get s := by
  simpa using List.find?_some aims

theorem Kept.target_rational (kept : e.Kept) (i : p.Student) : ¬ Prefers i none (e.target i) := by
  cases aims : e.target i with
  | none => omega
  | some s => have := mem_choices.1 (kept.lists ▸ List.mem_of_find?_eq_some aims); omega

theorem Kept.target_best (kept : e.Kept) (better : Prefers i (some s) (e.target i)) : e.seats.get s = 0 := by
  have listed : s ∈ e.lists.get i := kept.lists ▸ mem_choices.2 (by have := kept.target_rational i; omega)
  have sorted : (e.lists.get i).Pairwise fun s t => p.rank i (some s) ≤ p.rank i (some t) := by
    simpa [kept.lists, choices] using sorted_by (fun s => p.rank i (some s)) _
  unfold target at better
  generalize e.lists.get i = list at *
  induction list <;> grind [List.pairwise_cons]

/-- The remaining holders of each school are its highest remaining students, and no more than its seats. -/
structure Dealt (e : Exchange p) (holders : Holders p) : Prop where
  few : ∀ s, count (fun i => e.remains.get i ∧ i ∈ holders.get s) ≤ e.seats.get s
  highest : ∀ s i j, i ∈ holders.get s → e.remains.get j → Outranks s j i → j ∈ holders.get s
  distinct : ∀ s, (holders.get s).Nodup

/-- For each student who leaves for a school, one of its holders leaves. -/
structure Paid (e : Exchange p) (holders : Holders p) (leaving : List p.Student) : Prop where
  remain : ∀ i ∈ leaving, e.remains.get i
  paid : ∀ s, count (fun i => i ∈ leaving ∧ e.target i = some s) ≤ count fun i => i ∈ leaving ∧ i ∈ holders.get s

/-- The school is filled in rounds before that of `k`, in which a student above her got a place at least as good. -/
abbrev Closed (round : p.Student → Nat) (ν : p.Assignment) (k : p.Student) (s : p.School) : Prop :=
  p.capacity s ≤ count (fun j => round j < round k ∧ ν j = some s) ∧
    ∃ j, round j < round k ∧ ¬ Prefers j (some s) (ν j) ∧ Outranks s j k

/-- The steps so far are clearing rounds, and the remaining students are in the round that comes `now`. -/
structure Sound (e : Exchange p) : Prop extends Kept e where
  rounds : ∃ (round : p.Student → Nat) (now : Nat), (∀ i, round i ≤ now ∧ (round i = now ↔ e.remains.get i)) ∧
    ∀ k s, 0 < p.capacity s → (if e.remains.get k then e.seats.get s = 0 else Prefers k (some s) (e.place.get k)) →
      Closed round e.place.get k s

theorem sound_start : Sound (p := p) {} where
  lists := rfl
  queued := by simp [byPriority]
  sorted s := by
    have distinct := (List.mergeSort_perm (List.finRange p.students) fun i j => p.priority s i ≤ p.priority s j).symm.nodup
      (List.nodup_finRange _)
    simpa [byPriority] using ((sorted_by (p.priority s) _).and distinct).imp fun h => outranks_of_ne h.2 (by omega)
  seats := by simp [count]
  unplaced := by simp
  rational i := by simp
  rounds := ⟨fun _ => 0, 0, by simp, fun k s _ full => by simp at full; omega⟩

theorem Paid.holders_left (paid : e.Paid holders leaving) (dealt : e.Dealt holders) (s : p.School) :
    count (fun i => i ∈ leaving ∧ e.target i = some s) +
      count (fun i => (e.settle leaving).remains.get i ∧ i ∈ holders.get s) ≤ e.seats.get s :=
  Nat.le_trans (Nat.add_le_add_right (paid.paid s) _) <| Nat.le_trans
    (add_le_count (by grind [paid.remain]) (by grind [settle_remains])) (dealt.few s)

theorem Kept.seated (kept : e.Kept) (remain : ∀ i ∈ leaving, e.remains.get i) (s : p.School) :
    count ((e.settle leaving).place.get · = some s) =
      count (fun i => i ∈ leaving ∧ e.target i = some s) + count (e.place.get · = some s) := by
  have := kept.unplaced
  rw [count_split _ (· ∈ leaving)]
  congr 1 <;> exact count_congr (by grind [settle_place])

theorem Kept.settle (kept : e.Kept) (dealt : e.Dealt holders) (paid : e.Paid holders leaving) :
    (e.settle leaving).Kept := by
  by_cases nobody : leaving = []
  · simpa [Exchange.settle, nobody]
  refine ⟨by simp [kept.lists], by simp [Exchange.settle, nobody, kept.queued], fun s => ?_, fun s => ?_,
    by grind [settle_place, settle_remains, kept.unplaced], fun i => ?_⟩
  · simpa [Exchange.settle, nobody] using (kept.sorted s).filter _
  · have : (e.settle leaving).seats.get s = p.capacity s - count ((e.settle leaving).place.get · = some s) := by
      simp [Exchange.settle, nobody]
    have := kept.seated paid.remain s; have := paid.holders_left dealt s; have := kept.seats s
    omega
  · have := kept.target_rational i; have := kept.rational i
    grind [settle_place]

theorem Kept.settle_seats (kept : e.Kept) (dealt : e.Dealt holders) (paid : e.Paid holders leaving) (s : p.School) :
    (e.settle leaving).seats.get s + count (fun i => i ∈ leaving ∧ e.target i = some s) = e.seats.get s := by
  have := kept.seated paid.remain s; have := (kept.settle dealt paid).seats s; have := kept.seats s
  omega

theorem Dealt.settle (dealt : e.Dealt holders) (kept : e.Kept) (paid : e.Paid holders leaving) :
    (e.settle leaving).Dealt holders :=
  ⟨fun s => by have := kept.settle_seats dealt paid s; have := paid.holders_left dealt s; omega,
    by grind [dealt.highest, settle_remains], dealt.distinct⟩

/-- When a school fills, all its holders leave, and each of them outranks whoever remains. -/
theorem Paid.fills (paid : e.Paid holders leaving) (kept : e.Kept) (dealt : e.Dealt holders) (had : 0 < e.seats.get s)
    (full : (e.settle leaving).seats.get s = 0) (remains : (e.settle leaving).remains.get i) :
    ∃ j ∈ leaving, Outranks s j i := by
  have := kept.settle_seats dealt paid s; have := paid.paid s; have := paid.holders_left dealt s
  obtain ⟨j, leaves, holds⟩ := count_pos.1 (show 0 < count fun i => i ∈ leaving ∧ i ∈ holders.get s by omega)
  have gone := count_eq_zero.1 (show count (fun i => (e.settle leaving).remains.get i ∧ i ∈ holders.get s) = 0 by omega) i
  have := dealt.highest s j i
  exact ⟨j, leaves, outranks_of_ne (by grind [settle_remains]) (by grind [settle_remains])⟩

theorem Sound.settle (sound : e.Sound) (dealt : e.Dealt holders) (paid : e.Paid holders leaving) :
    (e.settle leaving).Sound := by
  have after := sound.toKept.settle dealt paid
  obtain ⟨round, now, timed, closed⟩ := sound.rounds
  have remains := @settle_remains _ e leaving
  have place := @settle_place _ e leaving
  have remain := paid.remain
  let next (i) := if (e.settle leaving).remains.get i then now + 1 else round i
  refine ⟨after, next, now + 1, by grind, fun k s seats wish => ?_⟩
  by_cases before : if e.remains.get k then e.seats.get s = 0 else Prefers k (some s) (e.place.get k)
  · obtain ⟨filled, j, earlier, safe, higher⟩ := closed k s seats before
    have old (j) (earlier : round j < round k) : next j < next k ∧ (e.settle leaving).place.get j = e.place.get j := by
      have := timed j; have := timed k; have := remain j; have := @remains j; have := @remains k; have := @place j
      clear closed before wish filled; grind
    exact ⟨Nat.le_trans filled (count_mono fun j h => ⟨(old j h.1).1, (old j h.1).2.trans h.2⟩), j, (old j earlier).1,
      (old j earlier).2 ▸ safe, higher⟩
  · have best := @sound.target_best
    have ⟨stays, had, full⟩ : (e.settle leaving).remains.get k ∧ 0 < e.seats.get s ∧ (e.settle leaving).seats.get s = 0 := by
      have := @best k s; have := remain k; have := @remains k; have := @place k
      clear closed; grind
    have earlier (j) (left : ¬ (e.settle leaving).remains.get j) : next j < next k := by
      have := timed j; simp only [next, if_neg left, if_pos stays]; omega
    obtain ⟨j, leaves, higher⟩ := paid.fills sound.toKept dealt had full stays
    refine ⟨?_, j, earlier j (by simp [leaves]), fun better => ?_, higher⟩
    · rw [← after.seats s, full, Nat.zero_add]
      exact count_mono fun j seated => ⟨earlier j fun h => by simp [after.unplaced j h] at seated, seated⟩
    · rw [place, if_pos leaves] at better
      exact Nat.ne_of_gt had (sound.target_best better)

/-- Once nobody remains, the outcome is efficient and has clearing rounds. -/
theorem Sound.stableAlone {rules : Rules p} (sound : e.Sound) (done : e.remaining = []) (standard : rules.Standard) :
    StableAlone rules e.place.get := by
  obtain ⟨round, -, -, closed⟩ := sound.rounds
  have left (k) : ¬ e.remains.get k := by simp [← mem_remaining, done]
  simp only [left] at closed
  refine result3a p rules _ round standard (fun k s seats better => ?_)
    ⟨fun s => by have := sound.seats s; omega, fun μ matching dominates => funext fun i => ?_⟩
  · have ⟨filled, higher⟩ := closed k s seats better
    exact ⟨Nat.le_trans filled (count_mono fun j h => ⟨h.1, by simp [h.2]⟩), higher⟩
  · induction i using measure_induction round with
    | step i earlier =>
      refine Classical.byContradiction fun moves => ?_
      have gains := prefers_of_ne moves (dominates i)
      cases enters : μ i with
      | none => exact sound.rational i (enters ▸ gains)
      | some s =>
        have filled := (closed i s (matching.capacity_pos enters) (enters ▸ gains)).1
        refine Nat.not_le_of_lt (Nat.lt_of_le_of_lt filled ?_) (matching s)
        exact count_lt (fun j h => (earlier j h.1).trans h.2) i enters (by simp)

end Farsight.Exchange

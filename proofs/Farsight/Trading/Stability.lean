import Farsight.Trading.Steps

/-! The paper's Theorems 2 to 4: the outcomes of FCT, CT and ETTC are each stable alone. As with Result 3, coalitions of
two are enough. -/

namespace Farsight

open Exchange

variable {p : Problem} {rules : Rules p} {e : Exchange p} {first : Holders p} {leaving : List p.Student}

theorem Exchange.Kept.paid_tops (kept : e.Kept) : e.Paid e.tops (e.traders e.tops) :=
  paid_traders kept.manned_tops.remain kept.dealt_tops.distinct

/-- FCT's first guarantees stay good after a trade: a school's top student is one of them, while any remains. -/
theorem Exchange.Dealt.settle_tops (dealt : e.Dealt first) (kept : e.Kept) (paid : e.Paid e.tops leaving) :
    (e.settle leaving).Dealt first := by
  refine ⟨fun s => ?_, by grind [dealt.highest, settle_remains], dealt.distinct⟩
  by_cases someone : ∃ i, e.remains.get i ∧ i ∈ first.get s
  · obtain ⟨i, remains, holds⟩ := someone
    have top (j) (isTop : j ∈ e.tops.get s) : j ∈ first.get s := by
      refine Classical.byCases (fun same : j = i => same ▸ holds) fun other => ?_
      refine dealt.highest s i j holds (kept.manned_tops.remain s j isTop) (outranks_of_ne other fun higher => other ?_)
      have both := kept.dealt_tops.highest s j i isTop remains higher
      have : (e.tops.get s).length ≤ 1 := by simp [tops_get]; omega
      match e.tops.get s, this, isTop, both with
      | [_], _, _, _ => simp_all
    have := kept.settle_seats kept.dealt_tops paid s; have := paid.paid s; have := dealt.few s
    have : count (fun i => i ∈ leaving ∧ i ∈ e.tops.get s) +
        count (fun i => (e.settle leaving).remains.get i ∧ i ∈ first.get s) ≤
        count fun i => e.remains.get i ∧ i ∈ first.get s :=
      add_le_count (fun j h => ⟨paid.remain j h.1, top j h.2⟩) (by grind [settle_remains])
    omega
  · exact Nat.le_trans (Nat.le_of_eq (count_eq_zero.2 (by grind [settle_remains]))) (Nat.zero_le _)

theorem firstClinchAndTrade_stableAlone (standard : rules.Standard) : StableAlone rules (firstClinchAndTrade p).get := by
  refine run_stableAlone Dealt sound_start.dealt_guaranteed (fun start first sound dealt => ?_) standard
  have clinched : start.Paid first (start.exits ++ start.clinchers first) := (paid_clinchers fun _ h => h).with_exits
  let e := start.settle (start.exits ++ start.clinchers first)
  have middle : e.Sound := sound.settle dealt clinched
  let tops : Holders p := .ofFn fun s => (e.tops.get s).filter fun i => i ∈ start.tops.get s ∧ e.target i = start.target i
  have fewer (s) : (tops.get s).Sublist (e.tops.get s) := by simp [tops]
  have traded : e.Paid e.tops (e.traders tops) :=
    have paid := paid_traders (e := e) (fun s i h => middle.manned_tops.remain s i ((fewer s).subset h))
      fun s => (middle.dealt_tops.distinct s).sublist (fewer s)
    ⟨paid.remain, fun s => Nat.le_trans (paid.paid s) (count_mono fun _ h => ⟨h.1, (fewer s).subset h.2⟩)⟩
  refine ⟨middle.settle middle.dealt_tops traded,
    (dealt.settle sound.toKept clinched).settle_tops middle.toKept traded, fun i remains => ?_⟩
  show (e.settle (e.traders tops)).size < _
  by_cases nobody : start.exits ++ start.clinchers first = []
  · have same : e = start := by simp only [e, nobody, settle_nil]
    have all : tops = start.tops := Vector.ext fun s bound => by
      show tops.get ⟨s, bound⟩ = start.tops.get ⟨s, bound⟩
      simp [tops, same]
    obtain ⟨j, trades⟩ := sound.manned_tops.trades (List.append_eq_nil_iff.1 nobody).1 remains
    rw [all, same]
    exact sound.paid_tops.size_lt (List.ne_nil_of_mem trades)
  · exact Nat.lt_of_le_of_lt size_settle_le (clinched.size_lt nobody)

theorem clinchAndTrade_stableAlone (standard : rules.Standard) : StableAlone rules (clinchAndTrade p).get := by
  refine run_stableAlone (fun _ _ => True) trivial (fun start last sound _ => ?_) standard
  obtain ⟨e, ⟨middle, smaller⟩, same⟩ : ∃ e : Exchange p, (e.Sound ∧ e.size ≤ start.size) ∧
      (clinch (start, last)).1 = e.settle (e.exits ++ e.traders e.tops) :=
    ⟨_, repeatUntil_keeps (P := fun e : Exchange p => e.Sound ∧ e.size ≤ start.size) (fun e h =>
      ⟨h.1.settle h.1.dealt_guaranteed (paid_clinchers List.filter_sublist.subset), Nat.le_trans size_settle_le h.2⟩)
      ⟨sound, Nat.le_refl _⟩, rfl⟩
  have paid := middle.paid_tops.with_exits
  simp only [same]
  refine ⟨middle.settle middle.dealt_tops paid, trivial, fun i remains => ?_⟩
  by_cases someone : 0 < e.size
  · obtain ⟨j, stays⟩ := count_pos.1 someone
    refine Nat.lt_of_lt_of_le (paid.size_lt fun nobody => ?_) smaller
    obtain ⟨k, trades⟩ := middle.manned_tops.trades (List.append_eq_nil_iff.1 nobody).1 stays
    exact List.ne_nil_of_mem (List.mem_append_right _ trades) nobody
  · have : 0 < start.size := count_pos.2 ⟨i, remains⟩
    exact Nat.lt_of_le_of_lt size_settle_le (by omega)

theorem equitableCycles_stableAlone (immediate : Bool) (standard : rules.Standard) :
    StableAlone rules (equitableCycles p immediate).get := by
  refine run_stableAlone Dealt ⟨by simp [count], by simp, by simp⟩ (fun start last sound dealt => ?_) standard
  let e := start.settle start.exits
  have middle : e.Sound := sound.settle dealt paid_exits
  have old : e.Dealt last := dealt.settle sound.toKept paid_exits
  let holders : Holders p := .ofFn fun s =>
    if immediate ∨ (last.get s).filter e.remains.get = [] then e.guaranteed.get s else (last.get s).filter e.remains.get
  have either (s) : holders.get s = e.guaranteed.get s ∨
      holders.get s = (last.get s).filter e.remains.get ∧ holders.get s ≠ [] := by
    simp only [holders, get_ofFn]
    split
    next => exact .inl rfl
    next kept => exact .inr ⟨rfl, fun none => kept (.inr none)⟩
  have fresh := middle.dealt_guaranteed
  have now : e.Dealt holders := by
    refine ⟨fun s => ?_, fun s => ?_, fun s => ?_⟩ <;> obtain same | ⟨same, -⟩ := either s <;> simp only [same]
    · exact fresh.few s
    · exact Nat.le_trans (count_mono (by grind)) (old.few s)
    · exact fresh.highest s
    · have := old.highest s; grind
    · exact fresh.distinct s
    · exact (old.distinct s).filter _
  have manned : e.Manned holders := by
    refine ⟨fun s => ?_, fun s => ?_⟩ <;> obtain same | ⟨same, held⟩ := either s
    · exact same ▸ middle.manned_guaranteed.remain s
    · simp [same]
    · exact same ▸ middle.manned_guaranteed.held s
    · exact fun _ _ _ => held
  have paid := paid_traders manned.remain now.distinct
  refine ⟨middle.settle now paid, now.settle middle.toKept paid, fun i remains => ?_⟩
  show (e.settle (e.traders holders)).size < _
  by_cases nobody : start.exits = []
  · have same : e = start := by simp only [e, nobody, settle_nil]
    obtain ⟨j, trades⟩ := manned.trades (i := i) (same ▸ nobody) (same ▸ remains)
    exact Nat.lt_of_lt_of_le (paid.size_lt (List.ne_nil_of_mem trades)) size_settle_le
  · exact Nat.lt_of_le_of_lt size_settle_le ((paid_exits (holders := last)).size_lt nobody)

theorem fctIsStable : Statement.fctIsStable := fun _ => firstClinchAndTrade_stableAlone ⟨rfl, fun _ => rfl, nofun⟩

theorem ctIsStable : Statement.ctIsStable := fun _ => clinchAndTrade_stableAlone ⟨rfl, fun _ => rfl, nofun⟩

theorem ettcIsStable : Statement.ettcIsStable := fun _ immediate =>
  equitableCycles_stableAlone immediate ⟨rfl, fun _ => rfl, nofun⟩

end Farsight

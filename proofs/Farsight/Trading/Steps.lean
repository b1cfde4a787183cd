import Farsight.Trading.Cycles
import Farsight.Trading.Exchange

/-! Exits, clinches and trades are all paid for by holders, and there is an exit or a trade while anyone remains. -/

namespace Farsight.Exchange

variable {p : Problem} {e : Exchange p} {leaving : List p.Student} {holders active : Holders p} {i : p.Student}
  {s : p.School}

/-! ## Holders -/

theorem Kept.dealt_take (kept : e.Kept) (number : p.School → Nat) (few : ∀ s, number s ≤ e.seats.get s)
    (first : ∀ s, holders.get s = (e.queues.get s).take (number s)) : e.Dealt holders where
  few s := Nat.le_trans (count_le_length fun _ h => h.2) (by have := few s; simp [first]; omega)
  highest s i j holds remains higher := by
    have sorted := kept.sorted s
    have queued := (kept.queued s j).2 remains
    rw [← List.take_append_drop (number s) (e.queues.get s), ← first] at sorted queued
    exact (List.mem_append.1 queued).resolve_right fun later =>
      Nat.lt_asymm higher ((List.pairwise_append.1 sorted).2.2 i holds j later)
  distinct s := first s ▸ ((kept.sorted s).sublist (List.take_sublist ..)).imp (by grind)

theorem Kept.dealt_guaranteed (kept : e.Kept) : e.Dealt e.guaranteed :=
  kept.dealt_take e.seats.get (fun _ => Nat.le_refl _) (by simp [guaranteed])

theorem tops_get : e.tops.get s = (e.queues.get s).take (min 1 (e.seats.get s)) := by
  simp [tops, guaranteed, List.take_take]

theorem Kept.dealt_tops (kept : e.Kept) : e.Dealt e.tops :=
  kept.dealt_take _ (fun _ => Nat.min_le_right ..) fun _ => tops_get

/-- Every holder remains, and every school with a seat has one while anyone remains. -/
structure Manned (e : Exchange p) (holders : Holders p) : Prop where
  remain : ∀ s, ∀ i ∈ holders.get s, e.remains.get i
  held : ∀ s i, e.remains.get i → 0 < e.seats.get s → holders.get s ≠ []

theorem Kept.manned_guaranteed (kept : e.Kept) : e.Manned e.guaranteed :=
  ⟨fun s i holds => (kept.queued s i).1 (List.mem_of_mem_take (by simpa [guaranteed] using holds)),
    fun s i remains seat => by simp [guaranteed, List.ne_nil_of_mem ((kept.queued s i).2 remains)]; omega⟩

theorem Kept.manned_tops (kept : e.Kept) : e.Manned e.tops :=
  ⟨fun s i holds => (kept.queued s i).1 (List.mem_of_mem_take (tops_get ▸ holds)),
    fun s i remains seat => by simp [tops_get, List.ne_nil_of_mem ((kept.queued s i).2 remains)]; omega⟩

/-! ## Exits, clinches and trades -/

@[simp] theorem mem_exits : i ∈ e.exits ↔ e.remains.get i ∧ e.target i = none := by simp [exits]

theorem paid_exits : e.Paid holders e.exits := ⟨by grind [mem_exits], fun _ => count_mono (by grind [mem_exits])⟩

theorem Paid.with_exits (paid : e.Paid holders leaving) : e.Paid holders (e.exits ++ leaving) :=
  ⟨by grind [mem_exits, paid.remain], fun s =>
    Nat.le_trans (count_mono (by grind [mem_exits])) (Nat.le_trans (paid.paid s) (count_mono (by grind)))⟩

theorem paid_clinchers (clinch : leaving ⊆ e.clinchers holders) : e.Paid holders leaving := by
  have (i) (leaves : i ∈ leaving) := List.mem_filter.1 (clinch leaves)
  exact ⟨fun i leaves => mem_remaining.1 (this i leaves).1, fun s => count_mono (by grind)⟩

def seatsOf (holders : Holders p) := (List.finRange p.schools).flatMap fun s => (holders.get s).map (·, s)

@[simp] theorem mem_seatsOf {x : p.Student × p.School} : x ∈ seatsOf holders ↔ x.1 ∈ holders.get x.2 := by
  cases x; simp [seatsOf]; grind

theorem pointer_eq_some {x y : p.Student × p.School} (points : e.pointer holders x = some y) :
    e.target x.1 = some y.2 ∧ y.1 ∈ holders.get y.2 := by
  simp only [pointer, Option.bind_eq_some_iff, Option.map_eq_some_iff] at points
  obtain ⟨t, aims, j, found, rfl⟩ := points
  exact ⟨aims, List.minOn?_mem found⟩

theorem paid_traders (remain : ∀ s, ∀ i ∈ holders.get s, e.remains.get i) (distinct : ∀ s, (holders.get s).Nodup) :
    e.Paid holders (e.traders holders) := by
  have apart : (seatsOf holders).Nodup :=
    List.pairwise_flatMap.2 ⟨fun s _ => List.pairwise_map.2 ((distinct s).imp (by grind)),
      (List.nodup_finRange _).imp (by grind)⟩
  have sublist := onCycles_sublist (next := e.pointer holders) (nodes := seatsOf holders)
  have balance := onCycles_countP (next := e.pointer holders) apart
  have points := onCycles_points (next := e.pointer holders) apart
  show e.Paid holders ((onCycles (e.pointer holders) (seatsOf holders)).map (·.1))
  generalize onCycles (e.pointer holders) (seatsOf holders) = cycles at *
  have holds (x) (member : x ∈ cycles) := mem_seatsOf.1 (sublist.subset member)
  refine ⟨List.forall_mem_map.2 fun x member => remain _ _ (holds x member), fun s => ?_⟩
  calc _ ≤ ((cycles.filter fun x => (e.pointer holders x).any (·.2 = s)).map (·.1)).length :=
        count_le_length fun i ⟨trades, aims⟩ => by
          obtain ⟨x, member, rfl⟩ := List.mem_map.1 trades
          obtain ⟨y, next⟩ := points x member
          exact List.mem_map_of_mem (by have := (pointer_eq_some next).1; grind)
    _ ≤ ((cycles.filter (·.2 = s)).map (·.1)).length := by
      simpa [List.countP_eq_length_filter] using balance (·.2 = s)
    _ ≤ _ := length_le_count (List.pairwise_map.2 (((apart.sublist sublist).filter _).imp_of_mem (by grind)))
      (by grind)

/-! ## Progress -/

theorem Manned.trades (manned : e.Manned holders) (noExit : e.exits = []) (remains : e.remains.get i) :
    ∃ j, j ∈ e.traders holders := by
  have points (i s) (remains : e.remains.get i) : ∃ y ∈ seatsOf holders, e.pointer holders (i, s) = some y := by
    obtain ⟨t, aims⟩ := Option.ne_none_iff_exists'.1 fun none => List.ne_nil_of_mem (mem_exits.2 ⟨remains, none⟩) noExit
    obtain ⟨j, found⟩ := Option.isSome_iff_exists.1
      ((List.isSome_minOn?_iff (f := p.priority s)).2 (manned.held t i remains (target_seat aims)))
    exact ⟨(j, t), mem_seatsOf.2 (List.minOn?_mem found), by simp [pointer, aims, found]⟩
  obtain ⟨t, -⟩ := Option.ne_none_iff_exists'.1 fun none => List.ne_nil_of_mem (mem_exits.2 ⟨remains, none⟩) noExit
  obtain ⟨x, member⟩ := onCycles_nonempty (next := e.pointer holders) (nodes := seatsOf holders)
    (fun x member => points x.1 x.2 (manned.remain _ _ (mem_seatsOf.1 member))) ((points i t remains).imp fun _ h => h.1)
  exact ⟨x.1, List.mem_map_of_mem member⟩

/-- The number of remaining students. -/
def size (e : Exchange p) : Nat := count (e.remains.get ·)

theorem size_settle_le : (e.settle leaving).size ≤ e.size := count_mono fun _ h => (settle_remains.1 h).1

theorem Paid.size_lt (paid : e.Paid holders leaving) (someone : leaving ≠ []) : (e.settle leaving).size < e.size :=
  have ⟨i, leaves⟩ := List.exists_mem_of_ne_nil _ someone
  count_lt (fun _ h => (settle_remains.1 h).1) i (paid.remain i leaves) (by simp [leaves])

@[simp] theorem settle_nil : e.settle [] = e := rfl

/-- A mechanism whose steps are sound, and each settle a student, has an outcome that is stable alone. -/
theorem run_stableAlone {α : Type} {step : Exchange p × α → Exchange p × α} {memory : α} {rules : Rules p}
    (Fits : Exchange p → α → Prop) (start : Fits {} memory)
    (steps : ∀ e memory, e.Sound → Fits e memory → let next := step (e, memory)
      next.1.Sound ∧ Fits next.1 next.2 ∧ ∀ i, e.remains.get i → next.1.size < e.size)
    (standard : rules.Standard) : StableAlone rules (run step memory).get := by
  let P (state : Exchange p × α) := state.1.Sound ∧ Fits state.1 state.2
  have keeps (state) (h : P state) : P (step state) := (steps _ _ h.1 h.2).imp_right (·.1)
  have start : P ({}, memory) := ⟨sound_start, start⟩
  refine (repeatUntil_keeps keeps start).1.stableAlone (of_decide_eq_true ?_) standard
  refine repeatUntil_done (done := (·.1.remaining = [])) (·.1.size) keeps (fun state h someone => ?_) start
    count_le_students
  obtain ⟨i, remains⟩ := List.exists_mem_of_ne_nil state.1.remaining (by simpa using someone)
  exact (steps _ _ h.1 h.2).2.2 i (mem_remaining.1 remains)

end Farsight.Exchange

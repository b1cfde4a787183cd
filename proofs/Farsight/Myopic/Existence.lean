import Farsight.Basic.Pointers
import Farsight.DA.Outcome
import Farsight.Results.Result12

/-! Consented stages always exist, and so does a stable set.

Start at DA's outcome, and settle one student at a time. If no remaining student can be settled, each has a seat that
another may take without wronging a myopic student. Some of them then trade in a cycle, which can happen only so often. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {R : p.Student → Prop} {a : p.Assignment}

/-- A rational matching in which neither a myopic student nor one who remains can improve. -/
structure IsStage (rules : Rules p) (R : p.Student → Prop) (a : p.Assignment) : Prop where
  matching : IsMatching a
  rational : IsRational a
  content : ∀ k, rules.horizon k = some 1 ∨ R k → ¬ CanImprove a k

/-- A settled myopic student bars each remaining student who prefers the school of `i`. -/
def CanSettle (rules : Rules p) (R : p.Student → Prop) (a : p.Assignment) (i : p.Student) : Prop :=
  ∀ k t, R k → a i = some t → Prefers k (some t) (a k) →
    ∃ j, rules.horizon j = some 1 ∧ ¬ R j ∧ Outranks t j k ∧ Prefers j (some t) (a j)

/-- If nobody can be settled, each remaining student points at the first in line for her seat, and a cycle trades. -/
theorem IsStage.trade (h : IsStage rules R a) (remains : ∃ i, R i) (open_ : ∀ i, R i → ¬ CanSettle rules R a i) :
    ∃ b, IsStage rules R b ∧ WeaklyDominates b a ∧ (∀ i, ¬ R i → b i = a i) ∧ ∃ i, Gains b a i := by
  classical
  have (i : p.Student) : ∃ k, R i → R k ∧ Prefers k (a i) (a k) ∧
      ∀ t j, a i = some t → rules.horizon j = some 1 ∨ R j → Prefers j (some t) (a j) → ¬ Outranks t j k := by
    by_cases remains : R i
    case neg => exact ⟨i, (absurd · remains)⟩
    have := open_ i remains
    simp only [CanSettle, Classical.not_forall] at this
    obtain ⟨k, t, also, seated, prefers, unbarred⟩ := this
    obtain ⟨first, _, highest⟩ := exists_highest t (P := fun k => R k ∧ Prefers k (some t) (a k)) ⟨k, also, prefers⟩
    exact ⟨first, fun _ => ⟨by grind, by grind, fun _ j => by grind [highest k, highest j]⟩⟩
  obtain ⟨f, points⟩ := Classical.axiomOfChoice this
  obtain ⟨C, ⟨i, member⟩, inside, cycle⟩ := exists_permutes (fun i remains => (points i remains).1) remains
  have (k : p.Student) : ∃ i, if C k then C i ∧ f i = k else i = k := by
    split
    next member => exact cycle.surjective member
    next => exact ⟨k, rfl⟩
  obtain ⟨giver, gives⟩ := Classical.axiomOfChoice this
  have gains (k : p.Student) (member : C k) : Prefers k (a (giver k)) (a k) := by
    grind [gives k, (points _ (inside (giver k) (by grind))).2.1]
  have better : WeaklyDominates (a ∘ giver) a := fun k => by grind [gives k, gains k]
  have fewer (s : p.School) : count ((a ∘ giver) · = some s) ≤ count (a · = some s) :=
    count_le_of_injective giver (fun _ => id) fun j k => by grind [gives j, gives k]
  have undo (j : p.Student) : giver (if C j then f j else j) = j := by
    grind [gives j, gives (f j), cycle.maps j, cycle.injective j (giver (f j))]
  have more (s : p.School) : count (a · = some s) ≤ count ((a ∘ giver) · = some s) :=
    count_le_of_injective (fun j => if C j then f j else j) (by simp [undo]) fun j k _ _ same => by
      rw [← undo j, same, undo]
  refine ⟨a ∘ giver, ⟨fun s => Nat.le_trans (fewer s) (h.matching s), better.rational h.rational, ?_⟩, better,
    fun k => by grind [gives k], i, gains i member⟩
  rintro k guarded (unacceptable | ⟨s, prefers, takes⟩)
  · exact better.rational h.rational k unacceptable
  have prefers : Prefers k (some s) (a k) := Nat.lt_of_lt_of_le prefers (Nat.not_lt.1 (better k))
  refine h.content k guarded (.inr ⟨s, prefers, takes.imp (Nat.lt_of_le_of_lt (more s)) fun ⟨j, seated, higher⟩ => ?_⟩)
  by_cases moved : C j
  · have := (points _ (inside (giver j) (by grind))).2.2 s k seated guarded prefers
    grind
  · exact ⟨j, by grind, higher⟩

theorem IsStage.exists_canSettle (h : IsStage rules R a) (remains : ∃ i, R i) :
    ∃ b, IsStage rules R b ∧ WeaklyDominates b a ∧ (∀ i, ¬ R i → b i = a i) ∧ ∃ i, R i ∧ CanSettle rules R b i := by
  induction a using measure_induction fun a : p.Assignment => total fun i => p.rank i (a i) with
  | step a ih =>
    by_cases done : ∃ i, R i ∧ CanSettle rules R a i
    · exact ⟨a, h, .refl a, fun _ _ => rfl, done⟩
    obtain ⟨b, stage, better, kept, i, gains⟩ := h.trade remains (by grind)
    obtain ⟨c, stage, still, also, done⟩ := ih b (total_lt (fun j => Nat.not_lt.1 (better j)) i gains) stage
    exact ⟨c, stage, still.trans better, by grind, done⟩

/-- What `Consented` asks of stage `n`, which is `a` and is followed by `b`. -/
def ConsentedAt (rules : Rules p) (layer : p.Student → Nat) (ν : p.Assignment) (n : Nat) (a b : p.Assignment) : Prop :=
  IsMatching a ∧ IsRational a ∧ WeaklyDominates b a ∧ (∀ i, layer i ≤ n → a i = ν i) ∧
    (∀ k, rules.horizon k = some 1 ∨ n ≤ layer k → ¬ CanImprove a k) ∧
    ∀ k i t, n ≤ layer k → layer i = n → ν i = some t → Prefers k (some t) (a k) →
      ∃ j, rules.horizon j = some 1 ∧ layer j < n ∧ Outranks t j k ∧ Prefers j (some t) (ν j)

/-- From any stage `n`, whose settled students have their layers in `known`, the stages can be completed. -/
theorem IsStage.complete {known : p.Student → Nat} {n : Nat} (h : IsStage rules (n ≤ known ·) a) :
    ∃ (layer : p.Student → Nat) (μ : Nat → p.Assignment) (ν : p.Assignment), WeaklyDominates (μ n) a ∧
      (∀ i, if n ≤ known i then n ≤ layer i else layer i = known i ∧ ν i = a i) ∧
      ∀ m, n ≤ m → ConsentedAt rules layer ν m (μ m) (μ (m + 1)) := by
  induction left : count (n ≤ known ·) using Nat.strongRecOn generalizing known n a with
  | ind _ ih =>
    by_cases remains : ∃ i, n ≤ known i
    case neg =>
      exact ⟨known, fun _ => a, a, .refl a, by grind,
        fun m _ => ⟨h.matching, h.rational, .refl a, by simp, fun k _ => h.content k (by grind), by grind⟩⟩
    obtain ⟨b, stage, better, kept, i, remains, settles⟩ := h.exists_canSettle remains
    obtain ⟨layer, μ, ν, next, agree, later⟩ := ih _ (left ▸ count_lt (by grind) i remains (by simp))
      (a := b) (n := n + 1) (known := fun j => if j = i then n else if n ≤ known j then n + 1 else known j)
      ⟨stage.matching, stage.rational, fun k _ => stage.content k (by grind)⟩ rfl
    refine ⟨layer, fun m => if m = n then b else μ m, ν, by simpa using better, fun j => by grind [agree j], fun m le => ?_⟩
    by_cases now : m = n
    case neg => simpa [now, show m + 1 ≠ n by omega] using later m (by omega)
    simp only [now, if_true, Nat.add_one_ne_self, if_false]
    refine ⟨stage.matching, stage.rational, next, fun j => by grind [agree j],
      fun k _ => stage.content k (by grind [agree k]), fun k e t late own seated prefers => ?_⟩
    obtain ⟨j, barred⟩ := settles k t (by grind [agree k]) (by grind [agree e]) prefers
    exact ⟨j, by grind [agree j]⟩

theorem exists_consented (rules : Rules p) : ∃ layer μ ν, Consented rules layer μ ν := by
  obtain ⟨a, ⟨matching, rational, stable⟩, -⟩ := daExists p
  have stage : IsStage rules (fun _ => 0 ≤ 0) a := ⟨matching, rational, fun k _ => by
    grind [CanImprove, rational k, stable k]⟩
  obtain ⟨layer, μ, ν, -, -, stages⟩ := stage.complete (known := fun _ => 0)
  exact ⟨layer, μ, ν, fun m => stages m m.zero_le⟩

theorem stableSetExists : Statement.stableSetExists := fun p rules mixed allows =>
  have ⟨layer, μ, ν, consented⟩ := exists_consented rules
  ⟨_, result12 p rules ν layer μ mixed allows consented⟩

end Farsight

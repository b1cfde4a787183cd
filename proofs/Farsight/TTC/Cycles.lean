import Farsight.Basic.Moves

/-! Ordered cycles, and the three moves that put one round of them in place.

The earlier rounds are settled, so no student of the round sits better than in the target, and they all consent to every
move. First, at each school that would lack room, the student who holds its priority displaces a student of a later
round. Then the round's students leave, and then they take their seats. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {round : p.Student → Nat} {top : p.Student → p.Student}
  {a b ν : p.Assignment} {r : Nat} {i : p.Student} {s : p.School}

/-- The seats of school `s` that `ν` gives out before round `r`. -/
abbrev taken (round : p.Student → Nat) (ν : p.Assignment) (r : Nat) (s : p.School) : Nat :=
  count fun j => ν j = some s ∧ round j < r

/-- The outcome `ν` is made in rounds of cycles, a clinch being a cycle of one. Each student gets her best place that
has a seat left. At a school, she uses the priority of a `top` student of her round, who is among its highest remaining
students, no more than it has seats left. No two students of a round have the same school or use the same student. -/
structure OrderedCycles (round : p.Student → Nat) (top : p.Student → p.Student) (ν : p.Assignment) : Prop where
  rational : IsRational ν
  best : ∀ i s, Prefers i (some s) (ν i) → p.capacity s ≤ taken round ν (round i) s
  holds : ∀ i s, ν i = some s → round (top i) = round i ∧
    taken round ν (round i) s + count (fun j => round i ≤ round j ∧ Outranks s j (top i)) < p.capacity s
  distinct : ∀ i j, round i = round j → ν i ≠ none → ν j ≠ none → ν i = ν j ∨ top i = top j → i = j

instance : Decidable (OrderedCycles round top ν) :=
  have : Decidable (IsRational ν) := inferInstanceAs (Decidable (∀ _, _))
  decidable_of_iff (_ ∧ _ ∧ _ ∧ _)
    ⟨fun ⟨rational, best, holds, distinct⟩ => OrderedCycles.mk rational best holds distinct,
      fun h => ⟨h.rational, h.best, h.holds, h.distinct⟩⟩

/-- The students of the rounds before `r` are at their places. -/
abbrev Settled (round : p.Student → Nat) (ν : p.Assignment) (r : Nat) (a : p.Assignment) : Prop :=
  ∀ i, round i < r → a i = ν i

/-- A change between matchings that the schools accept, and in which only the students of round `r` act. -/
structure RoundMove (rules : Rules p) (round : p.Student → Nat) (r : Nat) (a b : p.Assignment) : Prop where
  start : IsMatching a
  ends : IsMatching b
  accept : SchoolsAccept a b
  actors : ∀ i, MustConsent rules a b i → round i = r
  earlier : ∀ i, round i < r → b i = a i

theorem RoundMove.settled (h : RoundMove rules round r a b) (settled : Settled round ν r a) : Settled round ν r b :=
  fun i early => (h.earlier i early).trans (settled i early)

/-- The students of a round can all leave, or all take free seats. -/
theorem RoundMove.of_one_way (ha : IsMatching a) (hb : IsMatching b) (others : ∀ i, round i ≠ r → b i = a i)
    (oneWay : (∀ s i, ¬ Enters a b s i) ∨ ∀ s i, ¬ Leaves a b s i) : RoundMove rules round r a b := by
  refine ⟨ha, hb, fun s overflows => ?_, by grind [MustConsent], by grind⟩
  have := overflows.exists_entrant ha
  have := overflows.exists_leaver hb
  grind

/-! ## Displacing at several schools at once -/

theorem exists_assignment (At : p.Student → p.School → Prop) (unique : ∀ j s t, At j s → At j t → s = t) :
    ∃ b : p.Assignment, ∀ j s, b j = some s ↔ At j s := by
  refine Classical.axiomOfChoice (r := fun j (x : p.Place) => ∀ s, x = some s ↔ At j s) fun j => ?_
  by_cases seated : ∃ s, At j s
  · exact ⟨some seated.choose, by have := seated.choose_spec; grind⟩
  · exact ⟨none, by grind⟩

/-- At each school `Full` of others, a student of the round displaces a later one. Its other students leave. -/
theorem exists_displacements (ha : IsMatching a) (Full : p.School → Prop) (holder victim : p.School → p.Student)
    (full : ∀ s, Full s → p.capacity s ≤ count fun j => a j = some s ∧ round j ≠ r)
    (pairs : ∀ s, Full s →
      round (holder s) = r ∧ a (victim s) = some s ∧ r < round (victim s) ∧ Outranks s (holder s) (victim s))
    (distinct : ∀ s t, Full s → Full t → holder s = holder t → s = t) :
    ∃ b, RoundMove rules round r a b ∧
      ∀ j s, b j = some s → round j ≠ r → a j = some s ∧ ¬ (Full s ∧ j = victim s) := by
  obtain ⟨b, seats⟩ := exists_assignment
    (fun j s => (Full s ∧ j = holder s) ∨ (a j = some s ∧ round j ≠ r ∧ ¬ (Full s ∧ j = victim s))) (by grind)
  have outside (s : p.School) (hs : Full s) (j : p.Student) (there : a j = some s) : round j ≠ r := fun own =>
    Nat.not_lt.2 (Nat.le_trans (ha s) (full s hs)) (count_lt (fun _ h => h.1) j there (by simp [own]))
  have overflows (s : p.School) (hs : Full s) : Overflows a b s :=
    overflows_of_full (i := holder s) (Nat.le_trans (full s hs) (count_mono fun _ h => h.1)) (by grind)
  refine ⟨b, ⟨ha, fun s => Nat.le_trans ?_ (ha s), fun s over => ⟨fun _ => holder s, ?_⟩, ?_, ?_⟩, by grind⟩
  · exact count_le_of_injective (fun j => if round j = r then victim s else j) (by grind) (by grind)
  · obtain ⟨j, enters⟩ := over.exists_entrant ha
    have hs : Full s := by grind
    have only (j : p.Student) (leaves : Leaves a b s j) : j = victim s := by grind
    grind
  · grind [MustConsent]
  · exact fun j early => Option.ext (by grind)

/-! ## The three moves -/

namespace OrderedCycles

/-- Once the earlier rounds are settled, no student of the round sits better than in the target. -/
theorem not_stuck (h : OrderedCycles round top ν) (ha : IsMatching a) (settled : Settled round ν (round i) a) :
    ¬ Stuck ν a i := by
  intro stuck
  obtain ⟨s, seated⟩ := Option.ne_none_iff_exists'.1 (show a i ≠ none by have := h.rational i; grind)
  have : taken round ν (round i) s < count (a · = some s) := count_lt (by grind) i seated (by simp)
  have := h.best i s (seated ▸ stuck)
  have := ha s
  omega

/-- A school that is full of other rounds' students holds a later student below the one whose priority is used. -/
theorem exists_victim (h : OrderedCycles round top ν) (settled : Settled round ν (round i) a) (seated : ν i = some s)
    (full : p.capacity s ≤ count fun j => a j = some s ∧ round j ≠ round i) :
    ∃ v, a v = some s ∧ round i < round v ∧ Outranks s (top i) v := by
  obtain ⟨own, high⟩ := h.holds i s seated
  refine Classical.byContradiction fun no => Nat.not_lt.2 (Nat.le_trans full (count_le_add fun j there => ?_)) high
  have := outranks_of_ne (s := s) (i := j) (j := top i)
  grind

/-- Every school of round `r` has room, once the round's students have left. -/
def HasRoom (round : p.Student → Nat) (ν : p.Assignment) (r : Nat) (a : p.Assignment) : Prop :=
  ∀ i s, round i = r → ν i = some s → (count fun j => a j = some s ∧ round j ≠ r) < p.capacity s

/-- The first move makes room. -/
theorem make_room (h : OrderedCycles round top ν) (ha : IsMatching a) (settled : Settled round ν r a)
    (anyone : p.Student) : ∃ b, RoundMove rules round r a b ∧ HasRoom round ν r b := by
  let Full (s : p.School) :=
    (∃ i, round i = r ∧ ν i = some s) ∧ p.capacity s ≤ count fun j => a j = some s ∧ round j ≠ r
  have (s : p.School) : ∃ i v, Full s →
      round i = r ∧ ν i = some s ∧ a v = some s ∧ r < round v ∧ Outranks s (top i) v := by
    refine Classical.byCases (fun hs : Full s => ?_) fun no => ⟨anyone, anyone, no.elim⟩
    obtain ⟨⟨i, rfl, seated⟩, full⟩ := hs
    exact ⟨i, (h.exists_victim settled seated full).imp fun v hv _ => ⟨rfl, seated, hv⟩⟩
  obtain ⟨owner, this⟩ := Classical.axiomOfChoice this
  obtain ⟨victim, pairs⟩ := Classical.axiomOfChoice this
  obtain ⟨b, move, stay⟩ := exists_displacements (rules := rules) ha Full (fun s => top (owner s)) victim
    (fun _ hs => hs.2)
    (fun s hs => have ⟨own, seated, rest⟩ := pairs s hs; ⟨(h.holds _ s seated).1.trans own, rest⟩)
    fun s t hs ht same => by
      have := h.distinct (owner s) (owner t)
      have := pairs s hs
      have := pairs t ht
      grind
  refine ⟨b, move, fun i s own seated => ?_⟩
  by_cases hs : Full s
  · exact Nat.lt_of_lt_of_le (count_lt (fun j hj => (stay j s hj.1 hj.2).1) (victim s) (pairs s hs).2.2.1
      fun hv => (stay _ s hv.1 hv.2).2 ⟨hs, rfl⟩) (ha s)
  · exact Nat.lt_of_le_of_lt (count_mono fun j hj => ⟨(stay j s hj.1 hj.2).1, hj.2⟩)
      (Nat.not_le.1 fun full => hs ⟨⟨i, own, seated⟩, full⟩)

/-- In the second move the round's students leave. -/
theorem leave (ha : IsMatching a) : RoundMove rules round r a (vacate (round · = r) a) :=
  .of_one_way ha (ha.mono (by grind)) (by grind) (.inl (by grind))

/-- In the third move they take their seats. -/
theorem sit_down (h : OrderedCycles round top ν) (ha : IsMatching a) (room : HasRoom round ν r a) :
    RoundMove rules round r (vacate (round · = r) a) fun j => if round j = r then ν j else a j := by
  refine .of_one_way (ha.mono (by grind)) (fun s => ?_) (by grind) (.inr (by grind))
  by_cases wanted : ∃ i, round i = r ∧ ν i = some s
  · obtain ⟨i, own, seated⟩ := wanted
    refine Nat.le_trans (count_le_add (Q := fun j => a j = some s ∧ round j ≠ r) (R := (· = i)) fun j => ?_)
      (by rw [count_self]; exact room i s own seated)
    have := h.distinct j i
    grind
  · exact Nat.le_trans (count_mono (by grind)) (ha s)

end OrderedCycles

end Farsight

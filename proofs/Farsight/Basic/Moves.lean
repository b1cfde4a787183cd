import Farsight.Basic.Walks

/-! The moves of one student: she leaves, takes a free seat, or displaces a lower student. A series of such moves lets
many students leave or sit down, under any coalition limit. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b c ν : p.Assignment} {i j v : p.Student} {s t : p.School} {x : p.Place}

/-! ## Who may act -/

/-- Coalitions may have `size` students. -/
abbrev Rules.Allows (rules : Rules p) (size : Nat) : Prop := ∀ most ∈ rules.maxCoalition, size ≤ most

theorem Rules.Standard.farsighted (h : rules.Standard) : rules.Farsighted := h.2.1

theorem Rules.Standard.allows_one (h : rules.Standard) : rules.Allows 1 :=
  fun most limit => Nat.le_of_succ_le (h.2.2 most limit)

/-- Looking ahead to `ν`, student `i` may act in `a`: alone if she gains, or beside a gainer if she is not stuck. -/
inductive MayAct (rules : Rules p) (ν a : p.Assignment) (i : p.Student) : Prop
  | alone : rules.Allows 1 → Gains ν a i → MayAct rules ν a i
  | beside (g : p.Student) : rules.ruleSet ≠ .strict → rules.Allows 2 → ¬ Stuck ν a i → Gains ν a g → MayAct rules ν a i

theorem Rules.Standard.mayAct (h : rules.Standard) (safe : ¬ Stuck ν a i) (gainer : ∃ g, Gains ν a g) :
    MayAct rules ν a i :=
  gainer.elim fun g => .beside g (by simp [h.1]) h.2.2 safe

theorem MayAct.isMove (h : MayAct rules ν a i) (accept : SchoolsAccept a b)
    (only : ∀ j, MustConsent rules a b j → j = i) : IsMove rules a b ν := by
  cases h with
  | alone allows gains => exact ⟨accept, [i], by simpa using only, by grind, by grind, by grind, allows⟩
  | beside g _ allows _ gains => exact ⟨accept, [i, g], by grind, by grind, ⟨g, by simp, gains⟩, by grind, allows⟩

/-! ## Overflows -/

/-- After a move, a school has lost its leavers and gained its entrants. -/
theorem count_move (a b : p.Assignment) (s : p.School) :
    count (b · = some s) + count (Leaves a b s) = count (a · = some s) + count (Enters a b s) := by
  have := count_split (b · = some s) (a · = some s)
  have := count_split (a · = some s) (b · = some s)
  have : count (fun i => b i = some s ∧ a i = some s) = count fun i => a i = some s ∧ b i = some s :=
    count_congr (by grind)
  have : count (fun i => b i = some s ∧ ¬ a i = some s) = count (Enters a b s) := count_congr (by grind)
  have : count (fun i => a i = some s ∧ ¬ b i = some s) = count (Leaves a b s) := rfl
  omega

theorem Overflows.exists_entrant (h : Overflows a b s) (matching : IsMatching a) : ∃ i, Enters a b s i :=
  count_pos.1 (by have := matching s; unfold Overflows at h; omega)

theorem Overflows.exists_leaver (h : Overflows a b s) (matching : IsMatching b) : ∃ i, Leaves a b s i :=
  count_pos.1 (by have := matching s; have := count_move a b s; unfold Overflows at h; omega)

theorem overflows_of_full (full : p.capacity s ≤ count (a · = some s)) (enters : Enters a b s i) : Overflows a b s :=
  Nat.lt_add_of_pos_right (count_pos.2 ⟨i, enters⟩) |> Nat.lt_of_le_of_lt full

/-- A school that overflows is then more than half full, since it has no fewer students than before or than entered. -/
theorem SchoolsAccept.over_half (h : SchoolsAccept a b) (overflows : Overflows a b s) :
    p.capacity s < 2 * count (b · = some s) := by
  obtain ⟨rival, paired⟩ := h s overflows
  have : count (Leaves a b s) ≤ count (Enters a b s) :=
    count_le_of_injective rival (fun i leaves => (paired i leaves).1) fun i j hi hj => (paired j hj).2.2 i hi
  have : count (Enters a b s) ≤ count (b · = some s) := count_mono fun _ enters => enters.2
  have := count_move a b s
  unfold Overflows at overflows
  omega

/-- A student who is stuck unassigned stays so. -/
theorem IsMove.stays_unassigned (h : IsMove rules a b ν) (stuck : Stuck ν a i) (unassigned : a i = none) :
    b i = none :=
  Option.eq_none_iff_forall_ne_some.2 fun s seated => h.not_stuck ⟨s, .inl ⟨by simp [unassigned], seated⟩⟩ stuck

/-- Under `paper` and `strict`, a student who leaves a school unwillingly is displaced from above. -/
theorem IsMove.displaced (h : IsMove rules a b ν) (consent : rules.ruleSet ≠ .literal) (leaves : Leaves a b s i)
    (stuck : Stuck ν a i) : Overflows a b s ∧ ∃ k, Enters a b s k ∧ Outranks s k i := by
  have overflows : Overflows a b s :=
    Classical.byContradiction fun no => h.not_stuck ⟨s, .inr ⟨leaves, no, consent⟩⟩ stuck
  obtain ⟨rival, paired⟩ := h.1 s overflows
  exact ⟨overflows, rival i, (paired i leaves).1, (paired i leaves).2.1⟩

/-! ## One student changes her place -/

/-- The assignment `a`, with student `i` put at place `x`. -/
@[grind] def put (a : p.Assignment) (i : p.Student) (x : p.Place) : p.Assignment := fun j => if j = i then x else a j

@[simp] theorem put_self : put a i x i = x := if_pos rfl

@[simp] theorem put_other (ne : j ≠ i) : put a i x j = a j := if_neg ne

theorem count_put (a : p.Assignment) (i : p.Student) (x : p.Place) (s : p.School) :
    count (put a i x · = some s) + (if a i = some s then 1 else 0) =
      count (a · = some s) + (if x = some s then 1 else 0) := by
  have own (b : p.Assignment) : count (fun j => b j = some s ∧ j = i) = if b i = some s then 1 else 0 := by
    split
    · exact (count_congr (by grind)).trans (count_self i)
    · exact count_eq_zero.2 (by grind)
  have others : count (fun j => put a i x j = some s ∧ ¬ j = i) = count fun j => a j = some s ∧ ¬ j = i :=
    count_congr (by grind)
  rw [count_split (put a i x · = some s) (· = i), count_split (a · = some s) (· = i), own, own, others, put_self]
  omega

theorem IsMatching.put (h : IsMatching a) (room : ∀ s, x = some s → count (a · = some s) < p.capacity s) :
    IsMatching (put a i x) := by
  intro s
  have := count_put a i x s
  have := h s
  grind

theorem IsMatching.leave (h : IsMatching a) : IsMatching (Farsight.put a i none) := h.put (by simp)

/-- A student who may act can go to any place that has room for her. -/
theorem MayAct.isMove_put (h : MayAct rules ν a i) (ha : IsMatching a) (hb : IsMatching (put a i x)) :
    IsMove rules a (put a i x) ν := by
  refine h.isMove (fun s overflows => ?_) (by grind [MustConsent])
  have := overflows.exists_entrant ha
  have := overflows.exists_leaver hb
  grind

theorem walk_put (ha : IsMatching a) (hb : IsMatching (put a i x)) (acts : MayAct rules ν a i) :
    Walk rules ν a (put a i x) :=
  .single ha hb (acts.isMove_put ha hb)

theorem walk_leave (ha : IsMatching a) (acts : MayAct rules ν a i) : Walk rules ν a (put a i none) :=
  walk_put ha ha.leave acts

theorem walk_enter (ha : IsMatching a) (room : count (a · = some s) < p.capacity s) (acts : MayAct rules ν a i) :
    Walk rules ν a (put a i (some s)) :=
  walk_put ha (ha.put (by simpa using room)) acts

/-! ## One student displaces another -/

/-- The assignment `a`, in which student `i` has taken the seat of `v` at school `s`. -/
@[grind] def displace (a : p.Assignment) (i v : p.Student) (s : p.School) : p.Assignment :=
  fun j => if j = i then some s else if j = v then none else a j

theorem displace_eq : displace a i v s = put (put a v none) i (some s) := rfl

theorem count_displace (seated : a v = some s) (outside : a i ≠ some s) (t : p.School) :
    count (displace a i v s · = some t) + (if a i = some t then 1 else 0) = count (a · = some t) := by
  have := count_put a v none t
  have := count_put (put a v none) i (some s) t
  rw [displace_eq]
  grind

theorem IsMatching.displace (h : IsMatching a) (seated : a v = some s) : IsMatching (displace a i v s) := by
  have := count_put a v none s
  have := h s
  exact h.leave.put (by rintro _ ⟨⟩; grind)

/-- A student who may act can take the seat of a lower student at a full school. -/
theorem MayAct.isMove_displace (h : MayAct rules ν a i) (ha : IsMatching a) (seated : a v = some s)
    (outside : a i ≠ some s) (full : p.capacity s ≤ count (a · = some s)) (higher : Outranks s i v) :
    IsMove rules a (displace a i v s) ν := by
  have overflows : Overflows a (displace a i v s) s := overflows_of_full (i := i) full (by grind)
  refine h.isMove (fun t overflows => ⟨fun _ => i, ?_⟩) (by grind [MustConsent])
  have := overflows.exists_entrant ha
  grind

theorem walk_displace (ha : IsMatching a) (seated : a v = some s) (outside : a i ≠ some s)
    (full : p.capacity s ≤ count (a · = some s)) (higher : Outranks s i v) (acts : MayAct rules ν a i) :
    Walk rules ν a (displace a i v s) :=
  .single ha (ha.displace seated) (acts.isMove_displace ha seated outside full higher)

/-! ## One student goes to a place that takes her -/

/-- Place `x` takes student `i`: it is no school, or has a free seat, or holds a lower student. -/
def Takes (a : p.Assignment) (i : p.Student) (x : p.Place) : Prop :=
  ∀ s, x = some s → count (a · = some s) < p.capacity s ∨ ∃ v, a v = some s ∧ Outranks s i v

/-- Student `i` goes to a place in `a`, where she displaces a lower student if there is no room. -/
inductive Admits (a : p.Assignment) (i : p.Student) : p.Place → p.Assignment → Prop
  | free {x : p.Place} : (∀ s, x = some s → count (a · = some s) < p.capacity s) → Admits a i x (put a i x)
  | full {s : p.School} (v : p.Student) : a v = some s → a i ≠ some s → p.capacity s ≤ count (a · = some s) →
      Outranks s i v → Admits a i (some s) (displace a i v s)

theorem Takes.exists_admits (h : Takes a i x) (outside : a i ≠ x) : ∃ b, Admits a i x b := by
  cases x with
  | none => exact ⟨_, .free (by simp)⟩
  | some s =>
    by_cases room : count (a · = some s) < p.capacity s
    · exact ⟨_, .free (by simpa using room)⟩
    · obtain ⟨v, seated, higher⟩ := (h s rfl).resolve_left room
      exact ⟨_, .full v seated outside (by omega) higher⟩

theorem Admits.place (h : Admits a i x b) : b i = x := by
  cases h <;> grind

theorem Admits.matching (h : Admits a i x b) (ha : IsMatching a) : IsMatching b := by
  cases h with
  | free room => exact ha.put room
  | full _ seated => exact ha.displace seated

theorem Admits.isMove (h : Admits a i x b) (ha : IsMatching a) (acts : MayAct rules ν a i) : IsMove rules a b ν := by
  cases h with
  | free room => exact acts.isMove_put ha (ha.put room)
  | full _ seated outside full higher => exact acts.isMove_displace ha seated outside full higher

/-! ## Many students, one at a time -/

/-- Each student is at her place in `a` or at her place in `c`. -/
abbrev Between (a c b : p.Assignment) : Prop := ∀ j, b j = a j ∨ b j = c j

/-- Students go from `a` to `c` one at a time, if on the way there is always room and one of them may act. -/
theorem walk_one_by_one (room : ∀ b, Between a c b → IsMatching b)
    (acts : ∀ b, Between a c b → b ≠ c → ∃ i, b i ≠ c i ∧ MayAct rules ν b i) : Walk rules ν a c := by
  suffices ∀ b, Between a c b → Walk rules ν b c from this a fun _ => .inl rfl
  intro b between
  induction b using measure_induction fun b : p.Assignment => count fun j => b j ≠ c j with
  | step b ih =>
    by_cases done : b = c
    · exact done ▸ .refl (room b between)
    · obtain ⟨i, away, may⟩ := acts b between done
      have next : Between a c (put b i (c i)) := by grind
      exact (walk_put (room b between) (room _ next) may).trans (ih _ (count_lt (by grind) i away (by simp)) next)

/-- Gainers go from `a` to `c` one at a time, if there is always room. -/
theorem walk_gainers (allows : rules.Allows 1) (room : ∀ b, Between a c b → IsMatching b)
    (gain : ∀ i, a i ≠ c i → Gains ν a i) : Walk rules ν a c := by
  refine walk_one_by_one room fun b between ne => ?_
  obtain ⟨i, away⟩ := Classical.not_forall.1 (mt funext ne)
  exact ⟨i, away, .alone allows (by grind)⟩

/-- Students who are not stuck go from `a` to `c` one at a time, if there is always room. A gainer goes last. -/
theorem walk_beside_gainer (standard : rules.Standard) (room : ∀ b, Between a c b → IsMatching b)
    (safe : ∀ i, a i ≠ c i → ¬ Stuck ν a i) (gainer : ∃ g, Gains ν a g) : Walk rules ν a c := by
  obtain ⟨g, gains⟩ := gainer
  have others : Walk rules ν a (put c g (a g)) := by
    refine walk_one_by_one (fun b _ => room b (by grind)) fun b between ne => ?_
    obtain ⟨i, away⟩ := Classical.not_forall.1 (mt funext ne)
    exact ⟨i, away, standard.mayAct (by grind) ⟨g, by grind⟩⟩
  exact others.trans (walk_gainers standard.allows_one (fun b _ => room b (by grind)) (by grind))

/-- The assignment `a`, which the students in `P` have left. -/
@[grind] def vacate (P : p.Student → Prop) [DecidablePred P] (a : p.Assignment) : p.Assignment :=
  fun i => if P i then none else a i

/-- The assignment `a`, which all who are not stuck have left. -/
@[grind] def release (ν a : p.Assignment) : p.Assignment := fun i => if Stuck ν a i then a i else none

/-- Any gainers can leave. -/
theorem walk_vacate {P : p.Student → Prop} [DecidablePred P] (allows : rules.Allows 1) (ha : IsMatching a)
    (gain : ∀ i, P i → Gains ν a i) : Walk rules ν a (vacate P a) :=
  walk_gainers allows (fun _ _ => ha.mono (by grind)) (by grind)

/-- If there is a gainer, all who are not stuck can leave. -/
theorem walk_release (standard : rules.Standard) (ha : IsMatching a) (gainer : ∃ g, Gains ν a g) :
    Walk rules ν a (release ν a) :=
  walk_beside_gainer standard (fun _ _ => ha.mono (by grind)) (by grind) gainer

/-- If each student is unassigned or at her place in a rational target, all sit down. -/
theorem walk_sit_down (allows : rules.Allows 1) (matching : IsMatching ν) (rational : IsRational ν)
    (waiting : ∀ i, a i = none ∨ a i = ν i) : Walk rules ν a ν :=
  walk_gainers allows (fun _ _ => matching.mono (by grind)) fun i away =>
    prefers_of_ne away.symm (by have := rational i; grind)

/-- If nobody is stuck, the gainers leave and then sit down. -/
theorem walk_of_nobody_stuck (allows : rules.Allows 1) (matching : IsMatching ν) (rational : IsRational ν)
    (ha : IsMatching a) (safe : ∀ i, ¬ Stuck ν a i) : Walk rules ν a ν :=
  (walk_vacate (P := fun i => ν i ≠ a i) allows ha fun i away => prefers_of_ne away (safe i)).trans
    (walk_sit_down allows matching rational (by grind))

end Farsight

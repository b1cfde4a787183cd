import Farsight.Horizons.Opening

/-! At any horizon from 2, a matching that is cleared at first choices is stable alone, given students for a clock.

The matching need not be efficient. From any start, the students of the clock climb to their places one at a time, each
a gainer for her own moves. If they are there already, another student climbs, as the first move needs a gainer. From
then on the clock runs the schedule. The student who arrives last never ticks, so no earlier matching recurs. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {ν wish x a b : p.Assignment} {k : Nat}
  {clock kept : p.Student → Prop} {round : p.Student → Nat} {g o z : p.Student} {t : p.School}
  {victim : Option p.Student} {busy : Nat → p.Student × p.Student}

variable [DecidablePred clock]

/-- The `kept` students include the clock's who are in place, and leave two seats for each who is yet to climb. -/
def LeavesRoom (clock : p.Student → Prop) [DecidablePred clock] (kept : p.Student → Prop) [DecidablePred kept]
    (ν x : p.Assignment) : Prop :=
  (∀ c, clock c → x c = ν c → kept c) ∧
  ∀ s, (count fun i => x i = some s ∧ kept i) + 2 * (count fun c => clock c ∧ ν c = some s ∧ x c ≠ ν c) ≤ p.capacity s

/-- A climb uses up the two seats left for it, for the climber and the student who steps aside. -/
theorem LeavesRoom.climb [DecidablePred kept] (room : LeavesRoom clock kept ν x) (climb : Climb kept x a b g o t victim)
    (member : clock g) (own : ν g = some t) (seated : ∀ c, clock c → ν c ≠ none) :
    LeavesRoom clock (fun i => kept i ∨ i = g ∨ i = o) ν b := by
  have enters := climb.enters
  have stays (i : p.Student) := climb.stays (i := i)
  have only (i : p.Student) (s : p.School) := climb.enters_only (i := i) (s := s)
  obtain ⟨placed, fits⟩ := room
  refine ⟨fun c member there => ?_, fun s => ?_⟩
  · obtain ⟨s, _⟩ := Option.ne_none_iff_exists'.1 (seated c member)
    grind
  have before := fits s
  have fewer (c : p.Student) (waits : clock c ∧ ν c = some s ∧ b c ≠ ν c) : clock c ∧ ν c = some s ∧ x c ≠ ν c := by
    grind
  by_cases same : s = t
  · have := count_lt fewer g (by grind) (by grind)
    have := count_le_add (P := fun i => b i = some s ∧ (kept i ∨ i = g ∨ i = o)) (Q := fun i => x i = some s ∧ kept i)
      (R := (· ∈ [g, o])) (by grind)
    have : count (· ∈ [g, o]) ≤ 2 := count_le_length fun _ => id
    simp only at *
    omega
  · exact Nat.le_trans (Nat.add_le_add (count_mono (by grind)) (Nat.mul_le_mul_left 2 (count_mono fewer))) before

/-- The students of the clock climb to their places, `z` last, and then run the schedule. -/
theorem ClearsWishes.gather (h : ClearsWishes wish clock round ν) (look : rules.LookAhead k)
    (spread : ∀ s, k + 3 ≤ count fun c => clock c ∧ ν c ≠ some s) (member : clock z) (matching : IsMatching x)
    (away : x z ≠ ν z) [DecidablePred kept] (room : LeavesRoom clock kept ν x) :
    ∃ μ, LeadsTo rules μ ν ∧ μ 0 = x ∧ Spares k kept busy x μ ∧
      ∀ l, μ l z = ν z ∨ ∀ c, clock c → x c = ν c → μ l c = ν c := by
  have seated (c : p.Student) (member : clock c) := (h.content c member).2
  induction x using measure_induction fun x : p.Assignment => count fun c => clock c ∧ x c ≠ ν c
    generalizing kept busy with
  | step x ih =>
    obtain ⟨g, next, waits, last⟩ : ∃ g, clock g ∧ x g ≠ ν g ∧ (g = z → ∀ c, clock c → c ≠ z → x c = ν c) := by
      by_cases ∃ g, clock g ∧ x g ≠ ν g ∧ g ≠ z <;> grind
    obtain ⟨t, own⟩ := Option.ne_none_iff_exists'.1 (seated g next)
    obtain ⟨a, b, o, victim, climb⟩ := exists_climb (kept := kept) (g := g) (t := t) matching (own ▸ waits) (by
      have := room.2 t
      have : 0 < count fun c => clock c ∧ ν c = some t ∧ x c ≠ ν c := count_pos.2 ⟨g, next, own, waits⟩
      omega)
    have better : Prefers g (some t) (x g) :=
      own ▸ prefers_of_ne waits.symm ((h.content g next).1 ▸ h.not_prefers matching g)
    have arrives : b g = ν g := climb.enters.2.1.trans own.symm
    have stay (c : p.Student) (member : clock c) (there : x c = ν c) : a c = ν c ∧ b c = ν c :=
      there ▸ climb.stays (room.1 c member there) (by grind)
    have absent (c : p.Student) (member : clock c) (away : x c ≠ ν c) : a c ≠ ν c := by
      have := climb.aside c; grind
    obtain ⟨later, precedes⟩ := climb.precedes (ν := ν) look better busy
    obtain ⟨μ, leads, near, spares, after⟩ : ∃ μ, LeadsTo rules μ ν ∧ StartsNear k μ b t ∧
        Spares k (fun i => kept i ∨ i = g ∨ i = o) later b μ ∧
        ∀ l, μ l z = ν z ∨ ∀ c, clock c → b c = ν c → μ l c = ν c := by
      by_cases done : g = z
      · obtain ⟨μ, leads, near, spares, still, -⟩ := h.run look spread climb.second.ends (by grind) member later t
        exact ⟨μ, leads, near, fun l soon i due _ => spares l soon i due trivial, fun l => .inl (still l)⟩
      obtain ⟨s, home⟩ := Option.ne_none_iff_exists'.1 (seated z member)
      obtain ⟨μ, leads, start, rest⟩ := ih b (count_lt (by grind) g ⟨next, waits⟩ (by grind)) (busy := later)
        climb.second.ends (home ▸ mt (climb.enters_only (Ne.symm done)) (home ▸ away))
        (room.climb climb next own seated)
      exact ⟨μ, leads, .inl start, rest⟩
    have new (y : p.Assignment) (hz : y z ≠ ν z) (hg : y g ≠ ν g) (l : Nat) : μ l ≠ y := fun same =>
      (after l).elim (same ▸ hz) fun kept => (same ▸ hg) (kept g next arrives)
    obtain ⟨μ', leads, start, spares, states⟩ := precedes μ leads near spares fun l =>
      ⟨new x away waits l, new a (absent z member away) (absent g next waits) l⟩
    refine ⟨μ', leads, start, spares, fun l => ?_⟩
    obtain same | same | ⟨m, same⟩ := states l <;> rw [same]
    · exact .inr fun _ _ => id
    · exact .inr fun c member there => (stay c member there).1
    · exact (after m).imp_right fun kept c member there => kept c member (stay c member there).2

/-- If the clock is in place from the start, some student climbs to her wish, while student `z` is out for a step. -/
theorem ClearsWishes.reaches_of_inPlace (h : ClearsWishes wish clock round ν) (look : rules.LookAhead k)
    (spread : ∀ s, k + 3 ≤ count fun c => clock c ∧ ν c ≠ some s) (over : p.capacity t < count (wish · = some t))
    (matching : IsMatching x) (inPlace : InPlace clock ν x) (ne : x ≠ ν) : Reaches rules x ν := by
  have far := look.far
  have denied (y : p.Assignment) (matching : IsMatching y) : ∃ i, wish i = some t ∧ y i ≠ some t :=
    Classical.byContradiction fun no => Nat.not_le.2 over (Nat.le_trans (count_mono (by grind)) (matching t))
  obtain ⟨v, wishes, unmet⟩ := denied ν h.matching
  obtain ⟨g, wants, outside⟩ := denied x matching
  obtain ⟨z, member, -⟩ := count_pos.1 (Nat.lt_of_lt_of_le (Nat.succ_pos _) (spread t))
  obtain ⟨a, b, o, victim, climb⟩ := h.climb matching inPlace wishes unmet outside
  have better : Prefers g (some t) (x g) := prefers_of_ne outside.symm (wants ▸ h.not_prefers matching g)
  have stay (c : p.Student) (member : clock c) : c ≠ g ∧ a c = ν c ∧ b c = ν c :=
    have other : c ≠ g := by grind [h.content c member]
    ⟨other, inPlace c member ▸ climb.stays member other⟩
  obtain ⟨μ, leads, near, spares, still, out⟩ :=
    h.run look spread climb.second.ends (fun c member => (stay c member).2.2) member (fun _ => (g, o)) t
  have lasts (l : Nat) (soon : l < k) (i : p.Student) (acts : i = g ∨ i = o ∨ i = z) : ¬ Gains b (μ l) i := by
    have := spares l soon i; have := still l; have := stay z member; grind
  obtain ⟨leaves, enters⟩ := climb.consent better
  obtain ⟨-, second, seats, aside, others, displaced⟩ := climb
  have home := stay z member
  have seated := (h.content z member).2
  have stays : a g = x g := by have := aside g; grind
  have spared : victim ≠ some z := fun named => (displaced z named).2.2.2 member
  have key := leads.cons_near (g := g) look near (second.returning spared) (fun v named => by grind [displaced v named])
    (fun l same => seated (by rw [← still l, same, put_self])) (fun i => by have := enters i; grind [h.rational i])
    (by grind) (fun i _ _ => lasts _ (by omega) i (by have := aside i; have := others i; grind))
    fun named => by grind [displaced g named]
  have lasts := lasts (k - 1 - 1) (by omega)
  refine (key.cons look (a := x) (.leave matching fun i => by have := aside i; grind) ?_ (fun i => ?_)
    ⟨g, ?_⟩).reaches ne
  · rintro (_ | l) same
    · exact seated (by rw [← inPlace z member, ← same, prepend_zero, put_self])
    · exact ne (same ▸ out l (same ▸ inPlace :))
  · have := lasts i; have := aside i; have := leaves i; have := inPlace z member; grind
  · grind [lasts g (.inl rfl)]

/-- A clock for horizon `k`: it has `k + 3` students outside any one school, and at most half of any school's seats. -/
structure IsClock (k : Nat) (clock : p.Student → Prop) [DecidablePred clock] (ν : p.Assignment) : Prop where
  spread : ∀ s, k + 3 ≤ count fun c => clock c ∧ ν c ≠ some s
  sparse : ∀ s, 2 * (count fun c => clock c ∧ ν c = some s) ≤ p.capacity s

instance : Decidable (IsClock k clock ν) :=
  decidable_of_iff (_ ∧ _) ⟨fun ⟨spread, sparse⟩ => IsClock.mk spread sparse, fun h => ⟨h.spread, h.sparse⟩⟩

/-- A matching that is cleared at first choices, and has a clock, is stable alone unless all wishes can be granted. -/
theorem ClearsWishes.stableAlone (h : ClearsWishes wish clock round ν) (look : rules.LookAhead k)
    (ticks : IsClock k clock ν) (contested : ¬ IsMatching wish) : StableAlone rules ν := by
  refine stableAlone_iff.2 ⟨h.matching, fun x matching ne => ?_⟩
  by_cases inPlace : InPlace clock ν x
  · obtain ⟨t, over⟩ : ∃ t, p.capacity t < count (wish · = some t) := by simpa [IsMatching] using contested
    exact h.reaches_of_inPlace look ticks.spread over matching inPlace ne
  obtain ⟨z, member, away⟩ : ∃ z, clock z ∧ x z ≠ ν z := by simpa using inPlace
  obtain ⟨μ, leads, rfl, -⟩ := h.gather (kept := fun c => clock c ∧ x c = ν c) (busy := fun _ => (z, z)) look
    ticks.spread member matching away ⟨fun _ => And.intro, fun s => by
      have := ticks.sparse s
      have := add_le_count (P := fun c => clock c ∧ ν c = some s) (Q := fun i => x i = some s ∧ clock i ∧ x i = ν i)
        (R := fun c => clock c ∧ ν c = some s ∧ x c ≠ ν c) (by grind) (by grind)
      simp only
      omega⟩
  exact leads.reaches ne

end Farsight

import Farsight.Myopic.Walks

/-! Result 13: every matching that is not dead has a path to a staffed target.

The farsighted students who are not stuck leave. Free students then evict one student at a time, and leave again: first
the stuck, round by round, and then the myopic who are not firm. One of the two students of round 0 is always a gainer.
Those who are still seated then go to their places in one move, and all others in the next. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {round : p.Student → Nat} {a b ν : p.Assignment} {g j v : p.Student}
  {s : p.School}

/-- The scope of Result 13, and a target that it covers. -/
structure StaffedTarget (rules : Rules p) (round : p.Student → Nat) (ν : p.Assignment) : Prop where
  paper : rules.ruleSet = .paper
  unlimited : rules.maxCoalition = none
  matching : IsMatching ν
  rational : IsRational ν
  staffed : Staffed rules round ν

/-- The only farsighted students who have a seat are stuck. -/
abbrev Released (rules : Rules p) (ν a : p.Assignment) : Prop :=
  ∀ i, rules.horizon i = none → ¬ Stuck ν a i → a i = none

namespace StaffedTarget

variable (h : StaffedTarget rules round ν)
include h

/-- Beside a gainer, any students who do not lose may act together. -/
theorem step (ha : IsMatching a) (hb : IsMatching b) (accept : SchoolsAccept a b)
    (willing : ∀ i, MustConsent rules a b i → ¬ Stuck (rules.ahead ν b) a i) (gains : Gains (rules.ahead ν b) a g) :
    MixedWalk rules ν a b :=
  .single ha hb ⟨accept, those (¬ Stuck (rules.ahead ν b) a ·), by simpa using willing, by simp,
    ⟨g, mem_those.2 (by omega), gains⟩, by simp [h.paper], by simp [h.unlimited]⟩

theorem step_with_room (ha : IsMatching a) (room : ∀ s, count (fun i => a i = some s ∨ b i = some s) ≤ p.capacity s)
    (willing : ∀ i, a i ≠ b i → ¬ Stuck (rules.ahead ν b) a i) (farsighted : rules.horizon g = none)
    (gains : Gains ν a g) : MixedWalk rules ν a b :=
  h.step (g := g) ha (fun s => Nat.le_trans (count_mono fun _ => .inr) (room s))
    (fun s over => absurd (Nat.le_trans (add_le_count (by grind) (by grind)) (room s)) (Nat.not_le.2 over))
    (fun i must => willing i (by grind [MustConsent])) (by grind)

/-- For any place, some farsighted student belongs at another school, and is never stuck. -/
theorem exists_spare (x : p.Place) :
    ∃ g, rules.horizon g = none ∧ ν g ≠ none ∧ ν g ≠ x ∧ ∀ a, IsMatching a → ¬ Stuck ν a g := by
  obtain ⟨g, farsighted, first, seated, elsewhere⟩ :
    ∃ g, rules.horizon g = none ∧ round g = 0 ∧ ν g ≠ none ∧ ν g ≠ x := by grind [h.staffed.2.1]
  refine ⟨g, farsighted, seated, elsewhere, fun a ha stuck => ?_⟩
  obtain ⟨s, there⟩ := Option.ne_none_iff_exists'.1 (show a g ≠ none by grind [h.rational g])
  obtain ⟨-, _, earlier, -⟩ := h.staffed.1 g s (ha.capacity_pos there) (there ▸ stuck)
  omega

/-- There is a farsighted gainer as long as the released students have entered only one place. -/
theorem exists_gainer (released : Released rules ν a) (ha : IsMatching a) (hb : IsMatching b) (x : p.Place)
    (near : ∀ i, a i = none → b i = none ∨ b i = x) : ∃ g, rules.horizon g = none ∧ Gains ν b g :=
  have ⟨g, farsighted, _, _, safe⟩ := h.exists_spare x
  ⟨g, farsighted, prefers_of_ne (by grind [near g (released g farsighted (safe a ha))]) (safe b hb)⟩

/-- Enough free students fill a school, one of them displaces a lower student, and they all leave again. -/
theorem evict (released : Released rules ν a) (ha : IsMatching a) (seated : a v = some s) (E : p.Student → Prop)
    [DecidablePred E] (free : ∀ i, E i → FreeAt rules ν s i ∧ a i = none) (enough : p.capacity s ≤ count E) (last : E j)
    (higher : Outranks s j v) : MixedWalk rules ν a (put a v none) := by
  suffices ∀ b, IsMatching b → (∀ i, b i = a i ∨ b i = some s ∧ E i ∧ i ≠ j) → MixedWalk rules ν b (put a v none) from
    this a ha fun _ => .inl rfl
  intro b hb during
  induction b using measure_induction fun b : p.Assignment => count (b · = none) with
  | step b ih =>
    obtain ⟨g, farsighted, gains⟩ := h.exists_gainer released ha hb (some s) (by grind)
    have acts (i : p.Student) (c : p.Assignment) (entrant : E i) (out : b i = none) :
        MayAct rules (rules.ahead ν c) b i :=
      .beside g (by simp [h.paper]) (by simp [Rules.Allows, h.unlimited]) (by grind [h.rational i]) (by grind)
    have there : b v = some s := by grind
    have waits : b j = none := by grind
    by_cases full : p.capacity s ≤ count (b · = some s)
    · have hc := hb.displace (i := j) there
      obtain ⟨g, farsighted, gains⟩ := h.exists_gainer released ha hc (some s) (by grind)
      exact .cons hb ((acts j _ last waits).isMove_displace hb there (by grind) full higher) <|
        h.step_with_room hc (fun t => Nat.le_trans (count_mono fun i => by grind [during i]) (hc t))
          (fun i => by grind [during i, free i]) farsighted gains
    obtain ⟨i, entrant, early, out⟩ : ∃ i, E i ∧ i ≠ j ∧ b i = none := by
      refine Classical.byContradiction fun no => full (Nat.le_trans enough ?_)
      exact count_le_of_injective (fun i => if i = j then v else i) (by grind) (by grind)
    have hc : IsMatching (put b i (some s)) := hb.put (by simpa using full)
    exact .cons hb ((acts i _ entrant out).isMove_put hb hc) (ih _ (count_lt (by grind) i out (by simp)) hc (by grind))

/-- Once only firm students are seated, they go to their places, and then all others do. -/
theorem sit_down (ha : IsMatching a) (safe : ∀ i, ¬ Stuck ν a i) (firm : ∀ i s, a i = some s → FirmAt rules ν s i) :
    MixedWalk rules ν a ν := by
  obtain ⟨g, farsighted, seated, -⟩ := h.exists_spare none
  have out : a g = none := Option.eq_none_iff_forall_ne_some.2 fun s there => (firm g s there).2.1 farsighted
  have gains : Prefers g (ν g) none := prefers_of_ne seated (h.rational g)
  have first : MixedWalk rules ν a (vacate (a · = none) ν) := by
    refine h.step_with_room ha (fun s => Nat.le_trans (count_mono fun i either => ?_) (h.staffed.2.2 s))
      (fun i => by grind [safe i]) farsighted (by grind)
    cases there : a i with
    | none => grind
    | some t => exact either.imp (firm i s) fun _ => ⟨by grind, t, firm i t there⟩
  exact first.trans <| h.step_with_room first.end_matching (fun s => Nat.le_trans (count_mono (by grind)) (h.matching s))
    (fun i => by grind [h.rational i]) farsighted (by grind)

theorem walk_of_released (released : Released rules ν a) (ha : IsMatching a) : MixedWalk rules ν a ν := by
  induction a using measure_induction fun a : p.Assignment => count (a · ≠ none) with
  | step a ih =>
    have rest {v s} (seated : a v = some s) : MixedWalk rules ν (put a v none) ν :=
      ih _ (count_lt (by grind) v (by grind) (by simp)) (fun i => by grind [released i]) ha.leave
    by_cases someone : ∃ i, Stuck ν a i
    · obtain ⟨v, stuck, earliest⟩ := exists_min round someone
      obtain ⟨s, seated⟩ := Option.ne_none_iff_exists'.1 (show a v ≠ none by grind [h.rational v])
      obtain ⟨enough, j, earlier, free, higher⟩ := h.staffed.1 v s (ha.capacity_pos seated) (seated ▸ stuck)
      exact (h.evict released ha seated _ (fun i => by grind [released i, earliest i]) enough ⟨earlier, free⟩
        higher).trans (rest seated)
    by_cases firm : ∀ i s, a i = some s → FirmAt rules ν s i
    · exact h.sit_down ha (not_exists.1 someone) firm
    obtain ⟨v, s, seated, loose⟩ : ∃ v s, a v = some s ∧ ¬ FirmAt rules ν s v := by
      simpa only [Classical.not_forall, exists_prop] using firm
    have out (i : p.Student) (farsighted : rules.horizon i = none) := released i farsighted (not_exists.1 someone i)
    obtain ⟨enough, j, free, higher⟩ := Classical.byContradiction fun no =>
      loose ⟨ha.capacity_pos seated, fun farsighted => by simp [out v farsighted] at seated, no⟩
    exact (h.evict released ha seated _ (fun i free => ⟨free, out i free.1⟩) enough free higher).trans (rest seated)

theorem walk_of_gainer (ha : IsMatching a) (farsighted : rules.horizon g = none) (gains : Gains ν a g) :
    MixedWalk rules ν a ν :=
  have leave : MixedWalk rules ν a (vacate (fun i => rules.horizon i = none ∧ ¬ Stuck ν a i) a) :=
    h.step_with_room ha (fun s => Nat.le_trans (count_mono (by grind)) (ha s)) (by grind) farsighted gains
  leave.trans (h.walk_of_released (by grind) leave.end_matching)

/-- While a myopic student improves, a student of round 0 leaves another school, and so becomes a gainer. -/
theorem walk_of_canImprove (ha : IsMatching a) (myopic : rules.horizon j ≠ none) (improves : CanImprove a j) :
    MixedWalk rules ν a ν := by
  obtain ⟨x, better, takes⟩ := canImprove_iff.1 improves
  obtain ⟨g, farsighted, seated, elsewhere, safe⟩ := h.exists_spare x
  by_cases placed : ν g = a g
  case neg => exact h.walk_of_gainer ha farsighted (prefers_of_ne placed (safe a ha))
  obtain ⟨b, admits⟩ := takes.exists_admits (by grind)
  have hc := (admits.matching ha).leave (i := g)
  refine .trans (b := put b g none) ?_
    (h.walk_of_gainer hc farsighted (by simpa [Gains] using prefers_of_ne seated (h.rational g)))
  have only {s} (overflows : Overflows a (put b g none) s) : x = some s := by
    have := overflows.exists_entrant ha
    cases admits <;> grind
  cases admits with
  | free room =>
    refine h.step (g := j) ha hc (fun s overflows => ?_) (by grind [MustConsent]) (by grind)
    have := overflows.exists_leaver hc
    grind [only overflows]
  | @full s v there outside full higher =>
    have : Overflows a (put (displace a j v s) g none) s := overflows_of_full (i := j) full (by grind)
    exact h.step (g := j) ha hc (fun t overflows => ⟨fun _ => j, by grind [only overflows]⟩) (by grind [MustConsent])
      (by grind)

end StaffedTarget

theorem result13b : Statement.result13b := by
  intro p rules a ν round paper mixed unlimited matching rational staffed ha ne alive
  have h : StaffedTarget rules round ν := ⟨paper, unlimited, matching, rational, staffed⟩
  obtain ⟨i, acts⟩ := Classical.not_forall.1 alive
  refine MixedWalk.reaches ?_ mixed (fun _ _ => rfl) ne
  split at acts <;> rw [Classical.not_not] at acts
  next farsighted => exact h.walk_of_gainer ha farsighted acts
  next myopic => exact h.walk_of_canImprove ha myopic acts

end Farsight

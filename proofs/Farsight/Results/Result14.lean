import Farsight.Basic.Ousting

/-! Result 14: an efficient matching is stable alone if relays clear its schools in turn, even if students act one at a
time and each must gain.

The first school with a stuck student has lost one of its own, who is a gainer. She displaces another student, who then is
a gainer too, and so on until one of them outranks all who could be stuck there. A school can always be filled for this,
because each vacant seat is due to a gainer of that school or of an earlier one. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {level : p.School → Nat} {a ν : p.Assignment} {j v w : p.Student}
  {s t u : p.School} {k : Nat}

abbrev Envies (ν : p.Assignment) (i : p.Student) (s : p.School) : Prop := 0 < p.capacity s ∧ Prefers i s (ν i)

/-- Each school that a student envies is full, and comes before her own. -/
def Ordered (level : p.School → Nat) (ν : p.Assignment) : Prop :=
  ∀ i s, Envies ν i s → Full ν s ∧ ∀ t, ν i = some t → level s < level t

abbrev Tops (ν : p.Assignment) (j : p.Student) (s : p.School) : Prop := ∀ v, Envies ν v s → Outranks s j v

/-- Student `j` can pass through `t` and displace `v`, who cannot be stuck from level `k` on. -/
abbrev Frees (level : p.School → Nat) (ν : p.Assignment) (k : Nat) (j v : p.Student) (t : p.School) : Prop :=
  ν v = some t ∧ Full ν t ∧ Prefers j (ν j) t ∧ Outranks t j v ∧ ∀ s, Envies ν v s → level s < k

/-- While this student is a gainer, the schools from this level on can be cleared. -/
inductive Strong (level : p.School → Nat) (ν : p.Assignment) : Nat → p.Student → Prop
  | done {k : Nat} {j : p.Student} : (∀ s, level s < k) → Strong level ν k j
  | clears {k : Nat} {j : p.Student} : Strong level ν (k + 1) j →
      (∀ s v, level s = k → Envies ν v s → Prefers j (ν j) s ∧ Outranks s j v) → Strong level ν k j
  | early {k : Nat} {j v : p.Student} {t : p.School} : Strong level ν k v → Frees level ν k j v t →
      (level t < k ∨ ∀ s, ν j = some s → level t < level s) → Strong level ν k j
  | either {k : Nat} {j v w : p.Student} {t u : p.School} : Strong level ν k v → Strong level ν k w →
      Frees level ν k j v t → Frees level ν k j w u → t ≠ u → Strong level ν k j

/-- Whoever loses her seat to a stuck student can take it back, or is strong, or can displace a strong student at an
earlier school. -/
def Relayed (level : p.School → Nat) (ν : p.Assignment) : Prop :=
  ∀ j s, ν j = some s → Tops ν j s ∨ Strong level ν (level s) j ∨
    ∃ v t, ν v = some t ∧ Full ν t ∧ level t < level s ∧ Outranks t j v ∧ Strong level ν (level t) v

namespace Relay

abbrev ClearBefore (level : p.School → Nat) (ν : p.Assignment) (k : Nat) (a : p.Assignment) : Prop :=
  ∀ i s, a i = some s → Stuck ν a i → k ≤ level s

/-- The school is full, or becomes so if the gainers other than `j` who are safe there enter it. -/
abbrev Fillable (ν a : p.Assignment) (j : p.Student) (s : p.School) : Prop :=
  p.capacity s ≤ count fun i => i ≠ j ∧ (a i = some s ∨ Gains ν a i ∧ ¬ Prefers i s (ν i))

variable (allows : rules.Allows 1) (matching : IsMatching ν) (rational : IsRational ν) (ordered : Ordered level ν)

include rational in
theorem envies_of_stuck (ha : IsMatching a) (stuck : Stuck ν a v) : ∃ s, a v = some s ∧ Envies ν v s := by
  obtain ⟨s, seated⟩ := rational.seated_of_stuck stuck
  exact ⟨s, seated, ha.capacity_pos seated, seated ▸ stuck⟩

include rational in
theorem seated_or_gains (ha : IsMatching a) (clear : ClearBefore level ν k a)
    (content : ∀ s, Envies ν v s → level s < k) : a v = ν v ∨ Gains ν a v := by
  by_cases stuck : Stuck ν a v
  · obtain ⟨s, seated, envies⟩ := envies_of_stuck rational ha stuck
    exact absurd (clear v s seated stuck) (Nat.not_le.2 (content s envies))
  · exact Classical.or_iff_not_imp_left.2 fun ne => prefers_of_ne (Ne.symm ne) stuck

include rational ordered in
theorem own_seated_or_gains (ha : IsMatching a) (clear : ClearBefore level ν k a) (early : level s ≤ k)
    (own : ν v = some s) : a v = some s ∨ Gains ν a v ∧ ¬ Prefers v s (ν v) := by
  grind [seated_or_gains (v := v) rational ha clear fun t envies =>
    Nat.lt_of_lt_of_le ((ordered v t envies).2 s own) early]

include rational ordered in
/-- The gainers of this school and of the earlier ones can fill it, even if one of them goes to a vacancy at `u`. -/
theorem fillable (ha : IsMatching a) (full : Full ν t)
    (spare : (∀ s, ν j = some s → level t < level s) ∨ Full ν u ∧ level u ≤ level t ∧ u ≠ t ∧ ¬ Full a u)
    (out : a j = none) : Fillable ν a j t := by
  refine Nat.le_of_not_lt fun short => ?_
  let T (s : p.School) := Full ν s ∧ level s ≤ level t
  obtain ⟨b, stays, moves⟩ : ∃ b : p.Assignment, (∀ i, (Gains ν a i → ∀ s, T s → ν i ≠ some s) → b i = a i) ∧
      ∀ i s, Gains ν a i → T s → ν i = some s → b i = some (if i = j then u else t) :=
    ⟨fun i => if Gains ν a i ∧ ∃ s, T s ∧ ν i = some s then some (if i = j then u else t) else a i,
      fun i h => if_neg fun ⟨gains, s, inside, own⟩ => h gains s inside own,
      fun i s gains inside own => if_pos ⟨gains, s, inside, own⟩⟩
  have vacancy (s : p.School) (inside : T s) (own : ν j = some s) : T u ∧ u ≠ t ∧ ¬ Full a u :=
    spare.elim (fun late => absurd inside.2 (Nat.not_le.2 (late s own))) fun h => ⟨⟨h.1, h.2.1⟩, h.2.2⟩
  have placed (i : p.Student) : b i = a i ∨ i = j ∧ b i = some u ∧ u ≠ t ∧ ¬ Full a u ∨
      i ≠ j ∧ b i = some t ∧ Gains ν a i ∧ ¬ Prefers i t (ν i) := by
    refine Classical.byContradiction fun no => no <| .inl <| stays i fun gains s inside own => no (.inr ?_)
    have there := moves i s gains inside own
    by_cases same : i = j
    · exact .inl ⟨same, by simpa [same] using there, (vacancy s inside (same ▸ own)).2⟩
    · exact .inr ⟨same, by simpa [same] using there, gains, fun envies =>
        Nat.not_le.2 ((ordered i t ⟨Nat.zero_lt_of_lt short, envies⟩).2 s own) inside.2⟩
  have few : count (b · = some t) < p.capacity t := Nat.lt_of_le_of_lt (count_mono fun i => by grind [placed i]) short
  refine Nat.not_le.2 few (full_of_kept (ν := ν) T (fun _ => And.left) (fun s _ => ?_) (fun i s inside own => ?_)
    ⟨full, Nat.le_refl _⟩)
  · by_cases same : s = t
    · exact same ▸ Nat.le_of_lt few
    by_cases vacant : Full a s
    · refine Nat.le_trans (count_mono fun i there => ?_) (ha s)
      rcases placed i with stays | ⟨-, moved, -, room⟩ | ⟨-, moved, -⟩
      · exact stays ▸ there
      · exact absurd (Option.some.inj (there ▸ moved) ▸ vacant) room
      · exact absurd (Option.some.inj (there ▸ moved)) same
    · exact Nat.le_trans (count_le_succ j fun i => by grind [placed i]) (Nat.lt_of_not_le vacant)
  by_cases gains : Gains ν a i
  · refine ⟨_, ?_, moves i s gains inside own⟩
    split
    next same => exact (vacancy s inside (same ▸ own)).1
    next => exact ⟨full, Nat.le_refl _⟩
  rw [stays i (absurd · gains)]
  by_cases stuck : Stuck ν a i
  · obtain ⟨r, seated, envies⟩ := envies_of_stuck rational ha stuck
    have ⟨full, earlier⟩ := ordered i r envies
    exact ⟨r, ⟨full, Nat.le_trans (Nat.le_of_lt (earlier s own)) inside.2⟩, seated⟩
  · exact ⟨s, inside, own ▸ eq_of_not_prefers stuck gains⟩

include allows rational in
/-- Only `j` can get stuck by displacing `v`. -/
theorem oust (ha : IsMatching a) (seated : a v = some s) (higher : Outranks s j v) (out : a j = none)
    (placed : ν j ≠ none) (fillable : Fillable ν a j s) :
    ∃ b, Walk rules ν a b ∧ b v = none ∧ b j = some s ∧ ∀ i, i ≠ j → Stuck ν b i → b i = a i := by
  obtain ⟨b, walk, result⟩ := walk_oust allows (fun i => Gains ν a i ∧ ¬ Prefers i s (ν i)) ha seated higher
    (by simp [out]) (rational.gains placed out) (fun _ helps _ => helps.1) fillable
  exact ⟨b, walk, by grind [result v], by grind [result j], fun i => by grind [result i, rational i]⟩

/-- Every matching with a gainer `j`, and nobody stuck before level `k`, has a walk to the target. -/
abbrev Wins (rules : Rules p) (level : p.School → Nat) (ν : p.Assignment) (k : Nat) (j : p.Student) : Prop :=
  ∀ a, IsMatching a → ClearBefore level ν k a → ν j ≠ none → Gains ν a j → Walk rules ν a ν

include allows in
theorem wins_of_unassigned
    (h : ∀ a, IsMatching a → ClearBefore level ν k a → ν j ≠ none → a j = none → Walk rules ν a ν) :
    Wins rules level ν k j := fun a ha clear placed gains =>
  (walk_leave ha (.alone allows gains)).trans (h _ ha.leave (by grind) placed put_self)

include allows rational in
theorem Wins.relay (wins : Wins rules level ν k v) (frees : Frees level ν k j v t) (ha : IsMatching a)
    (clear : ClearBefore level ν k a) (placed : ν j ≠ none) (out : a j = none) (fillable : Fillable ν a j t) :
    Walk rules ν a ν := by
  obtain ⟨own, -, passing, higher, content⟩ := frees
  rcases seated_or_gains rational ha clear content with seated | gains
  · obtain ⟨b, walk, freed, _, _⟩ := oust allows rational ha (seated.trans own) higher out placed fillable
    exact walk.trans (wins b walk.end_matching (by grind) (by simp [own]) (rational.gains (by simp [own]) freed))
  · exact wins a ha clear (by simp [own]) gains

include rational ordered in
theorem fillable_by_own (ha : IsMatching a) (clear : ClearBefore level ν k a) (early : level s ≤ k) (full : Full ν s)
    (other : ν j ≠ some s) : Fillable ν a j s :=
  Nat.le_trans full (count_mono fun i own => ⟨by grind, own_seated_or_gains rational ordered ha clear early own⟩)

include allows matching rational ordered

theorem wins_of_strong (strong : Strong level ν k j) : Wins rules level ν k j := by
  induction strong with
  | done last =>
    refine fun a ha clear _ _ => walk_of_nobody_stuck allows matching rational ha fun i stuck => ?_
    obtain ⟨s, seated⟩ := rational.seated_of_stuck stuck
    exact Nat.not_le.2 (last s) (clear i s seated stuck)
  | @clears k j _ tops later =>
    refine wins_of_unassigned allows fun a ha clear placed out => ?_
    induction a using measure_induction fun a : p.Assignment => count (Stuck ν a) with
    | step a ih =>
      by_cases left : ∃ v s, a v = some s ∧ Stuck ν a v ∧ level s = k
      case neg => exact later a ha (by grind) placed (rational.gains placed out)
      obtain ⟨v, s, seated, stuck, here⟩ := left
      have envies : Envies ν v s := ⟨ha.capacity_pos seated, seated ▸ stuck⟩
      obtain ⟨passing, higher⟩ := tops s v here envies
      obtain ⟨b, walk, freed, there, _⟩ := oust allows rational ha seated higher out placed
        (fillable_by_own rational ordered ha clear (Nat.le_of_eq here) (ordered v s envies).1 (by grind))
      have leave := walk_leave (ν := ν) (i := j) walk.end_matching (.alone allows (by grind))
      exact (walk.trans leave).trans (ih _ (count_lt (fun i => by grind [rational i]) v stuck (by grind [rational v]))
        leave.end_matching (by grind) put_self)
  | @early k j v t _ frees early wins =>
    refine wins_of_unassigned allows fun a ha clear placed out =>
      wins.relay allows rational frees ha clear placed out (early.elim (fun early => ?_) fun late => ?_)
    · exact fillable_by_own rational ordered ha clear (Nat.le_of_lt early) frees.2.1 (by grind)
    · exact fillable (u := t) rational ordered ha frees.2.1 (.inl late) out
  | @either k j v w t u _ _ first second apart wins wins' =>
    refine wins_of_unassigned allows fun a ha clear placed out => ?_
    have one {t u : p.School} (full : Full ν t) (full' : Full ν u) (apart : u ≠ t) (le : level u ≤ level t) :
        Fillable ν a j t ∨ Fillable ν a j u := by
      by_cases vacant : Full a u
      · exact .inr (Nat.le_trans vacant (count_mono (by grind)))
      · exact .inl (fillable rational ordered ha full (.inr ⟨full', le, apart, vacant⟩) out)
    exact ((Nat.le_total (level u) (level t)).elim (one first.2.1 second.2.1 apart.symm)
      (.symm ∘ one second.2.1 first.2.1 apart)).elim
      (wins.relay allows rational first ha clear placed out) (wins'.relay allows rational second ha clear placed out)

theorem walk (relayed : Relayed level ν) (ha : IsMatching a) : Walk rules ν a ν := by
  induction a using measure_induction fun a : p.Assignment => count (Stuck ν a) with
  | step a ih =>
    by_cases someone : ∃ s v, a v = some s ∧ Stuck ν a v
    case neg =>
      exact walk_of_nobody_stuck allows matching rational ha fun i stuck => by grind [rational.seated_of_stuck stuck]
    obtain ⟨s, ⟨v, seated, stuck⟩, first⟩ := exists_min level someone
    have clear : ClearBefore level ν (level s) a := fun i t there stuck => first t ⟨i, there, stuck⟩
    have envies : Envies ν v s := ⟨ha.capacity_pos seated, seated ▸ stuck⟩
    have full := (ordered v s envies).1
    obtain ⟨j, own, away⟩ := exists_intruder (a := ν) ha seated (by grind) full
    have placed : ν j ≠ none := by simp [own]
    have gains := ((own_seated_or_gains rational ordered ha clear (Nat.le_refl _) own).resolve_left away).1
    refine (walk_leave ha (.alone allows gains)).trans ?_
    have hc := ha.leave (i := j)
    have still : ClearBefore level ν (level s) (put a j none) := by grind
    rcases relayed j s own with tops | strong | ⟨w, t, own', full', early, higher, strong⟩
    · have owners (i : p.Student) := own_seated_or_gains (v := i) rational ordered hc still (Nat.le_refl _)
      have more : count (ν · = some s) < count fun i => ν i = some s ∨ i = v := count_lt (by grind) v (.inr rfl) (by grind)
      have fillable : Fillable ν (put a j none) j s := Nat.le_of_lt_succ <| Nat.lt_of_le_of_lt full <|
        Nat.lt_of_lt_of_le more (count_le_succ j fun i => by grind [owners i])
      obtain ⟨b, walk, freed, _, _⟩ := oust (v := v) allows rational hc (by grind) (tops v envies) put_self placed fillable
      exact walk.trans (ih b (count_lt (fun i => by grind [rational i]) v stuck (by grind [rational v])) walk.end_matching)
    · exact wins_of_strong allows matching rational ordered strong _ hc still placed (rational.gains placed put_self)
    have wins := wins_of_strong allows matching rational ordered strong
    have placed' : ν w ≠ none := by simp [own']
    rcases own_seated_or_gains rational ordered hc still (Nat.le_of_lt early) own' with there | gains
    · obtain ⟨b, walk, freed, _, _⟩ := oust allows rational hc there higher put_self placed
        (fillable_by_own rational ordered hc still (Nat.le_of_lt early) full' (by grind))
      exact walk.trans (wins b walk.end_matching (by grind) placed' (rational.gains placed' freed))
    · exact wins _ hc (by grind) placed' gains.1

end Relay

theorem result14 (farsighted : rules.Farsighted) (allows : rules.Allows 1) (matching : IsMatching ν)
    (rational : IsRational ν) (ordered : Ordered level ν) (relayed : Relayed level ν) : StableAlone rules ν :=
  stableAlone_of_walks farsighted matching fun _ => Relay.walk allows matching rational ordered relayed

end Farsight

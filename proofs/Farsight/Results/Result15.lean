import Farsight.Results.Result1
import Farsight.Results.Result9

/-! Result 15: a stable matching `μ` with a cascade is in a stable set only if it is efficient, even if students act one at
a time and each must gain.

If another member gave a student of the core less than `μ` does, she would free the hub, whose cascade breaks every trade
on the way to `μ`. So no member does. A member without a trade has a path to `μ`. In one with a trade, a trader frees the
hub on the way from `μ`, and the cascade displaces all who are stuck. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b y μ ν : p.Assignment} {core : p.Student → Prop} [DecidablePred core]
  {hub g j k v : p.Student} {t u : p.School} {out : List p.Student}

abbrev Ousts (μ : p.Assignment) (j k : p.Student) (t : p.School) : Prop :=
  μ k = some t ∧ Full μ t ∧ μ j ≠ none ∧ μ j ≠ some t ∧ Outranks t j k

/-- She ousts a student of the core, who ousts another, and so on to the hub. -/
inductive FreesHub (μ : p.Assignment) (core : p.Student → Prop) (hub : p.Student) : p.Student → Prop
  | hub : FreesHub μ core hub hub
  | step {j k : p.Student} {t : p.School} : Ousts μ j k t → core k → FreesHub μ core hub k → FreesHub μ core hub j

/-- Those of the core who are `out` of their seats, and like the school less, help to displace its students. -/
abbrev Passes (μ : p.Assignment) (core : p.Student → Prop) (out : List p.Student) (t : p.School) (i : p.Student) : Prop :=
  i ∈ out ∧ core i ∧ Prefers i (μ i) t

/-- The hub leaves her seat, and the others are displaced in turn. The latest comes first in the list. -/
inductive Cascade (μ : p.Assignment) (core : p.Student → Prop) [DecidablePred core] (hub : p.Student) :
    List p.Student → Prop
  | hub : Cascade μ core hub [hub]
  | next {out : List p.Student} {j k : p.Student} {t : p.School} : Cascade μ core hub out → μ k = some t → k ∉ out →
      Passes μ core out t j → Outranks t j k →
      p.capacity t < count (fun i => μ i = some t ∧ i ∉ out) + count (Passes μ core out t) →
      Cascade μ core hub (k :: out)

structure Cascades (μ : p.Assignment) (core : p.Student → Prop) [DecidablePred core] (hub : p.Student)
    (out : List p.Student) : Prop where
  inside : core hub
  frees : ∀ j, core j → FreesHub μ core hub j
  twice : ∀ j, core j → ∃ k v t u, core k ∧ core v ∧ Ousts μ j k t ∧ Ousts μ j v u ∧ t ≠ u
  cascade : Cascade μ core hub out
  others : ∀ i s, μ i = some s → core i ∨ i ∈ out ∨ ∀ j, ¬ Outranks s j i
  trades : ∀ y, IsMatching y → WeaklyDominates y μ → y ≠ μ →
    ∃ j, y j ≠ μ j ∧ FreesHub μ core hub j ∧ ∃ k ∈ out, k ≠ hub ∧ μ k = μ j ∧ μ k ≠ none

namespace IsStableMatching

variable (stable : IsStableMatching μ)
include stable

theorem full_of_not_gains (ha : IsMatching a)
    (placed : ∀ i, Gains μ a i → ∃ s, Full μ s ∧ a i = some s) (full : Full μ t) : Full a t := by
  refine full_of_kept (ν := μ) (Full μ) (fun _ => id) (fun s _ => ha s) (fun i s full own => ?_) full
  by_cases stuck : Stuck μ a i
  · obtain ⟨r, seated⟩ := stable.2.1.seated_of_stuck stuck
    exact ⟨r, Nat.le_of_eq (stable.2.2 i r (seated ▸ stuck)).1.symm, seated⟩
  by_cases gains : Gains μ a i
  · exact placed i gains
  · exact ⟨s, full, own ▸ eq_of_not_prefers stuck gains⟩

/-- The first stage of Result 9, in which those who `Waits` take no part. -/
theorem settle (allows : rules.Allows 1) (Waits : p.Student → Prop) (ha : IsMatching a) (out : ∀ i, Waits i → a i = none) :
    ∃ b, Walk rules μ a b ∧ (∀ i, Waits i → b i = none) ∧ (∀ i, Gains μ b i → Waits i) ∧ ∀ i, Stuck μ b i → b i = a i := by
  induction a using measure_induction fun a : p.Assignment => total fun j => Layered.movesLeft (μ j) (a j) with
  | step a ih =>
    by_cases behind : ∃ i, Gains μ a i ∧ ¬ Waits i
    case neg => exact ⟨a, .refl ha, out, by grind, fun _ _ => rfl⟩
    suffices ∃ b i, Walk rules μ a b ∧ Layered.movesLeft (μ i) (b i) < Layered.movesLeft (μ i) (a i) ∧
        ∀ j, b j = a j ∨ ¬ Waits j ∧ a j ≠ μ j ∧ (b j = none ∨ b j = μ j) by
      obtain ⟨b, i, walk, nearer, changes⟩ := this
      obtain ⟨c, rest, waiting, done, unmoved⟩ := ih b
        (total_lt (fun j => by grind [Layered.movesLeft, changes j]) i nearer) walk.end_matching (by grind)
      exact ⟨c, walk.trans rest, waiting, done, fun j => by grind [unmoved j, changes j, stable.2.1 j]⟩
    by_cases seated : ∃ j, Gains μ a j ∧ a j ≠ none
    · obtain ⟨j, gains, seated⟩ := seated
      exact ⟨_, j, walk_leave ha (.alone allows gains), by grind [Layered.movesLeft], by grind⟩
    obtain ⟨i, gains, acts⟩ := behind
    obtain ⟨s, own⟩ := Option.ne_none_iff_exists'.1 (show μ i ≠ none by grind)
    by_cases room : count (a · = some s) < p.capacity s
    · exact ⟨_, i, walk_enter ha room (.alone allows gains), by grind [Layered.movesLeft], by grind⟩
    obtain ⟨v, there, elsewhere⟩ := exists_intruder (a := a) stable.1 own (by grind) (Nat.le_of_not_lt room)
    have higher := (stable.2.2 v s (prefers_of_ne elsewhere.symm (by grind))).2 i own
    exact ⟨_, i, walk_displace ha there (by grind) (Nat.le_of_not_lt room) higher (.alone allows gains),
      by grind [Layered.movesLeft], by grind⟩

theorem passes_of_ousts (ousts : Ousts μ j k t) : Prefers j (μ j) t :=
  prefers_of_ne ousts.2.2.2.1 fun envies => Nat.lt_asymm ousts.2.2.2.2 ((stable.2.2 j t envies).2 k ousts.1)

theorem acceptable {i : p.Student} (seated : μ i ≠ none) : Prefers i (μ i) none :=
  prefers_of_ne seated (stable.2.1 i)

end IsStableMatching

namespace Cascading

/-- On the way to `ν`, the walk begins at a weak Pareto improvement `y` on `μ`, less some students. If it displaces one of
the traders of `y`, it `escapes` by induction. -/
structure Setting (rules : Rules p) (μ : p.Assignment) (core : p.Student → Prop) (y ν : p.Assignment) : Prop where
  allows : rules.Allows 1
  stable : IsStableMatching μ
  matching : IsMatching y
  better : WeaklyDominates y μ
  seated : ∀ i, core i → μ i ≠ none
  content : ∀ i, core i → ¬ Gains μ ν i
  escapes : ∀ a j, IsMatching a → core j → a j = none → count (Stuck μ a) < count (Stuck μ y) → Walk rules ν a ν

abbrev Intact (μ y : p.Assignment) (t : p.School) : Prop := ∀ i, μ i = some t → y i = some t

variable (h : Setting rules μ core y ν)
include h

omit [DecidablePred core] in
/-- A school that has lost a student in `y` holds a trader, whom `j` can displace in the place of `k`. -/
theorem Setting.oust (Helps : p.Student → Prop) [DecidablePred Helps] (own : μ k = some t) (stays : k ∉ out)
    (helps : Helps j) (higher : Outranks t j k) (strong : core j ∨ y = μ)
    (passing : ∀ i, Helps i → i ∈ out ∧ μ i ≠ none ∧ Prefers i (μ i) t ∧ ¬ Gains μ ν i) (idle : ∀ i ∈ out, y i = μ i)
    (enough : p.capacity t < count (fun i => μ i = some t ∧ i ∉ out) + count Helps) :
    Walk rules ν (vacate (· ∈ out) y) ν ∨
      Intact μ y t ∧ Walk rules ν (vacate (· ∈ out) y) (vacate (· ∈ k :: out) y) := by
  have ousts {v : p.Student} (there : y v = some t) (stays : v ∉ out) (higher : Outranks t j v)
      (many : count (μ · = some t) ≤ count (y · = some t)) :
      Walk rules ν (vacate (· ∈ out) y) (vacate (· ∈ v :: out) y) := by
    rw [show vacate (· ∈ v :: out) y = put (vacate (· ∈ out) y) v none from funext fun i => by grind]
    refine walk_oust_and_leave (s := t) h.allows Helps (h.matching.mono (by grind)) (by grind) higher helps
      (fun i helps => ?_) ?_
    · have := h.stable.acceptable (passing i helps).2.1
      grind
    · have := count_split (μ · = some t) (· ∈ out)
      have := count_split (y · = some t) (· ∈ out)
      have : count (fun i => y i = some t ∧ i ∈ out) = count fun i => μ i = some t ∧ i ∈ out := count_congr (by grind)
      have : count (vacate (· ∈ out) y · = some t) = count fun i => y i = some t ∧ i ∉ out := count_congr (by grind)
      omega
  by_cases intact : Intact μ y t
  · exact .inr ⟨intact, ousts (intact k own) stays higher (count_mono intact)⟩
  obtain ⟨i, home, away⟩ : ∃ i, μ i = some t ∧ y i ≠ some t := by simpa [Intact] using intact
  have wanted (v : p.Student) (s : p.School) (enters : Enters μ y s v) :=
    h.stable.2.2 v s (prefers_of_ne enters.1.symm (enters.2 ▸ h.better v))
  obtain ⟨s, ⟨v, enters⟩, same⟩ :=
    h.better.leaves_full (i := i) h.matching h.stable.2.1 (fun v s enters => (wanted v s enters).1) (by grind)
  obtain rfl : s = t := by grind
  obtain ⟨full, lower⟩ := wanted v s enters
  have walk := ousts enters.2 (by grind) (Nat.lt_trans higher (lower k own))
    (full ▸ h.stable.full_of_not_gains h.matching (fun i gains => absurd gains (h.better i)) (Nat.le_of_eq full.symm))
  exact .inl (walk.trans (h.escapes _ j walk.end_matching (by grind) (by grind)
    (count_lt (fun i => by grind [h.stable.2.1 i]) v (prefers_of_ne (by grind) (h.better v))
      (by grind [h.stable.2.1 v]))))

omit [DecidablePred core] in
theorem Setting.relay (frees : FreesHub μ core hub j) (strong : core j ∨ y = μ) (content : ¬ Gains μ ν j)
    (idle : y j = μ j) (finish : y hub = μ hub → Walk rules ν (vacate (· ∈ [hub]) y) ν) :
    Walk rules ν (vacate (· ∈ [j]) y) ν := by
  induction frees with
  | hub => exact finish idle
  | @step j k t ousts inside _ ih =>
    have passes := h.stable.passes_of_ousts ousts
    obtain ⟨own, full, seated, elsewhere, higher⟩ := ousts
    have : count (μ · = some t) ≤ count fun i => μ i = some t ∧ i ∉ [j] := count_mono (by grind)
    rcases h.oust (out := [j]) (· = j) own (by grind) rfl higher strong (by grind) (by grind)
      (by have := count_self j; omega) with escaped | ⟨intact, walk⟩
    · exact escaped
    have := h.stable.acceptable seated
    exact walk.trans (.trans (walk_gainers h.allows (fun b between => h.matching.mono fun i => by grind [between i])
      (by grind)) (ih (.inl inside) (h.content k inside) (by grind)))

theorem Setting.cascade (cascade : Cascade μ core hub out) (idle : y hub = μ hub) :
    Walk rules ν (vacate (· ∈ [hub]) y) ν ∨ Walk rules ν (vacate (· ∈ [hub]) y) (vacate (· ∈ out) y) ∧
      ∀ k ∈ out, y k = μ k ∧ (k ≠ hub → ∀ t, μ k = some t → Intact μ y t) := by
  induction cascade with
  | hub => exact .inr ⟨.refl (h.matching.mono (by grind)), by grind⟩
  | @next out j k t _ own stays passes higher enough ih =>
    obtain escaped | ⟨walk, before⟩ := ih
    · exact .inl escaped
    rcases h.oust (Passes μ core out t) own stays passes higher (.inl passes.2.1)
      (fun i ⟨left, inside, passes⟩ => ⟨left, h.seated i inside, passes, h.content i inside⟩)
      (fun i left => (before i left).1) enough with escaped | ⟨intact, further⟩
    · exact .inl (walk.trans escaped)
    · exact .inr ⟨walk.trans further, by grind⟩

end Cascading

namespace Cascades

variable (h : Cascades μ core hub out) (allows : rules.Allows 1) (stable : IsStableMatching μ)
include h

theorem seated (j : p.Student) (inside : core j) : μ j ≠ none := by
  grind [h.twice j inside]

include allows stable

/-- Every matching in which a student of the core is unassigned has a walk to `μ`. -/
theorem walk (ha : IsMatching a) (inside : core g) (waits : a g = none) : Walk rules μ a μ := by
  induction a using measure_induction fun a : p.Assignment => count (Stuck μ a) generalizing g with
  | step a ih =>
    have rational := stable.2.1
    obtain ⟨b, settled, waits, only, unmoved⟩ := stable.settle allows (· = g) ha (by simpa)
    have hb := settled.end_matching
    replace waits := waits g rfl
    obtain ⟨k, t, member, ousts, full⟩ : ∃ k t, core k ∧ Ousts μ g k t ∧ Full b t := by
      obtain ⟨k, v, t, u, first, second, ousts, ousts', apart⟩ := h.twice g inside
      by_cases full : Full b t
      · exact ⟨k, t, first, ousts, full⟩
      refine ⟨v, u, second, ousts', Nat.le_trans (stable.full_of_not_gains (a := put b g t) (hb.put ?_)
        (fun i gains => ⟨t, ousts.2.1, by grind⟩) ousts'.2.1) (count_mono (by grind))⟩
      rintro _ ⟨⟩
      exact Nat.lt_of_not_le full
    have displaces {v : p.Student} (there : b v = some t) (higher : Outranks t g v) : Walk rules μ a (put b v none) :=
      settled.trans <| walk_oust_and_leave allows (· = g) hb there higher rfl
        (fun _ same => same ▸ ⟨waits, stable.acceptable ousts.2.2.1, stable.passes_of_ousts ousts⟩)
        (by have := count_self g; omega)
    obtain ⟨own, -, -, -, higher⟩ := ousts
    by_cases intruder : ∃ v, Leaves b μ t v
    · obtain ⟨v, there, elsewhere⟩ := intruder
      have stuck : Prefers v t (μ v) := prefers_of_ne elsewhere.symm (by grind)
      have walk := displaces there (Nat.lt_trans higher ((stable.2.2 v t stuck).2 k own))
      exact walk.trans (ih _ (count_lt (fun i => by grind [rational i, unmoved i]) v (by grind [unmoved v])
        (by grind [rational v])) walk.end_matching inside (by grind))
    have walk := displaces (Classical.not_not.1 (intruder ∘ (exists_intruder stable.1 own · full))) higher
    obtain ⟨c, further, out', only', unmoved'⟩ := stable.settle allows (· = k) walk.end_matching (by simp)
    have room : count (c · = some t) < count (μ · = some t) := count_lt (fun i there =>
      there ▸ eq_of_not_prefers (i := i) (fun gains => by simp [out' i (only' i gains)] at there) fun stuck =>
        intruder ⟨i, by grind [unmoved' i stuck]⟩) k own (by grind)
    have setting : Cascading.Setting rules μ core (put c k t) μ := {
      allows, stable, seated := h.seated
      matching := further.end_matching.put (by rintro _ ⟨⟩; exact Nat.lt_of_lt_of_le room (stable.1 t))
      better := fun i => by grind [only' i]
      content := fun _ _ => Nat.lt_irrefl _
      escapes := fun d _ hd inside waits fewer => ih d (Nat.lt_of_lt_of_le fewer
        (count_mono fun i => by grind [unmoved' i, unmoved i, rational i])) hd inside waits }
    refine (walk.trans further).trans ?_
    rw [show c = vacate (· ∈ [k]) (put c k t) from funext fun i => by grind]
    refine setting.relay (h.frees k member) (.inl member) (Nat.lt_irrefl _) (by simp [own]) fun idle => ?_
    obtain escaped | ⟨-, intact⟩ := setting.cascade h.cascade idle
    · exact escaped
    obtain same : put c k t = μ := Classical.byContradiction fun ne => by
      obtain ⟨j, moved, -, v, listed, other, together, seated⟩ := h.trades _ setting.matching setting.better ne
      obtain ⟨s, own⟩ := Option.ne_none_iff_exists'.1 seated
      exact moved (together ▸ own ▸ (intact v listed).2 other s own j (together ▸ own))
    exact same.symm ▸ walk_sit_down allows stable.1 rational (by grind)

/-- A path joins `μ` and any matching that keeps the guarantees. -/
theorem joins (matching : IsMatching ν) (keeps : KeepsGuarantees ν) : Walk rules μ ν μ ∨ Walk rules ν μ ν := by
  by_cases worse : ∃ g, core g ∧ Gains μ ν g
  · obtain ⟨g, inside, gains⟩ := worse
    exact .inl ((walk_leave matching (.alone allows gains)).trans (h.walk allows stable matching.leave inside put_self))
  obtain ⟨y, settled, -, none_, unmoved⟩ := stable.settle allows (fun _ => False) matching nofun
  by_cases same : y = μ
  · exact .inl (same ▸ settled)
  obtain ⟨j, moved, frees, -⟩ := h.trades y settled.end_matching none_ same
  have stuck : Stuck μ y j := prefers_of_ne moved (none_ j)
  have gains : Gains ν μ j := by grind [unmoved j]
  have setting : Cascading.Setting rules μ core μ ν := {
    allows, stable, seated := h.seated, matching := stable.1, better := .refl μ
    content := fun i inside gains => worse ⟨i, inside, gains⟩
    escapes := fun _ _ _ _ _ fewer => absurd fewer (Nat.not_lt.2 (count_mono (by omega))) }
  refine .inr ((walk_vacate (P := (· ∈ [j])) allows stable.1 (by simpa)).trans
    (setting.relay frees (.inr rfl) (by omega) rfl fun _ => ?_))
  obtain escaped | ⟨walk, -⟩ := setting.cascade h.cascade rfl
  · exact escaped
  refine walk.trans (walk_of_nobody_stuck allows matching keeps.1 walk.end_matching fun i stuck => ?_)
  obtain ⟨s, seated⟩ := keeps.1.seated_of_stuck stuck
  have own : μ i = some s := by grind
  rcases h.others i s own with inside | listed | first
  · exact worse ⟨i, inside, by grind⟩
  · grind
  · exact keeps.2 i s (stable.1.capacity_pos own) first (seated ▸ stuck)

end Cascades

theorem result15 (consent : rules.ruleSet ≠ .literal) (farsighted : rules.Farsighted) (allows : rules.Allows 1)
    (stable : IsStableMatching μ) (h : Cascades μ core hub out) (member : InSomeStableSet rules μ) : IsEfficient μ := by
  obtain ⟨V, set, inside⟩ := member
  have alone : V = (· = μ) := funext fun ν => propext ⟨fun other =>
    (h.joins allows stable (set.matchings ν other) (result1 p rules ν consent farsighted allows ⟨V, set, other⟩)).elim
      (set.eq_of_walk farsighted other inside) (.symm ∘ set.eq_of_walk farsighted inside other), (· ▸ inside)⟩
  exact StableAlone.efficient (show IsStableSet rules _ from alone ▸ set) farsighted

end Farsight

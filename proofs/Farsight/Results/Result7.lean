import Farsight.Basic.Moves

/-! Result 7: at horizon 1, the only stable set is the set of all stable matchings.

No move leaves a stable matching, since an entrant would block it. From any other matching, seated students first move
to better places that take them, until none can. Then unassigned students enter the best school that takes them. Schools
now only grow more selective, so the seated stay content, and this ends at a stable matching. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b μ ν : p.Assignment} {i j : p.Student} {x y : p.Place}

abbrev Rules.Myopic (rules : Rules p) : Prop := ∀ i, rules.horizon i = some 1

theorem Rules.Myopic.reference (myopic : rules.Myopic) (i : p.Student) {length : Nat} (moves : 0 < length) :
    rules.reference i 0 length = 1 := by
  grind [Rules.reference]

/-! ## No move leaves a stable matching -/

theorem IsStableMatching.not_isMove (stable : IsStableMatching a) (hb : IsMatching b) : ¬ IsMove rules a b b := by
  intro move
  obtain ⟨-, rational, unblocked⟩ := stable
  obtain ⟨g, gains⟩ := move.exists_gainer
  obtain ⟨s, seated⟩ := Option.ne_none_iff_exists'.1 (show b g ≠ none by have := rational g; grind)
  have overflows : Overflows a b s :=
    overflows_of_full (i := g) (Nat.le_of_eq (unblocked g s (by grind)).1.symm) (by grind)
  obtain ⟨v, leaves⟩ := overflows.exists_leaver hb
  obtain ⟨rival, paired⟩ := move.1 s overflows
  obtain ⟨enters, higher, -⟩ := paired v leaves
  have consents := move.not_stuck ⟨s, .inl enters⟩
  have := (unblocked (rival v) s (prefers_of_ne enters.1.symm (enters.2 ▸ consents))).2 v leaves.1
  omega

theorem IsStableMatching.not_reaches (stable : IsStableMatching μ) (myopic : rules.Myopic) : ¬ Reaches rules μ ν := by
  rintro ⟨length, μ, path, rfl, -⟩
  have move := path.steps 0 path.moves
  simp only [myopic.reference _ path.moves] at move
  exact stable.not_isMove (path.matchings 1 path.moves) move

/-! ## Every matching leads to a stable one -/

namespace Myopic

/-- Student `i` prefers place `x`, which takes her. -/
def Blocks (a : p.Assignment) (i : p.Student) (x : p.Place) : Prop := Prefers i x (a i) ∧ Takes a i x

theorem stable_of_unblocked (matching : IsMatching a) (unblocked : ∀ i x, ¬ Blocks a i x) : IsStableMatching a := by
  refine ⟨matching, fun i better => unblocked i none ⟨better, nofun⟩, fun i s better => ?_⟩
  have refused : ¬ (count (a · = some s) < p.capacity s ∨ ∃ v, a v = some s ∧ Outranks s i v) :=
    fun takes => unblocked i (some s) ⟨better, by rintro _ ⟨⟩; exact takes⟩
  exact ⟨by have := matching s; omega, fun j seated => outranks_of_ne (by grind) (by grind)⟩

/-- A path, perhaps without moves, leads from `a` to a stable matching. -/
def Settles (rules : Rules p) (a : p.Assignment) : Prop :=
  ∃ length μ, IsRoute rules μ length ∧ μ 0 = a ∧ IsStableMatching (μ length)

theorem Settles.cons (h : Settles rules b) (myopic : rules.Myopic) (allows : rules.Allows 1) (ha : IsMatching a)
    (admits : Admits a i x b) (better : Prefers i x (a i)) : Settles rules a := by
  obtain ⟨length, μ, route, rfl, stable⟩ := h
  have move := admits.isMove (ν := μ 0) ha (.alone allows (by rwa [Gains, admits.place]))
  obtain ⟨length', μ', route', start, ends⟩ := route.extend ha (by simpa [myopic.reference, prepend] using move)
  exact ⟨length', μ', route', start, ends ▸ stable⟩

/-- How many students a school ranks no higher than its student `i`. -/
def standing (i : p.Student) : p.Place → Nat
  | none => 0
  | some s => count fun j => ¬ Outranks s j i

theorem total_put (f : p.Student → p.Place → Nat) (a : p.Assignment) (i : p.Student) (x : p.Place) :
    (total fun j => f j (put a i x j)) + f i (a i) = (total fun j => f j (a j)) + f i x := by
  have others : (fun j => if j = i then 0 else f j (put a i x j)) = fun j => if j = i then 0 else f j (a j) := by
    grind
  rw [total_split (fun j => f j (put a i x j)) i, total_split (fun j => f j (a j)) i, others, put_self]
  omega

/-- The entry of an unassigned student raises the standing of the seated. -/
theorem standing_lt (admits : Admits a i x b) (unassigned : a i = none) (school : x ≠ none) :
    (total fun j => standing j (a j)) < total fun j => standing j (b j) := by
  have nothing (j : p.Student) : standing j none = 0 := rfl
  cases admits with
  | free =>
    obtain ⟨s, rfl⟩ := Option.ne_none_iff_exists'.1 school
    have : 0 < standing i (some s) := count_pos.2 ⟨i, Nat.lt_irrefl _⟩
    have := total_put standing a i (some s)
    grind
  | @full s v seated _ _ higher =>
    have : standing v (some s) < standing i (some s) := count_lt (by grind) i (by omega) (by omega)
    have := total_put standing a v none
    have := total_put standing (put a v none) i (some s)
    rw [displace_eq]
    grind

/-- The entry of an unassigned student makes no school less selective. -/
theorem takes_before (admits : Admits a i x b) (unassigned : a i = none) (takes : Takes b j y) : Takes a j y := by
  intro t there
  have := takes t there
  cases admits with
  | free room =>
    have := count_put a i x t
    have := room t
    grind
  | full v seated outside =>
    have := count_displace seated outside t
    grind

/-- No seated student prefers a place that takes her. -/
def SeatedContent (a : p.Assignment) : Prop := ∀ i x, Blocks a i x → a i = none

/-- The second phase: unassigned students enter the best school that takes them. -/
theorem settles_of_content (myopic : rules.Myopic) (allows : rules.Allows 1) (ha : IsMatching a)
    (content : SeatedContent a) : Settles rules a := by
  let most := total fun _ : p.Student => p.students
  induction a using measure_induction fun a : p.Assignment => most - total fun j => standing j (a j) with
  | step a ih =>
    by_cases blocked : ∃ i x, Blocks a i x
    · obtain ⟨i, blocked⟩ := blocked
      obtain ⟨x, ⟨better, takes⟩, best⟩ := exists_best i blocked
      have unassigned := content i x ⟨better, takes⟩
      obtain ⟨b, admits⟩ := takes.exists_admits (by grind)
      have := standing_lt admits unassigned (by grind)
      have : (total fun j => standing j (b j)) ≤ most :=
        total_mono fun j => by cases b j <;> simp [standing, count_le_students]
      refine (ih b (by omega) (admits.matching ha) fun j y ⟨prefers, takes⟩ => ?_).cons myopic allows ha admits better
      have := takes_before admits unassigned takes
      have := content j y
      have := best y
      cases admits <;> grind [Blocks]
    · exact ⟨0, _, .nil ha, rfl, stable_of_unblocked ha (by grind)⟩

/-- The first phase: seated students move to better places, and nobody regains a seat. -/
theorem settles (myopic : rules.Myopic) (allows : rules.Allows 1) (ha : IsMatching a) : Settles rules a := by
  induction a using
      measure_induction fun a : p.Assignment => total fun j => if a j = none then 0 else p.rank j (a j) + 1 with
  | step a ih =>
    by_cases blocked : ∃ i x, Blocks a i x ∧ a i ≠ none
    · obtain ⟨i, x, ⟨better, takes⟩, seated⟩ := blocked
      obtain ⟨b, admits⟩ := takes.exists_admits (by grind)
      refine (ih b (total_lt ?_ i ?_) (admits.matching ha)).cons myopic allows ha admits better
      all_goals cases admits <;> grind
    · exact settles_of_content myopic allows ha (by grind [SeatedContent])

end Myopic

/-- At horizon 1, every other matching has a path to a stable matching. -/
theorem exists_reaches_stable (myopic : rules.Myopic) (allows : rules.Allows 1) (ha : IsMatching a)
    (unstable : ¬ IsStableMatching a) : ∃ ν, IsStableMatching ν ∧ Reaches rules a ν := by
  obtain ⟨length, μ, route, rfl, stable⟩ := Myopic.settles myopic allows ha
  exact ⟨_, stable, length, route.reachesIn (by grind)⟩

/-- At horizon 1, every stable set holds all stable matchings. -/
theorem IsStableSet.mem_of_stable {V : p.Assignment → Prop} (h : IsStableSet rules V) (myopic : rules.Myopic)
    (stable : IsStableMatching μ) : V μ :=
  Classical.byContradiction fun outside =>
    have ⟨_, _, path⟩ := h.external μ stable.1 outside
    stable.not_reaches myopic path

theorem result7 : Statement.result7 := by
  intro p rules V myopic allows
  constructor
  · refine fun h μ => ⟨fun member => Classical.byContradiction fun unstable => ?_, h.mem_of_stable myopic⟩
    obtain ⟨ν, stable, path⟩ := exists_reaches_stable myopic allows (h.matchings μ member) unstable
    exact h.internal μ ν member (h.mem_of_stable myopic stable) path
  · intro members
    obtain rfl : V = IsStableMatching := funext fun μ => propext (members μ)
    exact ⟨fun _ stable => stable.1, fun _ _ stable _ => stable.not_reaches myopic,
      fun _ => exists_reaches_stable myopic allows⟩

end Farsight

import Checker.Small.Matchings

/-! Which matchings cannot reach a target, and how many moves the others need, under any rules.

Whether a move can be put in front of a path depends on the path's first few matchings, and better ones never hurt. So
each matching has some *outlooks*, which say how good the next matchings can be. If every move into an outlook is covered
by an outlook of its start, then so is every path. Without a horizon, an outlook is only a distance. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

theorem _root_.Farsight.IsMove.brighter {a b ahead better : p.Assignment} (move : IsMove rules a b ahead)
    (dominates : WeaklyDominates better ahead) : IsMove rules a b better := by
  obtain ⟨accepted, coalition, consent, willing, ⟨g, member, gains⟩, strict, small⟩ := move
  exact ⟨accepted, coalition, consent, fun i member => by have := willing i member; have := dominates i; omega,
    ⟨g, member, by have := dominates g; omega⟩,
    fun rule i member => by have := strict rule i member; have := dominates i; omega, small⟩

structure Outlook (p : Problem) where
  /-- The next matchings are no better than these. Past the list's end, the target stands in. -/
  later : List (Table p) := []
  /-- Some matchings that are on the path, and so cannot come before it. -/
  used : List (Table p) := []
  /-- The path has at least so many moves. -/
  moves : Nat := 0

/-- How many of the next matchings bear on a move into the present one. -/
def depthOf (rules : Rules p) : Nat := (((List.finRange p.students).filterMap rules.horizon).max?.getD 0) - 1

theorem le_depthOf {i : p.Student} {k : Nat} (sees : rules.horizon i = some k) : k - 1 ≤ depthOf rules :=
  Nat.sub_le_sub_right (List.le_max?_getD_of_mem (List.mem_filterMap.2 ⟨i, List.mem_finRange i, sees⟩)) 1

namespace Outlook

variable (o : Outlook p) (rules : Rules p) (depth : Nat) (ν : Table p)

/-- Where the students look when they move into `b`. -/
def ahead (b : Table p) : Table p :=
  .ofFn fun i => ((rules.horizon i).elim ν fun k => (b :: o.later).getD (k - 1) ν).get i

/-- The outlook from `a`, after which comes `b` with this one. -/
@[inline] def before (a b : Table p) : Outlook p := ⟨b :: o.later, a :: o.used, o.moves + 1⟩

@[inline] def covers (other : Outlook p) : Bool :=
  o.moves ≤ other.moves &&
    (every fun j : Fin depth => weaklyDominates (o.later.getD j ν).get (other.later.getD j ν).get) &&
    o.used.all other.used.contains

/-- The outlook is true of the path `μ` at step `l`. -/
structure Fits (μ : Nat → p.Assignment) (length l : Nat) : Prop where
  moves : o.moves + l ≤ length
  later : ∀ j < depth, WeaklyDominates (o.later.getD j ν).get (μ (min (l + 1 + j) length))
  used : ∀ u ∈ o.used, ∃ k, l ≤ k ∧ k ≤ length ∧ μ k = u.get

variable {o rules depth ν} {μ : Nat → p.Assignment} {length l : Nat} {a b : Table p}

theorem Fits.next (fits : o.Fits depth ν μ length (l + 1)) (here : b.get = μ (l + 1)) :
    ∀ j ≤ depth, WeaklyDominates ((b :: o.later).getD j ν).get (μ (min (l + 1 + j) length))
  | 0, _ => by rw [Nat.min_eq_left (by have := fits.moves; omega), ← here]; exact .refl _
  | j + 1, within => by rw [show l + 1 + (j + 1) = l + 1 + 1 + j by omega]; exact fits.later j within

theorem Fits.before (fits : o.Fits depth ν μ length (l + 1)) (start : a.get = μ l) (here : b.get = μ (l + 1)) :
    (o.before a b).Fits depth ν μ length l :=
  have moves := fits.moves
  ⟨by simp only [Outlook.before]; omega, fun j within => fits.next here j (by omega),
    List.forall_mem_cons.2 ⟨⟨l, by omega, by omega, start.symm⟩, fun u member => (fits.used u member).imp (by grind)⟩⟩

theorem Fits.covered {other : Outlook p} (fits : other.Fits depth ν μ length l) (covers : o.covers depth ν other) :
    o.Fits depth ν μ length l := by
  simp only [Outlook.covers, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true, every_iff,
    weaklyDominates_iff, List.contains_iff_mem] at covers
  exact ⟨by have := fits.moves; omega, fun j within => (covers.1.2 ⟨j, within⟩).trans (fits.later j within),
    fun u member => fits.used u (covers.2 u member)⟩

theorem Fits.dominates (fits : o.Fits (depthOf rules) ν μ length (l + 1)) (here : b.get = μ (l + 1))
    (ends : μ length = ν.get) (sees : ∀ i, rules.horizon i ≠ some 0) :
    WeaklyDominates (o.ahead rules ν b).get fun i => μ (rules.reference i l length) i := fun i => by
  simp only [ahead, get_ofFn, Rules.reference]
  match horizon : rules.horizon i with
  | none => simp [ends]
  | some 0 => exact absurd horizon (sees i)
  | some (k + 1) => simpa [Nat.add_assoc, Nat.add_comm 1 k] using fits.next here k (le_depthOf horizon) i

end Outlook

/-- Every move into an outlook is covered by an outlook of its start. -/
def areClosed (rules : Rules p) (matchings : Matchings p) (ν : Table p) (outlooks : Table p → List (Outlook p)) : Bool :=
  let depth := depthOf rules
  let ground := matchings.coded.map fun (a, seats) => (a, seats, outlooks a)
  let starts := ground.filter (·.1 ≠ ν)
  -- Without a horizon, most starts are near enough to be covered whatever the move.
  let doubtful := Array.ofFn (n := 16 * (1 - depth)) fun moves =>
    starts.filter fun (_, _, own) => !own.any (·.covers depth ν { moves := moves + 1 })
  every (rules.horizon · ≠ some 0) && (outlooks ν).any (·.covers depth ν {}) &&
    ground.all fun (b, _, theirs) => theirs.all fun o =>
      let ahead := o.ahead rules ν b
      let sieve := Sieve.of rules b ahead
      (doubtful[o.moves]?.getD starts).all fun (a, seats, own) => !sieve.passes seats ||
        own.any (·.covers depth ν (o.before a b)) || a == b || o.used.contains a || !isMove rules a.get b.get ahead.get

theorem areClosed_covers {matchings : Matchings p} {ν a b : Table p} {outlooks : Table p → List (Outlook p)} {o : Outlook p}
    (closed : areClosed rules matchings ν outlooks) (start : a ∈ matchings.all) (next : b ∈ matchings.all)
    (theirs : o ∈ outlooks b) (fresh : a ≠ ν ∧ a ≠ b ∧ a ∉ o.used)
    (move : IsMove rules a.get b.get (o.ahead rules ν b).get) :
    ∃ own ∈ outlooks a, own.covers (depthOf rules) ν (o.before a b) := by
  simp only [areClosed, matchings.coded_eq, Bool.and_eq_true, List.all_eq_true, List.forall_mem_map] at closed
  have listed : (a, seats a, outlooks a) ∈
      ((matchings.all.map fun a => (a, seats a)).map fun x => (x.1, x.2, outlooks x.1)).filter (·.1 ≠ ν) := by grind
  refine Classical.byContradiction fun uncovered => ?_
  have := closed.2 b next o theirs (a, seats a, outlooks a) ?_
  · simp [Sieve.passes_of_isMove move, isMove_iff.2 move, fresh, uncovered] at this
  rw [Array.getElem?_ofFn]
  split
  next small =>
    have flat : depthOf rules = 0 := by omega
    refine List.mem_filter.2 ⟨listed, ?_⟩
    simp only [Bool.not_eq_true', List.any_eq_false]
    refine fun own member covers => uncovered ⟨own, member, ?_⟩
    simp only [Outlook.covers, Outlook.before, Bool.and_eq_true] at covers ⊢
    exact ⟨⟨covers.1.1, every_iff.2 fun j => absurd j.isLt (by omega)⟩, by grind⟩
  next => exact listed

theorem areClosed_sound {matchings : Matchings p} {ν a : Table p} {outlooks : Table p → List (Outlook p)} {length : Nat}
    (closed : areClosed rules matchings ν outlooks) (reaches : ReachesIn rules length a.get ν.get) :
    ∃ o ∈ outlooks a, o.moves ≤ length := by
  obtain ⟨μ, path, starts, ends⟩ := reaches
  have ⟨sees, last, listed, covers⟩ : (∀ i, rules.horizon i ≠ some 0) ∧ ∃ o ∈ outlooks ν, o.covers (depthOf rules) ν {} := by
    simpa only [Bool.and_eq_true, every_iff, List.any_eq_true] using (Bool.and_eq_true_iff.1 closed).1
  suffices ∀ left l, l + left = length → ∀ a, a.get = μ l → ∃ o ∈ outlooks a, o.Fits (depthOf rules) ν μ length l from
    (this length 0 (by omega) a starts.symm).imp fun _ h => ⟨h.1, h.2.moves⟩
  intro left
  induction left with
  | zero =>
    rintro l rfl a here
    obtain rfl : a = ν := get_injective (here.trans ends)
    refine ⟨last, listed, .covered ⟨by simp, fun j _ => ?_, by simp⟩ covers⟩
    rw [Nat.min_eq_right (by omega), ends]
    exact .refl _
  | succ left rest =>
    intro l total a start
    obtain ⟨b, known, here⟩ := matchings.complete _ (path.matchings (l + 1) (by omega))
    obtain ⟨a', member, same⟩ := matchings.complete _ (path.matchings l (by omega))
    obtain rfl : a' = a := get_injective (same.trans start.symm)
    obtain ⟨o, theirs, fits⟩ := rest (l + 1) (by omega) b here
    have move := (path.steps l (by omega)).brighter (fits.dominates here ends sees)
    rw [← start, ← here] at move
    have new (k) (later : l < k) (within : k ≤ length) : a'.get ≠ μ k := start ▸ path.distinct k within l later
    refine (areClosed_covers closed member known theirs ⟨?_, ?_, fun used => ?_⟩ move).imp fun _ h =>
      ⟨h.1, (fits.before start here).covered h.2⟩
    · exact fun same => new length (by omega) (by omega) (by rw [same, ends])
    · exact fun same => new (l + 1) (by omega) (by omega) (by rw [same, here])
    · obtain ⟨k, later, within, again⟩ := fits.used _ used
      exact new k later within again.symm

end Farsight.Checker

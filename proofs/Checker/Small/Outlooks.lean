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
  every (rules.horizon · ≠ some 0) && (outlooks ν).any (·.covers depth ν {}) &&
    ground.all fun (b, _, theirs) => theirs.all fun o =>
      let ahead := o.ahead rules ν b
      let sieve := Sieve.of rules b ahead
      starts.all fun (a, seats, own) => !sieve.passes seats || own.any (·.covers depth ν (o.before a b)) ||
        a == b || o.used.contains a || !isMove rules a.get b.get ahead.get

theorem areClosed_sound {matchings : Matchings p} {ν a : Table p} {outlooks : Table p → List (Outlook p)} {length : Nat}
    (closed : areClosed rules matchings ν outlooks) (reaches : ReachesIn rules length a.get ν.get) :
    ∃ o ∈ outlooks a, o.moves ≤ length := by
  obtain ⟨μ, path, starts, ends⟩ := reaches
  simp only [areClosed, matchings.coded_eq, List.forall_mem_filter, decide_eq_true_eq,
    Bool.and_eq_true, every_iff, List.all_eq_true, List.forall_mem_map, List.any_eq_true,
    Bool.or_eq_true, Bool.not_eq_true', ← Bool.not_eq_true, beq_iff_eq, List.contains_iff_mem, isMove_iff] at closed
  obtain ⟨⟨sees, last, listed, covers⟩, closed⟩ := closed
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
    have early : a' ≠ ν := fun same => path.distinct length (by omega) l (by omega) (by rw [← start, same, ends])
    obtain (((slow | ⟨own, listed, covers⟩) | rfl) | used) | refused := closed b known o theirs a' member early
    · exact absurd (Sieve.passes_of_isMove move) slow
    · exact ⟨own, listed, (fits.before start here).covered covers⟩
    · exact absurd (start.symm.trans here) (path.distinct (l + 1) (by omega) l (by omega))
    · obtain ⟨k, later, within, again⟩ := fits.used _ used
      exact absurd (start.symm.trans again.symm) (path.distinct k within l later)
    · exact absurd move refused

end Farsight.Checker

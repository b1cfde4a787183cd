import Checker.Checks.Tables
import Checker.Sat.Tally
import Farsight.Myopic.Walks

/-! A matching inside a formula, known or unknown. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {μ : Nat → p.Assignment} {a b : p.Assignment}

theorem countP_places (x : p.Place) : (places p).countP (x = ·) = 1 := by
  have distinct : (places p).Nodup :=
    List.nodup_cons.2 ⟨by simp, List.pairwise_map.2 ((List.nodup_finRange _).imp (by simp))⟩
  exact (List.countP_congr (by grind)).trans ((distinct.count (a := x)).trans (if_pos (mem_places x)))

abbrev ladderOf (place : p.Student → p.Place → Formula p) (i : p.Student) : Tally p :=
  .of 2 (places p) (p.rank i) (place i)

abbrev seatsOf (place : p.Student → p.Place → Formula p) (s : p.School) : Tally p :=
  .of (p.capacity s + 1) (List.finRange _) (p.priority s) (place · s)

/-- Each student's places are counted down her preferences, and each school's students down its priorities. -/
structure Layer (p : Problem) where
  place : p.Student → p.Place → Formula p
  ladders : Vector (Tally p) p.students := .ofFn (ladderOf place)
  seats : Vector (Tally p) p.schools := .ofFn (seatsOf place)
  tabled : ladders.get = ladderOf place ∧ seats.get = seatsOf place := by simp

namespace Layer

def of (place : p.Student → p.Place → Formula p) : Layer p := { place }

def known (a : p.Assignment) : Layer p := of fun i x => const (a i = x)

/-- The matching at this `step`, in which students have only `allowed` places. -/
def unknown (step : Nat) (allowed : p.Student → p.Place → Bool) : Layer p :=
  of fun i x => if allowed i x then sits step i x else const false

/-- When formulas are read of `μ`, the layer is `a`. -/
def Is (A : Layer p) (μ : Nat → p.Assignment) (a : p.Assignment) : Prop := ∀ i x, (A.place i x).Holds μ ↔ a i = x

theorem known_is : (known a).Is μ a := fun i x => by simp [known, of]

theorem unknown_is {step : Nat} {allowed : p.Student → p.Place → Bool} (inside : ∀ i, allowed i (μ step i)) :
    (unknown step allowed).Is μ (μ step) := fun i x => by
  simp only [unknown, of, holds_ite, holds_sits, holds_const]
  grind

variable (A B : Layer p)

/-- Student `i` has a place whose rank is below `bar`. -/
def ranksBelow (i : p.Student) (bar : Nat) : Formula p := ((A.ladders.get i).below bar).atLeast 1

/-- Student `i` has place `x` or a better one. -/
def attains (i : p.Student) (x : p.Place) : Formula p := A.ranksBelow i (p.rank i x + 1)

/-- Student `i` ranks her place in `A` below her place in `B` plus `slack`. -/
def beats (slack : Nat) (i : p.Student) : Formula p :=
  all (places p) fun x =>
    if (B.place i x).possible then (B.attains i x).implies (A.ranksBelow i (p.rank i x + slack)) else const true

/-- The students at `s` whose priority there is below `bar`. -/
def seated (s : p.School) (bar : Nat) : Unary p := (A.seats.get s).below bar

def differs : Formula p :=
  any (List.finRange _) fun i => any (places p) fun x => A.place i x &&& ~~~B.place i x

/-- Each student has one place, and no school has too many. -/
def isMatching : List (Formula p) :=
  (List.finRange _).flatMap (fun i => [(A.ladders.get i).total.atLeast 1, ~~~(A.ladders.get i).total.atLeast 2]) ++
    (List.finRange _).map fun s => ~~~(A.seats.get s).total.atLeast (p.capacity s + 1)

/-- Student `i` does not prefer `x`, or it would not take her. -/
def unblocked (i : p.Student) (x : p.Place) : Formula p :=
  A.attains i x ||| x.elim (const false) fun s => (A.seated s (p.priority s i)).atLeast (p.capacity s)

def cannotImprove (i : p.Student) : List (Formula p) := (places p).map (A.unblocked i)

variable {A B} (hA : A.Is μ a) (hB : B.Is μ b) {i : p.Student}
include hA

theorem Is.ranksBelow {bar : Nat} : (A.ranksBelow i bar).Holds μ ↔ p.rank i (a i) < bar := by
  rw [Layer.ranksBelow, A.tabled.1, Tally.below_of (hA i) bar 1 (by decide)]
  simp

theorem Is.attains {x : p.Place} : (A.attains i x).Holds μ ↔ ¬ Prefers i x (a i) := hA.ranksBelow.trans (by omega)

theorem Is.seated (s : p.School) (bar : Nat) :
    (A.seated s bar).Is μ (p.capacity s + 1) (count fun j => a j = some s ∧ p.priority s j < bar) := by
  rw [Layer.seated, A.tabled.2]
  exact Tally.below_of (hA · s) bar

theorem Is.isMatching (matching : IsMatching a) : Satisfies μ A.isMatching := by
  simp only [Layer.isMatching, A.tabled.1, A.tabled.2, satisfies_append, satisfies_flatMap, satisfies_map]
  refine ⟨fun i _ => ?_, fun s _ => ?_⟩
  · have one := countP_places (a i) ▸ Tally.total_of (cap := 2) (items := places p) (key := p.rank i) (hA i)
    simp [one 1, one 2]
  · rw [holds_not, Tally.total_of (hA · s) _ (Nat.le_refl _)]
    exact Nat.not_lt.2 (matching s)

theorem Is.unblocked {x : p.Place} (refused : ¬ Myopic.Blocks a i x) : (A.unblocked i x).Holds μ := by
  refine holds_or.2 (Classical.or_iff_not_imp_left.2 fun worse => ?_)
  have prefers := Classical.not_not.1 (mt hA.attains.2 worse)
  have : ¬ Takes a i x := fun takes => refused ⟨prefers, takes⟩
  simp only [Takes, Classical.not_forall, not_or] at this
  obtain ⟨s, rfl, full, above⟩ := this
  refine (hA.seated s _ _ (Nat.le_succ _)).2 (Nat.le_trans (Nat.le_of_not_lt full) ?_)
  exact count_mono fun j seated => ⟨seated, outranks_of_ne (by grind) (by grind)⟩

theorem Is.cannotImprove (content : ¬ CanImprove a i) : Satisfies μ (A.cannotImprove i) :=
  satisfies_map.2 fun x _ => hA.unblocked fun blocks => content (canImprove_iff.2 ⟨x, blocks⟩)

include hB

theorem Is.beats {slack : Nat} : (A.beats B slack i).Holds μ ↔ p.rank i (a i) < p.rank i (b i) + slack := by
  simp only [Layer.beats, holds_all, mem_places, holds_ite, holds_implies, hA.ranksBelow, hB.attains, holds_const]
  exact ⟨fun all => by simpa [((hB i _).2 rfl).possible] using all (b i), by grind⟩

theorem Is.differs : (A.differs B).Holds μ ↔ a ≠ b := by
  simp [Layer.differs, hA _ _, hB _ _, funext_iff, eq_comm]

end Layer

end Farsight.Checker

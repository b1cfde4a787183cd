import Farsight.Basic.Pointers
import Farsight.DA.Outcome
import Farsight.Results.Result9

/-! DA's outcome is the stable matching without a stable improvement cycle, as Erdil and Ergin call it.

The highest student who prefers a school to her place is first in line for it. In a stable improvement cycle, each
student gives her seat to the student first in line for it, which yields a better stable matching. Conversely, those who
are better off in a better stable matching include such a cycle. A numbering of the schools shows that there is none. -/

namespace Farsight

variable {p : Problem} {b μ ν : p.Assignment} {i j : p.Student} {s : p.School}

/-- Of the students who prefer `s` to their place in `μ`, student `j` is the highest. -/
structure FirstInLine (μ : p.Assignment) (s : p.School) (j : p.Student) : Prop where
  prefers : Prefers j (some s) (μ j)
  highest : ∀ i, Prefers i (some s) (μ i) → ¬ Outranks s i j

theorem exists_firstInLine (prefers : Prefers i (some s) (μ i)) : ∃ j, FirstInLine μ s j :=
  have ⟨j, prefers, highest⟩ := exists_highest s (P := fun i => Prefers i (some s) (μ i)) ⟨i, prefers⟩
  ⟨j, prefers, highest⟩

/-! ## Pareto improvements on a stable matching -/

/-- A Pareto improvement on a stable matching only trades seats, so no school loses students. -/
theorem IsStableMatching.count_le (stable : IsStableMatching μ) (matching : IsMatching b)
    (better : WeaklyDominates b μ) (s : p.School) : count (μ · = some s) ≤ count (b · = some s) := by
  have others : (count fun i => ∃ t, t ≠ s ∧ b i = some t) ≤ count fun i => ∃ t, t ≠ s ∧ μ i = some t := by
    refine Nat.le_trans (Nat.le_trans (count_mono fun _ => id) (count_at_schools_le (a := b) (b := μ) (· ≠ s)
      fun t _ => ?_)) (count_mono fun _ => id)
    by_cases wanted : ∃ i, Prefers i (some t) (μ i)
    · exact (stable.2.2 _ t wanted.choose_spec).1 ▸ matching t
    · exact count_mono fun i seated => eq_of_not_prefers (seated ▸ better i) (by grind)
  have seated : count (μ · ≠ none) ≤ count (b · ≠ none) := count_mono fun i seated out =>
    seated (eq_of_not_prefers (out ▸ better i) (stable.2.1 i))
  have : count (b · ≠ none) ≤ count (b · = some s) + count fun i => ∃ t, t ≠ s ∧ b i = some t :=
    count_le_add fun i => by cases b i <;> grind
  have : count (μ · = some s) + (count fun i => ∃ t, t ≠ s ∧ μ i = some t) ≤ count (μ · ≠ none) :=
    add_le_count (by grind) (by grind)
  omega

/-- Whoever gains from a Pareto improvement on a stable matching leaves a school that another gainer enters. -/
theorem IsStableMatching.exists_successor (stable : IsStableMatching μ) (matching : IsMatching b)
    (better : WeaklyDominates b μ) (gains : Gains b μ i) : ∃ s k, μ i = some s ∧ b k = some s ∧ Gains b μ k := by
  obtain ⟨s, ⟨k, enters⟩, seated⟩ := better.leaves_full (i := i) matching stable.2.1
    (fun j s enters => (stable.2.2 j s (prefers_of_ne enters.1.symm (enters.2 ▸ better j))).1) (by grind)
  exact ⟨s, k, seated, enters.2, prefers_of_ne (by grind) (better k)⟩

/-! ## DA's outcome has no cycle -/

/-- A stable matching stays stable if students trade seats for which they are first in line. -/
theorem IsStableMatching.trade (stable : IsStableMatching μ) (matching : IsMatching b)
    (first : ∀ j, b j = μ j ∨ ∃ s, b j = some s ∧ FirstInLine μ s j) : IsStableMatching b := by
  have better : WeaklyDominates b μ := fun j => by grind [FirstInLine]
  refine ⟨matching, better.rational stable.2.1, fun i s prefers => ?_⟩
  have before : Prefers i (some s) (μ i) := by have := better i; omega
  obtain ⟨full, higher⟩ := stable.2.2 i s before
  refine ⟨Nat.le_antisymm (matching s) (full ▸ stable.count_le matching better s), fun j seated => ?_⟩
  obtain same | ⟨t, there, first⟩ := first j
  · exact higher j (same ▸ seated)
  · obtain rfl : t = s := by grind
    exact outranks_of_ne (by grind) (first.highest i before)

/-- Along cycles of pointers, each student can hand her seat to the one at whom she points. -/
theorem Permutes.exists_trade {f : p.Student → p.Student} {C : p.Student → Prop} (cycles : Permutes f C)
    (matching : IsMatching μ) :
    ∃ b, IsMatching b ∧ (∀ j, ¬ C j → b j = μ j) ∧ ∀ j, C j → ∃ i, C i ∧ f i = j ∧ b j = μ i := by
  have (j : p.Student) : ∃ i, (C j → C i ∧ f i = j) ∧ (¬ C j → i = j) := by
    by_cases member : C j
    · exact (cycles.surjective member).imp (by grind)
    · exact ⟨j, by grind⟩
  obtain ⟨giver, gives⟩ := Classical.axiomOfChoice this
  refine ⟨fun j => μ (giver j), fun s => Nat.le_trans ?_ (matching s), by grind, fun j _ => ⟨giver j, by grind⟩⟩
  refine count_le_of_injective giver (fun _ => id) fun i j _ _ same => ?_
  have hi := gives i
  have hj := gives j
  rw [same] at hi
  by_cases C i <;> by_cases C j <;> grind

/-- In DA's outcome, no group holds the student first in line for each of its members' seats. -/
theorem IsDA.no_cycle (da : IsDA μ) {B : p.Student → Prop}
    (closed : ∀ i, B i → ∃ s j, μ i = some s ∧ FirstInLine μ s j ∧ B j) : ¬ ∃ i, B i := by
  intro nonempty
  have (i : p.Student) : ∃ j, B i → B j ∧ ∃ s, μ i = some s ∧ FirstInLine μ s j :=
    (Classical.em (B i)).elim (fun member => by grind) fun _ => ⟨i, by grind⟩
  obtain ⟨f, points⟩ := Classical.axiomOfChoice this
  obtain ⟨C, ⟨j, member⟩, inside, cycles⟩ := exists_permutes (fun i member => (points i member).1) nonempty
  obtain ⟨b, matching, stay, trade⟩ := cycles.exists_trade da.1.1
  have first (j : p.Student) (member : C j) : ∃ s, b j = some s ∧ FirstInLine μ s j := by
    obtain ⟨i, giver, rfl, seat⟩ := trade j member
    exact seat ▸ (points i (inside i giver)).2
  obtain ⟨s, seated, prefers, -⟩ := first j member
  exact da.2 b (da.1.trade matching (by grind)) j (seated ▸ prefers)

/-! ## A stable matching without a cycle is DA's outcome -/

/-- A stable matching is DA's outcome if whoever is first in line for a school sits at one of lower `order`. -/
theorem IsStableMatching.isDA (stable : IsStableMatching μ) (order : p.School → Nat)
    (descends : ∀ s j t, FirstInLine μ s j → μ j = some t → order t < order s) : IsDA μ := by
  obtain ⟨b, da⟩ := daExists p
  have better := da.2 μ stable
  have unentered (s : p.School) : ¬ ∃ k, b k = some s ∧ Gains b μ k := by
    induction s using measure_induction order with
    | step s ih =>
      rintro ⟨k, seated, gains⟩
      have wants : Prefers k (some s) (μ k) := seated ▸ gains
      obtain ⟨j, first⟩ := exists_firstInLine wants
      have : ¬ Prefers j (some s) (b j) := fun prefers =>
        first.highest k wants ((da.1.2.2 j s prefers).2 k seated)
      obtain ⟨t, l, left, entered⟩ := stable.exists_successor (i := j) da.1.1 better (by have := first.prefers; omega)
      exact ih t (descends s j t first left) ⟨l, entered⟩
  refine better.antisymm (fun i gains => ?_) ▸ da
  obtain ⟨s, k, -, entered⟩ := stable.exists_successor da.1.1 better gains
  exact unentered s ⟨k, entered⟩

/-- Evidence that `μ` is DA's outcome: the student `first` in line for each school that someone prefers, and an `order`
in which her own school comes earlier. Testing it takes time proportional to students times schools. -/
def CertifiesDA (μ : p.Assignment) (first : p.School → Option p.Student) (order : p.School → Nat) : Prop :=
  (∀ s, count (μ · = some s) ≤ p.capacity s) ∧ (∀ i, ¬ Prefers i none (μ i)) ∧
  (∀ i s, Prefers i (some s) (μ i) → ∃ j ∈ first s, ¬ Outranks s i j) ∧
  ∀ s, ∀ j ∈ first s, Prefers j (some s) (μ j) ∧ count (μ · = some s) = p.capacity s ∧
    (∀ k, μ k = some s → Outranks s k j) ∧ ∀ t ∈ μ j, order t < order s

/- A quantifier over an option must look at its one value, and not run through all students. -/
attribute [local instance high] Option.decidableExistsMem Option.decidableForallMem in
instance (μ : p.Assignment) (first : p.School → Option p.Student) (order : p.School → Nat) :
    Decidable (CertifiesDA μ first order) := by
  unfold CertifiesDA
  refine @instDecidableAnd _ _ _ (@instDecidableAnd _ _ _ (@instDecidableAnd _ _ _ ?_))
  infer_instance

theorem CertifiesDA.isDA {first : p.School → Option p.Student} {order : p.School → Nat}
    (h : CertifiesDA μ first order) : IsDA μ := by
  obtain ⟨matching, rational, named, valid⟩ := h
  refine IsStableMatching.isDA ⟨matching, rational, fun i s prefers => ?_⟩ order fun s j t inLine seated => ?_
  · obtain ⟨j, isFirst, lower⟩ := named i s prefers
    obtain ⟨-, full, higher, -⟩ := valid s j isFirst
    exact ⟨full, fun k seated => by have := higher k seated; omega⟩
  · obtain ⟨k, isFirst, lower⟩ := named j s inLine.prefers
    obtain ⟨prefers, -, -, earlier⟩ := valid s k isFirst
    exact earlier t (eq_of_not_outranks lower (inLine.highest k prefers) ▸ seated)

end Farsight

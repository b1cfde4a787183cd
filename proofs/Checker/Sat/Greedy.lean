import Checker.Sat.Layer
import Farsight.Lemmas.Greedy

/-! The greedy test of Lemma 9 as formulas. They describe the state in which it stops, and need not run it. -/

namespace Farsight.Checker.Layer

open Formula

variable {p : Problem} {μ : Nat → p.Assignment} {a h ν : p.Assignment} {A H N : Layer p}

/-- The greedy test from `A` to `N` stops at `H`. -/
def stops (N A H : Layer p) : List (Formula p) :=
  let (students, schools) := (List.finRange p.students, List.finRange p.schools)
  let stuck := Vector.ofFn (A.beats N 0)
  let spare := Vector.ofFn fun t : p.School => any students fun g => N.place g (some t) &&& ~~~stuck.get g
  (all schools fun s => any (schools.filter (· ≠ s)) spare.get).implies (any students (~~~H.place · none)) ::
    schools.flatMap fun (s : p.School) =>
      let safe := Vector.ofFn fun i => H.place i none &&& N.attains i s
      let enough := (Unary.count (p.capacity s + 1) fun i => H.place i s ||| safe.get i).atLeast (p.capacity s + 1)
      students.map fun k => (H.place k s).implies
        (A.place k s &&& stuck.get k &&& ~~~(enough &&& any (those (Outranks s · k)) safe.get))

theorem Is.stops (hN : N.Is μ ν) (hA : A.Is μ a) (hH : H.Is μ h) (stops : Stops ν a h)
    (seated : HasSpares ν a → ∃ k, h k ≠ none) : Satisfies μ (N.stops A H) := by
  have enough (s : p.School) := Unary.count_is (μ := μ) (cap := p.capacity s + 1)
    (f := fun i => H.place i s ||| H.place i none &&& N.attains i s)
    (P := fun i => h i = some s ∨ h i = none ∧ ¬ Prefers i (some s) (ν i))
    (by simp only [holds_or, holds_and, hH _ _, hN.attains, implies_true]) _ (Nat.le_refl _)
  simp only [Layer.stops, get_ofFn, satisfies_cons, satisfies_flatMap, satisfies_map, holds_implies,
    holds_all, holds_any, holds_and, holds_not, enough, hA.beats hN, hN.attains, hN _ _, hA _ _, hH _ _,
    List.mem_finRange, true_and, mem_those]
  refine ⟨fun spares => seated fun s => ?_, fun s _ k _ there => ⟨stops.stuck k s there, ?_⟩⟩
  · obtain ⟨t, other, g, placed, free⟩ := spares s trivial
    exact ⟨g, t, placed, by simpa using other, free⟩
  · exact fun ⟨many, j, higher, out, safe⟩ => Nat.not_lt.2 (stops.blocked k s j there out safe higher) many

end Farsight.Checker.Layer

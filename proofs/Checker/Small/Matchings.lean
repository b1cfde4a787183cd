import Checker.Small.Sieve

/-! The list of all matchings of a small problem. -/

namespace Farsight.Checker

variable {p : Problem}

/-- The matchings that seat only these students, unless there come to be more than `most`. -/
def seatings (most : Nat) : List p.Student → Option (List (Table p))
  | [] => some [.replicate _ none]
  | i :: others => ((seatings most others).filter (·.length * p.schools ≤ 4 * most)).bind fun fewer =>
    let all := fewer.flatMap fun μ => ((places p).map fun x => μ.set i x).filter (isMatching ·.get)
    if all.length ≤ most then some all else none

theorem mem_seatings {most : Nat} {students : List p.Student} {all : List (Table p)} {μ : p.Assignment}
    (listed : seatings most students = some all) (matching : IsMatching μ) :
    (.ofFn fun i => if i ∈ students then μ i else none) ∈ all := by
  induction students generalizing all with
  | nil =>
    obtain rfl := Option.some.inj listed
    exact List.mem_singleton.2 (get_injective (by funext; simp))
  | cons i others rest =>
    simp only [seatings, Option.bind_eq_some_iff, Option.filter_eq_some_iff, Option.ite_none_right_eq_some,
      Option.some.injEq] at listed
    obtain ⟨fewer, ⟨earlier, -⟩, -, rfl⟩ := listed
    refine List.mem_flatMap.2 ⟨_, rest earlier, List.mem_filter.2 ⟨List.mem_map.2 ⟨μ i, mem_places _, ?_⟩, ?_⟩⟩
    · ext j bound : 1
      simp only [Vector.getElem_set, Vector.getElem_ofFn]
      grind
    · exact isMatching_iff.2 (matching.mono (by simp))

structure Matchings (p : Problem) where
  all : List (Table p)
  complete : ∀ μ, IsMatching μ → setOf all μ
  /-- Each with its bits, which are worked out once. -/
  coded : List (Table p × Nat) := all.map fun a => (a, seats a)
  coded_eq : coded = all.map fun a => (a, seats a) := by rfl

/-- The limit on students keeps a large problem from filling the memory before it is given up. -/
def Matchings.upTo (p : Problem) (most : Nat) : Option (Matchings p) :=
  if 100 < p.students then none else
  match listed : seatings most (List.finRange p.students) with
  | none => none
  | some all => some { all, complete := fun _ matching => ⟨_, mem_seatings listed matching, by simp⟩ }

end Farsight.Checker

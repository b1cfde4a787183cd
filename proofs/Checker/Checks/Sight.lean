import Checker.Checks.Tables

/-! A horizon that is longer than any path is as good as none. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

theorem exists_assignments (students : List p.Student) : ∃ all : List p.Assignment,
    all.length = (p.schools + 1) ^ students.length ∧ ∀ μ : p.Assignment, ∃ ν ∈ all, ∀ i ∈ students, ν i = μ i := by
  induction students with
  | nil => exact ⟨[fun _ => none], by simp⟩
  | cons i others rest =>
    obtain ⟨all, size, complete⟩ := rest
    refine ⟨all.flatMap fun ν => (places p).map fun x j => if j = i then x else ν j, ?_, fun μ => ?_⟩
    · simp [List.length_flatMap, places, List.map_const', size, Nat.pow_succ]
    · obtain ⟨ν, member, same⟩ := complete μ
      exact ⟨_, List.mem_flatMap.2 ⟨ν, member, List.mem_map_of_mem (mem_places (μ i))⟩, by grind⟩

theorem length_lt_of_isPath {μ : Nat → p.Assignment} {length : Nat} (path : IsPath rules μ length) :
    length < (p.schools + 1) ^ p.students := by
  obtain ⟨all, size, complete⟩ := exists_assignments (List.finRange p.students)
  have distinct : ((List.range (length + 1)).map μ).Nodup :=
    List.pairwise_map.2 (List.pairwise_lt_range.imp_of_mem fun _ later less => path.distinct _ (by grind) _ less)
  have := Classical.typeDecidableEq p.Assignment
  have := distinct.length_le_of_subset (l₂ := all) fun a _ =>
    have ⟨ν, member, same⟩ := complete a
    (funext fun i => same i (List.mem_finRange i) : ν = a) ▸ member
  grind

theorem Claim.holds_congr {horizon : p.Student → Option Nat} (same : IsPath { rules with horizon } = IsPath rules)
    (claim : Claim p) : claim.Holds { rules with horizon } ↔ claim.Holds rules := by
  have reachesIn : ReachesIn { rules with horizon } = ReachesIn rules := by unfold ReachesIn; rw [same]
  have reaches : Reaches { rules with horizon } = Reaches rules := by unfold Reaches; rw [reachesIn]
  have stable (V) : IsStableSet { rules with horizon } V ↔ IsStableSet rules V :=
    ⟨fun ⟨a, b, c⟩ => ⟨a, reaches ▸ b, reaches ▸ c⟩, fun ⟨a, b, c⟩ => ⟨a, reaches ▸ b, reaches ▸ c⟩⟩
  induction claim <;> simp only [Claim.Holds, IsDistance, *]

/-- The same rules, without such horizons. A short horizon stays, since some results need it. -/
def plainRules (rules : Rules p) : { plain : Rules p // ∀ claim : Claim p, claim.Holds plain ↔ claim.Holds rules } :=
  let most := (p.schools + 1) ^ p.students
  let horizons := Vector.ofFn fun i => (rules.horizon i).filter fun k => k < 100 ∨ k < most
  have looks {length} (short : length < most) (i l) :
      Rules.reference { rules with horizon := horizons.get } i l length = rules.reference i l length := by
    simp only [Rules.reference, horizons, get_ofFn]
    cases rules.horizon i <;> grind
  ⟨{ rules with horizon := horizons.get }, Claim.holds_congr <| funext fun _ => funext fun _ => propext
    ⟨fun path => ⟨path.moves, path.matchings, path.distinct, by
        simp only [← looks (length_lt_of_isPath path)]; exact path.steps⟩,
      fun path => ⟨path.moves, path.matchings, path.distinct, by
        simp only [looks (length_lt_of_isPath path)]; exact path.steps⟩⟩⟩

end Farsight.Checker

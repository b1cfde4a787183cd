import Checker.Checks.Move

/-! The check of a path under any rules, which is sound and complete. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p} {route : Route p}

/-- Matchings of a long path differ in few places, so their hash codes are compared first. -/
def Route.distinct (route : Route p) : Bool :=
  let prints := Vector.ofFn fun l : Fin (route.length + 1) => (hash (route.at l)).toNat / 4
  every fun l => every fun k => k < l → prints.get k = prints.get l → route.at k ≠ route.at l

theorem Route.distinct_iff : route.distinct ↔ ∀ l ≤ route.length, ∀ k < l, route.at k ≠ route.at l := by
  simp only [distinct, every_iff, get_ofFn]
  exact ⟨fun differ l _ k less same => differ ⟨l, by omega⟩ ⟨k, by omega⟩ less (by rw [same]) same,
    fun differ l k less _ => differ l (by omega) k less⟩

/-- The place to which a student looks when she moves from step `l`. -/
def Route.ahead (route : Route p) (rules : Rules p) (l : Nat) (i : p.Student) : p.Place :=
  (route.at (rules.reference i l route.length)).get i

def Route.isStep (route : Route p) (rules : Rules p) (l : Nat) : Bool :=
  isMove rules (route.at l).get (route.at (l + 1)).get (route.ahead rules l)

def Route.isPath (route : Route p) (rules : Rules p) : Bool :=
  0 < route.length && (List.range (route.length + 1)).all (fun l => isMatching (route.at l).get) && route.distinct &&
    (List.range route.length).all (route.isStep rules)

@[simp] theorem Route.isPath_iff : route.isPath rules ↔ IsPath rules (fun l => (route.at l).get) route.length := by
  simp only [isPath, isStep, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true, List.mem_range, isMatching_iff,
    distinct_iff, isMove_iff, Nat.lt_succ_iff]
  exact ⟨fun ⟨⟨⟨moves, matchings⟩, distinct⟩, steps⟩ => ⟨moves, matchings, by simpa using distinct, steps⟩,
    fun path => ⟨⟨⟨path.moves, path.matchings⟩, by simpa using path.distinct⟩, path.steps⟩⟩

theorem Route.reaches (accepted : route.isPath rules) : Reaches rules route.start.get route.target.get :=
  ⟨_, _, isPath_iff.1 accepted, rfl, rfl⟩

end Farsight.Checker

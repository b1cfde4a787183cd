import Checker.Checks.Tables

/-! The check that a matching is the outcome of top trading cycles, from the rounds and pointers of `IsTTC`. -/

namespace Farsight.Checker

variable {p : Problem}

structure Cycles (p : Problem) where
  round : Vector Nat p.students
  /-- The student at whom the school of each student points. -/
  top : Vector p.Student p.students
  /-- The inverse of `top`, which shows that no two students share one. -/
  back : Vector p.Student p.students

def Cycles.fill (cycles : Cycles p) (μ : p.Assignment) (s : p.School) (seated : List p.Student) : Bool :=
  let round := cycles.round.get
  let top := cycles.top.get
  let HasSeat (i : p.Student) := seated.countP (round · < round i) < p.capacity s
  let rivals := above s (seated.map top)
  every (fun i => Prefers i (some s) (μ i) → ¬ HasSeat i) && seated.all fun i =>
    HasSeat i ∧ round (top i) = round i ∧ μ (top i) ≠ none ∧ cycles.back.get (top i) = i ∧
    ∀ j ∈ rivals, round i ≤ round j → ¬ Outranks s j (top i)

def Cycles.yield (cycles : Cycles p) (μ : p.Assignment) : Bool :=
  let seated := rosters μ
  isRational μ && every fun s => cycles.fill μ s (seated.get s)

theorem Cycles.isTTC {cycles : Cycles p} {μ : p.Assignment} (accepted : cycles.yield μ) : IsTTC μ := by
  simp only [yield, fill, Bool.and_eq_true, isRational_iff, every_iff, rosters_get, countP_those, mem_those,
    List.all_eq_true, decide_eq_true_eq] at accepted
  obtain ⟨rational, school⟩ := accepted
  refine ⟨cycles.round.get, cycles.top.get, rational, fun i s => (school s).1 i, fun i s seated => ?_, ?_⟩
  · obtain ⟨hasSeat, together, placed, -, highest⟩ := (school s).2 i seated
    exact ⟨hasSeat, together, placed, fun j remains outranks =>
      highest j (mem_above (List.mem_map_of_mem (mem_those.2 seated)) outranks) remains outranks⟩
  · have inverse (i) (placed : μ i ≠ none) : cycles.back.get (cycles.top.get i) = i :=
      let ⟨s, seated⟩ := Option.ne_none_iff_exists'.1 placed
      ((school s).2 i seated).2.2.2.1
    grind

end Farsight.Checker

import Checker.Checks.StableMatchings
import Farsight.Myopic.Walks

/-! The places that students can have in a matching in which the myopic cannot improve. As in deferred acceptance, schools
and students propose in turn. That leaves a large market few places, and so a small formula. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p} {μ : p.Assignment} {options : Options p} {s : p.School} {i : p.Student}

/-- One more than the priority of the student who would take the last seat, if these students were served in order. -/
def lastSeat (s : p.School) (students : List p.Student) : Nat :=
  ((students.map (p.priority s)).mergeSort[p.capacity s - 1]?.map (· + 1)).getD 0

/-- Two bounds on priority. The school takes anyone above the first, and holds nobody from the second down. -/
structure Cutoffs where
  takes : Option Nat
  holds : Option Nat

namespace Options

/-- She is at `s` unless it is full of students above her. -/
abbrev Eager (options : Options p) (rules : Rules p) (s : p.School) (j : p.Student) : Prop :=
  ∀ x ∈ options.get j, x = some s ∨ rules.horizon j ≠ none ∧ Prefers j (some s) x

def cutoffs (options : Options p) (rules : Rules p) (s : p.School) : Cutoffs :=
  let hopeful := those fun j => some s ∈ options.get j
  let eager := hopeful.filter (options.Eager rules s ·)
  let (takes, holds) := (lastSeat s hopeful, lastSeat s eager)
  { takes := if hopeful.length < p.capacity s then none
      else some (if hopeful.countP (p.priority s · + 1 < takes) < p.capacity s then takes else 0)
    holds := if p.capacity s ≤ eager.countP (p.priority s · < holds) then some holds else none }

def proposeOnce (options : Options p) (rules : Rules p) : Options p :=
  let cutoffs := Vector.ofFn (options.cutoffs rules)
  .ofFn fun i =>
    let offers := if rules.horizon i = none then [] else
      (List.finRange _).filter fun s => (cutoffs.get s).takes.all (p.priority s i < ·)
    let best := offers.minOn? fun s => p.rank i (some s)
    (options.get i).filter fun x =>
      (∀ s ∈ best, ¬ Prefers i (some s) x) ∧ ∀ s ∈ x, (cutoffs.get s).holds.all (p.priority s i < ·)

def propose (options : Options p) (rules : Rules p) : (rounds : Nat) → Options p
  | 0 => options
  | rounds + 1 => let next := options.proposeOnce rules; if next = options then options else next.propose rules rounds

/-- What is left of the `allowed` places. Later rounds strike out little, and are left to the solver. -/
def among (rules : Rules p) (allowed : p.Student → p.Place → Bool) : Options p :=
  propose (.ofFn fun i => (places p).filter (allowed i)) rules 200

variable (matching : IsMatching μ) (content : ∀ i, rules.horizon i ≠ none → ¬ CanImprove μ i)
include content

theorem not_prefers_offer (admits : options.Admit μ) (myopic : rules.horizon i ≠ none)
    (offer : (options.cutoffs rules s).takes.all (p.priority s i < ·)) : ¬ Prefers i (some s) (μ i) := fun prefers => by
  obtain ⟨_, ⟨⟩, full, above⟩ := refused_of_not_canImprove (content i myopic) prefers
  simp only [cutoffs, length_those, countP_those] at offer
  generalize lastSeat s _ = bar at offer
  have : count (μ · = some s) ≤ count (some s ∈ options.get ·) := count_mono fun j seated => seated ▸ admits j
  rw [if_neg (by omega), Option.all_some, decide_eq_true_eq] at offer
  split at offer
  next few =>
    exact Nat.not_le.2 few (Nat.le_trans full (count_mono fun j seated =>
      ⟨seated ▸ admits j, decide_eq_true (by have := above j seated; omega)⟩))
  next => omega

include matching

theorem above_cutoff (admits : options.Admit μ) (seated : μ i = some s) :
    (options.cutoffs rules s).holds.all (p.priority s i < ·) := by
  simp only [cutoffs, filter_those, countP_those, decide_eq_true_eq]
  generalize lastSeat s _ = bar
  split
  next enough =>
    refine decide_eq_true (Nat.lt_of_not_le fun low => Nat.not_lt.2 (matching s) (Nat.lt_of_le_of_lt enough ?_))
    refine count_lt (fun j ⟨⟨_, eager⟩, high⟩ => (eager _ (admits j)).resolve_right fun ⟨myopic, prefers⟩ => ?_)
      i seated (by omega)
    exact content j myopic (.inr ⟨s, prefers, .inr ⟨i, seated, by omega⟩⟩)
  next => rfl

theorem proposeOnce_admits (admits : options.Admit μ) : (options.proposeOnce rules).Admit μ := fun i => by
  simp only [proposeOnce, get_ofFn, List.mem_filter, decide_eq_true_eq]
  refine ⟨admits i, fun s best => ?_, fun s seated => above_cutoff matching content admits seated⟩
  have offer := List.minOn?_mem best
  split at offer
  next => contradiction
  next myopic => exact not_prefers_offer content admits myopic (List.mem_filter.1 offer).2

theorem propose_admits (admits : options.Admit μ) {rounds : Nat} : (options.propose rules rounds).Admit μ := by
  fun_induction propose options rules rounds with
  | case1 | case2 => exact admits
  | case3 _ _ _ _ ih => exact ih (proposeOnce_admits matching content admits)

theorem among_admits {allowed : p.Student → p.Place → Bool} (inside : ∀ i, allowed i (μ i)) :
    (among rules allowed).Admit μ := propose_admits matching content fun i => by simp [inside i]

end Options

end Farsight.Checker

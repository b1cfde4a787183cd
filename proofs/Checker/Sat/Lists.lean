import Checker.Checks.Exclusion
import Checker.Sat.Greedy
import Checker.Sat.Suspects

/-! The list of all stable sets under Result 3's rules. One formula shows that no set has two members, since the greedy
test would stop both ways between them. Another shows that the list has every efficient matching that could be one. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {μ : Nat → p.Assignment} {a ν : p.Assignment} {A : Layer p}

namespace Layer

def isFull (A : Layer p) (s : p.School) : Formula p := (A.seats.get s).total.atLeast (p.capacity s)

theorem Is.isFull (is : A.Is μ a) {s : p.School} : (A.isFull s).Holds μ ↔ p.capacity s ≤ count (a · = some s) := by
  rw [Layer.isFull, A.tabled.2]
  exact Tally.total_of (is · s) _ (Nat.le_succ _)

/-- What Results 1 and 2 ask of a member of a stable set. -/
def mayBeMember (A : Layer p) : List (Formula p) :=
  A.isMatching ++ (List.finRange _).flatMap fun i => ((places p).filter (Guaranteed i ·)).flatMap fun x =>
    A.attains i x :: ((List.finRange _).filter fun s => Prefers i (some s) x).map fun s =>
      (A.place i x).implies (A.isFull s)

theorem Is.mayBeMember (is : A.Is μ a) (standard : rules.Standard) (member : InSomeStableSet rules a) :
    Satisfies μ A.mayBeMember := by
  obtain ⟨V, stable, inside⟩ := member
  have keeps (ν) (inside : V ν) : KeepsGuarantees ν :=
    result1 p rules ν (by simp [standard.1]) standard.farsighted standard.allows_one ⟨V, stable, inside⟩
  simp only [Layer.mayBeMember, satisfies_append, satisfies_flatMap, satisfies_cons, satisfies_map, List.mem_filter,
    decide_eq_true_eq, holds_implies, is.attains, is.isFull, is _ _]
  refine ⟨is.isMatching (stable.matchings a inside), fun i _ x ⟨_, floor⟩ => ⟨floor.kept (keeps a inside), ?_⟩⟩
  rintro s ⟨-, prefers⟩ rfl
  exact Nat.le_of_eq
    (result2 p rules V a i s standard stable inside (fun ν other => floor.kept (keeps ν other)) prefers).symm

/-- Who is left after so many rounds, if each round removes those who envy no remaining student. -/
def envious (A : Layer p) : Nat → Vector (Formula p) p.students
  | 0 => .ofFn fun _ => const true
  | round + 1 =>
    let left := A.envious round
    let held := Vector.ofFn fun s : p.School => any (List.finRange _) fun j => left.get j &&& A.place j s
    .ofFn fun i => left.get i &&& any (List.finRange _) fun s : p.School => ~~~A.attains i s &&& held.get s

/-- No seat is wasted, and no students could trade. -/
def isEfficient (A : Layer p) : List (Formula p) :=
  let left := A.envious p.students
  (List.finRange _).flatMap fun i =>
    ~~~left.get i :: (List.finRange _).map fun s : p.School => A.attains i s ||| A.isFull s

theorem Is.isEfficient (is : A.Is μ a) (efficient : IsEfficient a) : Satisfies μ A.isEfficient := by
  classical
  have few (round : Nat) : count (fun i => ((A.envious round).get i).Holds μ) ≤ p.students - round := by
    induction round with
    | zero => exact count_le_students
    | succ round ih =>
      have next (i : p.Student) : ((A.envious (round + 1)).get i).Holds μ → ((A.envious round).get i).Holds μ ∧
          ∃ j, ((A.envious round).get j).Holds μ ∧ Prefers i (a j) (a i) := by
        simp only [envious, get_ofFn, holds_and, holds_any, holds_not, is.attains, is _ _]
        exact And.imp_right fun ⟨s, _, prefers, j, _, left, seated⟩ => ⟨j, left, seated ▸ Classical.not_not.1 prefers⟩
      by_cases someone : ∃ i, ((A.envious round).get i).Holds μ
      · obtain ⟨i, left, content⟩ := efficient.exists_content someone
        have := count_lt (fun i still => (next i still).1) i left fun still => (next i still).2.elim fun j => by grind
        omega
      · exact count_eq_zero.2 (fun i still => someone ⟨i, (next i still).1⟩) ▸ Nat.zero_le _
  simp only [Layer.isEfficient, satisfies_flatMap, satisfies_cons, satisfies_map, holds_not, holds_or,
    is.attains, is.isFull]
  exact fun i _ => ⟨count_eq_zero.1 (by simpa using few p.students) i,
    fun s _ => Classical.or_iff_not_imp_left.2 fun prefers => efficient.full (Classical.not_not.1 prefers)⟩

end Layer

/-- Between two members of a stable set, the greedy test stops. -/
theorem exists_stops {V : p.Assignment → Prop} (stable : IsStableSet rules V) (standard : rules.Standard) (start : V a)
    (target : V ν) (ne : a ≠ ν) :
    (∃ g, Gains ν a g) ∧ ∃ h, IsMatching h ∧ Stops ν a h ∧ (HasSpares ν a → ∃ k, h k ≠ none) := by
  have rational (x) (member : V x) : IsRational x :=
    (result1 p rules x (by simp [standard.1]) standard.farsighted standard.allows_one ⟨V, stable, member⟩).1
  have gainer : ∃ g, Gains ν a g := Classical.byContradiction fun no => ne <| .symm <|
    stable.eq_of_walk standard.farsighted target start <| walk_of_nobody_stuck standard.allows_one
      (stable.matchings a start) (rational a start) (stable.matchings ν target) (not_exists.1 no)
  obtain ⟨h, stops, seated⟩ := lemma9 standard (stable.matchings ν target) (rational ν target) (stable.matchings a start)
    gainer (mt (stable.eq_of_walk standard.farsighted start target) ne)
  exact ⟨gainer, h, (stable.matchings a start).mono fun k s there => (stops.stuck k s there).1, stops, seated⟩

def twoMembers (layer : Nat → Layer p) : List (Formula p) :=
  [(0, 1, 2), (1, 0, 3)].flatMap fun (start, target, stop) =>
    let A := layer start
    let N := layer target
    let H := layer stop
    any (List.finRange _) (N.beats A 0) :: A.mayBeMember ++ H.isMatching ++ N.stops A H

/-- No stable set has two members. -/
def onlySingles (standard : rules.Standard) : Attempt (PLift (∀ V a b, IsStableSet rules V → V a → V b → a = b)) :=
  (refute (twoMembers (p := p) (.unknown · fun _ _ => true))).imp fun refuted V a b stable first second =>
    Classical.byContradiction fun ne => by
      obtain ⟨gainer, h, matching, stops, seated⟩ := exists_stops stable standard first second ne
      obtain ⟨gainer', k, matching', stops', seated'⟩ := exists_stops stable standard second first (Ne.symm ne)
      let μ (step : Nat) := [a, b, h].getD step k
      have is (step : Nat) : (Layer.unknown step fun _ _ => true).Is μ (μ step) := Layer.unknown_is fun _ => rfl
      refine refuted μ ?_
      simp only [twoMembers, satisfies_flatMap, List.forall_mem_cons, satisfies_cons, satisfies_append, holds_any,
        (is _).beats (is _), List.mem_finRange, true_and, and_assoc]
      exact ⟨gainer, (is 0).mayBeMember standard ⟨V, stable, first⟩, (is 2).isMatching matching,
        (is 1).stops (is 0) (is 2) stops seated, gainer', (is 1).mayBeMember standard ⟨V, stable, second⟩,
        (is 3).isMatching matching', (is 0).stops (is 1) (is 3) stops' seated', nofun⟩

/-- Every matching that is stable alone is listed. `notAlone` refutes the others that the solver names. -/
def allSingles (standard : rules.Standard) (notAlone : ∀ ν : Table p, Attempt (PLift (¬ StableAlone rules ν.get)))
    (listed : List (Table p)) : Attempt (PLift (∀ ν, ¬ (StableAlone rules ν ∧ ¬ setOf listed ν))) :=
  let suspects : Suspects fun ν => StableAlone rules ν ∧ ¬ setOf listed ν :=
    .among (·.1.matchings _ rfl) (fun _ _ => true) (fun A => A.mayBeMember ++ A.isEfficient) fun ν missing =>
      ⟨ν, missing, fun _ => rfl, fun _ is => satisfies_append.2
        ⟨is.mayBeMember standard missing.1.inSomeStableSet, is.isEfficient (missing.1.efficient standard.farsighted)⟩⟩
  (suspects.acquit listed fun _ member missing => missing.2 (setOf_get.2 member)).exhaust fun suspects guess => do
    let ⟨refuted⟩ ← notAlone guess
    return suspects.acquit [guess] (by simp [refuted])

/-- A start at which the greedy test to `ν` stops, and which so may have no path. -/
def seekStop (ν : Table p) : Attempt (Table p) := do
  let H : Layer p := .unknown 0 fun _ _ => true
  let .model places ← solve (any (List.finRange _) (~~~H.place · none) :: H.isMatching ++ (Layer.known ν.get).stops H H)
    | failure
  return changed (.replicate _ none) (places 0)

def allSets (rules : Rules p) (notAlone : ∀ ν : Table p, Attempt (PLift (¬ StableAlone rules ν.get)))
    (sets : List (List (Table p))) : Attempt (PLift (∀ V, IsStableSet rules V → ∃ set ∈ sets, V = setOf set)) := do
  let ⟨standard, _⟩ ← Attempt.decide (rules.Standard ∧ p.students * p.students * p.schools ≤ 100000)
  let ⟨single⟩ ← onlySingles standard
  (allSingles standard notAlone (sets.flatten.filter ([·] ∈ sets))).imp fun all V stable => by
    obtain ⟨ν, member, -⟩ := stable.exists_walk standard.farsighted isMatching_empty
    obtain rfl : V = (· = ν) := funext fun a => propext ⟨(single V a ν stable · member), (· ▸ member)⟩
    obtain ⟨x, listed, rfl⟩ := Classical.not_not.1 (not_and.1 (all ν) stable)
    exact ⟨[x], by simpa using (List.mem_filter.1 listed).2, by funext; simp [setOf, eq_comm]⟩

end Farsight.Checker

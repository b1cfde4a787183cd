import Checker.Checks.Tables

/-! The check of a move, which is sound and complete.

A school can pair its leavers with entrants exactly when counting allows it. A move has a coalition exactly when the
least one will do: those who must consent and, if none of them gains, one student who does. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p} {a b ahead : p.Assignment}

section Pairing
variable (s : p.School) (Leaver Entrant : p.Student → Prop) [DecidablePred Leaver] [DecidablePred Entrant]

def Paired : Prop := ∃ rival : p.Student → p.Student, ∀ i, Leaver i →
  Entrant (rival i) ∧ Outranks s (rival i) i ∧ ∀ j, Leaver j → rival j = rival i → j = i

/-- The `k`-th highest leaver has `k` entrants above her. -/
def Outnumbered : Prop := ∀ i, Leaver i →
  count (fun j => Leaver j ∧ p.priority s j ≤ p.priority s i) ≤ count (fun j => Entrant j ∧ Outranks s j i)

variable {s Leaver Entrant}

theorem Paired.outnumbered (paired : Paired s Leaver Entrant) : Outnumbered s Leaver Entrant := by
  obtain ⟨rival, pairs⟩ := paired
  exact fun i _ => count_le_of_injective rival (by grind) (by grind)

/-- Going down the school's order, each leaver finds an entrant whom no higher leaver has taken. -/
theorem Outnumbered.paired_above (enough : Outnumbered s Leaver Entrant) (bar : Nat) :
    Paired s (fun i => Leaver i ∧ p.priority s i < bar) Entrant := by
  induction bar with
  | zero => exact ⟨id, by simp⟩
  | succ bar earlier =>
    obtain ⟨rival, pairs⟩ := earlier
    by_cases next : ∃ i, Leaver i ∧ p.priority s i = bar
    case neg => exact ⟨rival, by grind⟩
    obtain ⟨i, leaves, rfl⟩ := next
    let taken := (those fun j => Leaver j ∧ Outranks s j i).map rival
    have few : taken.length < count (fun j => Entrant j ∧ Outranks s j i) := by
      rw [List.length_map, length_those]
      exact Nat.lt_of_lt_of_le (count_lt (by grind) i (by grind) (by grind)) (enough i leaves)
    obtain ⟨k, fits, free⟩ : ∃ k, (Entrant k ∧ Outranks s k i) ∧ k ∉ taken :=
      Classical.byContradiction fun none => Nat.not_le_of_lt few (count_le_length (by grind))
    have free : ∀ j, Leaver j → Outranks s j i → rival j ≠ k := by simpa [taken] using free
    have strict := fun j => p.priority_strict s j i
    exact ⟨fun j => if j = i then k else rival j, by grind⟩

theorem paired_iff : Paired s Leaver Entrant ↔ Outnumbered s Leaver Entrant := by
  refine ⟨Paired.outnumbered, fun enough => ?_⟩
  simpa [Nat.lt_succ_iff, le_total] using enough.paired_above (total (p.priority s) + 1)

end Pairing

/-- What a move does at one school. -/
structure Traffic (p : Problem) where
  leavers : List p.Student
  entrants : List p.Student
  overflows : Bool

def traffic (a b : p.Assignment) : Vector (Traffic p) p.schools :=
  let before := rosters a
  let after := rosters b
  .ofFn fun s =>
    let entrants := (after.get s).filter (a · ≠ some s)
    { leavers := (before.get s).filter (b · ≠ some s), entrants
      overflows := p.capacity s < (before.get s).length + entrants.length }

@[simp] theorem traffic_leavers (s : p.School) : ((traffic a b).get s).leavers = those (Leaves a b s) := by
  simp [traffic]

@[simp] theorem traffic_entrants (s : p.School) : ((traffic a b).get s).entrants = those (Enters a b s) := by
  simp only [traffic, get_ofFn, rosters_get, filter_those]
  simp [those, Bool.and_comm]

@[simp] theorem traffic_overflows (s : p.School) : ((traffic a b).get s).overflows ↔ Overflows a b s := by
  rw [Overflows, ← length_those (P := Enters a b s), ← traffic_entrants]
  simp [traffic]

def Traffic.accepted (traffic : Traffic p) (s : p.School) : Bool :=
  !traffic.overflows ||
    let leaving := traffic.leavers.map (p.priority s)
    let entering := traffic.entrants.map (p.priority s)
    leaving.all fun r => leaving.countP (· ≤ r) ≤ entering.countP (· < r)

theorem accepted_iff : (∀ s, ((traffic a b).get s).accepted s) ↔ SchoolsAccept a b := by
  refine forall_congr' fun s => ?_
  show _ ↔ (_ → Paired s (Leaves a b s) (Enters a b s))
  rw [paired_iff, ← traffic_overflows]
  cases over : ((traffic a b).get s).overflows <;> simp [Traffic.accepted, over, Outnumbered]

/-- The students who must consent. -/
def consenters (rules : Rules p) (a b : p.Assignment) (traffic : Vector (Traffic p) p.schools) : List p.Student :=
  those fun i => a i ≠ b i ∧ ((b i).isSome ∨ rules.ruleSet ≠ .literal ∧ (a i).any fun s => !(traffic.get s).overflows)

theorem mem_consenters {i : p.Student} : i ∈ consenters rules a b (traffic a b) ↔ MustConsent rules a b i := by
  have overflows := traffic_overflows (a := a) (b := b)
  simp only [consenters, mem_those, MustConsent, Enters, Leaves]
  cases a i <;> cases b i <;> simp <;> grind

/-- These students are willing to act together, and few enough. -/
abbrev Agree (rules : Rules p) (a ahead : p.Assignment) (coalition : List p.Student) : Prop :=
  (∀ i ∈ coalition, ¬ Prefers i (a i) (ahead i)) ∧ (∃ i ∈ coalition, Prefers i (ahead i) (a i)) ∧
  (rules.ruleSet = .strict → ∀ i ∈ coalition, Prefers i (ahead i) (a i)) ∧
  ∀ most ∈ rules.maxCoalition, coalition.length ≤ most

def withGainer (a ahead : p.Assignment) (needed : List p.Student) : List p.Student :=
  if ∃ i ∈ needed, Prefers i (ahead i) (a i) then needed
  else ((List.finRange p.students).find? fun i => Prefers i (ahead i) (a i)).toList ++ needed

theorem agree_withGainer {needed coalition : List p.Student} (distinct : needed.Nodup) (included : needed ⊆ coalition)
    (agree : Agree rules a ahead coalition) : Agree rules a ahead (withGainer a ahead needed) := by
  obtain ⟨willing, ⟨g, member, gains⟩, strict, small⟩ := agree
  unfold withGainer
  split
  next => have := distinct.length_le_of_subset included; grind
  next nobody =>
    have : (g :: needed).length ≤ coalition.length := List.Nodup.length_le_of_subset (by grind) (by grind)
    cases found : (List.finRange p.students).find? fun i => Prefers i (ahead i) (a i) with
    | none => exact absurd gains (by simpa using List.find?_eq_none.1 found g (List.mem_finRange g))
    | some k =>
      have : Prefers k (ahead k) (a k) := by simpa using List.find?_some found
      simp only [Option.toList_some, List.singleton_append]
      refine ⟨?_, ?_, ?_, ?_⟩ <;> grind

def isMove (rules : Rules p) (a b ahead : p.Assignment) : Bool :=
  let traffic := traffic a b
  every (fun s => (traffic.get s).accepted s) && Agree rules a ahead (withGainer a ahead (consenters rules a b traffic))

@[simp] theorem isMove_iff : isMove rules a b ahead ↔ IsMove rules a b ahead := by
  simp only [isMove, Bool.and_eq_true, every_iff, accepted_iff, decide_eq_true_eq, IsMove]
  refine and_congr_right fun _ => ⟨fun agree => ⟨_, fun i must => ?_, agree⟩, fun ⟨_, included, agree⟩ => ?_⟩
  · unfold withGainer
    split <;> simp [mem_consenters.2 must]
  · exact agree_withGainer nodup_those (fun i must => included i (mem_consenters.1 must)) agree

end Farsight.Checker

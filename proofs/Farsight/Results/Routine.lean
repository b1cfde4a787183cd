import Farsight.Basic.Moves

/-! The release-and-displace routine, on which Results 3 to 5 rest.

All who are not stuck leave. Some of them then enter one school until it is full, and one more takes the seat of a stuck
student. At most one entrant gets stuck, and she outranks the victim, so repeating this ends with nobody stuck. It is a
walk to the target as long as there is a gainer before each move. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b ν : p.Assignment} {i : p.Student}

/-- The plan for one round of the routine, in which the `last` of the `entrants` takes the seat of the `victim`. -/
structure Displacement (ν a : p.Assignment) where
  school : p.School
  victim : p.Student
  entrants : List p.Student
  last : p.Student
  seated : a victim = some school
  stuck : Stuck ν a victim
  released : ∀ i ∈ entrants, ¬ Stuck ν a i
  overflows : p.capacity school < count fun i => release ν a i = some school ∨ i ∈ entrants
  enters : last ∈ entrants
  higher : Outranks school last victim
  safe : ∃ j ∈ entrants, Outranks school j victim ∧ ∀ i ∈ entrants, i ≠ j → ¬ Prefers i (some school) (ν i)

/-- The sum of the stuck students' priorities at their schools, each raised by one. Every round lowers it. -/
def burden (ν a : p.Assignment) : Nat :=
  total fun i => match release ν a i with
    | some s => p.priority s i + 1
    | none => 0

namespace Displacement

/-- The states between the release and the entry of the last student. -/
def During (d : Displacement ν a) (b : p.Assignment) : Prop :=
  ∀ i, b i = release ν a i ∨ (b i = some d.school ∧ i ∈ d.entrants ∧ i ≠ d.last)

/-- The states in which the round can end. -/
def After (d : Displacement ν a) (b : p.Assignment) : Prop :=
  b d.victim = none ∧ ∀ i, i ≠ d.victim → b i = release ν a i ∨ (b i = some d.school ∧ i ∈ d.entrants)

/-- The entrants fill the school one at a time, and then the last displaces the victim. -/
theorem walk (d : Displacement ν a) (standard : rules.Standard) (rational : IsRational ν)
    (gainer : ∀ b, IsMatching b → d.During b → ∃ g, Gains ν b g) (matching : IsMatching b) (during : d.During b) :
    ∃ c, Walk rules ν b c ∧ d.After c := by
  induction b using measure_induction fun b : p.Assignment => count (b · = none) with
  | step b ih =>
    have waits (i : p.Student) (entrant : i ∈ d.entrants) (outside : b i ≠ some d.school) : b i = none := by
      grind [d.released i entrant, during i]
    have acts (i : p.Student) (out : b i = none) : MayAct rules ν b i :=
      standard.mayAct (by grind [rational i]) (gainer b matching during)
    have last : b d.last = none := by grind [d.released _ d.enters, during d.last]
    by_cases full : p.capacity d.school ≤ count (b · = some d.school)
    · have seated : b d.victim = some d.school := by grind [d.seated, d.stuck, during d.victim]
      refine ⟨_, walk_displace matching seated (by grind) full d.higher (acts _ last), by grind, fun i _ => ?_⟩
      grind [d.enters, during i]
    obtain ⟨i, entrant, early, outside⟩ : ∃ i ∈ d.entrants, i ≠ d.last ∧ b i ≠ some d.school := by
      refine Classical.byContradiction fun no => Nat.not_le.2 d.overflows (Nat.le_trans
        (count_le_add (Q := (b · = some d.school)) (R := (· = d.last)) fun i => by grind [during i]) ?_)
      rw [count_self]
      omega
    have out := waits i entrant outside
    have first := walk_enter matching (Nat.not_le.1 full) (acts i out)
    obtain ⟨c, rest, after⟩ :=
      ih _ (count_lt (by grind) i out (by simp)) first.end_matching fun j => by grind [during j]
    exact ⟨c, first.trans rest, after⟩

theorem burden_lt (d : Displacement ν a) (after : d.After b) : burden ν b < burden ν a := by
  obtain ⟨j, entrant, higher, safe⟩ := d.safe
  have victim : release ν a d.victim = some d.school := by grind [d.seated, d.stuck]
  have newcomer : release ν b j = none ∨ release ν b j = some d.school := by
    grind [after.1, after.2 j, d.released j entrant]
  unfold burden
  rw [total_split _ j, total_split (fun i => match release ν a i with | some s => _ | none => _) d.victim]
  refine Nat.add_lt_add_of_lt_of_le (by grind) (total_mono fun i => ?_)
  by_cases gone : i = j ∨ release ν b i = none
  · grind
  · have : i ≠ d.victim ∧ release ν b i = release ν a i := by grind [after.1, after.2 i]
    grind

end Displacement

/-- The routine leads to the target, if an invariant supplies each round's plan and its gainers. -/
theorem walk_by_routine (standard : rules.Standard) (target : IsMatching ν) (rational : IsRational ν)
    (I : p.Assignment → Prop)
    (round : ∀ a, IsMatching a → I a → (∃ i, Stuck ν a i) → (∃ g, Gains ν a g) ∧ ∃ d : Displacement ν a,
      (∀ b, IsMatching b → d.During b → ∃ g, Gains ν b g) ∧ ∀ b, IsMatching b → d.After b → I b)
    (matching : IsMatching a) (start : I a) : Walk rules ν a ν := by
  induction a using measure_induction (burden ν) with
  | step a ih =>
    by_cases stuck : ∃ i, Stuck ν a i
    · obtain ⟨gainer, d, gainers, kept⟩ := round a matching start stuck
      have leave := walk_release standard matching gainer
      obtain ⟨b, enter, after⟩ := d.walk standard rational gainers leave.end_matching fun _ => .inl rfl
      exact leave.trans (enter.trans (ih b (d.burden_lt after) enter.end_matching (kept b enter.end_matching after)))
    · exact walk_of_nobody_stuck standard.allows_one target rational matching (not_exists.1 stuck)

/-- An efficient target always has a gainer, so it is stable alone if some stuck student can always be displaced. -/
theorem IsEfficient.stableAlone_by_routine (efficient : IsEfficient ν) (standard : rules.Standard)
    (plan : ∀ a, IsMatching a → (∃ i, Stuck ν a i) → Nonempty (Displacement ν a)) : StableAlone rules ν := by
  refine stableAlone_of_walks standard.farsighted efficient.1 fun a matching =>
    walk_by_routine standard efficient.1 efficient.rational (fun _ => True) ?_ matching trivial
  intro a matching _ stuck
  obtain ⟨d⟩ := plan a matching stuck
  refine ⟨efficient.exists_gainer matching (by grind), d, fun b matching during => ?_, by simp⟩
  exact efficient.exists_gainer matching (by grind [d.seated, d.stuck, during d.victim])

/-- A member of a stable set is efficient if every member with a gainer has a walk to it. -/
theorem IsStableSet.efficient_of_walks {V : p.Assignment → Prop} (stable : IsStableSet rules V)
    (standard : rules.Standard) (member : V ν) (rational : IsRational ν)
    (walks : ∀ a, V a → (∃ g, Gains ν a g) → Walk rules ν a ν) : IsEfficient ν := by
  have only (a : p.Assignment) (other : V a) : a = ν := by
    by_cases gainer : ∃ g, Gains ν a g
    · exact stable.eq_of_walk standard.farsighted other member (walks a other gainer)
    have better := weaklyDominates_iff_no_gainer.2 gainer
    exact .symm <| stable.eq_of_walk standard.farsighted member other <| walk_of_nobody_stuck standard.allows_one
      (stable.matchings a other) (better.rational rational) (stable.matchings ν member) better
  obtain rfl : V = (· = ν) := funext fun a => propext ⟨only a, (· ▸ member)⟩
  exact StableAlone.efficient stable standard.farsighted

end Farsight

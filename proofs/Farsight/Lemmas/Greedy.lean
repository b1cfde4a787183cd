import Farsight.Basic.Pointers
import Farsight.Results.Routine

/-! Lemma 9 for Result 3's rules, and the absence of trades in an efficient matching. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a ν : p.Assignment}

/-- The greedy test can stop at `h`. Only students who are stuck in `a` are seated there, and the others who are safe at
a school cannot displace any of them. -/
structure Stops (ν a h : p.Assignment) : Prop where
  stuck : ∀ k s, h k = some s → a k = some s ∧ Stuck ν a k
  blocked : ∀ k s j, h k = some s → h j = none → ¬ Prefers j (some s) (ν j) → Outranks s j k →
    count (fun i => h i = some s ∨ h i = none ∧ ¬ Prefers i (some s) (ν i)) ≤ p.capacity s

/-- The target seats students who are not stuck at two schools, so after a release one of them is always a gainer. -/
def HasSpares (ν a : p.Assignment) : Prop := ∀ s, ∃ g t, ν g = some t ∧ t ≠ s ∧ ¬ Stuck ν a g

/-- If there is no walk to the target, though it has its gainers, the greedy test stops with someone seated. -/
theorem lemma9 (standard : rules.Standard) (target : IsMatching ν) (rational : IsRational ν) (matching : IsMatching a)
    (gainer : ∃ g, Gains ν a g) (none_ : ¬ Walk rules ν a ν) : ∃ h, Stops ν a h ∧ (HasSpares ν a → ∃ k, h k ≠ none) := by
  by_cases spares : HasSpares ν a
  case neg => exact ⟨fun _ => none, ⟨nofun, nofun⟩, (absurd · spares)⟩
  refine Classical.byContradiction fun no => none_ <| walk_by_routine standard target rational
    (fun b => (∃ g, Gains ν b g) ∧ ∀ k, Stuck ν b k → b k = a k) ?_ matching ⟨gainer, fun _ _ => rfl⟩
  rintro b - ⟨gainer, unmoved⟩ ⟨v, stuck⟩
  have goes : ¬ Stops ν a (release ν b) := fun stops => no ⟨_, stops, fun _ => ⟨v, by grind [rational v]⟩⟩
  have := mt (Stops.mk (ν := ν) (a := a) (h := release ν b) fun k => by grind [unmoved k]) goes
  simp only [Classical.not_forall, Nat.not_le] at this
  obtain ⟨k, s, j, seated, out, safe, higher, enough⟩ := this
  have entrants {i : p.Student} := mem_those (P := fun i => release ν b i = none ∧ ¬ Prefers i (some s) (ν i)) (i := i)
  obtain ⟨g, t, placed, elsewhere, free⟩ := spares s
  have waits : release ν b g = none := by grind [unmoved g]
  have gains (c : p.Assignment) (place : c g = none ∨ c g = some s ∧ ¬ Prefers g (some s) (ν g)) : Gains ν c g :=
    prefers_of_ne (by grind) (by grind [rational g])
  refine ⟨gainer, {
    school := s, victim := k, last := j, higher
    entrants := those fun i => release ν b i = none ∧ ¬ Prefers i (some s) (ν i)
    seated := by grind, stuck := by grind
    released := fun i member => by grind [entrants.1 member, rational i]
    overflows := by simpa only [mem_those] using enough
    enters := entrants.2 ⟨out, safe⟩
    safe := ⟨j, entrants.2 ⟨out, safe⟩, higher, fun i member _ => (entrants.1 member).2⟩ },
    fun c _ during => ⟨g, gains c ?_⟩, fun c _ ⟨gone, after⟩ => ⟨⟨g, gains c ?_⟩, fun i => ?_⟩⟩
  · exact (during g).imp (·.trans waits) fun ⟨there, member, _⟩ => ⟨there, (entrants.1 member).2⟩
  · exact (after g (by grind)).imp (·.trans waits) fun ⟨there, member⟩ => ⟨there, (entrants.1 member).2⟩
  · have := after i
    simp only [mem_those] at this gone
    grind [rational i, unmoved i]

/-- In an efficient matching, every school that a student prefers is full. -/
theorem IsEfficient.full (efficient : IsEfficient ν) {i : p.Student} {s : p.School}
    (prefers : Prefers i (some s) (ν i)) : p.capacity s ≤ count (ν · = some s) := Nat.le_of_not_lt fun room => by
  have := congrFun (efficient.2 (put ν i s) (efficient.1.put (by simpa using room)) fun j => by grind) i
  grind

/-- In an efficient matching, any group has a student who envies none of the others. -/
theorem IsEfficient.exists_content (efficient : IsEfficient ν) {P : p.Student → Prop} (someone : ∃ i, P i) :
    ∃ i, P i ∧ ∀ j, P j → ¬ Prefers i (ν j) (ν i) := by
  classical
  refine Classical.byContradiction fun no => ?_
  obtain ⟨f, envies⟩ := Classical.axiomOfChoice (r := fun i j => P i → P j ∧ Prefers i (ν j) (ν i)) fun i => by
    by_cases member : P i
    · simpa [member] using not_exists.1 no i
    · exact ⟨i, (absurd · member)⟩
  obtain ⟨C, ⟨i, member⟩, inside, cycle⟩ := exists_permutes (fun i member => (envies i member).1) someone
  have traded := efficient.2 (fun i => ν (if C i then f i else i))
    (fun s => Nat.le_trans (count_le_of_injective (fun i => if C i then f i else i) (fun _ => id) fun j k _ _ => by
      grind [cycle.maps j, cycle.maps k, cycle.injective j k]) (efficient.1 s))
    fun j => by grind [envies j, inside j]
  grind [congrFun traded i, envies i (inside i member)]

end Farsight

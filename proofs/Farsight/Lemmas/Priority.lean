import Farsight.Lemmas.Held

/-! The priority rule, as a count. A cutoff divides a school's priority order in two. When the school overflows, each
leaver above the cutoff has an entrant of her own above it. So only a release lowers the number of its
students there. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b c target : p.Assignment} {s : p.School} {cutoff : Nat}

/-- How many of the students whom `a` seats at school `s` are above the `cutoff` in its priority order. -/
def countAbove (a : p.Assignment) (s : p.School) (cutoff : Nat) : Nat :=
  count fun i => a i = some s ∧ p.priority s i < cutoff

/-- At school `s`, the students of `b` are at least as many as those of `a`, and seat by seat at least as high. -/
def DominatesAt (s : p.School) (b a : p.Assignment) : Prop := ∀ cutoff, countAbove a s cutoff ≤ countAbove b s cutoff

/-- In a release, a school loses a student without overflowing. -/
def Releases (a b : p.Assignment) (s : p.School) : Prop := ¬ Overflows a b s ∧ ∃ i, Leaves a b s i

/-- The matching `a` leaves no seat of school `s` free. -/
abbrev Fills (a : p.Assignment) (s : p.School) : Prop := count (a · = some s) = p.capacity s

theorem DominatesAt.trans (h : DominatesAt s c b) (h' : DominatesAt s b a) : DominatesAt s c a :=
  fun cutoff => Nat.le_trans (h' cutoff) (h cutoff)

theorem dominatesAt_of_subset (sub : ∀ i, a i = some s → b i = some s) : DominatesAt s b a :=
  fun _ => count_mono fun i => And.imp_left (sub i)

theorem SchoolsAccept.leavers_le_entrants (accept : SchoolsAccept a b) (overflows : Overflows a b s) (cutoff : Nat) :
    count (fun i => Leaves a b s i ∧ p.priority s i < cutoff) ≤
      count fun i => Enters a b s i ∧ p.priority s i < cutoff := by
  obtain ⟨rival, paired⟩ := accept s overflows
  refine count_le_of_injective rival (fun i h => ?_) fun i j hi hj => (paired j hj.1).2.2 i hi.1
  obtain ⟨enters, outranks, -⟩ := paired i h.1
  exact ⟨enters, Nat.lt_trans outranks h.2⟩

/-- Above a cutoff, the number of a school's students of one `Kind` falls by at most the entries of other students,
provided that the school overflows whenever one of that kind leaves. -/
theorem SchoolsAccept.falls_by_entries (accept : SchoolsAccept a b) (Kind : p.Student → Prop) [DecidablePred Kind]
    (displaced : ∀ i, Kind i → Leaves a b s i → Overflows a b s) (cutoff : Nat) :
    count (fun i => Kind i ∧ a i = some s ∧ p.priority s i < cutoff) ≤
      count (fun i => Kind i ∧ b i = some s ∧ p.priority s i < cutoff) +
        count fun i => ¬ Kind i ∧ Enters a b s i ∧ p.priority s i < cutoff := by
  by_cases overflows : Overflows a b s
  · let Stays i := Kind i ∧ a i = some s ∧ b i = some s ∧ p.priority s i < cutoff
    let Comes i := Kind i ∧ Enters a b s i ∧ p.priority s i < cutoff
    have := accept.leavers_le_entrants overflows cutoff
    have : count (fun i => Kind i ∧ a i = some s ∧ p.priority s i < cutoff) ≤
        count Stays + count fun i => Leaves a b s i ∧ p.priority s i < cutoff := count_le_add (by grind)
    have : count (fun i => Enters a b s i ∧ p.priority s i < cutoff) ≤
        count Comes + count fun i => ¬ Kind i ∧ Enters a b s i ∧ p.priority s i < cutoff := count_le_add (by grind)
    have : count Stays + count Comes ≤ count fun i => Kind i ∧ b i = some s ∧ p.priority s i < cutoff :=
      add_le_count (by grind) (by grind)
    omega
  · exact Nat.le_add_right_of_le (count_mono (by grind))

/-- After any move but a release, a school's students dominate those that it had before. -/
theorem SchoolsAccept.dominatesAt (accept : SchoolsAccept a b) (keeps : ¬ Releases a b s) : DominatesAt s b a := by
  intro cutoff
  have falls := accept.falls_by_entries (s := s) (fun _ => True) (by grind [Releases]) cutoff
  have nobody : count (fun i => ¬ True ∧ Enters a b s i ∧ p.priority s i < cutoff) = 0 := count_eq_zero.2 (by simp)
  rw [nobody] at falls
  simpa [countAbove] using falls

/-- A move that leaves a school full is no release. -/
theorem Fills.not_releases (fills : Fills b s) : ¬ Releases a b s := by
  rintro ⟨room, leaver⟩
  have := count_move a b s
  have := count_pos.2 leaver
  exact room (by unfold Overflows; omega)

end Farsight

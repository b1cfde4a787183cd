import Model

/-! Boolean formulas about a sequence of assignments. The connectives fold constants away. A formula is a tree in the
proofs, but in memory its equal parts are shared, and it is hashed and compared in constant time. -/

namespace Farsight.Checker

variable {p : Problem} {μ : Nat → p.Assignment}

inductive Formula (p : Problem)
  | const (value : Bool)
  | sits (step : Nat) (student : p.Student) (place : p.Place)
  | not (f : Formula p)
  | and (hash : UInt64) (f g : Formula p)

namespace Formula

def Holds (μ : Nat → p.Assignment) : Formula p → Prop
  | const value => value
  | sits l i x => μ l i = x
  | not f => ¬ f.Holds μ
  | and _ f g => f.Holds μ ∧ g.Holds μ

protected def hash : Formula p → UInt64
  | const value => hash value
  | sits l i x => hash (l, i, x)
  | not f => ~~~f.hash
  | and known _ _ => known

instance : Hashable (Formula p) := ⟨Formula.hash⟩

protected def decEq (a b : Formula p) : Decidable (a = b) := withPtrEqDecEq a b fun _ =>
  match a, b with
  | const x, const y => decidable_of_iff (x = y) (by simp)
  | sits l i x, sits k j y => decidable_of_iff (l = k ∧ i = j ∧ x = y) (by simp)
  | not f, not g => @decidable_of_iff _ (f = g) (by simp) (f.decEq g)
  | and x f g, and y f' g' =>
    if same : x = y then
      match f.decEq f' with
      | isTrue left => @decidable_of_iff _ (g = g') (by simp [same, left]) (g.decEq g')
      | isFalse _ => isFalse (by simp [*])
    else isFalse (by simp [same])
  | const _, sits .. | const _, not _ | const _, and .. | sits .., const _ | sits .., not _ | sits .., and ..
  | not _, const _ | not _, sits .. | not _, and .. | and .., const _ | and .., sits .. | and .., not _ => isFalse nofun

instance : DecidableEq (Formula p) := Formula.decEq

instance : Complement (Formula p) where
  complement
    | const value => const !value
    | not f => f
    | f => not f

instance : AndOp (Formula p) where
  and
    | const value, f | f, const value => if value then f else const false
    | f, g => and (mixHash (hash f) (hash g)) f g

instance : OrOp (Formula p) where
  or
    | const value, f | f, const value => if value then const true else f
    | f, g => ~~~(~~~f &&& ~~~g)

def implies (f g : Formula p) : Formula p := ~~~(f &&& ~~~g)

def all {α} (items : List α) (f : α → Formula p) : Formula p := items.foldr (f · &&& ·) (const true)

def any {α} (items : List α) (f : α → Formula p) : Formula p := items.foldr (f · ||| ·) (const false)

/-- The formula has not folded to false. -/
def possible : Formula p → Bool
  | const value => value
  | _ => true

variable {f g : Formula p}

@[simp] theorem holds_const {value : Bool} : (const value).Holds μ ↔ value := .rfl

@[simp] theorem holds_sits {l i x} : (sits l i x).Holds μ ↔ μ l i = x := .rfl

@[simp] theorem holds_not : (~~~f).Holds μ ↔ ¬ f.Holds μ := by
  cases f <;> simp [Complement.complement, Holds]

@[simp] theorem holds_and : (f &&& g).Holds μ ↔ f.Holds μ ∧ g.Holds μ := by
  simp only [HAnd.hAnd, AndOp.and]
  split <;> grind [Holds]

@[simp] theorem holds_or : (f ||| g).Holds μ ↔ f.Holds μ ∨ g.Holds μ := by
  simp only [HOr.hOr, OrOp.or]
  split <;> grind [holds_const, holds_not, holds_and]

@[simp] theorem holds_implies : (f.implies g).Holds μ ↔ (f.Holds μ → g.Holds μ) := by simp [implies]

@[simp] theorem holds_all {α} {items : List α} {f : α → Formula p} :
    (all items f).Holds μ ↔ ∀ x ∈ items, (f x).Holds μ := by
  induction items <;> simp_all [all]

@[simp] theorem holds_any {α} {items : List α} {f : α → Formula p} :
    (any items f).Holds μ ↔ ∃ x ∈ items, (f x).Holds μ := by
  induction items <;> simp_all [any]

@[simp] theorem holds_ite {c : Prop} [Decidable c] :
    (if c then f else g).Holds μ ↔ if c then f.Holds μ else g.Holds μ := by split <;> rfl

theorem Holds.possible (holds : f.Holds μ) : f.possible := by
  cases f <;> first | rfl | exact holds

end Formula

/-- The sequence satisfies all these formulas. -/
def Satisfies (μ : Nat → p.Assignment) (formulas : List (Formula p)) : Prop := ∀ f ∈ formulas, f.Holds μ

@[simp] theorem satisfies_nil : Satisfies μ [] := nofun

@[simp] theorem satisfies_cons {f : Formula p} {fs} : Satisfies μ (f :: fs) ↔ f.Holds μ ∧ Satisfies μ fs :=
  List.forall_mem_cons

@[simp] theorem satisfies_append {fs gs} : Satisfies μ (fs ++ gs) ↔ Satisfies μ fs ∧ Satisfies μ gs :=
  List.forall_mem_append

@[simp] theorem satisfies_map {α} {items : List α} {f : α → Formula p} :
    Satisfies μ (items.map f) ↔ ∀ x ∈ items, (f x).Holds μ := List.forall_mem_map

@[simp] theorem satisfies_flatMap {α} {items : List α} {f : α → List (Formula p)} :
    Satisfies μ (items.flatMap f) ↔ ∀ x ∈ items, Satisfies μ (f x) := List.forall_mem_flatMap

end Farsight.Checker

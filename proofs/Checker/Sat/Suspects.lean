import Checker.Sat.Layer
import Checker.Sat.Solver
import Checker.Trusted.Problem

/-! Refinement by counterexamples, to show that no matching is `Bad`. The solver names a suspect, and formulas that clear
it are added, until the solver proves that none is left. -/

namespace Farsight.Checker

variable {p : Problem} {Bad : p.Assignment → Prop}

/-- If any matching is bad, a bad one satisfies the formulas as their step 0. -/
structure Suspects (Bad : p.Assignment → Prop) where
  layer : Layer p
  formulas : List (Formula p)
  found : ∀ a, Bad a → ∃ μ b, Bad b ∧ layer.Is μ b ∧ Satisfies μ formulas

namespace Suspects

def among (matching : ∀ {a}, Bad a → IsMatching a) (allowed : p.Student → p.Place → Bool)
    (formulas : Layer p → List (Formula p))
    (found : ∀ a, Bad a → ∃ b, Bad b ∧ (∀ i, allowed i (b i)) ∧
      ∀ B : Layer p, B.Is (fun _ => b) b → Satisfies (fun _ => b) (formulas B)) : Suspects Bad :=
  let layer := Layer.unknown 0 allowed
  ⟨layer, layer.isMatching ++ formulas layer, fun a bad =>
    have ⟨b, bad, inside, holds⟩ := found a bad
    have is : layer.Is (fun _ => b) b := Layer.unknown_is inside
    ⟨_, b, bad, is, satisfies_append.2 ⟨is.isMatching (matching bad), holds _ is⟩⟩⟩

def narrow (suspects : Suspects Bad) (more : List (Formula p))
    (holds : ∀ {μ} b, Bad b → suspects.layer.Is μ b → Satisfies μ more) : Suspects Bad :=
  ⟨suspects.layer, more ++ suspects.formulas, fun a bad =>
    have ⟨μ, b, bad, is, before⟩ := suspects.found a bad
    ⟨μ, b, bad, is, satisfies_append.2 ⟨holds b bad is, before⟩⟩⟩

def acquit (suspects : Suspects Bad) (innocent : List (Table p)) (good : ∀ a ∈ innocent, ¬ Bad a.get) : Suspects Bad :=
  suspects.narrow (innocent.map fun a => suspects.layer.differs (.known a.get)) fun _ bad is =>
    satisfies_map.2 fun a member => (is.differs Layer.known_is).2 fun same => good a member (same ▸ bad)

def exhaust (suspects : Suspects Bad) (clear : Suspects Bad → Table p → Attempt (Suspects Bad)) (turns := 1000) :
    Attempt (PLift (∀ a, ¬ Bad a)) :=
  match turns with
  | 0 => failure
  | turns + 1 => do
    match ← solve suspects.formulas with
    | .refuted proof => return ⟨fun a bad => have ⟨μ, _, _, _, holds⟩ := suspects.found a bad; proof μ holds⟩
    | .model places => (← clear suspects (changed (.replicate _ none) (places 0))).exhaust clear turns

end Suspects

end Farsight.Checker

package farsight.command.conjecture;

import farsight.conjecture.ClaimKind;
import farsight.conjecture.FormulaClaim;

/** A claim or a condition as a query gives it. */
public sealed interface StatedClaim {
  /** As it was typed. */
  String text();

  boolean isAboutOutcome();

  boolean isFarsighted();

  /** A claim by its name. */
  record ByName(ClaimKind kind) implements StatedClaim {
    @Override
    public String text() {
      return kind.id();
    }

    @Override
    public boolean isAboutOutcome() {
      return kind.isAboutOutcome();
    }

    @Override
    public boolean isFarsighted() {
      return kind.isFarsighted();
    }
  }

  /** A claim that a formula states. */
  record ByFormula(FormulaClaim claim) implements StatedClaim {
    @Override
    public String text() {
      return claim.formula().script().text();
    }

    @Override
    public boolean isAboutOutcome() {
      return claim.mechanism().isPresent();
    }

    @Override
    public boolean isFarsighted() {
      return claim.formula().term().isFarsighted();
    }
  }

  default boolean is(ClaimKind kind) {
    return equals(new ByName(kind));
  }
}

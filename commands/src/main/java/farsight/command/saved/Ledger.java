package farsight.command.saved;

import farsight.limit.Budget;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What has been checked in one saved answer, and what the person who verifies has allowed for it.
 */
public final class Ledger {
  private final Budget budget;
  private final Optional<Path> proof;
  private final Consumer<String> log;
  private boolean independent = true;

  /**
   * @param proof the folder of the answer's proof, if it has one or one was given
   */
  public Ledger(Budget budget, Optional<Path> proof, Consumer<String> log) {
    this.budget = budget;
    this.proof = proof;
    this.log = log;
  }

  public Budget budget() {
    return budget;
  }

  public Optional<Path> proof() {
    return proof;
  }

  /** A check that ran none of the code that gave the answer. */
  public void log(String check) {
    log(check, true);
  }

  public void log(String check, boolean isIndependent) {
    independent &= isIndependent;
    log.accept(check);
  }

  public boolean isIndependent() {
    return independent;
  }
}

package farsight.command.saved;

import farsight.limit.Budget;
import farsight.path.ImprovingPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What has been checked in one saved answer, and what the person who verifies has allowed for it.
 */
public final class Ledger {
  private final Budget budget;
  private final Optional<Path> proof;
  private final Consumer<String> log;
  private final List<String> left = new ArrayList<>();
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

  /** Notes a saved path, which the checker passed as it was read. */
  public void replayed(ImprovingPath path) {
    log("replayed the path of length " + path.length() + " with its named coalitions");
  }

  /** Notes a field that was read, and that no check could cover. */
  public void leave(String field) {
    left.add(field);
  }

  public List<String> left() {
    return List.copyOf(left);
  }
}

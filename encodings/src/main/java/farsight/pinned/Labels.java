package farsight.pinned;

import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.path.NoPath;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Ties each clause that states a rule to that rule. When tracking, a requirement holds only if its
 * selector is assumed, so that an unsatisfiable core reads as a list of requirements.
 */
public final class Labels {
  static final int NONE = -1;

  private final @Nullable Cnf cnf;
  private final Map<NoPath.Requirement, Integer> selectors = new LinkedHashMap<>();

  private Labels(@Nullable Cnf cnf) {
    this.cnf = cnf;
  }

  /** Every requirement holds outright. */
  public static Labels none() {
    return new Labels(null);
  }

  public static Labels tracking(Cnf cnf) {
    return new Labels(cnf);
  }

  /**
   * The literal under which the rule binds this student and school, either of which may be NONE.
   */
  int of(NoPath.Rule rule, int student, int school) {
    Cnf tracked = cnf;
    if (tracked == null) {
      return TRUE;
    }
    return selectors.computeIfAbsent(
        new NoPath.Requirement(rule, optional(student), optional(school)),
        it -> tracked.variable());
  }

  boolean tracks() {
    return cnf != null;
  }

  public Map<NoPath.Requirement, Integer> selectors() {
    return Collections.unmodifiableMap(selectors);
  }

  private static OptionalInt optional(int number) {
    return number == NONE ? OptionalInt.empty() : OptionalInt.of(number);
  }
}

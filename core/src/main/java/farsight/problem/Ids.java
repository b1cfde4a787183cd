package farsight.problem;

import java.util.Locale;

/** The names of constants on the command line and in JSON. */
@Internal
public final class Ids {
  private Ids() {}

  /** Such as "dead-end" for DEAD_END. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

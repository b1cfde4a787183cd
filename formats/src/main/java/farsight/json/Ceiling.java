package farsight.json;

import java.util.Locale;

/** The most that input may hold. Past a ceiling it is refused, before it is expanded. */
public enum Ceiling {
  BYTES(512_000_000, "bytes in a file"),
  DEPTH(64, "levels of nesting"),
  STUDENTS(2_000_000, "students"),
  SCHOOLS(2_000_000, "schools"),
  ROWS(2_000_000, "rows in a sheet, and so students or schools"),
  ENTRIES(50_000_000, "entries in lists or cells in tables");

  private final int most;
  private final String unit;

  Ceiling(int most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  public int most() {
    return most;
  }

  /** Readers come here at every step, so it is also where abandoned reading ends. */
  public void check(long count, Node where) {
    Stoppable.check();
    if (count > most) {
      throw where.error(complaint());
    }
  }

  public String complaint() {
    return String.format(
        Locale.ROOT,
        "this is too %s: the limit is %,d %s",
        this == DEPTH ? "deeply nested" : "large",
        most,
        unit);
  }
}

package farsight.spelling;

/** Keeps a spreadsheet from taking a name for a formula, by an apostrophe in front of it. */
public final class Formulas {
  private Formulas() {}

  public static String guarded(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** The inverse of {@link #guarded}. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** An empty name is guarded too, since an empty cell means no school. */
  private static boolean needsGuard(String text) {
    String seen = Spelling.trimmed(text);
    return seen.isEmpty() || "=+-@'".indexOf(seen.charAt(0)) >= 0 || text.charAt(0) <= ' ';
  }
}

package farsight.formula;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known name that a misspelt one was probably meant to be. */
final class Nearest {
  /** No longer word is compared, as that would take long and nobody mistypes one by hand. */
  private static final int LONGEST = 100;

  private Nearest() {}

  /** The first of the names with the fewest edits, unless half of the word would have to change. */
  static Optional<String> to(String word, Collection<String> names) {
    String best = null;
    int fewest = word.length() > LONGEST ? 0 : Math.max(2, (word.length() + 1) / 2);
    for (String name : names) {
      if (Math.abs(name.length() - word.length()) < fewest) {
        int edits = edits(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          best = name;
          fewest = edits;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The end of a message, or nothing if no name is near. */
  static String hint(String word, Collection<String> names) {
    return to(word, names).map(it -> "; did you mean " + it + "?").orElse("");
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int a = 0; a <= one.length(); a++) {
      for (int b = 0; b <= other.length(); b++) {
        if (a == 0 || b == 0) {
          edits[a][b] = a + b;
          continue;
        }
        int replaced = edits[a - 1][b - 1] + (one.charAt(a - 1) == other.charAt(b - 1) ? 0 : 1);
        edits[a][b] = Math.min(replaced, Math.min(edits[a - 1][b], edits[a][b - 1]) + 1);
        if (a > 1
            && b > 1
            && one.charAt(a - 1) == other.charAt(b - 2)
            && one.charAt(a - 2) == other.charAt(b - 1)) {
          edits[a][b] = Math.min(edits[a][b], edits[a - 2][b - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }
}

package farsight.spelling;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what spreadsheets and keyboards do to a name. */
public final class Spelling {
  /** Three zeros are left alone, since they may be a thousand. */
  private static final Pattern WHOLE = Pattern.compile("(-?[0-9]+)[.,](00?|0{4,})");

  private static final Set<String> FILLERS =
      Set.of(
          "-",
          "--",
          "---",
          "–",
          "—",
          ".",
          "na",
          "n/a",
          "n.a.",
          "<na>",
          "nan",
          "none",
          "null",
          "nil",
          "(blank)",
          "no preference",
          "no choice");

  private static final Pattern SLIGHT =
      Pattern.compile("\\p{M}|[\\h\\s_.'’-](?:(?<![0-9].)|(?![0-9]))");

  private Spelling() {}

  /** Whether this is what people and programs put in a cell that holds nothing. */
  public static boolean isFiller(String cell) {
    return FILLERS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * The same for names that differ only in letter case, accents, spaces or light punctuation,
   * unless that parts two digits.
   */
  public static String folded(String name) {
    String bare = SLIGHT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return bare.toLowerCase(Locale.ROOT);
  }

  /** Without the blanks around it, visible or not, and with its accents composed. */
  public static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    String inner = text.substring(from, to);
    for (int at = 0; at < inner.length(); at++) {
      if (inner.charAt(at) > 0x7F) {
        return Normalizer.normalize(inner, Normalizer.Form.NFC);
      }
    }
    return inner;
  }

  private static boolean isBlank(char c) {
    boolean invisible = c == 0x200B || c == 0x200E || c == 0x200F || c == 0xFEFF || c == 0x1A;
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || invisible;
  }

  /** Trimmed, and with {@code 1.0} as {@code 1}. */
  public static String name(String text) {
    String name = trimmed(text);
    if (!name.endsWith("0")) {
      return name;
    }
    Matcher whole = WHOLE.matcher(name);
    return whole.matches() ? whole.group(1) : name;
  }
}

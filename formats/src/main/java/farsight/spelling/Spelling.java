package farsight.spelling;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what spreadsheets and keyboards do to a name. */
public final class Spelling {
  /** Three zeros are left alone, since they may be a thousand. */
  private static final Pattern WHOLE = Pattern.compile("(-?[0-9]+)[.,](00?|0{4,})");

  private Spelling() {}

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
    return Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFC);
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

package farsight.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a line into the lists that it holds, each after its label. */
final class Labelling {
  /** A label and its list, or words with no label. */
  record Piece(String label, String text) {}

  private static final Pattern DEFINED =
      Pattern.compile("(?<![^\\h,;:])(" + Label.ORDER + ")\\h*:?=");
  private static final String NAME = "[^\\h,;:≻>~]++";
  private static final Pattern CHAIN =
      Pattern.compile(
          "(?<![^\\h,;:])"
              + NAME
              + "\\h*+(?:[≻>~]|(?<=\\h)P)_("
              + NAME
              + ")\\h++"
              + NAME
              + "(?:\\h*+(?:[≻>~]|(?<=\\h)P)_\\1\\h++"
              + NAME
              + ")*+");
  private static final Pattern LAST_ORDER = Pattern.compile("(?<=[\\h,;])" + Label.ORDER + "\\h*$");
  private static final Pattern LAST_WORD =
      Pattern.compile(
          "(?:(?<=[,;\t])\\h*[≻⪰]\\h*|(?<![^\\h,;]))[^\\h,;(\\[]++(?:\\h*+[(\\[][^)\\]]*+[)\\]]){0,2}\\h*$");

  /** After a wide gap or a semicolon, a label may have several words. */
  private static final Pattern LAST_WORDS =
      Pattern.compile(
          "(?<=[^\\h,>≻])(?:[;\t]|\\h\\h)\\h*+(\\p{Lu}\\p{L}*+(?: [^\\h,;>≻]++){1,4})\\h*$");

  private Labelling() {}

  static List<Piece> pieces(String line) {
    String text = withColons(line);
    List<Piece> pieces = new ArrayList<>();
    String label = "";
    int from = 0;
    int depth = 0;
    for (int at = 0, last = text.lastIndexOf(':'); at <= last; at++) {
      char c = text.charAt(at);
      depth = Math.max(0, depth + (c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0));
      if (c == ':' && depth == 0) {
        String before = text.substring(from, at);
        int start = labelStart(before, label);
        if (start >= 0 && !before.substring(start).isBlank()) {
          add(pieces, label, before.substring(0, start).replaceFirst("(?:[,;.]|\\band)?\\h*$", ""));
          label = before.substring(start).replaceFirst("^[,;\\h]+", "").strip();
          from = at + 1;
        }
      }
    }
    add(pieces, label, text.substring(from));
    return pieces;
  }

  private static void add(List<Piece> pieces, String label, String text) {
    if (!label.isEmpty() || !text.isBlank()) {
      pieces.add(new Piece(label, text.strip()));
    }
  }

  /** Where the label begins in the text before a colon, or -1 if the colon is out of place. */
  private static int labelStart(String before, String previous) {
    Matcher order = LAST_ORDER.matcher(before);
    if (order.find()) {
      return order.start();
    } else if (previous.isEmpty()
        || (Title.isHeading(previous) && !Title.mayBeName(previous, before))) {
      return 0;
    }
    Matcher words = LAST_WORDS.matcher(before);
    Matcher word = LAST_WORD.matcher(before);
    int start = words.find() ? words.start(1) : word.find() ? word.start() : -1;
    return start >= 0 && before.substring(0, start).matches(" ?") ? -1 : start;
  }

  /**
   * Writes {@code P(i) = a, b} and {@code a ≻_i b} with a label and a colon, as other lists are.
   */
  static String withColons(String line) {
    if (!line.contains("=") && !line.contains("_")) {
      return line;
    }
    int colon = line.replace(":=", "").indexOf(':');
    String head = colon < 0 ? "" : line.substring(0, colon + 1);
    String rest = line.substring(head.length());
    if ((rest.contains(":") && !rest.contains(":="))
        || (colon >= 0
            && !Title.isHeading(head)
            && (!Remarks.isSentence(head) || LAST_ORDER.matcher(head.replace(":", "")).find()))) {
      return line;
    }
    return head
        + (DEFINED.matcher(rest).find()
            ? DEFINED
                .matcher(rest)
                .replaceAll(
                    it ->
                        Matcher.quoteReplacement(
                            it.group(1).replaceFirst("\\(([0-9]+)\\)$", "_$1") + ":"))
            : CHAIN.matcher(rest).replaceAll(" ≻_$1: $0"));
  }
}

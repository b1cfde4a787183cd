package farsight.notation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands before a list, such as {@code P_i1}, {@code School A} or {@code s1 (2)}.
 *
 * @param text all of it but the capacity
 * @param mark the sign of an order, such as P or ≻, or else empty
 * @param noun a word for the side, such as "School", or else empty
 */
record Label(String text, String owner, String mark, String noun, Optional<String> seats) {
  /** The sign of an order, with any prime, accent or superscript. */
  private static final String SIGN =
      "(?:\\\\(?:(?:wide)?(?:tilde|hat)|bar|overline)\\h*)?([PRF≻⪰>π])(?:['′*]+|\\^[^_(\\h]+(?=[_(]))?";

  /** An order and its owner as one word. */
  static final String ORDER = SIGN + "(?:[_^][^\\h:=,;]++|\\([^()\\h]++\\))";

  private static final Pattern MARKED =
      Pattern.compile(SIGN + "(?:[_^](.+)|\\((?![0-9]+\\)$)(.+)\\)|(?<=[≻⪰])\\h*(.+))");
  private static final Pattern SEATS =
      Pattern.compile(
          "(?i)(.+?),?\\h*[(\\[]\\h*(?:(?:q|"
              + Capacities.WORD
              + ")\\h*[=:]?\\h*)?([-0-9.]+(?:,[0-9]{3})*)"
              + "(?:\\h*(?:"
              + Capacities.WORD
              + "))?\\h*[)\\]]");
  private static final Pattern WORDED =
      Pattern.compile(
          "(?i)(?:(?:preferences?|priorit(?:y|ies)) (?:of|for|at) )?(?:("
              + Title.STUDENT
              + "|"
              + Title.SCHOOL
              + ")\\h+)?(.+?)(?:(?:['’]s)? (?:(?:preferences?|priorit(?:y|ies)|ranking)(?: list| order)?|list|choices))?");

  static Label of(String written) {
    Matcher counted = SEATS.matcher(written);
    boolean hasSeats = (written.endsWith(")") || written.endsWith("]")) && counted.matches();
    String text = hasSeats ? counted.group(1) : written;
    Optional<String> seats = hasSeats ? Optional.of(counted.group(2)) : Optional.empty();
    Matcher marked = MARKED.matcher(text);
    if (marked.matches()) {
      String owner = marked.group(marked.group(2) != null ? 2 : marked.group(3) != null ? 3 : 4);
      return new Label(text, owner.strip(), marked.group(1), "", seats);
    }
    Matcher worded = WORDED.matcher(text);
    return text.contains(" ") && worded.matches()
        ? new Label(
            text, worded.group(2), "", worded.group(1) == null ? "" : worded.group(1), seats)
        : new Label(text, text, "", "", seats);
  }

  boolean isMarked() {
    return !mark.isEmpty();
  }
}

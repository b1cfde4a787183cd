package farsight.notation;

import farsight.json.Node;
import farsight.spelling.TexMarks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Words that say whose lists follow.
 *
 * @param sure whether they are a heading that names the side, and not a sentence or a mere
 *     "Priorities"
 */
record Title(boolean school, boolean sure, String text, Node place) {
  static final String STUDENT =
      "(?:student|resident|applicant|doctor|pupil|candidate|worker|intern|boy)s?|m[ae]n";
  static final String SCHOOL =
      "(?:school|hospital|college|firm|project|course|program|girl)s?|universit(?:y|ies)|wom[ae]n";

  private static final String LIST =
      "pref(?:erence)?s?|priorit(?:y|ies)|rank(?:ing)?s?|lists?|order(?:ing)?s?|choices?|profiles?";
  private static final Pattern SIDE = Pattern.compile("\\b(?:" + STUDENT + "|(" + SCHOOL + "))\\b");
  private static final Pattern OF_LISTS = Pattern.compile("\\b(?:" + LIST + "|prefer)\\b");
  private static final Pattern KNOWN =
      Pattern.compile(
          String.join("|", STUDENT, SCHOOL, LIST, Capacities.WORD, "names?|agents?|persons?|side"));
  private static final Pattern FILLER =
      Pattern.compile(
          "the|of|and|over|for|in|with|their|are|is|as|follows|strict|true|best|worst|first|to|from");

  /** The possessive, a command that is left, a table's number, and a part's letter. */
  private static final Pattern NOISE =
      Pattern.compile(
          "['’]s\\b|\\\\[a-z]+|\\b(?:table|example|figure|panel)\\h*(?:[0-9.]+|[a-z]\\b)?|^\\(?[a-z]\\)");

  /** In "preferences over schools", the schools are not the owners. */
  private static final Pattern OBJECT =
      Pattern.compile(
          "\\b(?:over|among|on|rank|prefer)\\h+(?:the\\h+)?(?:" + STUDENT + "|" + SCHOOL + ")\\b");

  /** A remark at the end of a heading, such as "(best first)". */
  private static final Pattern ASIDE = Pattern.compile("(?<=[\\p{L}\\h]{6})\\([^()0-9]*\\)[:.]?$");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final int LONGEST = 400;

  private static String tidy(String text) {
    return NOISE.matcher(text.toLowerCase(Locale.ROOT).replace('_', ' ')).replaceAll(" ");
  }

  /** Whether the text is made of words such as "Student preferences", and so is nobody's name. */
  static boolean isHeading(String text) {
    if (text.length() > LONGEST || text.length() < 3) {
      return false;
    }
    List<String> words =
        WORD.matcher(tidy(ASIDE.matcher(text).replaceAll("")))
            .results()
            .map(MatchResult::group)
            .filter(FILLER.asMatchPredicate().negate())
            .toList();
    return !words.isEmpty() && words.stream().allMatch(KNOWN.asMatchPredicate());
  }

  /**
   * One word in the singular, as in "College: a b", is more likely the name of the list's owner.
   */
  static boolean mayBeName(String label, String list) {
    String word = label.toLowerCase(Locale.ROOT);
    return SIDE.matcher(word).matches()
        && !word.matches(list.isEmpty() ? ".*(s|men)|student|school" : ".*(s|men)");
  }

  static boolean speaksOfLists(String text) {
    return OF_LISTS.matcher(text.toLowerCase(Locale.ROOT)).find();
  }

  /** Empty if the words speak of neither side, or of both. */
  static Optional<Title> of(String written, Node place) {
    String text = TexMarks.shown(written).strip();
    String words = OBJECT.matcher(tidy(text)).replaceAll(" rank ");
    List<Boolean> sides =
        SIDE.matcher(words).results().map(it -> it.group(1) != null).distinct().toList();
    boolean heading = isHeading(text);
    boolean priorities = words.contains("priorit");
    boolean preferences = words.contains("pref");
    if (sides.size() == 1 && (heading || OF_LISTS.matcher(words).find())) {
      // "Student priorities" may be the schools' lists of students.
      return Optional.of(new Title(sides.get(0), heading, text, place))
          .filter(it -> it.school ? !(priorities && preferences) : !priorities);
    }
    // Papers say "preferences" of both sides.
    return Optional.of(new Title(true, false, text, place))
        .filter(it -> sides.isEmpty() && priorities && !preferences);
  }
}

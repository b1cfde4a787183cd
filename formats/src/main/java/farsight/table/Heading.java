package farsight.table;

import farsight.problem.Ids;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the top of a column says.
 *
 * @param position the 2 of "choice 2", or 0
 */
public record Heading(Kind kind, int position) {
  private static final String STUDENTS = "(student|resident|applicant|pupil|doctor)s?";
  private static final String SCHOOLS =
      "(school|hospital|project|course|college|program|programme)s?";
  private static final String ENTRY = "(choice|preference|pref|priority|rank)";
  private static final List<String> ORDINALS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** The kinds of column, each with its headings in lower case and without spaces. */
  public enum Kind {
    STUDENT(STUDENTS + "(id|name|number|no)?"),
    SCHOOL("(assigned)?" + SCHOOLS + "(id|name|number|no)?|assigned|assignment|placement"),
    CAPACITY("capacity|capacities|seats|places|quota"),
    RANK("rank|ranking|position"),
    /**
     * One entry of a list. "1" and "school 1" do not count: they also head a matrix, whose cells
     * could then pass for numbered schools.
     */
    ENTRY(
        Heading.ENTRY
            + "[0-9]{0,9}|choices|preferences|priorities|([0-9]{1,9}(st|nd|rd|th)|"
            + String.join("|", ORDINALS)
            + ")"
            + Heading.ENTRY),
    BLANK(""),
    OTHER(".*");

    private final Pattern pattern;

    Kind(String pattern) {
      this.pattern = Pattern.compile(pattern);
    }

    public String word() {
      return Ids.of(this);
    }
  }

  public static Heading of(String text) {
    String word = squeezed(text);
    Kind kind =
        Arrays.stream(Kind.values())
            .filter(it -> it.pattern.matcher(word).matches())
            .findFirst()
            .orElseThrow();
    return new Heading(kind, kind == Kind.ENTRY ? position(word) : 0);
  }

  /** Whether a title, such as a sheet's name, speaks of schools first. */
  public static boolean startsWithSchools(String text) {
    return squeezed(text).matches(SCHOOLS + ".*");
  }

  public static boolean startsWithStudents(String text) {
    return squeezed(text).matches(STUDENTS + ".*");
  }

  private static String squeezed(String text) {
    return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static int position(String word) {
    Matcher digits = DIGITS.matcher(word);
    return digits.find()
        ? Integer.parseInt(digits.group())
        : ORDINALS.indexOf(word.replaceFirst(ENTRY, "")) + 1;
  }
}

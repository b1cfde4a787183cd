package farsight.table;

import farsight.problem.Ids;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the top of a column says.
 *
 * @param position the 2 of "choice 2", or 0
 * @param fit how surely it is of its kind
 */
public record ColumnName(Kind kind, int position, Fit fit) {
  private static final String STUDENTS = "(student|resident|applicant|pupil|doctor)s?";
  private static final String SCHOOLS =
      "(school|hospital|project|course|college|program|programme)s?";
  private static final String ENTRY = "(choice|preference|pref|priority|rank)";
  private static final String ANY_ENTRY = "(?:choice|preference|pref|priority|rank|option|pick)";
  private static final List<String> ORDINALS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");
  private static final String ORDINAL = "[0-9]{1,9}(?:st|nd|rd|th)|" + String.join("|", ORDINALS);
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}|" + String.join("|", ORDINALS));
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** A choice within a longer heading, such as a form's question. */
  private static final Pattern ASKED =
      Pattern.compile(
          "\\b(?:("
              + ORDINAL
              + ") (?:\\w+ ){0,2}?"
              + ANY_ENTRY
              + "|"
              + ANY_ENTRY
              + " ?(?:no |number )?([0-9]{1,9})|([0-9]{1,2}) "
              + ANY_ENTRY
              + ")\\b");

  private static final Pattern COMMENT =
      Pattern.compile("\\b(why|reasons?|comments?|explain|motivation)\\b");
  private static final Pattern BARE_POSITION =
      Pattern.compile("(" + SCHOOLS + "|" + STUDENTS + ")?[0-9]{1,9}|" + ORDINAL);

  /** The surest comes first. */
  public enum Fit {
    /** By {@code --column}. */
    NAMED,
    USUAL,
    /** It counts only where the table has no surer column of the kind. */
    LOOSE
  }

  /** The kinds of column, with their usual and loose headings in lower case and without spaces. */
  public enum Kind {
    STUDENT(
        STUDENTS + "(ids?|names?|numbers?|no)?",
        "(candidate|child|participant|person|agent)(ids?|names?)?"),
    SCHOOL(
        "(assigned)?" + SCHOOLS + "(ids?|names?|numbers?|no)?|assigned|assignment|placement",
        "(university|institution|topic|seminar)(id|name)?|(matched|allocated)" + SCHOOLS),
    CAPACITY(
        "capacity|capacities|seats|places|quota",
        "cap|slots|spots|vacancies|(max|maximum|numberof)(students|seats|places|capacity)"),
    RANK("rank|ranking|position", "order|" + ANY_ENTRY + "(rank|order|number|no)|rankorder"),
    /**
     * One entry of a list. "1" and "school 1" do not count: they also head a matrix, whose cells
     * could then pass for numbered schools.
     */
    ENTRY(
        ColumnName.ENTRY
            + "[0-9]{0,9}|choices|preferences|priorities|("
            + ORDINAL
            + ")"
            + ColumnName.ENTRY,
        "prefs|(preference|priority|ranked)list|rankings"),
    /** Of whoever owns the row. */
    NAME(
        "(whatis)?(please)?(enter)?(your)?(full)?names?",
        "(whatis)?(your)?(" + STUDENTS + "(id|name|number)|id|username)"),
    EMAIL("(whatis)?(your)?email(address)?", "mail"),
    SCORE("score|points|rating|utility", "weight"),
    TIME("timestamp|(start|completion|submission|lastmodified)?(time|date)", "submitted(at|on)?"),
    TOTAL(
        "(grand|row)?totals?(score|points)?|sum|average|avg|mean",
        "summe|gesamt|suma|somme|totale"),
    /** Of the row's owner, and no part of her list. */
    DETAIL("class|year|age|grade|gpa|gender|phone|notes?|comments?|remarks?", "(?!)"),
    BLANK("", ""),
    OTHER("(?!)", "(?!)");

    private final Pattern usual;
    private final Pattern loose;

    Kind(String usual, String loose) {
      this.usual = Pattern.compile(usual);
      this.loose = Pattern.compile(loose);
    }

    public String word() {
      return Ids.of(this);
    }
  }

  public static ColumnName of(String text) {
    String word = squeezed(text);
    for (Kind kind : Kind.values()) {
      if (kind.usual.matcher(word).matches()) {
        return new ColumnName(kind, kind == Kind.ENTRY ? position(word) : 0, Fit.USUAL);
      }
    }
    for (Kind kind : Kind.values()) {
      if (kind.loose.matcher(word).matches()) {
        return new ColumnName(kind, 0, Fit.LOOSE);
      }
    }
    String words = PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
    List<Integer> asked = ASKED.matcher(words).results().map(it -> position(it.group())).toList();
    return asked.isEmpty() || COMMENT.matcher(words).find()
        ? new ColumnName(Kind.OTHER, 0, Fit.USUAL)
        : new ColumnName(Kind.ENTRY, asked.get(asked.size() - 1), Fit.LOOSE);
  }

  /** The 2 of "2", "2nd", "school 2" or "second choice", or else 0. */
  public static int ordinal(String text) {
    String word = squeezed(text);
    return BARE_POSITION.matcher(word).matches() ? position(word) : of(text).position();
  }

  /** A rank as a form offers it, such as "1st" or "Choice 2", or else 0. */
  public static int rank(String text) {
    return Table.isNumber(text) || !text.matches("(?i).*(st|nd|rd|th|choice|pref|priority|rank).*")
        ? 0
        : ordinal(text);
  }

  /** Whether a title, such as a sheet's name, speaks of schools first. */
  public static boolean startsWithSchools(String text) {
    return squeezed(text).matches(SCHOOLS + ".*");
  }

  public static boolean startsWithStudents(String text) {
    return squeezed(text).matches(STUDENTS + ".*");
  }

  /** In lower case, and with only its letters and digits. */
  public static String squeezed(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    return PUNCTUATION.matcher(composed.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static int position(String word) {
    Matcher number = NUMBER.matcher(word);
    if (!number.find()) {
      return 0;
    }
    int ordinal = ORDINALS.indexOf(number.group());
    return ordinal >= 0 ? ordinal + 1 : Integer.parseInt(number.group());
  }
}

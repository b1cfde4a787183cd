package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.json.Node;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.spelling.Spelling;
import farsight.spelling.TexMarks;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A matching as it is read, pair by pair, with its names spelt as people and other tools do. */
public final class MatchingDraft {
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}_?([0-9]+)");
  private static final Set<String> NO_SCHOOL =
      Set.of("", "∅", "unassigned", "unmatched", "no school", "not assigned", "self", "-1");

  private final Problem problem;
  private final int[] places;
  private final BitSet given = new BitSet();

  public MatchingDraft(Problem problem) {
    this.problem = problem;
    places = Matching.empty(problem).places();
  }

  public OptionalInt student(String name) {
    return find(problem::student, problem::school, name, "[irad].*");
  }

  public OptionalInt school(String name) {
    return find(problem::school, problem::student, name, "[shpc].*");
  }

  /**
   * The name as it stands, or else as a spreadsheet or LaTeX may have changed it. Papers and other
   * tools put a letter before a name that is a number.
   */
  private static OptionalInt find(
      Function<String, OptionalInt> side,
      Function<String, OptionalInt> other,
      String name,
      String lettered) {
    OptionalInt exact = side.apply(name);
    if (exact.isPresent() || name.isEmpty()) {
      return exact;
    }
    String plain = TexMarks.name(name);
    boolean numbered = plain.matches(lettered) && other.apply(plain).isEmpty();
    return Stream.of(
            Spelling.name(name),
            plain,
            numbered ? NUMBERED.matcher(plain).replaceFirst("$1") : plain)
        .flatMapToInt(it -> side.apply(it).stream())
        .findFirst();
  }

  /** Whether the name is a school's alone, so that what follows it are its students. */
  public boolean isSchoolAlone(String name) {
    return student(name).isEmpty() && school(name).isPresent();
  }

  /** A filler, or the student's own name, is no school unless a school has that name. */
  public void put(Node student, Node school) {
    String name = student.name("a student");
    String text = school.isNull() ? "" : school.name("a school");
    OptionalInt number = student(name);
    if (number.isEmpty()) {

      throw student.error("unknown student \"" + TexMarks.shown(name) + "\"");
    }
    int i = number.getAsInt();
    if (given.get(i)) {
      throw student.error("student \"" + problem.studentName(i) + "\" is given twice");
    }
    given.set(i);
    OptionalInt place = school.isNull() ? OptionalInt.empty() : school(text);
    // In LaTeX, the i of i_{name} tells a student from a school of the same name.
    boolean herself = text.equals(name) && TexMarks.isStudent(text);
    if (place.isEmpty() && !isNothing(text) && !student(text).equals(number)) {
      throw school.error("unknown school \"" + TexMarks.shown(text) + "\"");
    }
    places[i] = herself ? UNASSIGNED : place.orElse(UNASSIGNED);
  }

  /** Gives a school its students. */
  public void fill(Node school, List<Node> students) {
    String name = school.isNull() ? "" : school.name("a school");
    if (school(name).isEmpty() && !isNothing(name)) {
      throw school.error("unknown school \"" + TexMarks.shown(name) + "\"");
    }
    students.stream()
        .filter(it -> !it.isNull())
        .filter(it -> student(it.name("a student")).isPresent() || !isNothing(it.name("a student")))
        .forEach(student -> put(student, school));
  }

  private static boolean isNothing(String text) {
    return Spelling.isFiller(text) || NO_SCHOOL.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Students who were left out are unassigned. */
  public Matching matching(Node place) {
    return place.locating(() -> Matching.of(problem, places));
  }
}

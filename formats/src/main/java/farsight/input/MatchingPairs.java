package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Matchings typed as pairs, such as {@code i1:s2,i2:s1,i3:-}. */
public final class MatchingPairs {
  private MatchingPairs() {}

  /** Students who are left out are unassigned. Messages name no place. */
  public static Matching read(Problem problem, String text) {
    return read(problem, text, Matching.empty(problem));
  }

  /** Students who are left out have their places in {@code base}. */
  public static Matching read(Problem problem, String text, Matching base) {
    int[] places = base.places();
    BitSet given = new BitSet();
    for (String pair : text.split(",", -1)) {
      int colon = colon(problem, pair);
      String name = pair.substring(0, colon).strip();
      int student =
          problem
              .student(name)
              .orElseThrow(() -> new BadInputException("unknown student \"" + name + "\""));
      if (given.get(student)) {
        throw new BadInputException("student \"" + name + "\" is given twice");
      }
      given.set(student);
      String school = pair.substring(colon + 1).strip();
      boolean herself = school.equals(name) && problem.school(school).isEmpty();
      places[student] = herself ? UNASSIGNED : place(problem, school);
    }
    return Matching.of(problem, places);
  }

  /** Names may hold colons too, so the one that counts is the one after a student's name. */
  private static int colon(Problem problem, String pair) {
    int[] colons = IntStream.range(0, pair.length()).filter(at -> pair.charAt(at) == ':').toArray();
    int[] fitting =
        Arrays.stream(colons)
            .filter(at -> problem.student(pair.substring(0, at).strip()).isPresent())
            .toArray();
    if (colons.length == 0) {
      throw new BadInputException("\"" + pair + "\" is not a pair such as student:school");
    }
    if (fitting.length > 1) {
      throw new BadInputException(
          "\"" + pair + "\" can be read in two ways; give the matching as JSON");
    }
    return fitting.length == 1 ? fitting[0] : colons[0];
  }

  private static int place(Problem problem, String name) {
    OptionalInt school = problem.school(name);
    if (name.equals("-") && school.isPresent()) {
      throw new BadInputException("\"-\" may be a school here, or none; give the matching as JSON");
    }
    return name.equals("-")
        ? UNASSIGNED
        : school.orElseThrow(() -> new BadInputException("unknown school \"" + name + "\""));
  }
}

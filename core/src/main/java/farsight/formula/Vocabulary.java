package farsight.formula;

import farsight.mechanism.StandardMechanism;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a formula may use besides the language itself.
 *
 * @param students the names of the students; empty for i1, i2, … in problems of any size
 * @param schools likewise, or empty for s1, s2, …
 * @param matchings the names of further matchings, such as those of {@code --let}
 * @param definitions these come before the formula's own
 */
public record Vocabulary(
    Optional<List<String>> students,
    Optional<List<String>> schools,
    List<String> matchings,
    List<Script> definitions) {

  /** The two ends of a path, and the matching that a claim is about. */
  public static final String START = "start";

  public static final String END = "end";
  public static final String OUTCOME = "outcome";
  public static final String EMPTY = "empty";

  public static Vocabulary of(Problem problem) {
    return new Vocabulary(
        Optional.of(
            IntStream.range(0, problem.studentCount()).mapToObj(problem::studentName).toList()),
        Optional.of(
            IntStream.range(0, problem.schoolCount()).mapToObj(problem::schoolName).toList()),
        List.of(),
        List.of());
  }

  /** For the problems that a search or a census makes. */
  public static Vocabulary numbered(List<Script> definitions) {
    return new Vocabulary(Optional.empty(), Optional.empty(), List.of(), definitions);
  }

  /** Throws {@link BadInputException} if a formula could not use the name. */
  public Vocabulary withMatching(String name) {
    if (matchings.contains(name)) {
      throw new BadInputException("two matchings are named " + name);
    } else if (!Syntax.isPlain(name) || isBuiltIn(name)) {
      throw new BadInputException(
          "\"%s\" cannot name a matching: it must be a plain word that the language does not use"
              .formatted(name));
    }
    return new Vocabulary(
        students,
        schools,
        Stream.concat(matchings.stream(), Stream.of(name)).toList(),
        definitions);
  }

  private static boolean isBuiltIn(String name) {
    return numbered(List.of()).allMatchings().contains(name)
        || Scope.CONSTANTS.containsKey(name)
        || Word.named().anyMatch(it -> it.spelling().equals(name));
  }

  public Vocabulary with(Script more) {
    return new Vocabulary(
        students,
        schools,
        matchings,
        Stream.concat(definitions.stream(), Stream.of(more)).toList());
  }

  boolean hasStudent(String name) {
    return students.map(it -> it.contains(name)).orElseGet(() -> name.matches("i[1-9][0-9]{0,8}"));
  }

  boolean hasSchool(String name) {
    return schools.map(it -> it.contains(name)).orElseGet(() -> name.matches("s[1-9][0-9]{0,8}"));
  }

  List<String> allMatchings() {
    List<String> names = new ArrayList<>(matchings);
    for (StandardMechanism mechanism : StandardMechanism.values()) {
      names.add(mechanism.id().replace('-', '_'));
    }
    names.addAll(List.of("boston", EMPTY, START, END, OUTCOME));
    return names;
  }
}

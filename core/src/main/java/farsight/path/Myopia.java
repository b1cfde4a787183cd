package farsight.path;

import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Which students of a problem are myopic. */
final class Myopia {
  /** A sentence names at most so many students, and counts the others. */
  private static final int NAMED = 12;

  private final List<String> names;
  private final BitSet myopic;
  private final int count;

  private Myopia(List<String> names, BitSet myopic) {
    this.names = names;
    this.myopic = myopic;
    count = myopic.cardinality();
  }

  static Myopia nobody() {
    return new Myopia(List.of(), new BitSet());
  }

  static Myopia of(Problem problem, Collection<Integer> students) {
    BitSet myopic = new BitSet();
    for (int student : students) {
      if (student < 0 || student >= problem.studentCount()) {
        throw new BadInputException("there is no student number " + student);
      }
      myopic.set(student);
    }
    return new Myopia(
        IntStream.range(0, problem.studentCount()).mapToObj(problem::studentName).toList(), myopic);
  }

  boolean has(int student) {
    return myopic.get(student);
  }

  boolean isNobody() {
    return count == 0;
  }

  boolean isEverybody() {
    return count > 0 && count == names.size();
  }

  List<Integer> students() {
    return myopic.stream().boxed().toList();
  }

  void requireFits(Problem problem) {
    if (count > 0 && names.size() != problem.studentCount()) {
      throw new BadInputException(
          "the rules name the myopic students among %s, and the problem has %s students"
              .formatted(names.size(), problem.studentCount()));
    }
  }

  /** Who is myopic, beside the words for how far the others look. It names the fewer of the two. */
  String beside(String others) {
    if (isNobody() || isEverybody()) {
      return isNobody() ? others : "all students myopic";
    }
    return count <= NAMED || 2 * count <= names.size()
        ? named(true) + " myopic, " + others + " for the others"
        : others + " for " + named(false) + ", the others myopic";
  }

  private String named(boolean isMyopic) {
    List<String> all =
        IntStream.range(0, names.size())
            .filter(i -> has(i) == isMyopic)
            .mapToObj(names::get)
            .toList();
    int listed = Math.min(NAMED, all.size() - 1);
    String last = all.size() - listed == 1 ? all.get(listed) : all.size() - listed + " more";
    return listed == 0 ? last : String.join(", ", all.subList(0, listed)) + " and " + last;
  }
}

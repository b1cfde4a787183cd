package farsight.text;

import farsight.problem.Matching;
import java.util.List;
import java.util.stream.IntStream;

/** A matching, told by the students whose places are not those that they have in {@code base}. */
public record Difference(Matching base, Matching matching, List<Integer> students) {
  public static Difference of(Matching base, Matching matching) {
    int[] places = matching.places();
    return new Difference(
        base,
        matching,
        IntStream.range(0, places.length).filter(i -> places[i] != base.place(i)).boxed().toList());
  }

  public int size() {
    return students.size();
  }

  /** The words before a list that has only so many of the students. */
  public String except(int shown) {
    return " except for " + (shown < size() ? size() + " students " : "");
  }
}

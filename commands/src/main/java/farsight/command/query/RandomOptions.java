package farsight.command.query;

import farsight.problem.RandomProblems;
import java.util.List;
import java.util.stream.IntStream;

/** The options that say how random problems are drawn, for generate and for a sampled census. */
public final class RandomOptions {
  private RandomOptions() {}

  public static int[] capacities(Fields fields, int students, int schools) {
    List<Integer> given =
        fields.list("capacities").stream().map(node -> node.whole("a capacity", 0)).toList();
    if (given.isEmpty()) {
      return RandomProblems.evenCapacities(students, schools);
    } else if (given.size() != 1 && given.size() != schools) {
      throw fields
          .required("capacities")
          .error("give one capacity for all, or one for each of the " + schools + " schools");
    }
    fields.note("capacities", () -> given);
    return IntStream.range(0, schools).map(s -> given.get(s % given.size())).toArray();
  }

  public static int listLength(Fields fields, int schools) {
    return Math.min(schools, fields.positive("listLength").orElse(schools));
  }

  public static double correlation(Fields fields) {
    double correlation =
        fields
            .read("correlation", node -> node.number("the correlation").doubleValue())
            .orElse(0.0);
    if (correlation < 0 || correlation > 1) {
      throw fields.required("correlation").error("the correlation must be from 0 to 1");
    }
    return correlation;
  }
}

package farsight.command.query;

import farsight.problem.RandomProblems;
import java.util.List;
import java.util.stream.IntStream;

/** The options that say how random problems are drawn, for generate and for a sampled census. */
public final class RandomOptions {

  public static final Option CAPACITIES =
      Option.whole(
              "--capacities",
              "Q",
              "One capacity for all schools, or one for each. The default is as many seats as students, spread evenly.")
          .listed()
          .alias("--capacity");
  public static final Option LIST_LENGTH =
      Option.whole("--list-length", "K", "Each student lists K schools. The default is all.");
  public static final Option CORRELATION =
      Option.number(
          "--correlation", "X", "How alike the students' tastes are, from 0 (the default) to 1.");

  private RandomOptions() {}

  public static int[] capacities(Fields fields, int students, int schools) {
    List<Integer> given =
        fields.list(CAPACITIES).stream().map(node -> node.whole("a capacity", 0)).toList();
    if (given.isEmpty()) {
      return RandomProblems.evenCapacities(students, schools);
    } else if (given.size() != 1 && given.size() != schools) {
      throw fields
          .required(CAPACITIES)
          .error("give one capacity for all, or one for each of the " + schools + " schools");
    }
    fields.note(CAPACITIES, () -> given);
    return IntStream.range(0, schools).map(s -> given.get(s % given.size())).toArray();
  }

  public static int listLength(Fields fields, int schools) {
    return Math.min(schools, fields.positive(LIST_LENGTH).orElse(schools));
  }

  public static double correlation(Fields fields) {
    double correlation =
        fields.read(CORRELATION, node -> node.number("the correlation").doubleValue()).orElse(0.0);
    if (correlation < 0 || correlation > 1) {
      throw fields.required(CORRELATION).error("the correlation must be from 0 to 1");
    }
    return correlation;
  }
}

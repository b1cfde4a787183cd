package farsight.command.problem;

import farsight.command.query.Reply;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.limit.Budget;
import farsight.output.Format;
import farsight.problem.Problem;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems that are drawn as they are asked for. Their text is a JSON line for each. */
public record Problems(int count, IntFunction<Problem> draw) implements Reply {
  @Override
  public Outcome outcome() {
    return Outcome.YES;
  }

  @Override
  public JsonObject json() {
    return JsonObject.of("problems", each().map(OneProblem::json).toList());
  }

  @Override
  public String render(Format format, boolean full) {
    return format == Format.JSON
        ? JsonWriter.indented(json())
        : stream(format, full).collect(Collectors.joining());
  }

  @Override
  public Stream<String> stream(Format format, boolean full) {
    Budget interruptible = Budget.start(Optional.empty(), line -> {});
    return each()
        .map(
            it -> {
              interruptible.check();
              return format == Format.TEXT || format == Format.JSON
                  ? JsonWriter.line(it.json()) + "\n"
                  : it.render(format, full);
            });
  }

  private Stream<OneProblem> each() {
    return IntStream.range(0, count).mapToObj(draw).map(OneProblem::new);
  }
}

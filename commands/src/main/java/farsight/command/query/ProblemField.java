package farsight.command.query;

import farsight.files.ProblemFiles;
import farsight.files.ReadOptions;
import farsight.input.ProblemJson;
import farsight.json.Node;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * The problem of a query: an object, or the name of a file. The answer's query holds it as it was
 * understood, and so needs none of the options that it was read with.
 */
public final class ProblemField {
  private static final String PER_SCHOOL = "lottery-per-school";
  public static final List<String> TIE_BREAKS = List.of("lottery", PER_SCHOOL);

  private ProblemField() {}

  /** A command that has a use of its own for "seed" must read that first. */
  public static Problem read(Fields fields) {
    Node node = fields.required("problem");
    ReadOptions options = options(fields);
    Problem problem =
        node.isObject()
            ? ProblemFiles.read(node, options)
            : ProblemFiles.read(fields.file(node), options);
    fields.note("problem", () -> ProblemJson.write(problem));
    return problem;
  }

  public static ReadOptions options(Fields fields) {
    ReadOptions options = withLottery(fields).withWarnings(fields.environment().warnings());
    Optional<Node> unlisted = fields.optional("unlisted");
    if (unlisted.isPresent()) {
      options =
          options.withUnlisted(
              Fields.choose(
                  unlisted.get(), "unlisted", List.of(ReadOptions.Unlisted.values()), Ids::of));
    }
    Optional<Node> capacity = fields.optional("capacity");
    if (capacity.isPresent()) {
      options = options.withCapacity(capacity.get().whole("the capacity", 1));
    }
    return fields.optional("scores").filter(it -> it.flag("\"scores\"")).isPresent()
        ? options.withScores()
        : options;
  }

  private static ReadOptions withLottery(Fields fields) {
    ReadOptions options = ReadOptions.defaults();
    Optional<Node> tieBreak = fields.optional("tieBreak");
    if (tieBreak.isEmpty()) {
      fields.ignore("seed");
      return options;
    }
    String kind = Fields.choose(tieBreak.get(), "tie-break", TIE_BREAKS, it -> it);
    long seed =
        fields
            .optional("seed")
            .orElseThrow(
                () ->
                    tieBreak.get().error("a lottery needs --seed S, so that it can be drawn again"))
            .whole("the seed", Long.MIN_VALUE, Long.MAX_VALUE);
    return kind.equals(PER_SCHOOL) ? options.withLotteryPerSchool(seed) : options.withLottery(seed);
  }
}

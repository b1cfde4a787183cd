package farsight.files;

import farsight.input.Draft;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes problem files. Every reader throws {@link BadInputException}, naming the file,
 * the place and the cause.
 */
public final class ProblemFiles {
  private ProblemFiles() {}

  /** Reads a problem that has no ties. */
  public static Problem read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a problem from JSON, YAML, an xlsx workbook, Glasgow text or a PrefLib file. */
  public static Problem read(Path file, ReadOptions options) {
    Source source = Source.read(file);
    return switch (source.form()) {
      case JSON, YAML -> read(source.tree(), options);
      case GLASGOW -> whole(Glasgow.read(source.text(), source.origin()), source.place(), options);
      case PREFLIB -> read(source, Optional.empty(), Optional.empty(), options);
      case XLSX -> finish(Sheets.draft(source, options), options);
      case CSV ->
          throw source
              .place()
              .error(
                  "it is not a problem in JSON, YAML, xlsx, Glasgow text or PrefLib; for separate"
                      + " tables, use convert --preferences F --priorities F [--capacities F]");
    };
  }

  /**
   * Reads a problem from separate tables or dictionaries.
   *
   * @param priorities null if the lottery is to set all priorities
   * @param capacities null if they come with the priorities, or from the options
   */
  public static Problem read(
      Path preferences, @Nullable Path priorities, @Nullable Path capacities, ReadOptions options) {
    return read(
        Source.read(preferences),
        Optional.ofNullable(priorities).map(Source::read),
        Optional.ofNullable(capacities).map(Source::read),
        options);
  }

  @Internal
  public static Problem read(Node problem, ReadOptions options) {
    return whole(ProblemJson.draft(problem), problem, options);
  }

  private static Problem read(
      Source preferences,
      Optional<Source> priorities,
      Optional<Source> capacities,
      ReadOptions options) {
    if (!preferences.isTabular() && priorities.filter(Source::isTabular).isEmpty()) {
      refuseScores(preferences.place(), options);
    }
    Parts parts =
        new Parts(
            Role.PREFERENCES.read(preferences, options),
            priorities.map(it -> Role.PRIORITIES.read(it, options)),
            capacities.map(it -> Role.CAPACITIES.read(it, options)));
    return finish(parts.draft(options), options);
  }

  private static Problem whole(Draft draft, Node place, ReadOptions options) {
    refuseScores(place, options);
    if (options.capacity().isPresent()) {
      throw place.error(Parts.HAS_CAPACITIES);
    }
    return finish(draft, options);
  }

  private static void refuseScores(Node place, ReadOptions options) {
    if (options.scores()) {
      throw place.error("it is not a table, so --scores does not apply");
    }
  }

  private static Problem finish(Draft draft, ReadOptions options) {
    return UnlistedStudents.settle(draft.resolve(options.lottery()), options);
  }

  /** Reads a matching from JSON, YAML, or a table of students and their schools. */
  public static Matching readMatching(Problem problem, Path file, Consumer<String> warnings) {
    Source source = Source.read(file);
    return source.form() == Source.Form.JSON || source.form() == Source.Form.YAML
        ? MatchingJson.read(problem, source.tree())
        : MatchingTable.read(problem, source, warnings);
  }

  /** The problem as the text of a JSON problem file. */
  public static String toJson(Problem problem) {
    return JsonWriter.indented(ProblemJson.write(problem));
  }
}

package farsight.files;

import farsight.input.Draft;
import farsight.input.ProblemJson;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.notation.NotationReader;
import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.table.Header;
import farsight.table.NamedColumn;
import farsight.table.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** Reads JSON, YAML, a workbook, typed lists, LaTeX, Glasgow text, PrefLib or a saved answer. */
  public static Problem read(Path file, ReadOptions options) {
    return read(Source.read(file, options), options);
  }

  @Internal
  public static Problem read(Source source, ReadOptions options) {
    Node place = source.place();
    Form form = source.formAsProblem();
    requireOptionsApply(form == Form.WORKBOOK ? source.tables() : List.of(), place, options);
    Optional<Problem> streamed =
        form == Form.JSON && options.capacity().isEmpty() ? source.streamed() : Optional.empty();
    if (streamed.isPresent()) {
      return UnlistedStudents.settle(streamed.get(), place, options);
    }
    NotationReader notation =
        new NotationReader(source.origin(), options.capacity(), options.lottery().isPresent());
    Draft draft =
        switch (form) {
          case JSON, YAML -> ProblemJson.draft(source.tree(), options.capacity());
          case PRINTED ->
              ProblemJson.draft(
                  PrintedAnswer.problem(source.text(), source.origin()), options.capacity());
          case GLASGOW -> Glasgow.read(source.text(), source.origin(), options);
          case LISTS -> notation.readText(source.text());
          case LATEX -> notation.readLatex(source.text());
          case PREFLIB ->
              new Parts(
                      Role.PREFERENCES.read(source, Set.of(), options),
                      Optional.empty(),
                      Optional.empty())
                  .draft(options);
          case WORKBOOK -> Sheets.draft(source, options);
          case CSV ->
              throw place.error(
                  source.text().isBlank()
                      ? "it is empty, where a problem was expected"
                      : "it is not a problem in JSON, YAML, xlsx, typed lists, LaTeX, Glasgow text or PrefLib; for separate tables, use convert --preferences F --priorities F [--capacities F]");
        };
    return finish(draft, place, options);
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
        Source.read(preferences, options),
        Optional.ofNullable(priorities).map(it -> Source.read(it, options)),
        Optional.ofNullable(capacities).map(it -> Source.read(it, options)),
        options);
  }

  @Internal
  public static Problem read(Node problem, ReadOptions options) {
    requireOptionsApply(List.of(), problem, options);
    return finish(ProblemJson.draft(problem, options.capacity()), problem, options);
  }

  @Internal
  public static Problem read(
      Source preferences,
      Optional<Source> priorities,
      Optional<Source> capacities,
      ReadOptions options) {
    List<Table> tables =
        Stream.of(Optional.of(preferences), priorities, capacities)
            .flatMap(Optional::stream)
            .filter(Source::isTabular)
            .flatMap(it -> it.tables().stream())
            .toList();
    if (options.matrices()
        && !preferences.isTabular()
        && priorities.filter(Source::isTabular).isEmpty()) {
      requireOptionsApply(List.of(), preferences.place(), options);
    }
    requireOptionsApply(tables, preferences.place(), options);
    Optional<Part> seats = capacities.map(it -> Role.CAPACITIES.read(it, Set.of(), options));
    Set<String> schools = Parts.seated(seats);
    Parts parts =
        new Parts(
            Role.PREFERENCES.read(preferences, schools, options),
            priorities.map(it -> Role.PRIORITIES.read(it, schools, options)),
            seats);
    return finish(parts.draft(options), preferences.place(), options);
  }

  /**
   * An option for tables must not be passed over, since the user expects it to change the reading.
   */
  private static void requireOptionsApply(List<Table> tables, Node place, ReadOptions options) {
    if (tables.isEmpty() && (options.matrices() || !options.columns().isEmpty())) {
      throw place.error(
          "it is not a table, so %s does not apply",
          (options.matrices() ? options.matrixOption() : "--column"));
    }
    for (NamedColumn named : options.columns()) {
      if (tables.stream()
          .flatMap(it -> Header.candidates(it, List.of(named)))
          .noneMatch(it -> it.isNamed(named.kind()))) {
        throw place.error(
            "no column has the heading \"%s\" that --column names; the headings are %s",
            named.heading(),
            tables.stream()
                .map(it -> Header.likeliest(it).shown())
                .collect(Collectors.joining(" and ")));
      }
    }
  }

  private static Problem finish(Draft draft, Node place, ReadOptions options) {
    return UnlistedStudents.settle(
        draft.resolve(options.lottery(), options.firstOfRepeats()), place, options);
  }

  /** Reads a matching from JSON, YAML, a table, typed pairs, or a saved answer of {@code match}. */
  public static Matching readMatching(Problem problem, Path file, Consumer<String> warnings) {
    return readMatching(problem, file, ReadOptions.defaults().withWarnings(warnings));
  }

  /** Of the options, the encoding and the listener apply. */
  public static Matching readMatching(Problem problem, Path file, ReadOptions options) {
    return readMatching(problem, file, Optional.empty(), options);
  }

  /** {@code choice} names one of the file's several matchings. */
  @Internal
  public static Matching readMatching(
      Problem problem, Path file, Optional<String> choice, ReadOptions options) {
    return MatchingFile.read(problem, Source.read(file, options), choice, options.warnings());
  }

  /** The problem as the text of a JSON problem file. */
  public static String toJson(Problem problem) {
    return JsonWriter.indented(ProblemJson.writeWithTies(problem));
  }
}

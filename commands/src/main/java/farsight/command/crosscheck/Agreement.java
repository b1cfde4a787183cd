package farsight.command.crosscheck;

import farsight.command.saved.Codec;
import farsight.command.saved.Mapping;
import farsight.command.saved.Saved;
import farsight.crosscheck.Crosscheck;
import farsight.crosscheck.Crosscheck.Counts;
import farsight.crosscheck.Probe;
import farsight.crosscheck.Verdict;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.problem.Ids;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Whether the engines agree.
 *
 * @param rows the counts for each size, if sizes were asked for
 */
public record Agreement(
    Counts counts, List<Row> rows, List<Example> examples, Optional<Limit> stoppedBy) {
  private static final String BASIS =
      "the engines, the shortcuts of auto and declarative models of the mechanisms, compared";

  /** The counts for the problems of one size. */
  public record Row(int students, Counts counts) {
    List<String> cells() {
      return LongStream.of(students, counts.queries(), counts.undecided(), counts.disagreements())
          .mapToObj(Long::toString)
          .toList();
    }
  }

  /** A batch line on which the engines disagree, and what each says of it. */
  public record Example(Map<String, String> opinions, Node query) {}

  static Agreement of(Crosscheck.Result result) {
    return new Agreement(
        result.counts(),
        result.rows().entrySet().stream().map(it -> new Row(it.getKey(), it.getValue())).toList(),
        result.examples().stream().map(it -> example(it.probe(), it.opinions())).toList(),
        result.stoppedBy());
  }

  private static Example example(Probe probe, Map<String, Verdict> verdicts) {
    Map<String, String> opinions = new LinkedHashMap<>();
    verdicts.forEach((name, verdict) -> opinions.put(name, verdict.toString()));
    return new Example(opinions, Node.of(ProbeLine.of(probe), "crosscheck"));
  }

  private Heading.Kind verdict() {
    return counts.disagreements() > 0
        ? Heading.Kind.NO
        : stoppedBy.isPresent() ? Heading.Kind.UNKNOWN : Heading.Kind.YES;
  }

  static Agreement map(Mapping<Agreement> json) {
    json.derived("answer", it -> Ids.of(it.verdict()));
    json.words("basis", it -> BASIS);
    Optional<Limit> stoppedBy = json.stoppedBy(Agreement::stoppedBy);
    Counts counts = counts(json.part(Agreement::counts));
    Codec<Example> example =
        Codec.object(
            it ->
                new Example(
                    it.field("opinions", Codec.text().byKey(Codec.text()), Example::opinions),
                    it.field("query", Codec.of(line -> line, Saved::value), Example::query)));
    List<Example> examples = json.field("examples", example.list(), Agreement::examples);
    Codec<Row> row =
        Codec.object(
            it ->
                new Row(
                    it.field("students", Codec.whole(1), Row::students),
                    counts(it.part(Row::counts))));
    return new Agreement(counts, json.some("rows", row, Agreement::rows), examples, stoppedBy);
  }

  private static Counts counts(Mapping<Counts> json) {
    return new Counts(
        json.field("queries", Codec.count(), Counts::queries),
        json.field("undecided", Codec.count(), Counts::undecided),
        json.field("disagreements", Codec.count(), Counts::disagreements));
  }

  Exhibit exhibit() {
    String agree = "the engines agree on all " + counts.queries() + " queries.";
    Heading heading =
        switch (verdict()) {
          case NO ->
              Heading.of(
                  Heading.Kind.NO,
                  "the engines disagree on %s of %s queries. This is a fault of Farsight."
                      .formatted(counts.disagreements(), counts.queries()));
          case UNKNOWN -> Heading.of(Heading.Kind.PLAIN, "Unknown: so far " + agree);
          case YES, PLAIN -> Heading.of(Heading.Kind.YES, agree);
        };
    String undecided =
        counts.undecided()
            + " more were not compared, as fewer than two engines could decide them.";
    Exhibit exhibit =
        Exhibit.of(
            heading.with("Basis: " + BASIS + ".").cutShort(stoppedBy),
            Panel.Remarks.of(counts.undecided() == 0 ? List.of() : List.of(undecided)));
    Panel table =
        Panel.Table.of(
            List.of("students", "compared", "not compared", "disagreements"),
            rows.stream().map(Row::cells));
    return (rows.isEmpty() ? exhibit : exhibit.with(table))
        .with(examples.stream().map(Agreement::remarks).toList());
  }

  private static Panel remarks(Example example) {
    return new Panel.Remarks(
        page -> {
          page.blank()
              .line("To see it, give this line to farsight batch with each --engine:")
              .line(JsonWriter.line(example.query()));
          example.opinions().forEach((name, opinion) -> page.line("  " + name + ": " + opinion));
        });
  }
}

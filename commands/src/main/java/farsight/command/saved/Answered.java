package farsight.command.saved;

import farsight.command.query.Fields;
import farsight.command.query.Reply;
import farsight.command.query.Settings;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.limit.Limit;
import farsight.limit.Statistics;
import farsight.output.Format;
import java.util.List;
import java.util.Optional;

/**
 * A question with its answer. Asking makes one and so does reading a saved answer, so that both are
 * rendered by the same code.
 *
 * @param fields those that the question was read from
 * @param statistics what each method spent, if that was asked for
 */
public record Answered<A>(
    Question<A> question, A answer, Fields fields, Optional<List<Statistics.Entry>> statistics)
    implements Reply {
  private static final int FORMAT_VERSION = 1;

  public static <A> Answered<A> ask(Question<A> question, Fields fields) {
    A answer = question.answer();
    return new Answered<>(
        question,
        answer,
        fields,
        fields.isSet(Settings.STATS)
            ? Optional.of(fields.statistics().entries())
            : Optional.empty());
  }

  public static <A> Answered<A> read(Question<A> question, Fields fields, Saved saved) {
    return new Answered<>(
        question,
        question.read(saved),
        fields,
        saved.optional("statistics").map(Spending.CODEC.list()::read));
  }

  public static void requireKnownVersion(Saved saved) {
    Saved version = saved.get("formatVersion");
    if (version.whole(1) > FORMAT_VERSION) {
      throw version
          .peek()
          .error("this answer is of a later format than this release of Farsight reads");
    }
  }

  @Override
  public Outcome outcome() {
    return question.outcome(answer);
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        JsonObject.of("formatVersion", FORMAT_VERSION)
            .withAll(Mapping.write(answer, question::map));
    statistics.ifPresent(it -> json.put("statistics", Spending.CODEC.list().write(it)));
    return json.with("query", fields.noted());
  }

  @Override
  public String render(Format format, boolean full) {
    if (format == Format.JSON) {
      return JsonWriter.indented(json());
    }
    return format.write(
        question
            .exhibit(answer)
            .with(statistics.map(Spending::table))
            .with(new Panel.Aside(fields.remarks()))
            .inFull(full));
  }

  @Override
  public Optional<Limit> unasked() {
    return question instanceof Unasked it ? Optional.of(it.limit()) : Optional.empty();
  }
}

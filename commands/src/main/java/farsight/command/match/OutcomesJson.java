package farsight.command.match;

import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Fault;
import farsight.command.saved.Mapping;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Trace;
import farsight.problem.Matching;
import farsight.property.MechanismResult;
import farsight.text.MissedSchools;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** The fields of an answer to match. */
record OutcomesJson(MatchQuery query, Codecs codecs) {
  /** So many digits survive being read as a double and written again. */
  private static final MathContext DIGITS = new MathContext(15);

  Outcomes map(Mapping<Outcomes> json) {
    json.forbid("answers a query that asks for a list", "answer");
    json.words("basis", it -> "running the mechanisms");
    Optional<Limit> stoppedBy = json.stoppedBy(Outcomes::stoppedBy);
    Codec<List<MechanismResult>> byName =
        Codec.of(
            results -> {
              JsonObject all = new JsonObject();
              results.forEach(it -> all.put(it.name(), entry(it.name()).write(it)));
              return all;
            },
            all -> all.keys().stream().map(name -> entry(name).read(all.get(name))).toList());
    return new Outcomes(json.field("mechanisms", byName, Outcomes::results), stoppedBy);
  }

  private Codec<MechanismResult> entry(String name) {
    return Codec.object(json -> entry(name, json));
  }

  private MechanismResult entry(String name, Mapping<MechanismResult> json) {
    Optional<StandardMechanism> mechanism =
        query.mechanisms().stream().filter(it -> it.id().equals(name)).findFirst();
    Matching matching = json.field("matching", codecs.matching(), MechanismResult::matching);
    MechanismResult judged =
        json.unsaved(
            it -> it,
            () ->
                query.compared(
                    MechanismResult.of(
                        name, mechanism, trace(mechanism, matching), query.problem())));
    json.derived("stable", it -> it.blockingPairs().isEmpty());
    json.derived("paretoEfficient", it -> it.improvingTrade().isEmpty());
    json.derived("placed", MechanismResult::placed);
    json.derived(
        "meanRank",
        it ->
            it.meanRank().isPresent() ? new BigDecimal(it.meanRank().getAsDouble(), DIGITS) : null);
    json.derived("ranks", MechanismResult::ranks);
    MechanismResult result =
        new MechanismResult(
            name,
            mechanism,
            judged.trace(),
            judged.ranks(),
            json.field(
                "blockingPairs",
                Codec.object(codecs.blocking(judged.blockingPairs())).list(),
                MechanismResult::blockingPairs),
            json.field("improvingTrade", codecs.trade(matching), MechanismResult::improvingTrade),
            judged.gains());
    judged
        .gains()
        .ifPresent(
            gains -> {
              json.derived("better", it -> query.words().students(gains.better()));
              json.derived("worse", it -> query.words().students(gains.worse()));
              json.derived("tied", it -> query.words().students(gains.tied()));
            });
    query.explained().ifPresent(student -> json.derived("missed", it -> missed(it, student)));
    if (query.traced() && mechanism.isPresent()) {
      json.derived(
          "rounds",
          it ->
              it.trace().rounds().stream()
                  .map(round -> round.stream().map(this::event).toList())
                  .toList());
    }
    return result;
  }

  /**
   * An explanation is worded from the rounds, which are not saved with it, so they are run again.
   */
  private Trace trace(Optional<StandardMechanism> mechanism, Matching matching) {
    if (mechanism.isEmpty() || !(query.traced() || query.explained().isPresent())) {
      return new Trace(matching, List.of());
    }
    Trace trace = mechanism.get().trace(query.problem(), query.waivers(), query.budget());
    Fault.unless(
        trace.outcome().equals(matching), mechanism.get().id() + " gives another matching");
    return trace;
  }

  private List<JsonObject> missed(MechanismResult result, int student) {
    return new MissedSchools(query.words(), result, student)
        .all().stream().map(it -> pair(student, it.school()).with("reason", it.reason())).toList();
  }

  private JsonObject event(Trace.Event event) {
    if (event instanceof Trace.Cycle cycle) {
      return JsonObject.of("kind", "cycle")
          .with(
              "trades",
              cycle.trades().stream()
                  .map(
                      it ->
                          pair(it.student(), it.gets())
                              .with("gives", codecs.place().write(it.gives())))
                  .toList());
    } else if (event instanceof Trace.Clinch it) {
      return event("clinch", it.student(), it.school());
    } else if (event instanceof Trace.Admit it) {
      return event("admit", it.student(), it.school());
    } else if (event instanceof Trace.Reject it) {
      return event("reject", it.student(), it.school());
    } else if (event instanceof Trace.Decline it) {
      return event("decline", it.student(), it.school());
    }
    return event("exit", ((Trace.Exit) event).student(), Matching.UNASSIGNED);
  }

  private JsonObject event(String kind, int student, int place) {
    return JsonObject.of("kind", kind).withAll(pair(student, place));
  }

  private JsonObject pair(int student, int place) {
    return JsonObject.of("student", codecs.student().write(student))
        .with("school", codecs.place().write(place));
  }
}

package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.mechanism.Trace;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.property.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mechanisms' outcomes side by side, with their faults and their rounds. */
public final class MatchText {
  private static final int STUDENTS = 60;
  private static final int SCHOOLS = 60;
  private static final int PAIRS = 4;
  private static final int ROUNDS = 200;
  private static final int EVENTS = 40;

  private final Page page;
  private final Words words;
  private final Problem problem;

  public MatchText(Page page, Words words) {
    this.page = page;
    this.words = words;
    problem = words.problem();
  }

  public void write(List<MechanismResult> results) {
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, Function<MechanismResult, String>> row =
        (head, cell) ->
            rows.add(Stream.concat(Stream.of(head), results.stream().map(cell)).toList());
    row.accept("", it -> it.mechanism().id());
    row.accept("stable", it -> it.blockingPairs().isEmpty() ? "yes" : "no");
    row.accept("efficient", it -> it.improvingTrade().isEmpty() ? "yes" : "no");
    row.accept("placed", it -> Long.toString(Words.placed(it.matching())));
    row.accept("first choice", it -> Long.toString(firstChoices(it.matching())));
    if (page.room(problem.studentCount(), STUDENTS) == problem.studentCount()) {
      rows.add(List.of());
      IntStream.range(0, problem.studentCount())
          .forEach(i -> row.accept(words.student(i), it -> words.cell(it.matching().place(i))));
    }
    page.table(rows);
    if (results.stream()
        .anyMatch(it -> !it.blockingPairs().isEmpty() || !it.improvingTrade().isEmpty())) {
      page.blank();
    }
    results.forEach(this::faults);
  }

  public void explanation(MechanismResult result, int student) {
    MissedSchools missed = new MissedSchools(words, result, student);
    page.blank().line(missed.summary());
    page.lines(missed.all(), SCHOOLS, "  ", it -> words.place(it.school()) + ": " + it.reason());
  }

  private long firstChoices(Matching matching) {
    return IntStream.range(0, problem.studentCount())
        .filter(i -> matching.place(i) != UNASSIGNED && problem.placeAt(i, 0) == matching.place(i))
        .count();
  }

  public void faults(MechanismResult result) {
    String id = result.mechanism().id();
    if (!result.blockingPairs().isEmpty()) {
      page.line(
          id
              + " is not stable: "
              + page.list(result.blockingPairs().stream().map(this::blocking).toList(), PAIRS)
              + ".");
    }
    if (!result.improvingTrade().isEmpty()) {
      List<String> transfers = result.improvingTrade().stream().map(words::transfer).toList();
      page.line(
          id
              + " is not efficient: moving "
              + page.list(transfers, 2 * PAIRS)
              + " helps them and harms nobody.");
    }
  }

  private String blocking(Stability.BlockingPair pair) {
    String claim =
        pair.envied().isPresent()
            ? " (she outranks " + words.student(pair.envied().getAsInt()) + ")"
            : " (it has room)";
    return words.student(pair.student()) + " blocks with " + words.place(pair.place()) + claim;
  }

  public void rounds(MechanismResult result) {
    List<List<Trace.Event>> rounds = result.trace().rounds();
    page.blank().line("Rounds of " + result.mechanism().id() + ":");
    int shown = page.room(rounds.size(), ROUNDS);
    for (int k = 0; k < shown; k++) {
      page.line("  Round " + (k + 1)).lines(rounds.get(k), EVENTS, "    ", this::event);
    }
  }

  private String event(Trace.Event event) {
    if (event instanceof Trace.Cycle cycle) {
      // Each school points at the student who has priority there, and she at the next school.
      StringJoiner text = new StringJoiner(" -> ", "cycle: ", "");
      cycle
          .trades()
          .forEach(it -> text.add(words.student(it.student())).add(words.place(it.gets())));
      return text.add(words.student(cycle.trades().get(0).student())).toString();
    } else if (event instanceof Trace.Clinch it) {
      return words.student(it.student()) + " clinches " + words.place(it.school());
    } else if (event instanceof Trace.Admit it) {
      return words.place(it.school()) + " admits " + words.student(it.student());
    } else if (event instanceof Trace.Reject it) {
      return words.place(it.school()) + " rejects " + words.student(it.student());
    } else if (event instanceof Trace.Decline it) {
      return words.student(it.student()) + " declines " + words.place(it.school());
    }
    return words.student(((Trace.Exit) event).student()) + " has no acceptable school left";
  }
}

package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.mechanism.Trace;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.Ties;
import farsight.property.Gains;
import farsight.property.MechanismResult;
import farsight.property.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mechanisms' outcomes side by side, with their faults and their rounds. */
public final class MatchText {
  /** Up to so many students, each one's schools are shown. */
  public static final int STUDENTS = 60;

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
    List<List<String>> rows = new ArrayList<>(summary(results));
    if (page.room(problem.studentCount(), STUDENTS) == problem.studentCount()) {
      rows.add(List.of());
      IntStream.range(0, problem.studentCount())
          .forEach(
              i ->
                  rows.add(
                      row(results, words.student(i), it -> words.cell(it.matching().place(i)))));
    }
    page.table(rows);
    if (results.stream()
        .anyMatch(it -> !it.blockingPairs().isEmpty() || !it.improvingTrade().isEmpty())) {
      page.blank();
    }
    results.forEach(this::faults);
  }

  /** A row of names, and one for each property. */
  public static List<List<String>> summary(List<MechanismResult> results) {
    List<List<String>> own =
        List.of(
            row(results, "", MechanismResult::name),
            row(results, "stable", it -> it.blockingPairs().isEmpty() ? "yes" : "no"),
            row(results, "efficient", it -> it.improvingTrade().isEmpty() ? "yes" : "no"),
            row(results, "placed", MechanismResult::placed),
            row(results, "first choice", it -> it.ranks().isEmpty() ? 0 : it.ranks().get(0)),
            row(results, "mean rank", MatchText::meanRank));
    return Stream.concat(own.stream(), gains(results).stream()).toList();
  }

  /** The rows that count who gains and who loses, if there is a baseline. */
  public static List<List<String>> gains(List<MechanismResult> results) {
    if (results.stream().anyMatch(it -> it.gains().isEmpty())) {
      return List.of();
    }
    return List.of(
        row(results, "better", it -> it.gains().orElseThrow().better().size()),
        row(results, "worse", it -> it.gains().orElseThrow().worse().size()),
        row(results, "tied", it -> it.gains().orElseThrow().tied().size()));
  }

  public void gains(Matching baseline, List<MechanismResult> results) {
    page.blank().line("The baseline is " + words.matching(baseline) + ".");
    if (!problem.ties().equals(Ties.NONE)) {
      page.line("A student is tied if only the lottery set her two schools apart.");
    }
    for (MechanismResult result : results) {
      Gains gains = result.gains().orElseThrow();
      if (gains.better().size() + gains.worse().size() > 0) {
        page.line(
            result.name()
                + " is better for "
                + names(gains.better())
                + "; it is worse for "
                + names(gains.worse())
                + ".");
      }
    }
  }

  private String names(List<Integer> students) {
    return students.isEmpty() ? "nobody" : page.list(words.students(students), 2 * PAIRS);
  }

  private static List<String> row(
      List<MechanismResult> results, String head, Function<MechanismResult, Object> cell) {
    return Stream.concat(Stream.of(head), results.stream().map(cell).map(Object::toString))
        .toList();
  }

  public static String meanRank(MechanismResult result) {
    return result.meanRank().isPresent()
        ? String.format(Locale.ROOT, "%.2f", result.meanRank().getAsDouble())
        : "-";
  }

  public void explanation(MechanismResult result, int student) {
    MissedSchools missed = new MissedSchools(words, result, student);
    page.blank().line(missed.summary());
    page.lines(missed.all(), SCHOOLS, "  ", it -> words.place(it.school()) + ": " + it.reason());
  }

  public void faults(MechanismResult result) {
    String id = result.name();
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
    if (pair.place() == UNASSIGNED) {
      return words.student(pair.student()) + " would rather have no school";
    }
    String claim =
        pair.envied().isPresent()
            ? " (she outranks " + words.student(pair.envied().getAsInt()) + ")"
            : " (it has room)";
    return words.student(pair.student()) + " blocks with " + words.place(pair.place()) + claim;
  }

  public void rounds(MechanismResult result) {
    List<List<Trace.Event>> rounds = result.trace().rounds();
    page.blank().line("Rounds of " + result.name() + ":");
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

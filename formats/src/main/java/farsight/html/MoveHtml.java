package farsight.html;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.exhibit.Panel;
import farsight.path.Move;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What lies behind one move: its students' preferences, and its schools' priorities. */
final class MoveHtml {
  /** A longer ranking shows only the entries that matter to the move, and at most so many. */
  private static final int ENTRIES = 12;

  private final Markup page;
  private final Words words;
  private final Problem problem;
  private final int step;
  private final Move move;
  private final Matching before;
  private final Matching after;
  private final Matching ahead;
  private final Set<Integer> myopic;
  private final String when;

  MoveHtml(Markup page, Panel.Steps steps, int step) {
    this.page = page;
    this.step = step;
    words = steps.words();
    problem = words.problem();
    move = steps.path().moves().get(step);
    List<Matching> matchings = steps.path().matchings();
    int reference = steps.rules().reference(step, steps.path().length());
    before = matchings.get(step);
    after = matchings.get(step + 1);
    ahead = matchings.get(reference);
    myopic = Set.copyOf(steps.rules().myopic());
    when =
        !myopic.isEmpty()
            ? "Looks ahead to"
            : reference == steps.path().length() ? "In the end" : "At step " + reference;
  }

  void write() {
    page.add("<div data-step=\"{}\">\n", step + 1);
    students();
    schools();
    page.add("</div>\n");
  }

  /** The matching with which the student compares her place. */
  private Matching reference(int student) {
    return myopic.contains(student) ? after : ahead;
  }

  private boolean moves(int student) {
    return before.place(student) != after.place(student);
  }

  private IntStream everyone() {
    return IntStream.range(0, problem.studentCount());
  }

  /** Everyone who acts or is moved, with what each member looks ahead to. */
  private void students() {
    Set<Integer> members = Set.copyOf(move.students());
    Map<Integer, Integer> displacers =
        move.displacements().stream()
            .collect(Collectors.toMap(Move.Displacement::student, Move.Displacement::entrant));
    int[] involved =
        IntStream.concat(move.students().stream().mapToInt(i -> i), everyone().filter(this::moves))
            .distinct()
            .toArray();
    page.add("<h2>Move {}, student by student</h2>\n", step + 1);
    int shown = page.room(involved.length, 6);
    page.add("<div class=\"scroll\"><table class=\"cards\">\n")
        .head(Stream.of("Student", "Part", "Before", "After", when, "Preferences, best first"));
    for (int i : Arrays.copyOf(involved, shown)) {
      Integer displacer = displacers.get(i);
      String pushed = displacer == null ? "" : "displaced by " + words.student(displacer);
      String part =
          members.contains(i)
              ? (reference(i).place(i) == before.place(i)
                      ? "acts, and loses nothing"
                      : myopic.contains(i) ? "acts, and gains now" : "acts, and gains")
                  + (pushed.isEmpty() ? "" : "; " + pushed)
              : pushed.isEmpty() ? "dropped" : pushed;
      page.add(
          "<tr><th scope=\"row\">{}</th><td>{}</td>",
          words.student(i),
          (myopic.contains(i) ? "myopic; " : "") + part);
      place("Before", i, before);
      place("After", i, after);
      place(when, i, reference(i));
      preferences(i);
      page.add("</tr>\n");
    }
    page.add(
        "</table></div>\n<p class=\"legend order\"><span class=\"had\">before</span> <span class=\"gets\">{}</span></p>\n",
        when.toLowerCase(Locale.ROOT));
  }

  private void place(String heading, int student, Matching matching) {
    int place = matching.place(student);
    page.add(
        "<td data-label=\"{}\">{} <small>{}</small></td>",
        heading,
        words.place(place),
        MatchingsHtml.standing(problem, student, place));
  }

  private void preferences(int student) {
    int[] ranks =
        Stream.of(before, after, reference(student))
            .mapToInt(it -> problem.preferenceRank(student, it.place(student)))
            .distinct()
            .sorted()
            .toArray();
    int length = 1 + Math.max(ranks[ranks.length - 1], problem.preferenceRank(student, UNASSIGNED));
    ranking(
        "Preferences",
        length,
        ranks,
        rank -> {
          int place = problem.placeAt(student, rank);
          page.add(
              "<span class=\"{}{}\">{}</span> ",
              place == before.place(student) ? "had " : "",
              place == reference(student).place(student) ? "gets" : "",
              words.place(place));
        });
  }

  /** Each school that someone enters or leaves, with all who are there before or after. */
  private void schools() {
    Map<Integer, List<Integer>> present = new TreeMap<>();
    everyone()
        .forEach(
            i ->
                IntStream.of(before.place(i), after.place(i))
                    .distinct()
                    .filter(s -> s != UNASSIGNED)
                    .forEach(s -> present.computeIfAbsent(s, it -> new ArrayList<>()).add(i)));
    present.values().removeIf(students -> students.stream().noneMatch(this::moves));
    page.add("<h2>Move {}, school by school</h2>\n", step + 1);
    int shown = page.room(present.size(), ENTRIES);
    page.add("<div class=\"scroll\"><table class=\"cards\">\n")
        .head(
            Stream.of("School", "Seats", "Taken before", "Taken after", "Priority, highest first"));
    present.entrySet().stream().limit(shown).forEach(it -> school(it.getKey(), it.getValue()));
    page.add(
        """
        </table></div>
        <p class="legend order"><span class="enters">enters</span> <span class="leaves">leaves</span> <span class="stays">stays</span></p>
        """);
  }

  private void school(int school, List<Integer> students) {
    page.add(
        "<tr><th scope=\"row\">{}</th><td data-label=\"Seats\">{}</td><td data-label=\"Taken before\">{}</td><td data-label=\"Taken after\">{}</td>",
        words.place(school),
        problem.capacity(school),
        students.stream().filter(i -> before.place(i) == school).count(),
        students.stream().filter(i -> after.place(i) == school).count());
    // Those who move matter most and, as a full school turns away the lowest, then the low ranks.
    int[] ranks =
        students.stream()
            .sorted(
                Comparator.comparing(this::moves)
                    .thenComparing(i -> problem.priorityRank(school, i))
                    .reversed())
            .limit(page.full() ? students.size() : ENTRIES)
            .mapToInt(i -> problem.priorityRank(school, i))
            .sorted()
            .toArray();
    ranking(
        "Priority",
        problem.studentCount(),
        ranks,
        rank -> {
          int i = problem.studentAt(school, rank);
          boolean was = before.place(i) == school;
          String part = after.place(i) == school ? (was ? "stays" : "enters") : was ? "leaves" : "";
          page.add("<span class=\"{}\">{}</span> ", part, words.student(i));
        });
    page.add("</tr>\n");
  }

  /** A short ranking whole, and of a long one the given ranks, with dots for the gaps. */
  private void ranking(String heading, int length, int[] ranks, IntConsumer entry) {
    page.add("<td class=\"order\" data-label=\"{}\">", heading);
    int next = 0;
    for (int rank : length <= ENTRIES ? IntStream.range(0, length).toArray() : ranks) {
      page.add(rank > next ? "… " : "");
      entry.accept(rank);
      next = rank + 1;
    }
    page.add(next < length ? "…</td>" : "</td>");
  }
}

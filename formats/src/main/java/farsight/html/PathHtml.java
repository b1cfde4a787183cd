package farsight.html;

import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.path.Move;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.Page;
import farsight.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A path to step through. The moves are plain HTML, and the page's script draws the seats. */
final class PathHtml {
  /** Beyond so many students or schools, the seats are too many to draw. */
  private static final int MAX_DRAWN = 10_000;

  private final Markup page;
  private final Panel.Steps steps;
  private final Words words;
  private final Problem problem;
  private final List<Matching> matchings;

  PathHtml(Markup page, Panel.Steps steps) {
    this.page = page;
    this.steps = steps;
    words = steps.words();
    problem = words.problem();
    matchings = steps.path().matchings();
  }

  void write() {
    int length = steps.path().length();
    boolean drawn =
        page.full() || Math.max(problem.studentCount(), problem.schoolCount()) <= MAX_DRAWN;
    page.add("<section class=\"{}\">\n<div class=\"stage\">\n", drawn ? "path" : "moves");
    if (drawn) {
      page.add(
          """
          <p class="controls"><button class="back">Back</button> <button class="next">Next</button>
          <button class="play">Play</button> <input type="range" min="0" max="{}" value="0" aria-label="Step">
          <output></output> <input type="search" placeholder="Follow a student" aria-label="Follow a student"></p>
          """,
          length);
    } else {
      page.add("<p class=\"abridged\">The seats are too many to draw: --full draws them.</p>\n");
    }
    page.add("<div aria-live=\"polite\">\n<p data-step=\"0\"><b>Start.</b> {}.</p>\n", ends());
    for (int step = 0; step < length; step++) {
      page.add(
          "<p data-step=\"{}\"><b>Move {}.</b> {}</p>\n",
          step + 1,
          step + 1,
          steps.reason(step, false));
    }
    page.add("</div>\n</div>\n");
    if (drawn) {
      page.add(
              """
              <div class="board"></div>
              <p class="legend"><span><i class="acts"></i>in the coalition</span><span><i class="displaced"></i>displaced or dropped</span>
              <span><i class="acts displaced"></i>both</span><span><i class="seat"></i>free seat</span></p>
              """)
          .data(data());
    }
    IntStream.range(0, length).forEach(step -> new MoveHtml(page, steps, step).write());
    page.add("</section>\n");
  }

  private String ends() {
    return "The path leads from "
        + words.matching(steps.path().start())
        + " to "
        + words.matching(steps.path().end());
  }

  private IntStream movers(int step) {
    return IntStream.range(0, problem.studentCount())
        .filter(i -> place(step, i) != place(step + 1, i));
  }

  private int place(int step, int student) {
    return matchings.get(step).place(student);
  }

  private JsonObject data() {
    return JsonObject.of(
            "students",
            IntStream.range(0, problem.studentCount())
                .mapToObj(words::student)
                .map(Page::printable)
                .toList())
        .with(
            "schools",
            IntStream.range(0, problem.schoolCount())
                .mapToObj(words::place)
                .map(Page::printable)
                .toList())
        .with(
            "capacities",
            IntStream.range(0, problem.schoolCount()).mapToObj(problem::capacity).toList())
        .with("start", Arrays.stream(steps.path().start().places()).boxed().toList())
        .with("moves", IntStream.range(0, steps.path().length()).mapToObj(this::move).toList());
  }

  private JsonObject move(int step) {
    Move move = steps.path().moves().get(step);
    return JsonObject.of("students", move.students())
        .with("schools", move.schools())
        .with("changes", movers(step).mapToObj(i -> List.of(i, place(step + 1, i))).toList())
        .with(
            "displacements",
            move.displacements().stream().map(it -> List.of(it.student(), it.entrant())).toList());
  }
}

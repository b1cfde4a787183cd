package farsight.command.path;

import farsight.command.query.Instance;
import farsight.command.saved.Fault;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.Node;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a saved or typed path through the checker. */
public final class Replay {
  private Replay() {}

  /** Moves with their coalitions, or a plain list of matchings. */
  public static ImprovingPath of(Instance instance, Node path, Consumer<String> log) {
    if (path.isArray()) {
      ImprovingPath checked =
          valid(
              checker(instance)
                  .check(path.array("the path").stream().map(instance.matchings()::read).toList()));
      log.accept(
          "checked the path of length "
              + checked.length()
              + " under "
              + instance.rules()
              + ", working out its coalitions");
      PathText text =
          new PathText(new Page(true), new Words(instance.problem()), instance.rules(), checked);
      IntStream.range(0, checked.length())
          .forEach(step -> log.accept("move " + (step + 1) + ": " + text.move(step)));
      return checked;
    }
    ImprovingPath checked = ofMoves(instance, path);
    log.accept("replayed the path of length " + checked.length() + " with its named coalitions");
    return checked;
  }

  private static ImprovingPath ofMoves(Instance instance, Node path) {
    Problem problem = instance.problem();
    List<Node> moves = path.get("the path", "moves").array("the moves");
    List<Matching> matchings =
        new ArrayList<>(List.of(Saved.matching(problem, path.get("the path", "start"))));
    List<List<Integer>> coalitions = new ArrayList<>();
    for (Node move : moves) {
      String name = "move " + matchings.size();
      Node changes = move.get(name, "changes");
      changes.object("the changes of " + name);
      List<Node> students = move.get(name, "students").array("the students of " + name);
      matchings.add(
          Fault.ifUnfit(
              name,
              () -> MatchingJson.changed(problem, matchings.get(matchings.size() - 1), changes)));
      coalitions.add(
          Fault.ifUnfit(
              name, () -> students.stream().map(it -> MatchingJson.student(problem, it)).toList()));
    }
    ImprovingPath checked = valid(checker(instance).check(matchings, coalitions));
    for (int k = 0; k < moves.size(); k++) {
      String name = "move " + (k + 1);
      List<String> schools =
          checked.moves().get(k).schools().stream().map(problem::schoolName).toList();
      Set<String> named =
          moves.get(k).get(name, "schools").array("the schools of " + name).stream()
              .map(it -> it.name("a school"))
              .collect(Collectors.toSet());
      Fault.unless(
          named.equals(Set.copyOf(schools)),
          name + " names the wrong schools, which are " + schools);
    }
    return checked;
  }

  private static PathChecker checker(Instance instance) {
    return new PathChecker(instance.problem(), instance.rules());
  }

  private static ImprovingPath valid(PathChecker.Verdict verdict) {
    if (verdict instanceof PathChecker.Invalid invalid) {
      throw new Fault("move " + invalid.move() + " fails, as " + invalid.reason());
    }
    return verdict.ifValid().orElseThrow();
  }
}

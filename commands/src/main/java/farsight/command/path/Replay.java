package farsight.command.path;

import farsight.command.query.Instance;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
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
import java.util.stream.IntStream;

/** Puts a saved or typed path through the checker. */
public final class Replay {
  private Replay() {}

  /** A plain list of matchings, in any of their forms. */
  static ImprovingPath ofList(Instance instance, Saved path, Ledger ledger) {
    ImprovingPath checked =
        valid(
            new PathChecker(instance.problem(), instance.rules())
                .check(path.items(it -> instance.matchings().read(it.value()))));
    ledger.log(
        "checked the path of length "
            + checked.length()
            + " under "
            + instance.rules()
            + ", working out its coalitions");
    PathText text =
        new PathText(new Page(true), new Words(instance.problem()), instance.rules(), checked);
    IntStream.range(0, checked.length())
        .forEach(step -> ledger.log("move " + (step + 1) + ": " + text.move(step)));
    return checked;
  }

  /** A start, and moves with their coalitions. */
  public static ImprovingPath of(Inspection inspection, Saved path) {
    ImprovingPath checked = unlogged(inspection, path);
    inspection
        .ledger()
        .log("replayed the path of length " + checked.length() + " with its named coalitions");
    return checked;
  }

  /** The same, for one of many paths, which the caller notes together. */
  public static ImprovingPath unlogged(Inspection inspection, Saved path) {
    Problem problem = inspection.problem();
    List<Saved> moves = path.get("moves").items(it -> it);
    List<Matching> matchings = new ArrayList<>(List.of(path.get("start").matching(problem)));
    List<List<Integer>> coalitions = new ArrayList<>();
    for (Saved move : moves) {
      inspection.ledger().budget().check();
      Node changes = move.get("changes").value();
      changes.object("the changes of move " + matchings.size());
      matchings.add(
          Fault.ifUnfit(
              "move " + matchings.size(),
              () -> MatchingJson.changed(problem, matchings.get(matchings.size() - 1), changes)));
      coalitions.add(move.get("students").items(it -> it.student(problem)));
    }
    ImprovingPath checked =
        valid(new PathChecker(problem, inspection.rules()).check(matchings, coalitions));
    for (int k = 0; k < moves.size(); k++) {
      List<Integer> schools = checked.moves().get(k).schools();
      Fault.unless(
          Set.copyOf(moves.get(k).get("schools").items(it -> it.place(problem)))
              .equals(Set.copyOf(schools)),
          "move "
              + (k + 1)
              + " names the wrong schools, which are "
              + schools.stream().map(problem::schoolName).toList());
      if (moves.get(k).has("references")) {
        moves
            .get(k)
            .get("references")
            .requireSame(PathJson.references(problem, inspection.rules(), checked, k));
      }
    }
    return checked;
  }

  static ImprovingPath valid(PathChecker.Verdict verdict) {
    if (verdict instanceof PathChecker.Invalid invalid) {
      throw new Fault("move " + invalid.move() + " fails, as " + invalid.reason());
    }
    return verdict.ifValid().orElseThrow();
  }
}

package farsight.command.path;

import farsight.command.saved.Fault;
import farsight.input.MatchingJson;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.path.NoPath;
import farsight.problem.Problem;
import java.util.List;
import java.util.function.Function;

/** Reads the certificate of a "no" to a path question. */
public final class CertificateJson {
  private static final String WHAT = "the certificate";

  private CertificateJson() {}

  public static NoPath read(Problem problem, Node node) {
    Node kind = node.get(WHAT, "kind");
    Function<Node, Integer> student =
        name -> Fault.ifUnfit(WHAT, () -> MatchingJson.student(problem, name));
    Function<Node, Integer> place =
        name -> Fault.ifUnfit(WHAT, () -> MatchingJson.place(problem, name));
    return switch (kind.text("its kind")) {
      case "same-matching" -> new NoPath.SameMatching();
      case "nobody-gains" -> new NoPath.NobodyGains();
      case "stranded" -> new NoPath.Stranded(student.apply(node.get(WHAT, "student")));
      case "deadlock" -> new NoPath.Deadlock(items(node.get(WHAT, "students"), student));
      case "invariant" ->
          new NoPath.Invariant(
              items(
                  node.get(WHAT, "clauses"),
                  clause ->
                      items(
                          clause,
                          it ->
                              new NoPath.Placement(
                                  student.apply(it.get(WHAT, "student")),
                                  place.apply(it.get(WHAT, "school"))))));
      case "no-long-ending" ->
          new NoPath.NoLongEnding(node.get(WHAT, "length").whole("its length", 1));
      // These explain an answer, and do not prove it.
      case "too-short", "conflict", "exhausted" -> new NoPath.Exhausted();
      default -> throw kind.error("unknown kind of certificate " + JsonWriter.line(kind));
    };
  }

  private static <T> List<T> items(Node list, Function<Node, T> reader) {
    return list.array("this part of " + WHAT).stream().map(reader).toList();
  }
}

package farsight.query;

import farsight.files.ProblemFiles;
import farsight.input.ProblemJson;
import farsight.json.Node;
import farsight.problem.Problem;

/** The problem of a query: an object, or the name of a file. */
public final class ProblemField {
  private ProblemField() {}

  public static Problem read(Fields fields) {
    Node node = fields.required("problem");
    Problem problem =
        node.isObject() ? ProblemJson.read(node) : ProblemFiles.read(fields.file(node));
    fields.note("problem", () -> ProblemJson.write(problem));
    return problem;
  }
}

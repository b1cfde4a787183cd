package farsight.files;

import farsight.input.ProblemJson;
import farsight.input.TextFiles;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.problem.Problem;
import java.nio.file.Path;

/** Reads and writes problem files. */
public final class ProblemFiles {
  private ProblemFiles() {}

  /**
   * Reads a problem.
   *
   * @throws BadInputException naming the file, the place and the cause
   */
  public static Problem read(Path file) {
    return ProblemJson.read(JsonReader.read(TextFiles.read(file), file.toString()));
  }

  /** The problem as the text of a JSON problem file. */
  public static String toJson(Problem problem) {
    return JsonWriter.indented(ProblemJson.write(problem));
  }
}

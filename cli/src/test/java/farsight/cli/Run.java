package farsight.cli;

import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** One run of the command line, in this process. */
record Run(int exit, String out, String err) {
  static final Path ROOT = Path.of("..");
  static final String EXAMPLE = ROOT.resolve("examples/example1.json").toAbsolutePath().toString();

  /** From the project's root. */
  static Run of(String... arguments) {
    return in(ROOT, "", arguments);
  }

  static Run in(Path folder, String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int exit =
        Farsight.run(
            new Console(folder, in, new PrintWriter(out), new PrintWriter(err), false), arguments);
    return new Run(exit, out.toString(), err.toString());
  }

  /** Words that are separated by spaces, unless they are in single quotes. */
  static String[] words(String line) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(line)
        .results()
        .map(it -> it.group(1) == null ? it.group() : it.group(1))
        .toArray(String[]::new);
  }

  /** A command line, in which EXAMPLE stands for Example 1. */
  static Run line(Path folder, String line) {
    return in(
        folder,
        "",
        Arrays.stream(words(line))
            .map(it -> it.equals("EXAMPLE") ? EXAMPLE : it)
            .toArray(String[]::new));
  }

  static Run line(String line) {
    return line(ROOT, line);
  }

  /** A field of the JSON answer, as JSON. */
  String field(String... keys) {
    Node node = JsonReader.read(out, "the answer " + err);
    for (String key : keys) {
      node = node.get("the answer", key);
    }
    return JsonWriter.line(node);
  }
}

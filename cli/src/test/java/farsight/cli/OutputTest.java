package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit or a closed stream loses nothing, and is not passed over. */
class OutputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate --students 2000000 --schools 1000",
        "convert EXAMPLE --timeout 1e-9",
        "path EXAMPLE --from da --to ttc --max-length 3 --format dimacs --timeout 1e-9"
      })
  void aLimitLeavesTheFileAlone(String line) throws IOException {
    Path file = Files.writeString(folder.resolve("mine"), "kept");
    Run run = Run.line(folder, line + " --output mine");
    assertEquals(4, run.exit());
    assertTrue(run.err().contains("; mine is left as it was"), run.err());
    assertEquals("kept", Files.readString(file));
    assertArrayEquals(new String[] {"mine"}, folder.toFile().list());
  }

  @ParameterizedTest
  @CsvSource({
    "match EXAMPLE, x.html, html",
    "match EXAMPLE, x.HTM, html",
    "match EXAMPLE, x.json, json",
    "match EXAMPLE, x.csv, csv",
    "match EXAMPLE, x.txt, text",
    "match EXAMPLE, json, text",
    "convert EXAMPLE, x.tex, latex",
    "path EXAMPLE --from da --to ttc, x.gv, dot",
    "path EXAMPLE --from da --to ttc, x.tikz, tikz",
    "path EXAMPLE --from da --to ttc --max-length 1, x.cnf, dimacs"
  })
  void theExtensionChoosesTheFormat(String line, String file, String format) throws IOException {
    assertEquals(new Run(0, "", ""), Run.line(folder, line + " --output " + file));
    assertEquals(
        Run.line(folder, line + " --format " + format).out(),
        Files.readString(folder.resolve(file)));
  }

  @Test
  void aGivenFormatComesFirstAndOneThatIsNotOfferedIsRefused() throws IOException {
    Run.line(folder, "match EXAMPLE --output x.html --format text");
    assertEquals(Run.line("match EXAMPLE").out(), Files.readString(folder.resolve("x.html")));
    Run run = Run.line(folder, "convert EXAMPLE --output x.csv");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("x.csv: this command has no format csv"), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "match p.json --output p.json",
        "match p.json --output proof/../p.json",
        "match p.json --output soft",
        "match soft --output p.json",
        "match p.json --output hard",
        "convert p.json --output p.json",
        "convert --preferences s.csv --priorities t.csv --capacity 1 --output t.csv --format text",
        "match p.json --matching a.json#da --output a.json",
        "path p.json --from da --to a.json#ttc --timeout 1e-9 --output a.json",
        "show a.json --output a.json",
        "verify a.json --output a.json",
        "verify a.json --problem p.json --output p.json",
        "verify typed.json --output p.json",
        "verify proved.json --output proof/proof.drup",
        "path p.json --from da --to ttc --shortest --proof proof --output proof/proof.drup",
        "path p.json --from da --to ttc --shortest --proof linked",
        "path p.json --from da --to ttc --sat-solver ./t.csv --format text --output t.csv",
        "census --claim stable --mechanism ttc --students 2 --capacities 1,1 --checkpoint c --output c",
        "census --claim stable --mechanism ttc --students 2 --capacities 1,1 --checkpoint c --output dangling",
        "batch b.jsonl --output b.jsonl",
        "batch b.jsonl --output p.json",
        "batch b.jsonl --output t.csv",
        "batch b.jsonl --output a.json",
        "batch - --output p.json",
        "batch - --output t.csv"
      })
  void noFileThatACommandUsesIsReplaced(String line) throws IOException {
    Path problem = Files.copy(Path.of(Run.EXAMPLE), folder.resolve("p.json"));
    Files.createSymbolicLink(folder.resolve("soft"), Path.of("p.json"));
    Files.createSymbolicLink(folder.resolve("dangling"), Path.of("c"));
    Files.createLink(folder.resolve("hard"), problem);
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("linked")).resolve("formula.cnf"), problem);
    Files.writeString(folder.resolve("s.csv"), "student,choice 1\ni1,s1\n");
    Files.writeString(folder.resolve("t.csv"), "school,priority 1\ns1,i1\n");
    Files.writeString(
        folder.resolve("typed.json"), "{\"problem\": \"p.json\", \"path\": [\"da\", \"ttc\"]}");
    String batch =
        """
        {"command": "match", "problem": "p.json"}
        {"command": "misspelt", "priorities": "t.csv"}
        {"command": "check-set", "problem": "p.json", "set": ["a.json#da"]}
        """;
    Files.writeString(folder.resolve("b.jsonl"), batch);
    Run.line(folder, "match p.json --output a.json");
    Run.line(
        folder, "path p.json --from da --to ttc --shortest --proof proof --output proved.json");
    Map<Path, String> before = contents();
    Run run = Run.in(folder, batch, Run.words(line));
    assertEquals(2, run.exit(), run.err());
    assertTrue(run.err().contains("would replace"), run.err());
    assertEquals(before, contents());
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrw-rw-"})
  void aFileKeepsItsPermissionsAndALinkItsTarget(String permissions) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    Run.line(folder, "convert EXAMPLE --output link");
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString(permissions));
    Run.line(folder, "match EXAMPLE --output link");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(Run.line("match EXAMPLE").out(), Files.readString(folder.resolve("file")));
    assertEquals(permissions, PosixFilePermissions.toString(Files.getPosixFilePermissions(link)));
  }

  @Test
  void generateMakesNothingThatTheReadersRefuse() {
    Run run = Run.line(folder, "generate --students 2000001 --schools 1");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("the limit is 2,000,000 students"), run.err());
  }

  private Run writingTo(String failure, String line) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    return run(InputStream.nullInputStream(), new StandardOutput(failing), line);
  }

  private Run run(InputStream in, PrintWriter out, String line) {
    StringWriter err = new StringWriter();
    int exit =
        Farsight.run(new Console(Run.ROOT, in, out, new PrintWriter(err), false), Run.words(line));
    return new Run(exit, "", err.toString());
  }

  @Test
  void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
    String endless = "generate --students 3 --schools 2 --count 2000000000";
    assertEquals(new Run(0, "", ""), writingTo("Broken pipe", endless));
    assertEquals(new Run(4, "", ""), writingTo("Broken pipe", "batch cases/paper.jsonl"));
    assertEquals(2, writingTo("No space left on device", endless).exit());
  }

  @Test
  void aTimeoutEndsTheWaitForInput() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Run run =
          run(
              new PipedInputStream(silent),
              new PrintWriter(new StringWriter()),
              "convert - --timeout 0.01");
      assertEquals(4, run.exit());
      assertTrue(run.err().contains("time limit"), run.err());
    }
  }
}

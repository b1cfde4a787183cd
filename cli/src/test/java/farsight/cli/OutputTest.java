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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

  @Test
  void anExtensionDoesNotChooseTheFormat() {
    assertTrue(
        Run.line(folder, "match EXAMPLE --output x.html")
            .err()
            .contains("written as text; give --format html"));
    assertEquals("", Run.line(folder, "match EXAMPLE --output x.html --format text").err());
    assertEquals("", Run.line(folder, "convert EXAMPLE --output x.json").err());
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

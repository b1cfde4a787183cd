package farsight.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.input.ProblemJson;
import farsight.json.JsonReader;
import farsight.problem.BadInputException;
import farsight.problem.Digits;
import farsight.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged files give a problem that can be written and read again, or a message that names them.
 */
class FuzzTest {
  /** For a longer run, give Maven -Dfuzz.rounds=15000. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 200);

  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          ":",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "\"",
          "'",
          "#",
          "-",
          ".",
          "0",
          "1",
          "*a",
          "&a ",
          "!",
          "%",
          "\\",
          "\\U",
          "\\x",
          "? ",
          "|",
          "---",
          "e9",
          "99999999999",
          "1e999999999",
          "null",
          "school",
          "student",
          "rank",
          "choice 1",
          "$",
          "&",
          "_",
          "=",
          "~",
          "\\\\",
          "\\succ_",
          "\\vdots",
          "P_",
          "q_s=",
          "Schools",
          "\\multicolumn{2}{c}",
          "\\caption{",
          "\\textbf{",
          "\\item[",
          "\\begin{array}{c}",
          "\\end{table}",
          "\0",
          "\u0085",
          "\u00a0",
          "\u2028",
          "\uFEFF",
          "é",
          "😀");
  private static final Spelt SAMPLE = Spelt.random(3);

  private final Desk desk;

  FuzzTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  static byte[] damaged(byte[] clean, Random random) {
    byte[] bytes = clean;
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to =
          Math.min(
              bytes.length, from + (random.nextInt(20) == 0 ? bytes.length : random.nextInt(3)));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(8)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> out.write(bytes, from / 2, from - from / 2);
        case 2 -> out.writeBytes(new byte[0]);
        default ->
            out.writeBytes(
                PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private void fuzz(String name, byte[] clean, Consumer<Path> reader) {
    reader.accept(desk.file(name, clean));
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      refused += isRefused(name, damaged(clean, random), reader) ? 1 : 0;
    }
    assertTrue(refused > ROUNDS / 10, name);
  }

  private boolean isRefused(String name, byte[] bytes, Consumer<Path> reader) {
    try {
      reader.accept(desk.file(name, bytes));
      return false;
    } catch (BadInputException e) {
      assertTrue(
          e.getMessage().startsWith(desk.folder().toString())
              && !e.getMessage().contains("Exception"),
          e.getMessage());
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(name + ":\n" + new String(bytes, StandardCharsets.UTF_8), e);
    }
  }

  private void fuzz(String name, String clean, Function<Path, Problem> reader) {
    fuzz(name, clean.getBytes(StandardCharsets.UTF_8), file -> writtenAndRead(reader.apply(file)));
  }

  private static void writtenAndRead(Problem problem) {
    Desk.assertSame(
        problem, ProblemJson.read(JsonReader.read(ProblemFiles.toJson(problem), "written")));
  }

  private ReadOptions options() {
    return desk.options().withLottery(1);
  }

  @Test
  void wholeProblems() {
    Function<Path, Problem> whole = file -> ProblemFiles.read(file, options());
    fuzz("p.json", ProblemFiles.toJson(SAMPLE.problem()), whole);
    fuzz("p.yaml", SAMPLE.yaml() + "name: &a \"x\"\n", whole);
    fuzz("glasgow", "2 2\n1: (1 2)\n2 2 1\n1: 1: (2 1)\n2 1 1\n", whole);
    fuzz(
        "p.toi",
        "# NUMBER ALTERNATIVES: 2\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: A\n# ALTERNATIVE NAME 2: B\n2: {1,2}\n1: 2\n",
        file -> ProblemFiles.read(file, options().withCapacity(1)));
    fuzz(
        "b.xlsx",
        Desk.workbook("a", SAMPLE.widePreferences(), "b", SAMPLE.widePriorities()),
        whole::apply);
  }

  @Test
  void notations() throws IOException {
    List<NotationsTest.Sample> samples = NotationsTest.samples();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 4 * ROUNDS; round++) {
      byte[] clean = samples.get(round % samples.size()).text().getBytes(StandardCharsets.UTF_8);
      byte[] bytes = damaged(clean, random);
      refused +=
          isRefused("p", bytes, file -> writtenAndRead(ProblemFiles.read(file, options()))) ? 1 : 0;
    }
    assertTrue(refused > ROUNDS && refused < 4 * ROUNDS, refused + " were refused");
  }

  @Test
  void partsAndMatchings() {
    Path students = desk.file("students.csv", SAMPLE.widePreferences());
    Path schools = desk.file("schools.csv", SAMPLE.longPriorities());
    Path seats = desk.file("seats.csv", SAMPLE.capacities());
    Function<Path, Problem> preferences =
        file -> ProblemFiles.read(file, schools, seats, options());
    fuzz("wide.csv", SAMPLE.widePreferences(), preferences);
    fuzz("long.csv", SAMPLE.longPreferences(), preferences);
    fuzz("residents.yaml", SAMPLE.residents(), preferences);
    fuzz(
        "priorities.csv",
        SAMPLE.widePriorities(),
        file -> ProblemFiles.read(students, file, null, options()));
    fuzz(
        "capacities.csv",
        SAMPLE.capacities(),
        file -> ProblemFiles.read(students, schools, file, options()));
    fuzz(
        "scores.csv",
        SAMPLE.studentScores(),
        file -> ProblemFiles.read(file, file, seats, options().withScores()));
    fuzz(
        "matching.csv",
        "student,school\ni1,s1\ni2,\ni3,s2\n".getBytes(StandardCharsets.UTF_8),
        file ->
            ProblemFiles.readMatching(Digits.example(1), file, it -> {})
                .requireFits(Digits.example(1)));
  }
}

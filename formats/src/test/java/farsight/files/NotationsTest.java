package farsight.files;

import static farsight.files.Desk.assertHolds;
import static farsight.files.Desk.assertSame;
import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.problem.Digits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems as papers and notes write them. */
class NotationsTest {
  private final Desk desk;

  NotationsTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  /** A text of notations.txt. Its title ends with the warning or the refusal that it must get. */
  record Sample(String title, String text) {
    @Override
    public String toString() {
      return title;
    }
  }

  static List<Sample> samples() throws IOException {
    try (InputStream in = NotationsTest.class.getResourceAsStream("notations.txt")) {
      return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== ", -1))
          .skip(1)
          .map(it -> it.split("\\R", 2))
          .map(it -> new Sample(it[0], it[1]))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachSampleIsTheSameProblemOrIsRefused(Sample sample) {
    Path file = desk.file("p", sample.text);
    String expected = sample.title.replaceFirst(".*?(warns|refuses): ", "");
    if (sample.title.contains("refuses:")) {
      assertHolds(desk.refusal(() -> ProblemFiles.read(file, desk.options())), expected);
      return;
    }
    assertSame(Digits.problem("21 12 2", "21", "312 231"), ProblemFiles.read(file, desk.options()));
    if (sample.title.contains("warns:")) {
      assertHolds(String.join("\n", desk.warnings()), expected);
    } else {
      assertEquals(List.of(), desk.warnings());
    }
  }

  /** A slash is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      a: x/x: a | a | the students are taken to come first
      Hospitals/a: x/x: a | x |
      a: x/Residents' preferences:/x: a | x |
      Priorities/a: x/Preferences/x: a | x |
      Preferences/a: x/Preferences/x: a | a | the students are taken to come first
      The schools rank the students as follows:/a: x/x: a | x |
      There are two schools./a: x/x: a | a | the students are taken to come first
      School A: Ida/Ida: School A | Ida |
      Schools: a/a: x/x: a | x |
      Hospital preferences (most preferred first):/a: x/x: a | x |
      Submitted school rankings:/a: x/Submitted student rankings:/x: a | x |
      Schools/College: Man/Students/Man: College | Man |
      \\begin{array}{c}a\\\\x\\end{array}/(a) Schools/\\begin{array}{c}x\\\\a\\end{array}/(b) Students | x |
      \\begin{array}{cc}a&b\\\\x&x\\\\ \\multicolumn{2}{c}{Schools}\\end{array}/x: a b | x |
      ≻_a: x/P_x: a | x |
      P_s1: i1/P_i1: s1 | i1 |
      P_c1: s1/P_s1: c1 | s1 |
      s1: i1/i1: s1 | i1 | the schools are taken to come first
      ≻_i1: s1/P_s1: i1 | i1 | the signs conflict
      Students/≻_a: x/Schools/P_x: a | a |
      Schools/1: 2/Students/2: 1 | 2 |
      a: x/x: a/Each school has one seat. | a | the students are taken to come first
      """)
  void theSidesAreToldApartByEvidence(String text, String student, String warning) {
    Path file = desk.file("p", text.replace('/', '\n'));
    assertEquals(student, ProblemFiles.read(file, desk.options().withCapacity(1)).studentName(0));
    assertEquals(warning == null ? 0 : 1, desk.warnings().size(), desk.warnings().toString());
    desk.warnings().forEach(it -> assertHolds(it, warning));
  }

  @Test
  void aMatrixThatIsTurnedOrHasNoNamesIsNoticed() {
    ReadOptions ranks = desk.options().withRanks().withCapacity(1).withLottery(1);
    assertHolds(
        desk.refusal(() -> desk.tables(",X,Y\na,1,2\nb,2,1", ",a,b\nX,1,2\nY,1,2", "", ranks)),
        "a row for each student");
    desk.tables("X,Y,Z\n1,2,3\n2,3,1", "", "", ranks);
    assertHolds(desk.warnings().toString(), "the numbers under \"X\" are taken for the names");
  }
}

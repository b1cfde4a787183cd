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
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems as papers and notes write them. */
class NotationsTest {
  private final Desk desk;

  NotationsTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  /** A text of notations.txt. Its title ends with the refusal, if it must get one. */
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
    if (sample.title.contains("refuses: ")) {
      assertHolds(
          desk.refusal(() -> ProblemFiles.read(file, desk.options())),
          sample.title.split("refuses: ", 2)[1]);
    } else {
      assertSame(
          Digits.problem("21 12 2", "21", "312 231"), ProblemFiles.read(file, desk.options()));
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
      a: x/x: a |
          Hospitals/a: x/x: a | x
      a: x/Residents' preferences:/x: a | x
      Priorities/a: x/Preferences/x: a | x
      Preferences/a: x/Preferences/x: a |
      The schools rank the students as follows:/a: x/x: a | x
      There are two schools./a: x/x: a |
      School A: Ida/Ida: School A | Ida
      Schools: a/a: x/x: a | x
      Hospital preferences (most preferred first):/a: x/x: a | x
      Submitted school rankings:/a: x/Submitted student rankings:/x: a | x
      Schools/College: Man/Students/Man: College | Man
      \\begin{array}{c}a\\\\x\\end{array}/(a) Schools/\\begin{array}{c}x\\\\a\\end{array}/(b) Students | x
      \\begin{array}{cc}a&b\\\\x&x\\\\ \\multicolumn{2}{c}{Schools}\\end{array}/x: a b | x
      ≻_a: x/P_x: a | x
      P_s1: i1/P_i1: s1 | i1
      P_c1: s1/P_s1: c1 | s1
      s1: i1/i1: s1 | i1
      ≻_i1: s1/P_s1: i1 |
      Students/≻_a: x/Schools/P_x: a | a
      Schools/1: 2/Students/2: 1 | 2
      a: x/x: a/Each school has one seat. |
      """)
  void theSidesAreToldApartByEvidenceOrNotAtAll(String text, String student) {
    Path file = desk.file("p", text.replace('/', '\n'));
    ReadOptions options = desk.options().withCapacity(1);
    if (student == null) {
      assertHolds(
          desk.refusal(() -> ProblemFiles.read(file, options)), "\"Students\" and \"Schools\"");
    } else {
      assertEquals(student, ProblemFiles.read(file, options).studentName(0));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Women's Hospital",
        "Problem 3",
        "Biology (AP)",
        "Room (101)",
        "Lab #2",
        "#7",
        "Team #A",
        "Lee, Ann",
        "The Best School",
        "College",
        "Note",
        "A=B",
        "Łódź",
        "First Choice",
        "Bread and Roses"
      })
  void aNameIsReadAsWritten(String name) {
    for (String layout :
        List.of(
            "Students\nIda: %s, Elm\nJon: %<s\nHospitals\n%<s: Jon, Ida\nElm: Ida",
            "Students\nIda: %s Elm\nJon:\n1. %<s\nHospitals\n%<s: Jon Ida\nElm: Ida",
            "|Student|1st|2nd|\n|Ida|%s|Elm|\n|Jon|%<s|\n\n|School|1st|2nd|\n|%<s|Jon|Ida|\n|Elm|Ida|")) {
      assertEquals(
          "Ida [0, 1]; Jon [0]; " + name + " (1) [1, 0]; Elm (1) [0]",
          ProblemFiles.read(desk.file("p", layout.formatted(name)), desk.options().withCapacity(1))
              .toString(),
          layout);
    }
  }

  @Test
  void aLongListIsReadHoweverItIsWrapped() {
    List<String> students =
        IntStream.range(0, 6_000)
            .mapToObj(k -> "Ann " + Integer.toString(k, 26).toUpperCase(Locale.ROOT) + "x")
            .toList();
    String lists = students.stream().map(it -> it + ": Oak\n").collect(Collectors.joining());
    for (String gap : List.of(", ", ",\n", "\n")) {
      Path file = desk.file("p", lists + "Oak (1):\n" + String.join(gap, students));
      assertEquals(6_000, ProblemFiles.read(file, desk.options()).priorityList(0).length);
    }
  }

  @Test
  void aWholePaperGetsOneMessage() {
    Path file =
        desk.file(
            "p.tex",
            "We suppose that $s_1 \\succ_{i_1} s_2$ in the market.\nThis is the proof.\n"
                .repeat(40));
    assertHolds(desk.refusal(() -> ProblemFiles.read(file, desk.options())), "paste one example");
    assertEquals(List.of(), desk.warnings());
  }

  @Test
  void aMatrixThatIsTurnedIsRefused() {
    ReadOptions ranks = desk.options().withRanks().withCapacity(1).withLottery(1);
    assertHolds(
        desk.refusal(() -> desk.tables(",X,Y\na,1,2\nb,2,1", ",a,b\nX,1,2\nY,1,2", "", ranks)),
        "a row for each student");
  }

  @Test
  void aFirstRowIsNoHeaderIfAnotherFirstRowNamesIt() {
    Path file =
        desk.file(
            "p", "Students\n|Ida|Oak|\n|Jon|Elm|\n|Kai|Elm|\nSchools\n|Oak|Ida|\n|Elm|Jon Kai|");
    assertEquals(3, ProblemFiles.read(file, desk.options().withCapacity(1)).studentCount());
  }
}

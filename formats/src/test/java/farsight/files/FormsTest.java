package farsight.files;

import static farsight.files.Desk.assertHolds;
import static farsight.files.Desk.assertSame;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.problem.Digits;
import farsight.problem.Problem;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every form, however it was saved, gives the problem that was written into it. */
class FormsTest {
  private static final String STUDENTS = "student,choice 1,choice 2\nZoë,A,B\nAl,B\n";
  private static final String SCHOOLS =
      "school,capacity,priority 1,priority 2\nA,1,Al,Zoë\nB,2,Zoë,Al\n";
  private static final Problem CLEAN =
      Digits.problem("12 2", "12", "21 12").withNames(List.of("Zoë", "Al"), List.of("A", "B"));

  private final Desk desk;

  FormsTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @Test
  void randomProblemsComeBackFromEveryForm() {
    ReadOptions plain = desk.options();
    ReadOptions scores = plain.withScores();
    for (int k = 0; k < 25; k++) {
      Spelt it = Spelt.random(k);
      Path book =
          desk.file(
              "b.xlsx",
              Desk.workbook(
                  "x", it.capacities(), "y", it.longPriorities(), "z", it.widePreferences()));
      Stream.of(
              ProblemFiles.read(desk.file("p.json", ProblemFiles.toJson(it.problem())), plain),
              ProblemFiles.read(desk.file("p.yml", it.yaml()), plain),
              ProblemFiles.read(desk.file("yaml", it.yaml()), plain),
              ProblemFiles.read(desk.file("p.txt", it.glasgow("")), plain),
              ProblemFiles.read(desk.file("p.txt", it.glasgow(":")), plain),
              ProblemFiles.read(book, plain),
              ProblemFiles.read(book, book, book, plain),
              ProblemFiles.read(
                  desk.file(
                      "s.xlsx",
                      Desk.workbook(
                          "Priorities",
                          it.schoolScores(),
                          "Students",
                          it.studentScores(),
                          "q",
                          it.capacities())),
                  scores),
              ProblemFiles.read(
                  desk.file("r.yaml", it.residents()),
                  desk.file("h.yaml", it.hospitals()),
                  desk.file("c.json", it.seats()),
                  plain),
              desk.tables(it.widePreferences(), it.widePriorities(), "", plain),
              desk.tables(it.longPreferences(), it.longPriorities(), it.capacities(), plain),
              desk.tables(it.studentScores(), it.schoolScores(), it.capacities(), scores),
              desk.tables(
                  continental(it.studentScores()),
                  continental(it.schoolScores()),
                  it.capacities(),
                  scores))
          .forEach(read -> assertSame(it.problem(), read));
    }
    assertEquals(List.of(), desk.warnings());
  }

  private static String continental(String csv) {
    return "Scores\n\n" + csv.replace(',', ';').replace('.', ',');
  }

  static Stream<UnaryOperator<String>> habits() {
    return Stream.of(
        it -> it.replace("\n", "\r\n"),
        it -> it.replace("\n", "\r"),
        it -> it.replace(',', ';'),
        it -> it.replace(',', '\t'),
        it -> "```csv\n" + it + "```\n",
        it -> it + "# Bo,A,B\n" + it.lines().findFirst().orElseThrow(),
        it -> "sep=;\n" + it.replace(',', ';'),
        it -> "\"Choices, 2026\",,\n,,\n" + it,
        it -> it.replace("\n", ",,\n\n,,\n"),
        it -> it.replace(",", " ,\u00a0"),
        it -> it.replaceAll("(?m)^", ","),
        it -> it.replaceAll("[^,\n]+", "\"$0\""),
        it ->
            it.replace("student", "Student_ID")
                .replace("choice ", "CHOICE")
                .replace("school", "School name"),
        it -> it.replace("choice 1", "First choice").replace("choice 2", "2nd choice"),
        it -> it.replace(",choice 2", "").replace(",priority 2", ""),
        it -> it.replace(",1,", ",1.0,"),
        it -> it.replace("ë", "e\u0308"));
  }

  @ParameterizedTest
  @MethodSource("habits")
  void habitsOfSavingChangeNothing(UnaryOperator<String> habit) {
    assertSame(CLEAN, desk.tables(habit.apply(STUDENTS), SCHOOLS, "", desk.options()));
    assertSame(CLEAN, desk.tables(STUDENTS, habit.apply(SCHOOLS), "", desk.options()));
    assertEquals(List.of(), desk.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void anEncodingIsMarkedOrNamedButNeverGuessed(String charset, boolean marked) {
    Path students =
        desk.file(
            "s.csv", ((marked ? "\uFEFF" : "") + STUDENTS).getBytes(Charset.forName(charset)));
    Path schools = desk.file("p.csv", "\uFEFF" + SCHOOLS);
    if (!marked) {
      assertHolds(
          desk.refusal(() -> ProblemFiles.read(students, schools, null, desk.options())),
          "--encoding");
    }
    ReadOptions options =
        marked ? desk.options() : desk.options().withEncoding(Charset.forName(charset));
    assertSame(CLEAN, ProblemFiles.read(students, schools, null, options));
  }

  @Test
  void choicesFollowTheNumbersOfTheirHeadings() {
    assertSame(
        CLEAN,
        desk.tables("choice 10,student,choice 9\nB,Zoë,A\n,Al,B\n", SCHOOLS, "", desk.options()));
  }

  @Test
  void whatIsPassedOverIsWarnedOf() {
    assertSame(
        CLEAN,
        desk.tables(
            "Saved,today\nstudent,email,choice 1,choice 2\nZoë,z@x,A,B\nAl,,B\n",
            SCHOOLS,
            "",
            desk.options()));
    assertSame(
        CLEAN,
        ProblemFiles.read(
            desk.file("b.xlsx", Desk.workbook("a", STUDENTS, "b", SCHOOLS, "Notes", "hello")),
            desk.options()));
    assertEquals(2, desk.warnings().size());
    assertHolds(desk.warnings().get(0), "the column \"email\" is not read");
    assertHolds(desk.warnings().get(1), "sheet \"Notes\": this sheet is not read");
  }

  @Test
  void yamlNamesStayText() {
    List<String> names =
        List.of(
            "No", "007", "1e3", "true", "0x1F", "1.10", "2026-01-02", "1_000", "-0", "Null", "7");
    String yaml =
        "students:\n  a: &all %s\n  b: *all\nschools:\n".formatted(names)
            + names.stream()
                .map(it -> "  " + it + ": {capacity: 1}\n")
                .collect(Collectors.joining());
    Problem problem = ProblemFiles.read(desk.file("p.yaml", yaml), desk.options());
    assertEquals(
        names, Arrays.stream(problem.preferenceList(1)).mapToObj(problem::schoolName).toList());
  }

  @Test
  void prefLibVotersAreStudents() {
    String text =
        """
        # DATA TYPE: toi
        # NUMBER ALTERNATIVES: 3
        # NUMBER VOTERS: 3
        # ALTERNATIVE NAME 1: Art: old
        # ALTERNATIVE NAME 2: Law
        # ALTERNATIVE NAME 3: Music
        2: 3,1
        1: {2},3
        """;
    String priorities = "school,priority 1\nArt: old,i2,i1\nLaw,i3\nMusic,i3,i1,i2\n";
    assertSame(
        Digits.problem("31 31 23", "222", "21 3 312")
            .withNames(List.of("i1", "i2", "i3"), List.of("Art: old", "Law", "Music")),
        ProblemFiles.read(
            desk.file("v.toi", text),
            desk.file("p.csv", priorities),
            null,
            desk.options().withCapacity(2)));
    Problem drawn =
        ProblemFiles.read(desk.file("v", text), desk.options().withCapacity(2).withLottery(1));
    assertEquals(3, drawn.priorityList(1).length);
    assertArrayEquals(drawn.priorityList(0), drawn.priorityList(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,school\nZoë,B\nAl,\n",
        "Zoë;B\nAl;-\n",
        "Result\nSchool\tStudent\nB\tZoë\n",
        "Al,None\n Zoë , B\n"
      })
  void matchingsAreReadFromTwoColumns(String text) {
    assertEquals(
        "2-",
        Digits.of(
            ProblemFiles.readMatching(CLEAN, desk.file("m.csv", text), desk.warnings()::add)));
  }
}

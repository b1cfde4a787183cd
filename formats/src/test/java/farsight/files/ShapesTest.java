package farsight.files;

import static farsight.files.Desk.assertHolds;
import static farsight.files.Desk.assertSame;
import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.files.ReadOptions.Column;
import farsight.problem.Digits;
import farsight.problem.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and texts in the shapes that people have. In them, a slash is a line break. */
class ShapesTest {
  private static final String LISTS = "Ida: Elm Oak, Jon: Oak";
  private static final Problem PAPER = Digits.problem("21 12 2", "21", "312 231");

  private final Desk desk;

  ShapesTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private ReadOptions options(String words) {
    ReadOptions options = desk.options().withLottery(1);
    for (String word : words == null ? List.<String>of() : List.of(words.split(" ", -1))) {
      options =
          switch (word) {
            case "ranks" -> options.withRanks();
            case "scores" -> options.withScores();
            case "repeats" -> options.withFirstOfRepeats();
            case "seat" -> options.withCapacity(1);
            default ->
                options.withColumn(Column.valueOf(word.split("=", 2)[0]), word.split("=", 2)[1]);
          };
    }
    return options;
  }

  private static String lists(Problem problem) {
    return IntStream.range(0, problem.studentCount())
        .mapToObj(
            i ->
                problem.studentName(i)
                    + ": "
                    + Arrays.stream(problem.preferenceList(i))
                        .mapToObj(problem::schoolName)
                        .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(", "));
  }

  private Problem preferences(String table, String options) {
    return desk.tables(table.replace('/', '\n'), "", "", options(options).withCapacity(1));
  }

  private void assertWarned(String warning) {
    if (warning == null) {
      assertEquals(List.of(), desk.warnings());
    } else {
      assertHolds(String.join("\n", desk.warnings()), warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Timestamp,Name,1st Choice,2nd Choice/9:01,Ida,Elm,Oak/9:03,Jon,Oak, | | "Timestamp" is not read
      ID,Start time,Email,Name,What is your first choice?,Your 2nd choice of school/1,9,i@x,Ida,Elm,Oak/2,9,j@x,Jon,Oak | | "ID" is not read
      Your name,Project choice #1,Project choice #2,Why is it your first choice?/Ida,Elm,Oak,Near/Jon,Oak | | Why is it
      Survey 2026//NAME;Rank them [Choice 1];Rank them [Choice 2]/Ida;Elm;Oak/Jon;Oak | |
      Q1,Q2,Q3/Name,First choice,Second choice/"{""ImportId"":1}",x,y/Ida,Elm,Oak/Jon,Oak | |
      student,1,2/Ida,Elm,Oak/Jon,Oak | |
      student,school 1,school 2/Ida,Elm,Oak/Jon,Oak | |
      student,choice,choice.1/Ida,Elm,Oak/Jon,Oak | |
      student,priority,choice 1,choice 2/Ida,3,Elm,Oak/Jon,1,Oak | | "priority" is not read
      student,choice 1,choice 2,rank/Ida,Elm,Oak,1/Jon,Oak,,2 | | "rank" is not read
      student,school,choice 1,choice 2/Ida,Fir,Elm,Oak/Jon,Fir,Oak | | "school" is not read
      student,choice 1,choice 2,choice 3/Ida,Elm,Oak,-/Jon,Oak,NA,None | |
          Names,choice 1,choice 2/Ida,Elm,Oak/Jon,oak | | "oak" is read as "Oak"
          Name,Street,Oak,Elm/Ida,7a,2,1/Jon,Mill Lane,1, | ranks | "Street" is not read
          Name,Class,Oak,Elm/Ida,1,2,1/Jon,2,1, | ranks | "Class" is not read
      student,preferences/Ida,"Elm, Oak"/Jon,Oak | |
      student,choices/Ida,Elm;Oak;/Jon,Oak; | |
      student,choices/Ida,Elm > Oak/Jon,Oak | |
      name,ranking/Ida,Elm;Oak/Jon,Oak | |
      student,preferences/Ida,"['Elm', 'Oak']"/Jon,['Oak'] | |
      student,choice 1,choice 2,choice 3/Ida,Elm,Elm,Oak/Jon,Oak,Oak | repeats |
      student,school,rank/Ida,Oak,2/Ida,Elm,3/Ida,Elm,1/Jon,Oak,1 | repeats |
      student,school,preference/Ida,Oak,2/Ida,Elm,1/Jon,Oak,1/Jon,Elm,NA | |
      school,student,choice/Oak,Ida,2nd/Elm,Ida,1st/Oak,Jon,1st | |
      student,school,score/Ida,Oak,2/Ida,Elm,7/Jon,Oak,1/Jon,Elm,0 | scores |
      Colegio;Alumno;Orden/Oak;Ida;2/Elm;Ida;1/Oak;Jon;1 | STUDENT=alumno SCHOOL=colegio RANK=orden |
      élève,vœu-a,vœu-b/Ida,Elm,Oak/Jon,Oak | STUDENT=Élève SCHOOL=vœu-a SCHOOL=vœu-b |
      alumno,choice 1,choice 2/Ida,Elm,Oak/Jon,Oak | STUDENT=alumno |
      Ida,Jon/Elm,Oak/Oak, | |
      rank,Ida,Jon/1,Elm,Oak/2,Oak, | |
      Choices/,Ida,Jon/1st,Elm,Oak/2nd,Oak, | |
      student,Ida,Jon/choice 1,Elm,Oak/choice 2,Oak, | |
      student,Oak,Elm/Ida,2,1/Jon,1, | ranks |
      ,Oak,Elm/Ida,2.0,1.0/Jon,1.0,NA | ranks |
      Timestamp,Name,Rank them [Oak],Rank them [Elm],Notes/9,Ida,2nd choice,1st choice,x/9,Jon,1st choice | ranks | "Notes" is not read
      project,Ida,Jon/Oak,2,1/Elm,1, | ranks SCHOOL=project |
          ,student,Oak,Elm/0,Ida,2,1/1,Jon,1, | ranks | is not read
          Oak,student,Elm/2,Ida,1/1,Jon, | ranks |
          student,Oak,Elm,Total/Ida,3,7,10/Jon,10,0,10 | scores | "Total" is not read
      student,Oak,Elm/Ida,1,2/Jon,1, | scores | give --ranks
      student,Oak,Elm/Ida,70,30/Jon,100, | ranks | give --scores
      """)
  void tablesOfPreferences(String table, String options, String warning) {
    assertEquals(LISTS, lists(preferences(table, options)));
    assertWarned(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      student,choice 1/Ida,St. Zoë/Jon,St Zoe | | may be one school or two
          student,school,rank/Ida,Oak,1/IDA,Elm,2 | | may be one student or two
          student,choice 1/Ida,"Oak, Elm"/Jon,"Elm, Oak" | | "Oak, Elm" may be one school or several
          student,preferences/Ida,"Oak, Leeds"/Jon,"Elm, Leeds" | | "Oak, Leeds" may be one school or several
          student,preferences/Ida,Oak Elm/Jon,Elm Oak | | "Oak Elm" may be one school or several
          student,Born,Oak,Elm/Ida,2011,2,1 | ranks | too large for ranks
          student,Oak,Elm/Ida,2,1 | ranks SCHOOL=Oak SCHOOL=Elm | --ranks says
          alumno,colegio,orden/Ida,Oak,1 | | the headings are "alumno", "colegio", "orden"; for a row for each pair, add --column student=
      student,Oak,Elm/Ida,2,1 | | --ranks
      Ida,Oak,Elm/Jon,Elm,Oak | | need the header
      student,school/Ida,Oak | | need the header
      student,choice 1/Ida,Oak | RANK=orden | no column has the heading "orden"
      student,Oak/Ida,0 | ranks | row 2, column 2: the rank is 0
      student,Oak/capacity,2/Ida,1 | ranks | move this row to --capacities
      student,choice 1,choice 2/Ida,Oak,Oak | | --repeats first
      """)
  void whatIsNotUnderstoodIsRefused(String table, String options, String message) {
    assertHolds(desk.refusal(() -> preferences(table, options)), message);
  }

  @Test
  void aDeclaredNameIsNeitherPaddingNorAList() {
    assertEquals(
        "Ida: NA, Jon: Oak, Elm, Kai: NA Fir",
        lists(
            desk.tables(
                "student,choices\nIda,NA\nJon,\"Oak, Elm\"\nKai,\"NA, Fir\"",
                "",
                "school,seats\nNA,1\n\"Oak, Elm\",1\nFir,1",
                options(null))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,seats,priorities/s1,2,i3 i1 i2/s2,1,i2 i3 i1",
        ",s1,s2/capacity,2,1/1,i3,i2/2,i1,i3/3,i2,i1",
        "student,school,priority,capacity/i3,s1,1,2/i1,s1,2,2/i2,s1,3/i2,s2,1,1/i3,s2,2,1/i1,s2,3,1",
        "school,capacity,priority 1,priority 2,priority 3,priority 4/s1,2,i3,i1,i2,NA/s2,1,i2,i3,i1,NA"
      })
  void tablesOfPriorities(String table) {
    assertSame(
        PAPER,
        desk.tables(
            "student,choice 1\ni1,s2,s1\ni2,s1,s2\ni3,s2",
            table.replace('/', '\n'),
            "",
            desk.options()));
    assertWarned(null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "i1: s2 s1/i2: s1 s2/i3: s2//s1 (2): i3 i1 i2/s2 (1): i2 i3 i1",
        "Example 1: a title/Students:/  i1: s2, s1/  i2: s1, s2/  i3: s2/SCHOOLS/  s1 [2]: i3, i1, i2 # a note/  s2 (capacity: 1): i2; i3; i1",
        "My problem/s1(q=2) : i3>i1>i2/s2 (1 seat):\ti2 ≻ i3 ≻ i1./P(i1): s2 s1/P(i2): s1 s2/P(i3): s2 ∅",
        "i1: [s2, s1]/i2: [s1, s2]/i3: [s2]/s1: [i3, i1, i2]/s2: [i2, i3, i1]/q = (2, 1)",
        "$P_{i_1}: s_2, s_1$\\\\/$P_{i_2}: s_1 \\succ s_2$\\\\/$P_{i_3}: s_2, i_3$\\\\/$\\succ_{s_1}: i_3, i_1, i_2$/$\\succ_{s_2}: i_2,i_3,i_1$/$q_{s_1}=2$ and $q_{s_2} = 1$.",
        "Let $q_{s_1}=2$, $q_{s_2}=1$: see below. % q_{s_1}=9/\\begin{tabular}{ccc|cc}\\toprule/$P_1$&$P_2$&$P_3$&$\\succ_{s_1}$&$\\succ_{s_2}$\\\\[2pt]\\midrule/"
            + "$\\boxed{s_2}$&$s_1$&$s_2$&$i_3$&$i_2$\\\\/$s_1$&$\\mathbf{s_2}$&$\\emptyset$&$i_1$&$i_3$\\\\/&&&$i_2$&$i_1$\\\\\\bottomrule\\end{tabular}",
        "\\[\\begin{array}{llll}P_{i_1}:&s_2&s_1\\\\P_{i_2}:&s_1&s_2\\\\P_{i_3}:&s_2\\end{array}\\]/"
            + "\\begin{tabular}{l|cc}&$s_1$&$s_2$\\\\Capacity&2&1\\\\1&$i_3$&$i_2$\\\\2&$i_1$&$i_3$\\\\3&$i_2$&$i_1$\\end{tabular}",
        "{\"Residents\": {\"i1\": {\"preferences\": [\"s2\", \"s1\"]}, \"i2\": [\"s1\", \"s2\"], \"i3\": [\"s2\"]},"
            + " \"hospital_prefs\": {\"s1\": [\"i3\", \"i1\", \"i2\"], \"s2\": [\"i2\", \"i3\", \"i1\"]}, \"capacities\": {\"s2\": 1, \"s1\": 2}}",
        "residents:/- {id: i1, prefs: [s2, s1]}/- {id: i2, prefs: [s1, s2]}/- {id: i3, prefs: [s2]}/hospitals:/- {id: s1, quota: 2, prefs: [i3, i1, i2]}/- {id: s2, quota: 1, prefs: [i2, i3, i1]}",
        "0/3/2/i1 s2 s1/i2 s1 s2/i3 s2/s1 2 i3 i1 i2/s2 1 i2 i3 i1",
        "3/0/2/i1 s2 s1/i2 s1 s2/i3 s2/s1 2 i3 i1 i2/s2 1 i2 i3 i1",
        "A title/3/2/i1: s2 s1/i2: s1 s2/i3: s2/s1: 2: i3 i1 i2/s2: 1: i2 i3 i1"
      })
  void wholeProblems(String text) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
        assertSame(
            PAPER,
            ProblemFiles.read(
                desk.file("p.txt", text.replace("/", lineEnd).getBytes(charset)), desk.options()));
      }
    }
    assertWarned(null);
  }

  @Test
  void typedListsHaveTiesAndSpaces() {
    ReadOptions options = options(null);
    assertSame(
        ProblemFiles.read(
            desk.file(
                "p.yml",
                "{students: {Al B: [[X Y, Z]], C: [X Y]}, schools: {X Y: {capacity: 1, priority: [[C, Al B]]}, Z: {capacity: 1, priority: [Al B, C]}}}"),
            options),
        ProblemFiles.read(
            desk.file("p", "Al B: {X Y, Z}\nC: X Y\nX Y (1): C ~ Al B\nZ (1): Al B C"), options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 2/1 1 2/2 1 2/1 2 1/2 1 2
          2/1 1 2/2 1 2/1 2 1/2 1 2
          Students/1: 1 2/2: 1 2//Schools/1: 2 1/2: 1 2
          """)
  void filesWithoutCapacities(String text) {
    assertEquals(
        "1 [0, 1]; 2 [0, 1]; 1 (1) [1, 0]; 2 (1) [0, 1]",
        ProblemFiles.read(desk.file("p", text.replace('/', '\n')), options("seat")).toString());
    assertWarned(null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      m.csv | student,match/i1,s1/i2,s2/i3,s1/i4,
      m.csv | ,applicant,alloc,rank/0,i1,s1,1/1,i2,s2,2/2,i3,s1,2/3,i4,NA,NA
      m.csv | alumno;colegio/i1;s1/i2;s2/i3;s1/i4;i4
      m.csv | school,students/s1,"i1, i3"/s2,i2/s3,
      m.csv | school,student 1,student 2/s1,i1,i3/s2,i2
      m.csv | s1,i1,i3/s2,i2
      m.txt | i1 s1/i2  s2/i3 s1
      m.txt | i1: s1/i2: s2/i3: s1/i4: -
      m.txt | s1: i1 i3/s2: i2
      m.txt | i1 -> s1/i2 -> s2/i3 -> s1
      m.txt | (i1, s1)/(i2, s2)/(i3, s1)
      m.txt | i1:s1,i2:s2,i3:s1
      m.txt | {s1: [i1, i3], s2: [i2], s3: []}
      m.txt | {'i1': 's1', 'i2': 's2', 'i3': 's1', 'i4': None}
      m.txt | i1:s1 i2:s2; i3:s1 i4:i4
          m.txt | i1->s1  i2->s2  i3->s1
          m.txt | μ(i1) = s1, μ(i2) = s2, μ(i3) = s1.
          m.tex | $\\mu_{s_1} = \\{i_1, i_3\\}$ and $\\mu_{s_2} = \\{i_2\\}$
          m.txt | i1-s1, i2-s2, i3-s1
          m.txt | 121-
      m.txt | 1 2 1 -
      m.tex | \\mu = \\bigl( (i_1,s_1), (i_2,s_2), (i_3,s_1) \\bigr).
      m.txt | μ = {(s1,{i1,i3}), (s2,i2), (s3,∅)}
      m.tex | $\\mu^{D} = \\{(i_1,s_1),(i_{2},s_2),/(i_3,s_1),(i_4,i_4)\\}$.
      m.tex | \\mu^1 & = \\left\\{(i_1,s_1),(i_2,s_2),(i_3,s_1),(i_4,\\emptyset)\\right\\} = \\mu^B, \\\\
      m.tex | \\[\\mu=\\Big( \\begin{array}{cccc} i_1 & i_2 & i_3 & i_4 \\\\ s_1 & s_2 & s_1 & i_4\\end{array}\\Big)\\]
      m.json | {"s1": ["i1", "i3"], "s2": "i2", "s3": null}
      m.json | [["i1", "s1"], ["i2", "s2"], ["i3", "s1"]]
      m.json | {"matching": [{"student": "i1", "school": "s1"}, {"Student": "i2", "School": "s2"}, {"student": "i3", "school": "s1"}]}
      m.json | {"resident_sided": {"i1": "s1", "i2": "s2", "i3": "s1", "i4": ""}, "hospital_sided": {}}
      """)
  void matchings(String name, String text) {
    Path file = desk.file(name, text.replace('/', '\n'));
    assertEquals(
        "121-",
        Digits.of(ProblemFiles.readMatching(Digits.example(1), file, desk.warnings()::add)));
  }

  @Test
  void aLotteryDrawsTheUnlistedUnlessTheyAreToBeLast() {
    String problem =
        "{students: {a: [A], b: [A], c: [A], d: [A]}, schools: {A: {capacity: 1, priority: [c%s]}}}";
    Path open = desk.file("open.yml", problem.formatted(""));
    Path tied = desk.file("tied.yml", problem.formatted(", [a, b, d]"));
    for (int seed = 0; seed < 10; seed++) {
      ReadOptions options = desk.options().withLotteryPerSchool(seed);
      assertSame(
          ProblemFiles.read(tied, options),
          ProblemFiles.read(open, options.withUnlisted(ReadOptions.Unlisted.TIE)));
    }
    assertWarned(null);
    assertSame(ProblemFiles.read(tied, options(null)), ProblemFiles.read(open, options(null)));
    assertWarned("--unlisted tie");
    assertEquals(
        1,
        ProblemFiles.read(open, options(null).withUnlisted(ReadOptions.Unlisted.LAST))
            .priorityList(0)
            .length);
    assertHolds(
        desk.refusal(
            () -> ProblemFiles.read(open, desk.options().withUnlisted(ReadOptions.Unlisted.TIE))),
        "--tie-break");
  }
}

package farsight.files;

import static farsight.files.Desk.assertHolds;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.json.Ceiling;
import farsight.problem.Digits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that is wrong, doubtful or too large is refused with its place and the cause. */
class RefusalsTest {
  private static final String STUDENTS = "student,choice 1\na,A\nb,A\n";
  private static final String SCHOOLS = "school,capacity,priority 1\nA,1,a,b\n";

  private final Desk desk;

  RefusalsTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private static String lines(String text, String usual) {
    return text == null ? usual : text.replace('/', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,A/b,A | | | students.csv, row 1: the preferences need the header
          student,1,2/a,1,2 | | | or --scores for a matrix
          school,student,rank/A,a,1 | | | the order of the columns
          student,choice 1//a,A/b,X | | | students.csv, row 4, column 2: student "b" lists an unknown school, "X"
          student,choice 1/a,A,A | | | row 2, column 3: student "a" lists "A" twice
          student,choice 1/1,A/1.0,A | | | row 3, column 1: student "1" is given twice
          student,choice 1,choise 2/a,A,B | | | the heading "choise 2" is unknown
          student,choice 1,backup/a,A,B/b,B,A | | | the heading "backup" is unknown
          student,choice,choice/a,A | | | needs a number of its own
          a,A/student,choice 1/b,A | | | row 1: this row is above the header
          student,choice 1/a,"A/b,A | | | row 2: a cell that opens with a quote
          student,choice 1/#REF!,A | | | the spreadsheet error #REF!
          student,choice 1 | | | it holds no student
          student,choice 1/a,A/b,A/Source: the office | | | "Source: the office" may be a note
          student,choice 1/a,A/Late entries/b,A | | | may be a note
          student,choice 1/a,A/b,A/#c,A | | | "#c" may be a name or a comment
          student,choices/student,1st/a,A | | | merged over two rows
          c,A/student,choice 1,choice 2/b,A | | | row 1: this row is above the header
          student,school,rank/a,A,0 | | | ranks count from 1
          student,school,rank/a,A,1,5 | | | row 2, column 4: "5" is in a column that has no heading
          student,school,rank/a,A,1/,A,1 | | | row 3, column 1: the student is missing
          student,school,rank/a,A, | | | the rank is missing
          | school,student,rank/A,a,1/A,b,1.0 | school,capacity/A,1 | schools.csv, row 3, column 2: school "A" has a tie between students "a" and "b"; to break ties, give --tie-break
          | school,capacity,priority 1/A,1,a,b/Total,1 | | may head a row of totals
          | school,capacity,priority 1/A,-1,a,b | | never negative
          | school,capacity,priority 1/A,1.5,a,b | | a whole number
          | school;capacity;priority 1/A;1.000;a;b | | may have decimals or thousands
          | school,capacity,priority 1/A,"1,000",a,b | | may have decimals or thousands
          | school,priority 1/A,a,b | | it has no capacities
          | school,priority 1/A,a,b/B,a | school,capacity/A,1 | seats.csv: school "B" has no capacity
          | | school,capacity/A,1/B,1 | school "B" is missing from the priorities
          | | school,capacity/A,2 | is 2 in the table of capacities
          | '' | school,capacity/A,1 | there are no priorities
          """)
  void tables(String students, String schools, String seats, String message) {
    assertHolds(
        desk.refusal(
            () ->
                desk.tables(
                    lines(students, STUDENTS),
                    lines(schools, SCHOOLS),
                    lines(seats, ""),
                    desk.options())),
        message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,A/a,-1 | row 2, column 2: a student's score is negative
          id,A,B/a,high,1/b,2,1 | a score must be a number, but is "high"
          id,A,A/a,1,2 | school "A" is given twice
          id,A/a,0,5 | "5" is in a column that has no heading
          id;A;B/a;1,250;900 | may have decimals or thousands
          school,a,b/A,1,2 | both matrices need a row for each student
          X,Y,Z/1,2,3/2,3,1 | the numbers under "X" may be the names
          student,choice 1/a,1 | --scores does not apply
          """)
  void matrices(String scores, String message) {
    assertHolds(
        desk.refusal(() -> desk.tables(lines(scores, ""), "", "", desk.options().withScores())),
        message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p.txt | 2 1/1 1/1 1 1 | line 1: 2 students and 1 schools need 3 lines, but 2 follow
          p.txt | 1 1/1 (1/1 1 1 | line 2: a tie has no closing
          p.txt | 1 1/1: 1/1: 0: 1: 1 | line 3: a ":" is out of place
          p.txt | 1 1/1 1/1 | line 3: the capacity is missing
          p.txt | 2 2/1 1 2/2 1 2/1 2 1/2 1 2 | give --capacity 1
          p.toc | #NUMBER ALTERNATIVES: 2/#NUMBER VOTERS: 1/1: 2 | must hold every alternative
          p.txt | 2000001 1 | the limit is 2,000,000 students
          p.soi | 1/1,A/1,1,1/1,1 | needs the line "# NUMBER ALTERNATIVES
          p.soi | #NUMBER ALTERNATIVES: 2/#NUMBER VOTERS: 2/1: 1,2 | counts 2 voters, but there are 1
          p.soi | #NUMBER ALTERNATIVES: 2/#NUMBER VOTERS: 1/999999999: 1 | line 3: there are more voters
          p.soi | #NUMBER ALTERNATIVES: 2/#NUMBER VOTERS: 999999999 | the limit is 2,000,000 students
          p.soi | #NUMBER ALTERNATIVES: 2/#NUMBER VOTERS: 1/1: 3 | line 3: there is no alternative 3
          p.yml | students: {a: [], a: []} | line 1, column 19: duplicate key "a"
          p.yml | students: &x [*x] | names no complete value
          p.yml | students:/  a:/  -/  - A | line 3, column 4: this item of the list is empty
          p.yml | schools: {null: {capacity: 1}} | put it in quotes
          p.yml | students: !!set {a} | is not supported
          p.yml | a: 1/---/a: 2 | line 2, column 1: a second YAML document
          p.yml | {students: {a: [[A, null]]}, schools: {A: {capacity: 1}}} | must be text, but is null
          p.yml | {students: {a: [[]]}, schools: {}} | an empty tie
          p.yml | {students: {a: [[[A]]]}, schools: {A: {capacity: 1}}} | must be text, but is a list
          p.csv | student,choice 1 | use convert --preferences
          p.xlsx | student,choice 1 | is not an xlsx or xls workbook
          """)
  void wholeFiles(String name, String text, String message) {
    String refusal = desk.refusal(() -> ProblemFiles.read(desk.file(name, lines(text, ""))));
    assertTrue(refusal.startsWith(name), refusal);
    assertHolds(refusal, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i1,s2/i1,s1 | row 2, column 1: student "i1" is given twice
          i1,s9 | row 1, column 2: unknown school "s9"
          s1,s2 | unknown student "s2"
          i1,s2/i2,s2 | over capacity
          I1,S2/i2,s1 | "I1,S2" may be a header
          I1 s2/i2,s1 | may be a header
          i1,s1,s2 | a matching has two columns
          student,school,note/,,No | it holds no student
          """)
  void matchings(String text, String message) {
    Path file = desk.file("m.csv", lines(text, ""));
    assertHolds(
        desk.refusal(() -> ProblemFiles.readMatching(Digits.example(1), file, it -> {})), message);
  }

  private String refusal(String name, byte[] bytes) {
    return desk.refusal(
        () -> ProblemFiles.read(desk.file(name, bytes), desk.options().withLottery(1)));
  }

  private String refusal(String name, String text) {
    return refusal(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void otherEncodings() {
    assertHolds(
        refusal("p.yml", "a:\n Москва".getBytes(Charset.forName("windows-1251"))),
        "line 2: this line is in another encoding");
    assertHolds(
        refusal("p.yml", new byte[] {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xE9}),
        "line 2: this line is in another encoding");
  }

  @Test
  void workbooks() {
    assertHolds(
        refusal(
            "b.xlsx",
            Desk.workbook("x", "student,school,rank\na,A,46143@yyyy-mm-dd", "y", SCHOOLS)),
        "the rank must be a number, but is \"2026-05-01\"");
    assertHolds(refusal("b.xlsx", Desk.workbook("x", STUDENTS)), "no sheet holds the priorities");
    assertHolds(
        refusal("b.xlsx", Desk.workbook("x", STUDENTS, "y", STUDENTS)),
        "\"x\" and \"y\" both hold preferences");
    assertHolds(
        refusal("b.xlsx", Desk.workbook("x", STUDENTS + "\nc,=B2", "y", SCHOOLS)),
        "sheet \"x\", row 5, column 2: this formula has no saved value");
  }

  @Test
  void deepNesting() {
    assertHolds(refusal("p.json", "[".repeat(100_000)), "the limit is 64 levels");
    assertHolds(refusal("p.yaml", "[".repeat(100_000)), "the limit is 64 levels");
  }

  @Test
  void smallFilesThatStandForHugeOnes() throws IOException {
    String laughs =
        IntStream.range(0, 40)
            .mapToObj(k -> "k%s: &k%<s [*k%s, *k%<s]\n".formatted(k + 1, k))
            .collect(Collectors.joining());
    assertHolds(
        refusal("p.yaml", "k0: &k0 [a]\n" + laughs),
        "with its aliases written out, this is too large");

    Path votes = desk.file("p.soi", "#NUMBER ALTERNATIVES: 10000\n#NUMBER VOTERS: 10000\n10000: 1");
    assertHolds(
        desk.refusal(() -> ProblemFiles.read(votes, desk.options().withCapacity(1).withLottery(1))),
        "50,000,000 entries");

    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[30_000_000]);
    }
    assertHolds(refusal("b.xlsx", bomb.toByteArray()), "it unpacks to more than");
  }

  @Test
  void aHugeFileIsNotRead() throws IOException {
    Path file = desk.folder().resolve("huge.json");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Ceiling.BYTES.most() + 1L);
    }
    assertHolds(desk.refusal(() -> ProblemFiles.read(file)), "512,000,000 bytes");
  }
}

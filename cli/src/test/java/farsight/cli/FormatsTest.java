package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** LaTeX, HTML, DOT and CSV. The script .ci/outputs gives them to the programs that read them. */
class FormatsTest {
  private static final String AWKWARD = "cli/src/test/resources/awkward-names.json";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path EXAMPLE --from da --to ttc --horizon 3 | 0 | Yes: there is | paper rules, horizon 3
          path EXAMPLE --from ttc --to da --rules strict | 3 | No: there is no | strict rules
          path EXAMPLE --from da --to ttc --engine sat --timeout 1e-9 | 4 | Unknown: the time limit | ran out
          reach EXAMPLE --from ttc --limit 2 --max-coalition 2 | 0 | at least 2 matchings | coalitions of at most 2
          stable-sets EXAMPLE --containing da | 3 | No: there is no | paper rules
          stable-sets EXAMPLE --containing da --containing ttc | 3 | No: there is no | paper rules
          stable-sets EXAMPLE --timeout 1e-9 | 4 | Unknown: the time limit | paper rules
          """)
  void everyFormatShowsTheVerdictAndTheRules(String line, int exit, String verdict, String rules) {
    for (String format : List.of("latex", "html", "dot", "csv")) {
      Run run = Run.line(line + " --format " + format);
      assertEquals(exit, run.exit(), run.err());
      assertTrue(run.out().contains(verdict) && run.out().contains(rules), run.out());
      assertFalse(format.equals("csv") && exit != 0 && run.out().contains(",i1,s1,"), run.out());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          match EXAMPLE --timeout 1e-9 --format csv | Cut short
          match EXAMPLE --timeout 1e-9 --format html | Cut short
          match EXAMPLE --explain i4 --format html | Under da, i4 gets s3
          match EXAMPLE --trace --format latex | Rounds of ttc
          match EXAMPLE --mechanism ttc,ia --format csv | i2,s1,s3
          match EXAMPLE --format latex | \\mu^{D} = \\{(i_{1},s_{1}),(i_{2},s_{2}),(i_{3},s_{1}),(i_{4},s_{3})\\}
          check-set EXAMPLE --set da --format html | External stability fails
          check-set EXAMPLE --set da --set ttc --format latex | N_{0}
          reach EXAMPLE --from ttc --limit 2 --format latex | \\phi(\\mu) \\supseteq
          reach EXAMPLE --from ttc --format latex | \\phi(\\mu) =
          stable-sets EXAMPLE --format csv | 3,3,i2,s3
          stable-matchings EXAMPLE --format csv | 1,i3,s1
          stable-matchings EXAMPLE --format html | exactly 1 stable matching
          stable-matchings EXAMPLE --format latex | = \\mu^{D}
          generate --students 40 --schools 2 --format latex | $q_{s_{2}} = 20$
          match EXAMPLE --mechanism da --matching i1:s3,i2:-,i3:s1,i4:s2 --label a&b --format latex | a\\&b & no & no & 3 & 0 & 2.67
          match EXAMPLE --mechanism da --matching empty --label =x --format csv | student,da,'=x
          match EXAMPLE --matching empty --explain i1 --format html | s1: It has a free seat.
          stable-sets EXAMPLE --containing da --format latex | no path from $\\mu^{T}$ to $\\mu^{D}$
          ask EXAMPLE 'list student i, place x: da(i) = x' --format csv | i4,s3
          ask EXAMPLE 'list student who: false' --format csv | who,note
          ask EXAMPLE 'exists matching m: stable(m)' --format csv | i3,s1
          ask EXAMPLE '1 < 2 # 50% <b>' --format html | 1 &lt; 2 # 50% &lt;b&gt;
          ask EXAMPLE 'exists student my_i: true # 50%' --format latex | my\\_i: true \\# 50\\%
          search --claim 'da = ttc' --max-students 3 --max-schools 2 | ttc  s
          stable-sets EXAMPLE --format dot | 111 other matchings
          path EXAMPLE --from da --to ia --format html | <span class="enters">i1</span> <span class="leaves">i2</span>
          """)
  void shows(String line, String part) {
    Run run = Run.line(line);
    assertTrue(run.out().contains(part), run.err() + run.out());
  }

  @Test
  void theGraphHasTheArrowsOfReachAndMarksTheStableSets() {
    String dot = Run.line("stable-sets EXAMPLE --format dot --full").out();
    assertEquals(
        List.of("1123", "1231", "1321"),
        Pattern.compile("label=\"(....)\\\\nV.*#ffd966")
            .matcher(dot)
            .results()
            .map(it -> it.group(1))
            .toList());
    Matcher da = Pattern.compile("(m[0-9]+) \\[label=\"1213").matcher(dot);
    assertTrue(da.find());
    assertEquals(17, dot.lines().filter(it -> it.startsWith("  " + da.group(1) + " ->")).count());
    assertEquals(
        17,
        Run.line("reach EXAMPLE --from da --format dot")
            .out()
            .lines()
            .filter(it -> it.contains("->"))
            .count());
  }

  private static String awkward(String command, String format) {
    Run run = Run.line(command + " " + AWKWARD + " --format " + format);
    assertEquals(0, run.exit(), run.err());
    return run.out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "match --explain =1+1",
        "path --from empty --to da",
        "reach --from empty --limit 3"
      })
  void namesStayText(String command) throws IOException {
    String html = awkward(command, "html");
    assertTrue(html.contains("&lt;b&gt;Al&lt;/b&gt;"));
    assertFalse(html.contains("<b>Al") || html.contains("<img") || html.contains("<!--"));
    String latex = awkward(command, "latex");
    assertTrue(latex.contains("50\\%\\_{\\textbackslash}input\\{x\\}"), latex);
    assertFalse(latex.contains("\\input"));
    for (CSVRecord row : CSVParser.parse(awkward(command, "csv"), CSVFormat.RFC4180)) {
      row.forEach(cell -> assertFalse(cell.matches("(?s)\\s*[-=+@].*"), cell));
    }
  }

  @Test
  void dotLabelsHoldNoEscapeOrEntity() {
    String dot = awkward("path --from empty --to da", "dot");
    assertTrue(
        dot.contains("50%_\\\\input{x}")
            && dot.contains("St. \\\"Ann\\\"")
            && dot.contains("&amp;lt;"),
        dot);
  }

  @Test
  void aMatchingComesBackFromItsCsv(@TempDir Path folder) {
    String file = folder.resolve("da.csv").toString();
    assertEquals(
        0,
        Run.of("match", AWKWARD, "--mechanism", "da", "--format", "csv", "--output", file).exit());
    assertEquals(
        Run.of("match", AWKWARD, "--format", "json").field("mechanisms", "da", "matching"),
        Run.of("path", AWKWARD, "--from", "empty", "--to", file, "--format", "json")
            .field("query", "to"));
  }

  @Test
  void aLargePageSaysWhatItLeavesOut(@TempDir Path folder) {
    Run.line(folder, "generate --students 10001 --schools 2 --output p.json");
    String line = "match p.json --mechanism da,ia,sd --format html";
    assertTrue(Run.line(folder, line).out().contains("This shows 10000 of 10001 rows"));
    assertTrue(Run.line(folder, line + " --full").out().contains(">i10001<"));
  }
}

package farsight.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.notation.Block.Cell;
import farsight.notation.Block.Grid;
import farsight.notation.Block.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step of the reader by itself. A slash is a line break. */
class StepsTest {

  private static String shown(Block block) {
    return block instanceof Grid grid
        ? grid.rows().stream().map(row -> row.stream().map(Cell::text).toList()).toList().toString()
        : ((Text) block).text();
  }

  private Contents found(String text) {
    return Contents.of(LatexMarkup.ofText(text.replace('/', '\n'), "p"), UnaryOperator.identity());
  }

  private List<OwnedList> rankings(Contents found) {
    return Entries.read(found.lists(), found.names(), false);
  }

  @Test
  void markupLeavesLinesAndTablesWithEachCaptionAboveItsTable() {
    String latex =
        "\\begin{table}\\begin{tabular}{cc}\\textcolor{red}{$a_1$} & b \\\\ \\multicolumn{2}{c}{c}\\end{tabular}"
            + "\\caption{Schools}\\end{table} % gone\n\\item $x \\succ y$";
    assertEquals(
        List.of("Schools", "[[a_1, b], [c, ]]", "x ≻ y"),
        LatexMarkup.ofLatex(latex, "p").stream().map(StepsTest::shown).toList());
    assertEquals(
        List.of("Schools", "a: b", "[[c, d], [e, f]]"),
        LatexMarkup.ofText("# gone\n## Schools\n- **a**: b # gone\n|c|d|\n|-|-|\n|e|f|", "p")
            .stream()
            .map(StepsTest::shown)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      a: x y, b: y/x: a ! a[x, y] b[y] x[a]
      P(a) = x/x ≻_b y ! a[x] b[x, y]
      Al B: X Y, Z; Cy D: Z/X Y: Al B Cy D ! Al B[X Y, Z] Cy D[Z] X Y[Al B, Cy D]
      |a|x, y| |/|b|y, x| |/x: a b/y: b a ! a[x, y] b[y, x] x[a, b] y[b, a]
      |a|x|y|/|b|y|x|/x: a b/y: b a ! a[x, y] b[y, x] x[a, b] y[b, a]
      |a|b|/|x|y|/|y|x|/x: a b/y: b a ! a[x, y] b[y, x] x[a, b] y[b, a]
      """)
  void listsAreFoundWithTheirOwners(String text, String lists) {
    assertEquals(
        lists,
        String.join(
            " ",
            rankings(found(text)).stream()
                .map(
                    it ->
                        it.owner()
                            + it.entries().stream().map(entry -> entry.name("a name")).toList())
                .toList()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      a: x/x (1): a/b: y/y (1): b ! [false, true, false, true]
      x: a/y: b/z: a/a: x z/b: y/q_x = 1 ! [true, true, true, false, false]
      i1: s1/s2: i2/i2: s2/s1: i1 ! [false, true, false, true]
          """)
  void oneSignDecidesTheSideOfEveryOwner(String text, String schools) {
    Contents found = found(text);
    assertEquals(
        schools,
        Arrays.toString(
            Sides.schools(rankings(found), found.capacities(), found.prose().rosters())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      (q_s2, q_s1) = (1, 2) ! [2, 1]
      q_1 = q_2 = 3 ! [3, 3]
      q_s = 4 for all s ! [4, 4]
      Every school has a capacity of two. ! [2, 2]
      Seats: s2 (0), s1 (5) ! [5, 0]
      capacity(s1) = 1, capacity(s2) = 2 ! [1, 2]
      """)
  void capacitiesAreFound(String text, String seats) {
    Contents found = found("s1: a/s2: a/" + text);
    Map<String, OwnedList> schools = new LinkedHashMap<>();
    rankings(found).forEach(it -> schools.put(it.owner(), it));
    assertEquals(
        seats,
        found
            .capacities()
            .of(schools, found.prose().rosters(), OptionalInt.empty())
            .values()
            .stream()
            .map(it -> it.whole("", 0))
            .toList()
            .toString());
  }
}

package farsight.files;

import static farsight.files.Desk.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.json.YamlReader;
import farsight.problem.Digits;
import farsight.problem.Problem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lotteries, and students whom a school does not list. */
class TiesTest {
  private static final String TIED =
      """
      {students: {a: [[A, B]], b: [[A, B]], c: [B, A], d: [A]},
       schools: {A: {capacity: 1, priority: [d, [a, b, c]]}, B: {capacity: 1, priority: [[c, b, a], d]}}}
      """;

  private final Desk desk;

  TiesTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private static Problem drawn(ReadOptions options) {
    return ProblemFiles.read(YamlReader.read(TIED, "tied"), options);
  }

  private static List<Integer> order(Problem problem, int school) {
    return Arrays.stream(problem.priorityList(school)).filter(i -> i < 3).boxed().toList();
  }

  /** Published results name their seeds, so a draw must never change. */
  @Test
  void aSeedKeepsItsDraw() {
    assertEquals(
        "a [0, 1]; b [1, 0]; c [1, 0]; d [0]; A (1) [3, 2, 1, 0]; B (1) [2, 1, 0, 3]",
        drawn(desk.options().withLottery(7)).toString());
    assertEquals(
        "a [0, 1]; b [1, 0]; c [1, 0]; d [0]; A (1) [3, 0, 1, 2]; B (1) [0, 2, 1, 3]",
        drawn(desk.options().withLotteryPerSchool(7)).toString());
  }

  @Test
  void drawsAreEvenAndKeepStrictRanks() {
    Map<List<Integer>, Integer> orders = new HashMap<>();
    int schoolsAgree = 0;
    int studentsAgree = 0;
    for (int seed = 0; seed < 1_200; seed++) {
      Problem single = drawn(desk.options().withLottery(seed));
      Problem separate = drawn(desk.options().withLotteryPerSchool(seed));
      assertEquals(order(single, 0), order(single, 1));
      assertEquals(
          List.of(3, 3, 1),
          List.of(single.studentAt(0, 0), single.studentAt(1, 3), single.placeAt(2, 0)));
      orders.merge(order(single, 0), 1, Integer::sum);
      schoolsAgree += order(separate, 0).equals(order(separate, 1)) ? 1 : 0;
      studentsAgree += single.placeAt(0, 0) == single.placeAt(1, 0) ? 1 : 0;
    }
    assertEquals(6, orders.size());
    orders.values().forEach(count -> assertEquals(200.0, count, 45));
    assertEquals(200.0, schoolsAgree, 45);
    assertEquals(600.0, studentsAgree, 60);
  }

  @Test
  void aDrawIsTheSameInEveryForm() {
    ReadOptions options = desk.options().withLottery(7);
    Desk.assertSame(
        drawn(options),
        ProblemFiles.read(
            desk.file("p.txt", "4 2\na (B A)\nb (A B)\nc B A\nd A\nA 1 d (c a b)\nB 1 (a b c) d"),
            options));
    Desk.assertSame(
        drawn(options),
        desk.tables(
            ",A,B\na,1,1.0\nb,2,2\nc,1,2\nd,1,0",
            ",B,A\nd,0,1\nc,5,0\nb,5,0\na,5,0",
            "school,capacity\nA,1\nB,1",
            options.withScores()));
  }

  @Test
  void unlistedStudentsAreWarnedOfOnceOrStruck() {
    Problem problem = Digits.problem("12 1-2 21", "11", "2 1");
    Path file = desk.file("p.json", ProblemFiles.toJson(problem));
    Desk.assertSame(problem, ProblemFiles.read(file, desk.options()));
    Desk.assertSame(
        problem, ProblemFiles.read(file, desk.options().withUnlisted(ReadOptions.Unlisted.LAST)));
    Desk.assertSame(
        Digits.problem("2 1-2 ", "11", "2 1"),
        ProblemFiles.read(file, desk.options().withUnlisted(ReadOptions.Unlisted.STRIKE)));
    assertEquals(1, desk.warnings().size());
    assertHolds(
        desk.warnings().get(0),
        "\"i1\" lists school \"s1\", which does not list her, so she ranks last there (one of 3 such pairs)");
  }
}

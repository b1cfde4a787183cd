package farsight.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Waivers;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.MechanismResult;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MissedSchoolsTest {
  private static List<MissedSchools.Miss> missed(
      Problem problem, StandardMechanism mechanism, int student) {
    return new MissedSchools(
            new Words(problem),
            MechanismResult.of(mechanism, problem, Waivers.ALL, Budget.unlimited()),
            student)
        .all();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TTC | 3 | In round 2 its last seat went to i2, who traded her priority at s2 for it. i4 outranks 1 of its 2 students, the lowest of whom is i2.
          DA | 2 | It turned her down in round 2. i3 is outranked by its one student, i2.
          IA | 1 | In round 1 its last seat went to i3, and i2 applied in round 2. i2 outranks its one student, i3.
          SD | 3 | In round 2 its last seat went to i2, before the turn of i4. i4 outranks 1 of its 2 students, the lowest of whom is i2.
          DA_SCHOOL | 3 | It filled its seats without making her an offer. i4 outranks none of its 2 students, the lowest of whom is i3.
          """)
  void givesTheReasonInExample1(StandardMechanism mechanism, int student, String reason) {
    List<MissedSchools.Miss> missed = missed(Digits.example(1), mechanism, student);
    assertEquals(reason, missed.get(missed.size() - 1).reason());
  }

  @ParameterizedTest
  @EnumSource
  void explainsExactlyTheBetterSchoolsByTheirOwnStudents(StandardMechanism mechanism) {
    Pattern taker = Pattern.compile("went to i([0-9]+)");
    for (int k = 0; k < 200; k++) {
      Problem problem = RandomProblems.small(7, 4, RandomProblems.draw(3, k));
      Matching outcome = mechanism.apply(problem);
      int student = k % problem.studentCount();
      List<MissedSchools.Miss> missed = missed(problem, mechanism, student);
      assertEquals(
          IntStream.range(0, problem.schoolCount())
              .filter(s -> problem.prefers(student, s, outcome.place(student)))
              .boxed()
              .toList(),
          missed.stream().map(MissedSchools.Miss::school).sorted().toList());
      for (MissedSchools.Miss miss : missed) {
        assertEquals(problem.capacity(miss.school()), outcome.sizes(problem)[miss.school()]);
        assertFalse(miss.reason().contains("null"), miss.reason());
        taker
            .matcher(miss.reason())
            .results()
            .forEach(
                it ->
                    assertEquals(miss.school(), outcome.place(Integer.parseInt(it.group(1)) - 1)));
      }
    }
  }
}

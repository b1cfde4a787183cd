package farsight.files;

import static farsight.files.Desk.assertHolds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import farsight.json.Ceiling;
import farsight.problem.BadInputException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Too many students are found by counting alone. In the texts, a slash is a line break. */
class MeasureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p.yaml | students:/ | ' ' | : []/
      p.txt | # Lists/ | i | : s/
      p.csv | student,choice 1/ | i | ,s,t/
      """)
  void theFirstStudentTooManyIsNamed(String name, String head, String before, String after) {
    StringBuilder text = new StringBuilder(head);
    for (int i = 0; i <= Ceiling.STUDENTS.most(); i++) {
      text.append(before).append(i).append(after);
    }
    byte[] bytes = text.toString().replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> Measure.check(bytes, name, ReadOptions.defaults()));
    assertHolds(
        refusal.getMessage(),
        name + ", line 2000002: this is too large: the limit is 2,000,000 students");
  }
}

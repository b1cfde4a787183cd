package farsight.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.problem.BadInputException;
import farsight.problem.Digits;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the parser and the typer refuse, and what they say. */
class FormulaTest {
  private static final int SCALE = Integer.getInteger("scale", 1);

  private static Formula parse(String text) {
    return Formula.question(new Script("the formula", text), Vocabulary.of(Digits.example(1)));
  }

  private static String mistake(String text) {
    return assertThrows(BadInputException.class, () -> parse(text)).getMessage();
  }

  @Test
  void aMistakeHasItsLineItsColumnAndACaret() {
    assertEquals(
        """
        the formula, line 2, column 20: "prefer" is unknown; did you mean prefers?
           forall student i: prefer(i, ttc(i), da(i))
                             ^""",
        mistake("# a comment\r\n\tforall student i: prefer(i, ttc(i), da(i))"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                              | 1  | expected a value
          stable(da                       | 10 | but the text ends
          stable(i1)                      | 8  | a matching is needed here, but i1 is a student
          da(i1) = i2                     | 8  | da(i1) is a place and i2 is a student
          da < ttc                        | 1  | a number is needed here, but da is a matching
          capacity(da(i1)) = 1            | 10 | which may be none
          da == ttc                       | 5  | write =
          1 < 2 < 3                       | 7  | join two comparisons with and
          da = da-school                  | 6  | write da_school
          da(i5) = s1                     | 4  | "i5" is unknown; did you mean i1?
          da(i1) = "s1                    | 10 | never closed
          reaches(da)                     | 1  | of which the last may be left out
          forall i: true                  | 8  | i needs a sort
          forall studnet i: true          | 8  | did you mean student?
          foral student i: true           | 1  | did you mean forall?
          forall student i, i: true       | 19 | two variables named i
          forall number k: true           | 8  | only a definition
          exists m in V: true             | 13 | bind it first
          exists move a -> b: true        | 8  | only in the --where
          stable(outcome)                 | 8  | only in the claims
          1 + min student i: 1            | 5  | only be the whole question
          da                              | 1  | a question must be a truth
          def a = 1; def a = 2; a         | 16 | already defined
          def a = a + 1; a                | 9  | "a" is unknown
          9223372036854775808             | 1  | too large
          """)
  void namesThePlaceAndTheCause(String text, int column, String cause) {
    String message = mistake(text);
    assertTrue(message.contains("column " + column + ":") && message.contains(cause), message);
  }

  @Test
  void whatIsTooLongOrTooDeepIsRefused() {
    assertTrue(mistake("1" + " + 1".repeat(30_000)).contains("the limit is 100,000"));
    Stream.of(
            "(".repeat(40_000) + "1" + ")".repeat(40_000),
            "not ".repeat(20_000) + "true",
            "true" + " iff true".repeat(10_000),
            "exists student i: ".repeat(5_000) + "true",
            "exists student i0" + repeated(5_000, ", i%2$s") + ": true",
            "def a0 = 1;" + repeated(3_000, "def a%2$s = a%1$s + 1;") + "a3000")
        .map(FormulaTest::mistake)
        .forEach(it -> assertTrue(it.contains("the limit is 200 levels"), it));
    assertEquals(Formula.Kind.NUMBER, parse("(".repeat(199) + "1" + ")".repeat(199)).kind());
    assertEquals(Formula.Kind.TRUTH, parse("true" + " and true".repeat(5_000)).kind());
  }

  private static String repeated(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(k -> pattern.formatted(k, k + 1))
        .collect(Collectors.joining());
  }

  @Test
  void aDamagedFormulaIsReadOrRefusedWithItsPlace() {
    List<String> strays =
        List.of("def", ";", "\"", "\\", "#", "\n", "\r", "->", "in", "move", "-", "𝛍", "\0");
    int refused = 0;
    for (int k = 0; k < 400 * SCALE; k++) {
      Random random = RandomProblems.draw(1, k);
      String text =
          new RandomFormulas(random, EnumSet.allOf(RandomFormulas.Feature.class)).question();
      parse(text);
      List<String> tokens = new ArrayList<>(List.of(text.split("\\b")));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        List<String> source = List.of(tokens, strays, List.of("")).get(random.nextInt(3));
        tokens.set(random.nextInt(tokens.size()), source.get(random.nextInt(source.size())));
      }
      refused += isRefused(String.join("", tokens)) ? 1 : 0;
    }
    assertTrue(refused > 200 * SCALE && refused < 400 * SCALE, refused + " were refused");
  }

  private static boolean isRefused(String text) {
    try {
      parse(text);
      return false;
    } catch (BadInputException e) {
      assertTrue(
          e.getMessage().matches("the formula, line \\d+, column \\d+: [^\n]*\n  [^\n]*\n +\\^"),
          e.getMessage());
      return true;
    }
  }
}

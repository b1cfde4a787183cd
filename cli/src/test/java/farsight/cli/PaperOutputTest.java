package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What goes into a paper reads as a paper does, and says whose each result and name is. */
class PaperOutputTest {
  private static String printed(String latex) {
    return latex.lines().filter(it -> !it.startsWith("%")).collect(Collectors.joining("\n"));
  }

  @Test
  void aPathIsATableWithItsRulesInComments() {
    String latex =
        Run.line("path EXAMPLE --from da --to ttc --shortest --format latex-paper").out();
    assertTrue(latex.contains("% Rules: paper rules") && latex.contains("% Basis: "), latex);
    assertTrue(
        printed(latex).contains("$\\mu_{1}$ & $s_{1}$ & -- & -- & $s_{3}$ & $N_{1} = "), latex);
    assertFalse(printed(latex).matches("(?s).*(Yes|Basis|Rules).*"), latex);
  }

  @Test
  void aNoAndALimitArePrintedButNoAdviceOnOptions() {
    assertTrue(
        printed(Run.line("path EXAMPLE --from ttc --to da --format latex-paper").out())
            .contains("There is no farsighted improving path"));
    assertTrue(
        printed(
                Run.line("path EXAMPLE --from da --to ia --timeout 1e-9 --format latex-paper")
                    .out())
            .contains("Unknown"));
    String large =
        Run.in(Run.ROOT, large(), Run.words("path - --from empty --to da --format latex-paper"))
            .out();
    assertTrue(large.contains("% This is abridged") && !printed(large).contains("abridged"), large);
  }

  private static String large() {
    return Run.line("generate --students 60 --schools 10").out();
  }

  @Test
  void aLargeMoveIsToldByCounts() {
    String query = "path - --from empty --to da";
    assertTrue(
        Run.in(Run.ROOT, large(), Run.words(query))
            .out()
            .contains("60 students act, with 10 schools. 60 students enter"));
    assertTrue(
        Run.in(Run.ROOT, large(), Run.words(query + " --full")).out().contains("i60 enters"));
  }

  @Test
  void lemmasAndNamesOfMatchingsAreExplained() {
    String own = Run.line("path examples/lists.txt --from i1:s2,i2:s1 --to ttc --shortest").out();
    assertTrue(
        own.contains("Lemma 4 is Farsight's own") && own.contains("serial dictatorship"), own);
    assertFalse(Run.line("path examples/lists.txt --from sd --to ttc").out().contains("serial"));
  }

  @Test
  void onlyTheFormatsThatDrawSayWhyTheyDoNot() {
    Run run =
        Run.in(
            Run.ROOT,
            "{\"command\": \"stable-sets\", \"problem\": \"examples/ten-students.json\", \"containing\": \"ttc\", \"format\": [\"latex\", \"html\"]}",
            "batch",
            "-");
    assertTrue(run.field("rendered", "html").contains("is drawn only"));
    assertFalse(run.field("rendered", "latex").contains("is drawn only"));
  }
}

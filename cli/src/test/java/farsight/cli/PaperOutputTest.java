package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stable-sets - --engine direct",
        "stable-sets - --limit 30",
        "reach - --from da --timeout 1e-9",
        "path - --from empty --to ttc"
      })
  void noPaperOrFigureNamesAnOption(String query) {
    for (String format : List.of("latex-paper", "tikz", "dot-figure")) {
      String out = Run.in(Run.ROOT, large(), Run.words(query + " --format " + format)).out();
      String body = out.replaceAll("(?m)^ *(%|//).*$", "");
      assertFalse(
          body.isBlank() || body.matches("(?s).*(try |-(limit|full|timeout|engine)).*"), out);
    }
  }

  @Test
  void eachSetOfALargeProblemIsDefinedWhereItStands() {
    String latex =
        Run.in(Run.ROOT, large(), Run.words("stable-sets - --limit 2 --format latex-paper")).out();
    assertTrue(latex.contains("$V_{2} = \\{\\mu^{2}\\}$, where $\\mu^{2}"), latex);
  }

  @Test
  void noArrowOfAFigureEndsWhereAnotherBeginsOrEnds() {
    List<String> arrows =
        Run.line("stable-sets EXAMPLE --containing da --format tikz")
            .out()
            .lines()
            .filter(it -> it.startsWith("\\draw"))
            .toList();
    assertEquals(16, arrows.size());
    for (String arrow : arrows) {
      String head = arrow.substring(arrow.lastIndexOf('('), arrow.length() - 1);
      assertEquals(List.of(arrow), arrows.stream().filter(it -> it.contains(head)).toList());
    }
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

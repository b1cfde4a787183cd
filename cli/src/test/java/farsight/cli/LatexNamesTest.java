package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names stay text in LaTeX. {@code .ci/outputs} gives such fragments to the engines. */
class LatexNamesTest {
  /** Example 1, with another name for the student i1. */
  private static String latex(String name, String line) throws IOException {
    String problem = Files.readString(Path.of(Run.EXAMPLE)).replace("\"i1\"", '"' + name + '"');
    Run run = Run.in(Run.ROOT, problem, Run.words(line.replace("NAME", name)));
    assertEquals("", run.err());
    return run.out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "foresight - --by students --from da --to ttc --format latex",
        "foresight - --by students --to da --format latex-paper",
        "stable-sets - --containing da --myopic NAME --format latex",
        "stable-sets - --containing empty --myopic NAME --format latex-paper",
        "path - --from empty --to ttc --myopic NAME --format tikz"
      })
  void noNameIsTakenForASymbol(String line) throws IOException {
    for (String name : new String[] {"ann@m365.org", "cy@s0.edu", "bo@i1.net"}) {
      String plain = name.replace('@', 'w');
      assertEquals(latex(plain, line).replace(plain, name), latex(name, line));
    }
  }

  @Test
  void cyrillicHasAFontAndOtherScriptsANumber() throws IOException {
    String fragment = latex("Ян 北", "convert - --format latex");
    assertTrue(fragment.contains("\\providecommand\\FarsightText"), fragment);
    assertTrue(
        fragment.contains(
            "\\FarsightText{Ян}{\\FarsightCyr{23}{042F}\\FarsightCyr{110}{043D}} \\FarsightText{北}{[U+5317]}"),
        fragment);
    assertFalse(latex("Zoë", "convert - --format latex").contains("\\providecommand"));
  }

  @Test
  void aWideNameGetsNoTableAndMayBreak() throws IOException {
    assertFalse(latex("北京市", "convert - --format latex").contains("tabular"));
    String fragment = latex("a".repeat(40), "convert - --format latex");
    assertTrue(fragment.contains("\\mbox{" + "a".repeat(32) + "}\\allowbreak"), fragment);
  }
}

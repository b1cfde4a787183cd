package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own matchings, large answers and bare figures. */
class ReadableAnswersTest {
  @Test
  void anOwnMatchingKeepsItsNameAndVerifiesWithoutItsFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("m.csv"), "student,school\ni1,s3\ni2,\ni3,s1\ni4,s2\n");
    Run run = Run.line(folder, "match EXAMPLE --mechanism da --matching m.csv --format json");
    assertEquals("[0,1,2]", run.field("mechanisms", "m.csv", "ranks").replace(" ", ""));
    assertEquals("3", run.field("mechanisms", "m.csv", "placed"));
    assertEquals("1.75", run.field("mechanisms", "da", "meanRank"));
    Files.delete(folder.resolve("m.csv"));
    Files.writeString(folder.resolve("a.json"), run.out());
    assertEquals("[]", Run.line(folder, "verify a.json --format json").field("unchecked"));
    Files.writeString(folder.resolve("a.json"), run.out().replace("1.75", "1.5"));
    assertEquals(3, Run.line(folder, "verify a.json").exit());
    assertEquals(2, Run.line("match EXAMPLE --matching empty --label da").exit());
  }

  @Test
  void aLargeMatchingIsToldByHowItDiffers(@TempDir Path folder) {
    Run.line(
        folder, "generate --students 200 --schools 10 --list-length 5 --seed 3 --output p.json");
    String text = Run.line(folder, "check-set p.json --set da").out();
    assertTrue(text.contains("the outcome of da except for [i27:s8,i44:s4,i88:s7]"), text);
    String latex = Run.line(folder, "match p.json --format latex").out();
    assertTrue(latex.contains("abridged") && !latex.contains("i_{200}"), latex);
    assertTrue(Run.line(folder, "match p.json --format latex --full").out().contains("i_{200}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tikz", "dot-figure"})
  void aFigureHasItsVerdictOnlyAsACommentUnlessItIsCutShort(String format) {
    String no = Run.line("stable-sets EXAMPLE --containing da --format " + format).out();
    assertTrue(no.contains("No: there is no"), no);
    assertFalse(drawn(no).contains("No:"), no);
    assertEquals(16, drawn(no).lines().filter(line -> line.contains("->")).count(), no);
    String unknown = Run.line("stable-sets EXAMPLE --timeout 1e-9 --format " + format).out();
    assertTrue(drawn(unknown).contains("Unknown: the time ran out."), unknown);
  }

  private static String drawn(String figure) {
    return figure.replaceAll("(?m)^(%|//).*\n", "");
  }
}

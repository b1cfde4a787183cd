package farsight.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.input.ProblemJson;
import farsight.input.ProblemStream;
import farsight.input.TextFiles;
import farsight.io.Decoding;
import farsight.json.JsonReader;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Random problems come back as they were written. */
class ReadBackTest {
  private static final int CASES = 200 * Integer.getInteger("scale", 1);

  private static String outcome(Supplier<Problem> reader) {
    try {
      return ProblemFiles.toJson(reader.get());
    } catch (BadInputException refusal) {
      return refusal.getMessage();
    }
  }

  @Test
  void inAnyCombinationOfNotations() {
    for (int number = 0; number < CASES; number++) {
      Typeset typeset = new Typeset(number);
      String text = typeset.text();
      List<String> warnings = new ArrayList<>();
      ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);
      Source source =
          Source.read(
              new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
              typeset.fileName(),
              options);
      assertEquals(
          ProblemFiles.toJson(typeset.problem()),
          outcome(() -> ProblemFiles.read(source, options)),
          text);
      assertEquals(List.of(), warnings, text);
    }
  }

  /** The streaming reader may give up, but what it reads, the other must read the same. */
  @Test
  void theTwoJsonReadersAgree() {
    Random random = new Random(5);
    List<String> charsets =
        List.of("UTF-8", "UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32BE-BOM");
    List<String> names =
        List.of("René", "Renè", "Rene\u0301", " Ida", "1.0", "😀", "\\ud800", "\\u0000", "");
    int streamed = 0;
    for (int number = 0; number < 5 * CASES; number++) {
      String json =
          (random.nextInt(4) == 0 ? "\uFEFF" : "")
              + ProblemFiles.toJson(Spelt.random(number).problem())
                  .replace("\"1\"", "\"" + names.get(random.nextInt(names.size())) + "\"");
      byte[] clean = json.getBytes(Charset.forName(charsets.get(random.nextInt(charsets.size()))));
      byte[] bytes = random.nextBoolean() ? clean : FuzzTest.damaged(clean, random);
      Optional<Problem> quick = ProblemStream.read(bytes, StandardCharsets.UTF_8, "p");
      if (quick.isPresent()) {
        streamed++;
        assertEquals(
            outcome(
                () ->
                    ProblemJson.read(
                        JsonReader.read(
                            TextFiles.checked(Decoding.text(bytes, StandardCharsets.UTF_8), "p", 1),
                            "p"))),
            ProblemFiles.toJson(quick.get()),
            json);
      }
    }
    assertTrue(streamed > CASES / 2, streamed + " were streamed");
  }
}

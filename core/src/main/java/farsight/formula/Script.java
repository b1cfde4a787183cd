package farsight.formula;

import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The text of a formula, or of some definitions.
 *
 * @param origin what messages call it, such as "the formula" or the name of its file
 */
public record Script(String origin, String text) implements Serializable {
  /** How many characters of a long line a message shows on each side of the caret. */
  private static final int SHOWN = 60;

  /** The prelude, as users read it. */
  public static Script prelude() {
    try (InputStream in = Objects.requireNonNull(Script.class.getResourceAsStream("prelude.txt"))) {
      return new Script("the prelude", new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A mistake at an offset in code points, with its line, its column and a caret under it. */
  BadInputException mistake(int offset, String cause) {
    int at = text.offsetByCodePoints(0, Math.min(offset, text.codePointCount(0, text.length())));
    String[] before = text.substring(0, at).split("\r\n|\r|\n", -1);
    int[] left = before[before.length - 1].codePoints().toArray();
    int[] right = text.substring(at).lines().findFirst().orElse("").codePoints().toArray();
    String lead =
        (left.length > SHOWN ? "…" : "")
            + shown(left, Math.max(0, left.length - SHOWN), left.length);
    String rest =
        shown(right, 0, Math.min(SHOWN, right.length)) + (right.length > SHOWN ? "…" : "");
    return new BadInputException(
        "%s, line %s, column %s: %s\n  %s\n  %s^"
            .formatted(
                origin,
                before.length,
                left.length + 1,
                cause,
                lead + rest,
                " ".repeat(lead.codePointCount(0, lead.length()))));
  }

  /** A tab or another control character would shift the caret, so it is shown as a space. */
  private static String shown(int[] line, int from, int to) {
    return new String(line, from, to - from).replaceAll("\\p{Cc}", " ");
  }
}

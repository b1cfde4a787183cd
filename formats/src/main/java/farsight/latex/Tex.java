package farsight.latex;

import farsight.text.Page;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Any text as LaTeX that prints it, with no package, under any engine and font encoding. */
final class Tex {
  private static final Map<Integer, String> SPELT =
      spelt(
          "\\ \\textbackslash ~ \\textasciitilde ^ \\textasciicircum < \\textless > \\textgreater"
              + " | \\textbar \" \\ttfamily\\char34 ß \\ss æ \\ae Æ \\AE œ \\oe Œ \\OE ø \\o Ø \\O ł \\l"
              + " Ł \\L ı \\i ’ ' ‘ ` “ `` ” '' – \\textendash — \\textemdash … \\dots μ \\ensuremath{\\mu}"
              + " φ \\ensuremath{\\phi}");

  private static final Map<Integer, String> ACCENTS =
      Map.ofEntries(
          Map.entry(0x300, "`"),
          Map.entry(0x301, "'"),
          Map.entry(0x302, "^"),
          Map.entry(0x303, "~"),
          Map.entry(0x304, "="),
          Map.entry(0x306, "u"),
          Map.entry(0x307, "."),
          Map.entry(0x308, "\""),
          Map.entry(0x30A, "r"),
          Map.entry(0x30B, "H"),
          Map.entry(0x30C, "v"),
          Map.entry(0x323, "d"),
          Map.entry(0x327, "c"));

  private Tex() {}

  private static Map<Integer, String> spelt(String pairs) {
    String[] words = pairs.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(
            Collectors.toUnmodifiableMap(k -> words[2 * k].codePointAt(0), k -> words[2 * k + 1]));
  }

  static String escape(String text) {
    return Normalizer.normalize(Page.printable(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Tex::escape)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String escape(int c) {
    String plain = Character.toString(c);
    if (SPELT.containsKey(c)) {
      return "{" + SPELT.get(c) + "}";
    } else if ("#$%&_{}".contains(plain)) {
      return "\\" + plain;
    } else if ("[]*`'".contains(plain)) {
      // These would join the command or the character before them.
      return "{}" + plain;
    } else if (c < 0x7F) {
      return plain;
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.codePointAt(1))) {
      return "\\" + ACCENTS.get(parts.codePointAt(1)) + "{" + parts.charAt(0) + "}";
    }
    // pdfLaTeX stops at a character that it has no font for, so there its number stands in.
    return String.format(Locale.ROOT, "{\\ifdefined\\Umathchar %s\\else[U+%04X]\\fi}", plain, c);
  }
}

package farsight.latex;

import farsight.text.Page;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /**
   * The letters of the font wncyr10, each at its code, with a space where it has something else. It
   * comes with every LaTeX, and serves under every engine.
   */
  private static final String CYRILLIC =
      "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя   Ѣ       ѣ                «"
          + " »  АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ абцдефгхијклмнопчрстувщшыз  №ьъ";

  /** A test for glyphs is needed because LuaLaTeX prints nothing for one that the font lacks. */
  private static final String DEFINITIONS =
      """
      % Prints #1 if the engine and the font have its characters, and otherwise #2.
      \\providecommand\\FarsightText[2]{{\\def\\shown{#1}%
        \\def\\scan##1{\\ifx\\relax##1\\else\\iffontchar\\font`##1 \\else\\def\\shown{#2}\\fi\\expandafter\\scan\\fi}%
        \\ifdefined\\Umathchar\\scan#1\\relax\\else\\def\\shown{#2}\\fi\\leavevmode\\shown}}%
      % Prints letter #1 of a Cyrillic font, which a PDF viewer copies as Unicode #2.
      \\providecommand\\FarsightCyr[2]{{\\font\\cyrillic=wncyr10 at 1em\\cyrillic
        \\special{pdf:page:/Span<</ActualText<FEFF#2>>>BDC}\\char#1\\special{pdf:page:EMC}}}%
      """;

  /** The widest text that is never broken, in the units of {@link #width}. Two fit on a line. */
  static final int UNBROKEN = 32;

  /** TeX cannot read a very long line of source. */
  private static final int LONG_LINE = 2_000;

  private Tex() {}

  private static Map<Integer, String> spelt(String pairs) {
    String[] words = pairs.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(
            Collectors.toUnmodifiableMap(k -> words[2 * k].codePointAt(0), k -> words[2 * k + 1]));
  }

  /** The fragment, after the commands that {@link #escape} has used in it. */
  static String complete(String fragment) {
    return fragment.contains("\\FarsightText{") ? DEFINITIONS + fragment : fragment;
  }

  /** A word that is too wide for a line may break. */
  static String escape(String text) {
    String escaped =
        Stream.of(shown(text).split(" ", -1))
            .map(word -> String.join("\\allowbreak ", pieces(word, UNBROKEN)))
            .collect(Collectors.joining(" "));
    return escaped.length() > LONG_LINE ? escaped.replace(", ", ",\n  ") : escaped;
  }

  /** The text, escaped, in pieces no wider than this. A piece ends at a space if it can. */
  static List<String> pieces(String text, int room) {
    String rest = shown(text);
    List<String> pieces = new ArrayList<>();
    do {
      int end = 0;
      for (double used = 0; end < rest.length(); end = rest.offsetByCodePoints(end, 1)) {
        used += width(rest.codePointAt(end));
        if (used > room) {
          end = rest.lastIndexOf(' ', end - 1) > 0 ? rest.lastIndexOf(' ', end - 1) + 1 : end;
          break;
        }
      }
      pieces.add(piece(rest.substring(0, end)));
      rest = rest.substring(end);
    } while (!rest.isEmpty());
    return pieces;
  }

  /** How many small Latin letters are about as wide as the text may be printed. */
  static int width(String text) {
    return (int) shown(text).codePoints().mapToDouble(Tex::width).sum();
  }

  private static double width(int c) {
    if (spelling(c).isEmpty() && CYRILLIC.indexOf(c) < 0 && Character.toLowerCase(c) != 'ї') {
      return 9;
    }
    return Character.isUpperCase(c) || "mw@%&#".indexOf(c) >= 0 ? 1.7 : c < 0x7F ? 1 : 1.3;
  }

  private static String shown(String text) {
    return Normalizer.normalize(Page.printable(text), Normalizer.Form.NFC);
  }

  private static String piece(String text) {
    StringBuilder out = new StringBuilder();
    int[] characters = text.codePoints().toArray();
    for (int at = 0; at < characters.length; ) {
      int start = at;
      while (at < characters.length && spelling(characters[at]).isEmpty()) {
        at++;
      }
      out.append(
          at > start
              ? foreign(new String(characters, start, at - start))
              : spelling(characters[at++]).orElseThrow());
    }
    // These pairs would become dashes, quotation marks, ¡ and ¿. Braces do not part them in LuaTeX.
    return out.toString().replaceAll("-(?=-)|,(?=,)|['`!?](?=\\{}['`])", "$0{\\\\kern0pt}");
  }

  /** Characters that the font may lack. Cyrillic then has its own font, and others a number. */
  private static String foreign(String run) {
    return run.codePoints()
        .mapToObj(Tex::standIn)
        .collect(Collectors.joining("", "\\FarsightText{" + run + "}{", "}"));
  }

  private static String standIn(int c) {
    if (c == 'ї' || c == 'Ї') {
      return c == 'ї' ? "\\\"{\\i}" : "\\\"{I}";
    }
    return CYRILLIC.indexOf(c) < 0
        ? String.format(Locale.ROOT, "[U+%04X]", c)
        : String.format(Locale.ROOT, "\\FarsightCyr{%d}{%04X}", CYRILLIC.indexOf(c), c);
  }

  /** Empty for a character that LaTeX's standard font cannot print. */
  private static Optional<String> spelling(int c) {
    String plain = Character.toString(c);
    if (SPELT.containsKey(c)) {
      return Optional.of("{" + SPELT.get(c) + "}");
    } else if ("#$%&_{}".contains(plain)) {
      return Optional.of("\\" + plain);
    } else if ("[]*`'".contains(plain)) {
      // These would join the command or the character before them.
      return Optional.of("{}" + plain);
    } else if (c < 0x7F) {
      return Optional.of(plain);
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    return parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.codePointAt(1))
        ? Optional.of("\\" + ACCENTS.get(parts.codePointAt(1)) + "{" + parts.charAt(0) + "}")
        : Optional.empty();
  }
}

package farsight.spelling;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes LaTeX's marks off lists, tables and matchings. What stood in a text box may hold any
 * punctuation, so it is hidden from the parsers in private characters until {@link #name}.
 */
public final class TexMarks {
  private static final char HIDDEN = 0xE000;
  private static final Pattern BOX =
      Pattern.compile("\\\\(?:mbox|text(?:rm|it|bf|sf|tt|sc|normal)?)\\s*\\{");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
  private static final Pattern COLOUR =
      Pattern.compile(
          "\\\\(?:(?:text|cell|row)?color|colorbox|fcolorbox\\{[^{}]*})(?:\\[\\w*])?\\{[^{}]*}");

  /** A box that holds a formula, a label with its colon or plain words is only a choice of type. */
  private static final Pattern FORMULA = Pattern.compile("(?s).*(?<!\\\\)\\$.*");

  private static final Pattern WORDS =
      Pattern.compile("[\\p{L}\\p{N}\\h']*|.*:\\h*|[,;.\\h]*(and\\h*)?");

  /** The index of a sign such as {@code \succ_{i}}, after which a name may follow at once. */
  private static final Pattern INDEX =
      Pattern.compile(
          "(\\\\(?:succ|succeq|sim|rhd)|>)\\s*_\\s*(\\{(?:[^{}]|\\{[^{}]*+}){0,99}}|[a-zA-Z0-9](?![_0-9]))(?!['^])");

  private static final Pattern ITEM =
      Pattern.compile("\\\\item\\s*\\[(?:\\(?\\w[.)]|\\W|([^]]*?):?(?:\\$?))]");
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\\\hangindent=\\w+|(?<=\\\\\\\\)\\[-?[0-9.]+\\h*[a-z]{2}]|\\\\(?:left|right)\\."
              + "|\\\\(?:begin\\{(?:minipage|subtable|subfigure|alignat\\*?|tabular|array)}(?:\\[\\w*])?|setlength\\{[^{}]*}"
              + "|renewcommand\\{?\\\\\\w+}?|(?:resizebox|multirow|rule)\\{[^{}]*}|scalebox|[hv]?phantom|(?:eq)?ref|cite\\w?|tag)\\{[^{}]*}"
              + "|\\\\(?:[hv]space\\*?|cline|cmidrule(?:\\(\\w*\\))?|label|caption"
              + "|usepackage(?:\\[[^]]*])?|documentclass(?:\\[[^]]*])?|begin|end)\\{[^{}]*}(?:\\[\\w*!?])?");
  private static final Pattern TOKEN = Pattern.compile("(?s)\\\\(?:[a-zA-Z]+|.)|[${}~]");
  private static final Pattern IN_BOX =
      Pattern.compile(
          "(?s)\\\\ifdefined\\\\Umathchar (.{1,2}?)\\\\else\\[U\\+\\w+]\\\\fi"
              + "|\\\\(ttfamily\\\\char34|[a-zA-Z]+) ?|\\\\(.)|\\{(``|''|`|')}|[{}]");
  private static final Pattern ACCENTED =
      Pattern.compile(
          "\\\\\\\\|\\\\([`'^~=.\"]|[urHvdck](?=[{ ])) ?(?:\\{\\\\?([A-Za-z])}|\\\\([ij])\\b ?|([A-Za-z]))|\\\\(ss|ae|AE|oe|OE|aa|AA|[oOlL])(?![a-zA-Z])(?: |\\{})?");
  private static final String ACCENTS = "`'^~=u.\"rHvdck";
  private static final int[] COMBINING = {
    0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x30A, 0x30B, 0x30C, 0x323, 0x327, 0x328
  };
  private static final Map<String, String> LETTERS =
      pairs(
          "textbackslash \\ textasciitilde ~ textasciicircum ^ textless < textgreater > textbar |"
              + " ttfamily\\char34 \" ss ß ae æ AE Æ oe œ OE Œ aa å AA Å o ø O Ø l ł L Ł i ı ' ’ ` ‘ `` “ '' ”"
              + " textendash – textemdash — dots … mu μ phi φ");
  private static final Map<String, String> SYMBOLS =
      pairs(
          "\\{ { \\} } \\lbrace { \\rbrace } \\succ ≻ \\succeq ⪰ \\sim ~ \\emptyset ∅ \\varnothing ∅"
              + " \\mu μ \\pi π \\colon : \\par \n \\item \n \\\\ \n \\to → \\mapsto → \\rightarrow →"
              + " \\dots … \\ldots … \\cdots … \\vdots … \\rhd ≻ \\triangleright ≻ \\unrhd ⪰ \\succsim ⪰ \\succcurlyeq ⪰ \\gt > \\prime ' \\ast * \\star *"
              + " \\langle [ \\rangle ] \\coloneqq := \\dotsc … \\newline \n \\bullet • \\textgreater >");
  private static final Pattern SPACE = Pattern.compile("~|\\\\(?:[ ,;:!]|enspace)");
  private static final Pattern GAP = Pattern.compile("\\\\(?:q?quad|hfill)");
  private static final Pattern DECORATION =
      Pattern.compile(
          "[${}]|\\\\(?:[()\\[\\]\n]|left|right|[bB]igg?[lr]?|hline|\\w+rule|math\\w+|boldsymbol|bm|bf|it|rm"
              + "|underline|[f]?box(?:ed)?|emph|centering|noindent|small|\\w+size|\\w+style|ensuremath|\\w+skip"
              + "|bfseries|itshape|em|[lL]arge|uline|hl|circled|framebox|nonumber|notag|hdashline|addlinespace|endhead"
              + "|text(?:rm|it|bf|sf|tt|sc|normal|superscript)?|mbox|(?:sub)*section|paragraph)");

  private TexMarks() {}

  private static Map<String, String> pairs(String text) {
    String[] words = text.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toUnmodifiableMap(k -> words[2 * k], k -> words[2 * k + 1]));
  }

  /** The text without its comments, and with its boxes hidden. It keeps its lines. */
  public static String boxesHidden(String source) {
    String written = COMMENT.matcher(PrintedNames.restored(source)).replaceAll("");
    String text = accented(COLOUR.matcher(written).replaceAll(""));
    StringBuilder out = new StringBuilder();
    Matcher box = BOX.matcher(text);
    int done = 0;
    while (box.find(done)) {
      int end = groupEnd(text, box.end());
      out.append(text, done, box.start());
      String inner = text.substring(box.end(), end);
      boolean index =
          text.startsWith("_", box.start() - 1) || text.startsWith("_{", box.start() - 2);
      if (FORMULA.matcher(inner).matches()
          || (!index && !box.group().startsWith("\\mbox") && WORDS.matcher(inner).matches())) {
        done = box.end() - 1;
        continue;
      }
      out.append(HIDDEN);
      boxed(inner).chars().forEach(c -> out.append((char) (c < 0x80 ? HIDDEN + c : c)));
      done = Math.min(end + 1, text.length());
    }
    return out.append(text, done, text.length()).toString();
  }

  /** Where the group that is open at {@code from} closes, or else the end of the text. */
  public static int groupEnd(String text, int from) {
    int depth = 1;
    for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return text.length();
  }

  /** {@code Jos\'e} is José. */
  private static String accented(String text) {
    return Normalizer.normalize(
        ACCENTED
            .matcher(text)
            .replaceAll(
                it ->
                    it.group(1) != null
                        ? Stream.of(it.group(2), it.group(3), it.group(4))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()
                            + (char) COMBINING[ACCENTS.indexOf(it.group(1))]
                        : LETTERS.getOrDefault(String.valueOf(it.group(5)), "$0")),
        Normalizer.Form.NFC);
  }

  private static String boxed(String text) {
    return IN_BOX
        .matcher(text)
        .replaceAll(
            it -> {
              String command = it.group(2) != null ? it.group(2) : it.group(4);
              String literal = it.group(1) != null ? it.group(1) : it.group(3);
              return Matcher.quoteReplacement(
                  command != null
                      ? LETTERS.getOrDefault(command, "")
                      : literal != null ? literal : "");
            });
  }

  /**
   * Text whose boxes are hidden, without its other marks. {@code P_{i_1}} becomes {@code P_i_1}.
   */
  public static String plain(String text) {
    String joined =
        LAYOUT
            .matcher(text.replaceAll("\\\\allowbreak\\s*|(?<=section|paragraph)\\*(?=\\{)", ""))
            .replaceAll("");
    String labelled = ITEM.matcher(joined).replaceAll(it -> it.group(1) == null ? "\n" : "\n$1:");
    return TOKEN
        .matcher(INDEX.matcher(labelled).replaceAll("$1_$2 "))
        .replaceAll(it -> Matcher.quoteReplacement(meaning(it.group())));
  }

  /** An unknown command stays, so that it shows in the message about an unknown name. */
  private static String meaning(String token) {
    if (token.matches("\\\\[_#%&$]")) {
      return Character.toString(HIDDEN + token.charAt(1));
    } else if (GAP.matcher(token).matches()) {
      return "\t";
    }
    return SYMBOLS.getOrDefault(
        token,
        SPACE.matcher(token).matches() ? " " : DECORATION.matcher(token).matches() ? "" : token);
  }

  /** The name that a word of plain text stands for: i1 for {@code i_1}, or the text of its box. */
  public static String name(String word) {
    return shown(word.replaceFirst("^[is]_" + HIDDEN, "").replace("_", ""));
  }

  /** Whether the word is a boxed name that is marked as a student's. */
  public static boolean isStudent(String word) {
    return word.startsWith("i_" + HIDDEN);
  }

  /** The text with nothing hidden. */
  public static String shown(String text) {
    String name = text.replace(String.valueOf(HIDDEN), "");
    StringBuilder shown = new StringBuilder();
    name.chars()
        .forEach(c -> shown.append((char) (c > HIDDEN && c < HIDDEN + 0x80 ? c - HIDDEN : c)));
    return shown.toString();
  }
}

package farsight.files;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads lines such as {@code i1: s2 s1} and {@code s1 (2): i2 i1}. */
final class TypedLists {
  /** An owner, and the colon that is outside her brackets. */
  static final Pattern LIST =
      Pattern.compile("([^:(\\[]*+(?:[(\\[][^)\\]]*+[)\\]][^:(\\[]*+){0,2}):(.*)");

  private static final Pattern CAPACITY =
      Pattern.compile(
          "(?<![\\w\\\\])((?:q(?:_[^\\h=,;:]+|\\([^()]+\\))\\h*=\\h*){1,99})([-0-9]+(?:\\.[0-9]+)?)[,;.]?");
  private static final Pattern OF_SCHOOL = Pattern.compile("q(?:_([^\\h=]+)|\\(([^()]+)\\))");
  private static final Pattern IN_TURN =
      Pattern.compile("(?<!\\w)q\\h*=\\h*\\(([0-9,\\h]+)\\)[,;.]?");
  private static final int MOST_WORDS = 8;
  private static final Pattern PHRASE = Pattern.compile("[()~=:]|[^()~=:,;>≻\\h][^()~=:,;>≻\t]*");

  private TypedLists() {}

  static Draft read(String text, String origin, ReadOptions options) {
    Notation notation = new Notation(Node.of(null, origin), Spelling::name);
    read(Line.of(text, origin).stream().filter(it -> !it.isComment()).toList(), notation, options);
    return notation.draft(options);
  }

  /** Lines above the first list are titles. Any other that is not understood is refused. */
  static void read(List<Line> lines, Notation notation, ReadOptions options) {
    Set<String> owners = new HashSet<>();
    for (Line line : lines) {
      Matcher list = LIST.matcher(line.text());
      if (list.matches()) {
        owners.add(Spelling.name(list.group(1).replaceFirst("[(\\[][^(\\[]*$", "")));
      }
    }
    boolean begun = false;
    for (Line line : lines) {
      String text = withoutCapacities(line, notation).replaceFirst("\\h#.*", "");
      Matcher list = LIST.matcher(text);
      boolean listed = list.matches() && !list.group(1).isBlank();
      if (text.matches("[-=_,;.\\h]*|and|```\\w*")
          || (!(listed && !list.group(2).isBlank()) && notation.heading(text))) {
        continue;
      }
      if (listed && (begun || !isTitle(list))) {
        begun = true;
        notation.list(
            Spelling.trimmed(list.group(1)), list(line, list.group(2), owners), Optional.empty());
      } else if (begun) {
        throw line.place()
            .error(
                "this is not a list such as \"i1: s2 s1\" or \"s1 (2): i2 i1\"; begin a comment with #");
      } else if (text.matches(".*[0-9].*[0-9].*[0-9].*")
          || Arrays.stream(text.split("[\\h,]+", -1))
              .anyMatch(it -> owners.contains(it) && !Table.isNumber(it))) {
        options.warnings().accept(line.place().remark("this line is taken for a title"));
      }
    }
  }

  private static boolean isTitle(Matcher list) {
    return list.group(1)
        .matches("(?i)(example|problem|title|table|figure|instance)( [0-9.]+)?\\h*");
  }

  /** Passes on what the line says of capacities, as in {@code q_s = 2}, and returns the rest. */
  static String withoutCapacities(Line line, Notation notation) {
    if (!line.text().contains("=")) {
      return line.text();
    }
    CAPACITY
        .matcher(line.text())
        .results()
        .forEach(
            it ->
                OF_SCHOOL
                    .matcher(it.group(1))
                    .results()
                    .forEach(
                        school ->
                            notation.capacity(
                                school.group(school.group(1) != null ? 1 : 2),
                                Notation.number(line.place(), it.group(2)))));
    IN_TURN
        .matcher(line.text())
        .results()
        .flatMap(it -> Cells.split(it.group(1), ",").stream())
        .forEach(it -> notation.capacity(Notation.number(line.place(), it)));
    return IN_TURN.matcher(CAPACITY.matcher(line.text()).replaceAll("")).replaceAll("").strip();
  }

  /**
   * A tie is in brackets of any kind, or is joined by ~ or =. Between commas, names may hold
   * spaces.
   */
  static Node list(Line line, String text, Set<String> owners) {
    String bare = Spelling.trimmed(text);
    if (owners.contains(bare)) {
      return line.place().holding(List.of(line.place().holding(bare)));
    }
    // Square brackets around the whole list are YAML's, and no tie.
    String inner = bare.matches("\\[[^\\[\\]]*]") ? bare.substring(1, bare.length() - 1) : bare;
    String even = inner.replace('{', '(').replace('[', '(').replace('}', ')').replace(']', ')');
    List<String> words = new ArrayList<>();
    for (String word : new Line(even, line.place()).words(PHRASE)) {
      words.addAll(names(word, owners));
    }
    if (!words.isEmpty() && !owners.contains(words.get(words.size() - 1))) {
      String last = words.remove(words.size() - 1).replaceFirst("\\.$", "");
      Stream.of(last).filter(it -> !it.isEmpty()).forEach(words::add);
    }
    return line.list(bracketed(words), "(", ")", word -> word);
  }

  /** Spaces part names, except within the name of an owner. */
  private static List<String> names(String phrase, Set<String> owners) {
    List<String> words = List.of(phrase.split("\\h+", -1));
    List<String> names = new ArrayList<>();
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(words.size(), from + MOST_WORDS);
      while (to > from + 1 && !owners.contains(String.join(" ", words.subList(from, to)))) {
        to--;
      }
      names.add(Spelling.name(String.join(" ", words.subList(from, to))));
    }
    return names;
  }

  private static List<String> bracketed(List<String> words) {
    IntPredicate joins = k -> k >= 0 && k < words.size() && words.get(k).matches("[~=]");
    List<String> result = new ArrayList<>();
    for (int k = 0; k < words.size(); k++) {
      if (!joins.test(k)) {
        if (joins.test(k + 1) && !joins.test(k - 1)) {
          result.add("(");
        }
        result.add(words.get(k));
        if (joins.test(k - 1) && !joins.test(k + 1)) {
          result.add(")");
        }
      }
    }
    return result;
  }
}

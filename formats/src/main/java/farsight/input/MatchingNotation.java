package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.spelling.Spelling;
import farsight.spelling.TexMarks;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a matching as it is typed or printed: as pairs, as a set, or as the schools in turn. */
public final class MatchingNotation {
  private static final Pattern JSON =
      Pattern.compile("(?s)\\{\\s*[\"}].*|\\[\\s*[\\[{]\\s*[\"0-9].*");
  private static final Pattern PAIR = Pattern.compile("[\\s,;]*+\\(([^(),]*+),([^()]*+)\\)");
  private static final Pattern ROSTER =
      Pattern.compile("[\\s,;]*+([^:,\\[\\]{}]++):\\s*+[\\[{]([^\\[\\]{}]*+)[\\]}]");
  private static final Pattern TWO_ROWS =
      Pattern.compile(
          "(?s).*\\\\begin\\{(?:(?:array|tabular)}\\{[^{}]*|[pb]?matrix)}(.*?)\\\\\\\\(.*)\\\\end.*");

  private static final Pattern ARROW = Pattern.compile(":|->|=>|→|↦|=");

  /** The student or school of {@code μ(i1) = s2} or {@code μ_s1 = {i1, i2}}. */
  private static final Pattern APPLIED =
      Pattern.compile("(?:μ|\\bmu)(?:['′*]|\\^\\w)?(?:\\(([^()]++)\\)|_([^=\\s]++))\\s*=");

  /** The gap before the next pair, where no comma parts them. */
  private static final Pattern NEXT =
      Pattern.compile(
          "(?<=[^\\s:>→↦=])\\s++(?:and\\s++)?+(?=[^\\s:→↦=]++(?<!-)\\s*+(?:" + ARROW + ")|\\S+->)");

  private final Problem problem;
  private final Node place;
  private final MatchingDraft places;

  private MatchingNotation(Problem problem, Node place) {
    this.problem = problem;
    this.place = place;
    places = new MatchingDraft(problem);
  }

  /**
   * Empty if the text is in no such notation.
   *
   * @param answered whether it is from a saved answer, where digits always went by the declared
   *     order
   */
  public static Optional<Matching> read(
      Problem problem, String typed, Node place, boolean answered) {
    String text = Spelling.trimmed(typed);
    if (JSON.matcher(text).matches()) {
      return Optional.of(
          MatchingTree.read(problem, JsonReader.read(text, place.origin()), Optional.empty()));
    }
    MatchingNotation reader = new MatchingNotation(problem, place);
    return reader.startsWithPair(typed)
        ? Optional.of(reader.pairs(typed))
        : reader.marked(text, answered);
  }

  /** Names may hold brackets and marks too, so plain pairs come first. */
  private boolean startsWithPair(String text) {
    return IntStream.range(0, Math.min(text.length(), 1_000))
        .anyMatch(
            at ->
                text.charAt(at) == ':'
                    && problem.student(text.substring(0, at).strip()).isPresent());
  }

  private Matching pairs(String text) {
    List<String> spaced = List.of(text.strip().split("[;\\s]+", -1));
    boolean noCommas =
        !text.contains(",") && spaced.size() > 1 && spaced.stream().allMatch(this::startsWithPair);
    return place.locating(
        () -> MatchingPairs.read(problem, noCommas ? String.join(",", spaced) : text));
  }

  private Optional<Matching> marked(String text, boolean answered) {
    String inBrackets = text.replaceFirst("(?s)^\\[(.*)](?: \\([-a-z, ]+\\))?\\.?$", "$1");
    if (startsWithPair(inBrackets)) {
      return Optional.of(pairs(inBrackets));
    }
    boolean latex = text.contains("\\") || text.contains("$") || text.contains("_{");
    String hidden = latex ? TexMarks.boxesHidden(text) : text;
    Matcher rows = TWO_ROWS.matcher(hidden);
    if (rows.matches()) {
      return Optional.of(twoRows(rows.group(1).split("&", -1), rows.group(2).split("&", -1)));
    }
    String body =
        APPLIED
            .matcher(latex ? TexMarks.plain(hidden) : hidden)
            .replaceAll("$1$2 →")
            .strip()
            .replaceFirst("^[^=(){}:,]*=\\s*(?=[{(∅])", "")
            .replaceFirst("(?s)(?<=})\\s*(\\([^{}]*\\)|=[^{}]*)?[.,;]?$", "")
            .replaceFirst("(?s)^[{\\[](.*)[}\\]]$", "$1")
            .replaceFirst("(?s)^\\(\\s*(\\(.*\\))\\s*\\)[.,;]?$", "$1")
            .strip();
    if (body.equals("∅") || (body.isEmpty() && !text.isEmpty())) {
      return Optional.of(Matching.empty(problem));
    } else if (body.startsWith("(")) {
      return Optional.of(groups(PAIR, body, "(student,school)"));
    } else if (ROSTER.matcher(body).lookingAt()) {
      return Optional.of(groups(ROSTER, body, "school: [students]"));
    } else if (ARROW.matcher(body).find()
        || !dashes(body.split("[,;\\s]+", 2)[0]).isEmpty()
        || !dashes(body.split("[,;\n]", 2)[0]).isEmpty()) {
      return Optional.of(arrows(body));
    }
    return inTurn(body, answered);
  }

  private Matching twoRows(String[] students, String[] schools) {
    if (students.length != schools.length) {
      throw place.error("the two rows of the matching differ in length");
    }
    for (int k = 0; k < students.length; k++) {
      group(TexMarks.plain(students[k]), TexMarks.plain(schools[k]));
    }
    return places.matching(place);
  }

  private Matching groups(Pattern group, String body, String example) {
    Matcher matcher = group.matcher(body);
    int done = 0;
    for (; matcher.region(done, body.length()).lookingAt(); done = matcher.end()) {
      group(matcher.group(1), matcher.group(2));
    }
    String rest = body.substring(done);
    if (!rest.matches("[\\s,;.]*")) {
      throw place.error("\"%s\" is not a pair such as %s", TexMarks.shown(rest.strip()), example);
    }
    return places.matching(place);
  }

  private Matching arrows(String body) {
    for (String line : body.replaceFirst("\\.$", "").split("(?![^{}]{0,9999}+})[,;\n]", -1)) {
      for (String pair :
          ARROW.split(line, -1).length > 2
              ? NEXT.split(line, -1)
              : new String[] {line.replaceFirst("^\\s*and\\s", "")}) {
        List<String> ends =
            ARROW.matcher(pair).find() ? List.of(ARROW.split(pair, -1)) : dashes(pair);
        if (ends.size() == 2) {
          group(ends.get(0), ends.get(1));
        } else if (!pair.isBlank()) {
          throw place.error("\"" + pair.strip() + "\" is not a pair such as student:school");
        }
      }
    }
    return places.matching(place);
  }

  /** The two ends of each way to cut the text at a dash after a student. Names hold dashes too. */
  private List<String> dashes(String pair) {
    return IntStream.range(1, Math.min(pair.length(), 1_000))
        .filter(
            at ->
                "-–—".indexOf(pair.charAt(at)) >= 0
                    && places.student(pair.substring(0, at).strip()).isPresent())
        .boxed()
        .flatMap(at -> Stream.of(pair.substring(0, at), pair.substring(at + 1)))
        .filter(it -> !pair.matches("[-0-9\\s]+"))
        .toList();
  }

  /** A student and her school, or a school and its students. */
  private void group(String first, String second) {
    Node owner = name(first);
    String rest = second.strip();
    boolean set = rest.startsWith("{") || rest.contains(",");
    if (places.isSchoolAlone(owner.name(""))
        || (set && places.school(owner.name("")).isPresent())) {
      places.fill(
          owner, Stream.of(rest.replaceAll("[{}]", "").split(",", -1)).map(this::name).toList());
    } else {
      places.put(owner, name(rest));
    }
  }

  private Node name(String word) {
    return place.holding(word.strip().replaceFirst("^(['\"])(.*)\\1$", "$2"));
  }

  /** Each student's school in turn: by its number in the declared order, or by its name. */
  private Optional<Matching> inTurn(String body, boolean answered) {
    List<String> words = List.of(body.split("[\\s,]+", -1));
    if (words.stream().allMatch(it -> it.matches("[0-9-]+"))) {
      boolean packed = words.size() == 1 && problem.studentCount() > 1;
      return Optional.of(
          numbered(packed ? body.chars().mapToObj(Character::toString).toList() : words, answered));
    } else if (words.size() != problem.studentCount()
        || !words.stream().allMatch(it -> it.equals("-") || problem.school(it).isPresent())) {
      return Optional.empty();
    }
    IntStream.range(0, words.size())
        .forEach(
            i -> places.put(place.holding(problem.studentName(i)), place.holding(words.get(i))));
    return Optional.of(places.matching(place));
  }

  private Matching numbered(List<String> words, boolean answered) {
    if (words.size() != problem.studentCount()) {
      throw place.error(
          "this gives the schools of %s students, and the problem has %s",
          words.size(), problem.studentCount());
    }
    int[] schools = words.stream().mapToInt(this::school).toArray();
    for (int i = 0; i < schools.length && !answered; i++) {
      if (schools[i] != UNASSIGNED
          && problem.school(words.get(i)).orElse(schools[i]) != schools[i]) {
        throw place.error(
            "%s may be the school of that name, or school \"%s\" by the declared order; give pairs such as student:school",
            words.get(i), problem.schoolName(schools[i]));
      }
    }
    return place.locating(() -> Matching.of(problem, schools));
  }

  private int school(String word) {
    if (word.equals("-")) {
      return UNASSIGNED;
    } else if (!word.matches("[1-9][0-9]{0,8}") || Integer.parseInt(word) > problem.schoolCount()) {
      throw place.error(
          "there is no school number %s; they count from 1 to %s, and - is none",
          word, problem.schoolCount());
    }
    return Integer.parseInt(word) - 1;
  }
}

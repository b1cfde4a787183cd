package farsight.notation;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.spelling.TexMarks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects what a text says of capacities apart from its lists, and gives each school its own. */
final class Capacities {
  static final String WORD = "cap|capacit(?:y|ies)|quotas?|seats?|places?|slots?";

  /** The capacity of one school, which is in the first or the second group. */
  static final Pattern OF_SCHOOL =
      Pattern.compile("(?:[qQ]|cap|capacity|quota)(?:_([^\\h=,;:()]++)|\\(([^()]++)\\))");

  /**
   * A capacity at the end of a school's list, which takes up no more than {@link #LONGEST} letters.
   */
  static final Pattern AFTER_LIST =
      Pattern.compile(
          "(?i)[(\\[,;\\h]\\h*+(?:(?:q\\h*=|(?:capacity|quota|seats)\\h*[=:\\h])\\h*[0-9]+|[0-9]+ seats?)[)\\]]?\\.?$");

  static final int LONGEST = 24;

  private static final List<String> SPELT =
      List.of(
          "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
  private static final String COUNT = "(?:[0-9]+|" + String.join("|", SPELT) + ")";
  private static final String NUMBER = "-?[0-9]++(?:\\.[0-9]++)?+(?![\\w/^]|\\h*[-+*/]\\h*\\w)";
  private static final String SYMBOL =
      "(?:[qQ]|cap|capacity|quota)(?:_[^\\h=,;:()]++|\\([^()]++\\))";
  private static final Pattern EQUATION =
      Pattern.compile("(?<![\\w\\\\])((?:" + SYMBOL + "\\h*+=\\h*+){1,99})(" + NUMBER + ")[,;.]?");
  private static final Pattern TUPLE =
      Pattern.compile(
          "(?<!\\w)(?:[qQ](?:_[A-Z])?\\h*+=\\h*+|(?=\\([qQ][_(]))(?:\\(([^=]{1,9999}?)\\)(?:_[^=]{1,20})?\\h*+=\\h*+)?"
              + "[(\\[]([0-9,\\h]++)[)\\]][,;.]?");
  private static final String HAS =
      "\\h+ha(?:s|ve)\\h+(?:(?:exactly|only)\\h+)?(?:("
          + COUNT
          + ")\\h+(?:seats?|places?|slots?)"
          + "|(?:a\\h+)?(?:capacity|quota)\\h+(?:of\\h+)?("
          + COUNT
          + "))(?=\\h*(?:[.;:](?![0-9])|$|,?\\h*and\\b|,\\h*\\S+\\h+has))";
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?i)(?:\\b(?:each|every|all)\\h+(?:"
              + Title.SCHOOL
              + ")|\\b(?:"
              + Title.SCHOOL
              + ")\\h+([^\\h,]+)"
              + "|(?:^|(?<=[,.;] |and ))([^\\h,]+))"
              + HAS);
  private static final Pattern HEADED =
      Pattern.compile(
          "(?i)(?:(?:" + Title.SCHOOL + ")['’]?\\h+)?(?:q|" + WORD + ")\\h*(?:[:=]|$)\\h*(.*)");
  private static final Pattern PAIR =
      Pattern.compile(
          "\\G\\h*([^,;:=()]+?)\\h*[:=(\\h]\\h*("
              + NUMBER
              + ")(?:\\h*(?:"
              + WORD
              + "))?\\)?\\h*(?:[,;.]|$)");
  private static final Pattern MENTION =
      Pattern.compile("(?i)\\b(?:capacit|quota|seat)|\\bq[_(]|\\bq\\h*=");
  private static final Pattern COUNTED = Pattern.compile("(?i)\\b(?:" + COUNT + "|unit|single)\\b");

  /** A school that is not named, as in {@code q_s} or {@code q_{s_j}}. */
  private static final Pattern ANY = Pattern.compile("[a-z]?[a-z]|");

  /**
   * @param school empty for all schools
   * @param worded whether it is from a sentence, which {@code --capacity} may repeat
   */
  private record Stated(String school, Node seats, boolean worded) {}

  private final Names names;
  private final List<Stated> stated = new ArrayList<>();
  private final List<Node> inTurn = new ArrayList<>();
  private boolean underHeading;

  Capacities(Names names) {
    this.names = names;
  }

  static Node number(String written, Node place) {
    String word = Spelling.name(TexMarks.shown(written));
    int spelt = SPELT.indexOf(word.toLowerCase(Locale.ROOT));
    if (spelt < 0 && !word.matches("[0-9]{1,99}")) {
      throw place.error(
          "the capacity must be a whole number, zero or more, but is \"" + word + "\"");
    }
    Node number = place.holding(spelt < 0 ? new BigDecimal(word) : BigDecimal.valueOf(spelt));
    return place.holding(BigDecimal.valueOf(number.whole("the capacity", 0)));
  }

  /** Whether words that were not understood seem to give a capacity. */
  static boolean areMentioned(String text) {
    return MENTION.matcher(text).find() && COUNTED.matcher(text).find();
  }

  void add(String school, Node seats) {
    stated.add(new Stated(names.of(school), seats, false));
  }

  static String school(MatchResult symbol) {
    return symbol.group(symbol.group(1) != null ? 1 : 2);
  }

  /** Takes what a line says of capacities, and returns the rest of it. */
  String takeFromLine(String line, Node place) {
    String rest = take(line, place);
    if (rest.contains(" ha")) {
      rest =
          remove(
              SENTENCE,
              rest,
              it -> {
                String school =
                    it.group(1) != null ? it.group(1) : it.group(2) != null ? it.group(2) : "";
                stated.add(
                    new Stated(
                        names.of(school),
                        number(it.group(it.group(3) != null ? 3 : 4), place),
                        true));
              });
    }
    Matcher headed = HEADED.matcher(rest);
    // A student may be called q.
    if (headed.matches() && !rest.matches("(?is)q\\h*:.*") && takeAll(headed.group(1), place)) {
      underHeading = headed.group(1).isEmpty() && rest.length() > 1;
      return "";
    }
    underHeading = underHeading && takePairs(rest, place);
    return underHeading ? "" : rest;
  }

  /** Takes equations such as {@code q_s1 = 2} and {@code q = (2, 1)}, and returns the rest. */
  String take(String text, Node place) {
    if (!text.contains("=")) {
      return text;
    }
    String rest =
        remove(
            EQUATION,
            text,
            it ->
                OF_SCHOOL
                    .matcher(it.group(1))
                    .results()
                    .forEach(symbol -> add(school(symbol), number(it.group(2), place))));
    return remove(TUPLE, rest, it -> tuple(it, place)).replaceAll("\\(\\h*\\)", "").strip();
  }

  private static String remove(Pattern pattern, String text, Consumer<MatchResult> reader) {
    pattern.matcher(text).results().forEach(reader);
    return pattern.matcher(text).replaceAll("");
  }

  private void tuple(MatchResult tuple, Node place) {
    List<Node> seats = numbers(tuple.group(2), place);
    List<String> schools =
        tuple.group(1) == null
            ? List.of()
            : OF_SCHOOL.matcher(tuple.group(1)).results().map(Capacities::school).toList();
    if (schools.size() <= 1 || tuple.group(1).contains(Names.DOTS)) {
      inTurn.addAll(seats);
    } else if (schools.size() != seats.size()) {
      throw miscounted(seats, schools.size(), place);
    } else {
      for (int k = 0; k < seats.size(); k++) {
        add(schools.get(k), seats.get(k));
      }
    }
  }

  private static RuntimeException miscounted(List<Node> seats, int schools, Node place) {
    return place.error("there are %s capacities for %s schools".formatted(seats.size(), schools));
  }

  private static List<Node> numbers(String text, Node place) {
    return Pattern.compile("[0-9]+")
        .matcher(text)
        .results()
        .map(it -> number(it.group(), place))
        .toList();
  }

  /** After "Capacities:" comes one number for all, a number for each school, or pairs. */
  private boolean takeAll(String text, Node place) {
    if (text.matches("[0-9]+\\.?")) {
      add("", numbers(text, place).get(0));
    } else if (text.matches("[(\\[]?[0-9,\\h]*[)\\]]?\\.?")) {
      inTurn.addAll(numbers(text, place));
    } else {
      return takePairs(text, place);
    }
    return true;
  }

  private boolean takePairs(String text, Node place) {
    List<MatchResult> pairs = PAIR.matcher(text).results().toList();
    boolean whole = !pairs.isEmpty() && pairs.get(pairs.size() - 1).end() == text.length();
    if (whole) {
      pairs.forEach(it -> add(it.group(1), number(it.group(2), place)));
    }
    return whole;
  }

  /** How many capacities are given in turn, as in {@code q = (2, 1)}. */
  int inTurn() {
    return inTurn.size();
  }

  /** The names that are given a capacity in so many words, and so are schools'. */
  Set<String> schools() {
    return Set.copyOf(stated.stream().map(Stated::school).toList());
  }

  /** The capacity of each school, of which there must be just one. */
  Map<String, Node> of(
      Map<String, Ranking> schools, OptionalInt uniform, Consumer<String> warnings) {
    if (!inTurn.isEmpty() && inTurn.size() != schools.size()) {
      throw miscounted(inTurn, schools.size(), inTurn.get(0));
    }
    Map<String, String> byNumber = new LinkedHashMap<>();
    Map<String, List<Node>> given = new LinkedHashMap<>();
    schools.forEach(
        (name, school) -> {
          byNumber.merge(Names.number(name), name, (one, other) -> "");
          given.put(
              name,
              new ArrayList<>(
                  Stream.concat(
                          school.source().seats().stream(),
                          inTurn.stream().skip(given.size()).limit(1))
                      .toList()));
        });
    List<Node> others = new ArrayList<>();
    for (Stated it : stated) {
      List<Node> own =
          given.getOrDefault(it.school, given.get(byNumber.getOrDefault(it.school, "")));
      boolean general =
          own == null && (it.worded ? it.school.isEmpty() : ANY.matcher(it.school).matches());
      if (own == null && !general) {
        String cause = "this capacity is of \"" + it.school + "\", which has no priorities";
        if (!it.worded) {
          throw it.seats.error(cause);
        }
        warnings.accept(it.seats.remark(cause + ", and is not read"));
      } else if (!((it.worded || general)
          && uniform.equals(OptionalInt.of(it.seats.whole("the capacity", 0))))) {
        (own == null ? others : own).add(it.seats);
      }
    }
    if (!others.isEmpty()
        && given.values().stream()
            .flatMap(List::stream)
            .anyMatch(it -> !Objects.equals(it.value(), others.get(0).value()))) {
      warnings.accept(
          others
              .get(0)
              .remark(
                  "this capacity is taken to hold only for the schools that have none of their own"));
    }
    Map<String, Node> capacities = new LinkedHashMap<>();
    schools.forEach(
        (name, school) -> {
          List<Node> own = given.getOrDefault(name, List.of());
          List<Node> seats = own.isEmpty() ? others : own;
          if (seats.stream().map(Node::value).distinct().count() > 1) {
            throw seats.get(1).error("school \"" + name + "\" is given two capacities");
          }
          capacities.put(
              name,
              Draft.capacity(seats.stream().findFirst(), school.place().holding(name), uniform));
        });
    return capacities;
  }
}

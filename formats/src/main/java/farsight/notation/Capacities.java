package farsight.notation;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.notation.Remarks.Roster;
import farsight.spelling.Spelling;
import farsight.spelling.TexMarks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Collects what a text says of capacities apart from its lists, and gives each school its own. */
final class Capacities {
  static final String WORD = "cap|capacit(?:y|ies)|quotas?|seats?|places?|slots?";

  /** The capacity of one school, which is in the first or the second group. */
  static final Pattern OF_SCHOOL =
      Pattern.compile(
          "(?:[qQ]|cap|capacity|quota)(?:(?:_|(?=[0-9]))([^\\h=,;:()]++)|\\(([^()]++)\\))");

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
  static final String COUNT =
      "(?:[0-9]+|" + String.join("|", SPELT) + "|(?:a single|unit)(?= (?:seat|capacit|quota)))";
  private static final String NUMBER =
      "-?[0-9]++(?:\\.[0-9]++|[,'’\\h][0-9]{3}\\b(?!\\h*[=:(]))*+(?![\\w/^]|\\h*[-+*/]\\h*\\w| (?:or|to) [0-9])";
  private static final String SYMBOL =
      "(?:[qQ]|cap|capacity|quota)(?:[0-9]++|_[^\\h=,;:()]++|\\([^()]++\\))";
  private static final Pattern EQUATION =
      Pattern.compile("(?<![\\w\\\\])((?:" + SYMBOL + "\\h*+=\\h*+){1,99})(" + NUMBER + ")[,;.]?");
  private static final Pattern TUPLE =
      Pattern.compile(
          "(?<!\\w)(?:[qQ](?:_[A-Z])?\\h*+=\\h*+|(?=\\([qQ][_(]))(?:\\(([^=]{1,9999}?)\\)(?:_[^=]{1,20})?\\h*+=\\h*+)?"
              + "[(\\[]([0-9,\\h]++)[)\\]][,;.]?");
  private static final String HAS =
      "\\h+(?:has|have|(?<=each )with)\\h+(?:(?:exactly|only)\\h+)?(?:("
          + COUNT
          + ")\\h+(?:seats?|places?|slots?|capacity)"
          + "|(?:a\\h+)?(?:capacity|quota)\\h+(?:of\\h+)?("
          + COUNT
          + "))(?=\\h*(?:[.;:](?![0-9])|$|,?\\h*and\\b|,\\h*\\S+\\h+has))";
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?i)(?:\\b(?:each|every|all|both)\\h+(?:"
              + Title.SCHOOL
              + ")|(?:(?<=schools, )|(?<=colleges, ))each|\\b(?:"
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
              + "))?\\)?(?:\\h*(?:[,;.]|$)|\\h(?=\\h*[^\\h=]+\\h*=))");
  private static final String ADMITS =
      "admits?|accepts?|takes?|enrols?|holds?|accommodates?|room for|at most|up to";
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)\\b(?:capacit|quota|seat|(?:slots?|places)\\b|(?:"
              + ADMITS
              + ") "
              + COUNT
              + " (?:"
              + Title.STUDENT
              + ")|q[_(0-9]|[cq]\\h*=)");

  /** A number, unless it only counts the students or the schools. */
  private static final Pattern COUNTED =
      Pattern.compile(
          "(?i)(?<![\\w.])(?:(?<=(?:"
              + ADMITS
              + ") )|(?!\\w+ (?:"
              + Title.STUDENT
              + "|"
              + Title.SCHOOL
              + ")\\b))"
              + COUNT
              + "\\b");

  /** A school that is not named, as in {@code q_s} or {@code q_{s_j}}. */
  private static final Pattern ANY = Pattern.compile("[schj][a-z]?|[ik]|");

  /**
   * @param school empty for all schools
   * @param worded whether it is from a sentence, which {@code --capacity} may repeat
   */
  private record Stated(String school, Node seats, boolean worded) {}

  private final Owners names;
  private final List<Stated> stated = new ArrayList<>();
  private final List<Node> inTurn = new ArrayList<>();

  /** Sentences that were not understood, each with its place holding a quotation. */
  private final Map<String, Node> mentions = new LinkedHashMap<>();

  private boolean underHeading;

  Capacities(Owners names) {
    this.names = names;
  }

  static Node number(String written, Node place) {
    String word = Spelling.name(TexMarks.shown(written));
    int spelt =
        word.matches("(?i)a single|unit") ? 1 : SPELT.indexOf(word.toLowerCase(Locale.ROOT));
    if (spelt < 0 && !word.matches("[0-9]{1,99}")) {
      throw place.error(
          "the capacity must be a whole number, zero or more, in digits alone, but is \"%s\"",
          word);
    }
    Node number = place.holding(spelt < 0 ? new BigDecimal(word) : BigDecimal.valueOf(spelt));
    return place.holding(BigDecimal.valueOf(number.whole("the capacity", 0)));
  }

  /** Whether words that were not understood seem to give a capacity. */
  static boolean areMentioned(String text) {
    return MENTION.matcher(text).find() && COUNTED.matcher(text).find();
  }

  /** Notes words that must agree with the capacities, once those are known. */
  void mention(String text, Node quoted) {
    if (areMentioned(text)) {
      mentions.put(text, quoted);
    }
  }

  void add(String school, Node seats) {
    // Typed lists may have LaTeX's q_{s_1} beside them.
    stated.add(
        new Stated(
            names.of(school.replaceFirst("^\\{(\\p{L})_?\\{?([0-9]+)}?}$|^\\{(.*)}$", "$1$2$3")),
            seats,
            false));
  }

  static String school(MatchResult symbol) {
    return symbol.group(symbol.group(1) != null ? 1 : 2);
  }

  /** Takes what a line says of capacities, and returns the rest of it. */
  String takeFromLine(String line, Node place) {
    String rest = take(line, place);
    if (rest.contains(" ha") || rest.contains("each with")) {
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
    if (schools.size() <= 1 || tuple.group(1).contains(Owners.DOTS)) {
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
    return place.error("there are %s capacities for %s schools", seats.size(), schools);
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
    if (text.matches("[0-9]+(,[0-9]{3})?\\.?")) {
      add("", number(text.replace(".", ""), place));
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
  Map<String, Node> of(Map<String, OwnedList> schools, List<Roster> rosters, OptionalInt uniform) {
    Map<String, String> byNumber = new HashMap<>();
    Map<String, List<Node>> own = new HashMap<>();
    schools.forEach(
        (name, school) -> {
          byNumber.merge(Owners.number(name), name, (one, other) -> "");
          own.put(name, new ArrayList<>(school.source().seats().stream().toList()));
        });
    List<String> turns =
        inTurn.isEmpty() ? List.of() : turns(List.copyOf(schools.keySet()), rosters);
    IntStream.range(0, turns.size())
        .forEach(k -> own.getOrDefault(turns.get(k), new ArrayList<>()).add(inTurn.get(k)));
    List<Node> general = new ArrayList<>();
    for (Stated it : stated) {
      List<Node> seats = own.getOrDefault(it.school, own.get(byNumber.getOrDefault(it.school, "")));
      if (seats == null && !(it.worded ? it.school.isEmpty() : ANY.matcher(it.school).matches())) {
        throw it.seats.error("this capacity is of \"" + it.school + "\", which has no priorities");
      } else if (!((it.worded || seats == null)
          && uniform.equals(OptionalInt.of(it.seats.whole("", 0))))) {
        (seats == null ? general : seats).add(it.seats);
      }
    }
    Map<String, Node> capacities = new LinkedHashMap<>();
    schools.forEach(
        (name, school) -> {
          List<Node> seats =
              own.getOrDefault(name, List.of()).isEmpty()
                  ? general
                  : own.getOrDefault(name, List.of());
          if (seats.stream().map(Node::value).distinct().count() > 1) {
            throw seats.get(1).error("school \"" + name + "\" is given two capacities");
          }
          if (seats.isEmpty() && uniform.isEmpty()) {
            mentions.values().forEach(Capacities::refuse);
          }
          capacities.put(
              name,
              Draft.capacity(seats.stream().findFirst(), school.place().holding(name), uniform));
        });
    mentions.forEach((text, quoted) -> requireAgreement(text, quoted, capacities));
    return capacities;
  }

  /** A tuple follows the declared set of schools, or else their lists if those are in order. */
  private List<String> turns(List<String> schools, List<Roster> rosters) {
    if (inTurn.size() != schools.size()) {
      throw miscounted(inTurn, schools.size(), inTurn.get(0));
    }
    Set<String> all = Set.copyOf(schools);
    Optional<List<String>> declared =
        rosters.stream()
            .map(Roster::names)
            .filter(it -> it.size() == all.size() && Set.copyOf(it).equals(all))
            .findFirst();
    List<String> numbered =
        schools.stream()
            .sorted(Comparator.comparing(String::length).thenComparing(it -> it))
            .toList();
    if (declared.isEmpty()
        && !numbered.equals(schools)
        && schools.stream().allMatch(it -> it.matches("\\p{L}?[0-9]+|\\p{L}"))
        && inTurn.stream().map(Node::value).distinct().count() > 1) {
      throw inTurn
          .get(0)
          .error(
              "these capacities may be in the order of the schools' names or of their lists; write each as q_%s = 2",
              schools.get(0));
    }
    return declared.orElse(schools);
  }

  /**
   * Each number in the words must be the capacity of a school that they name, or of any if they
   * name none, or the total.
   */
  private void requireAgreement(String text, Node quoted, Map<String, Node> capacities) {
    Set<String> named =
        names.entries(text).filter(capacities::containsKey).collect(Collectors.toSet());
    Set<Long> seats =
        (named.isEmpty() ? capacities.keySet() : named)
            .stream()
                .map(it -> (long) capacities.getOrDefault(it, quoted).whole("", 0))
                .collect(Collectors.toSet());
    seats.add(
        capacities.values().stream()
            .mapToLong(
                it -> text.matches(".*\\b(total|in all|altogether)\\b.*") ? it.whole("", 0) : -1)
            .sum());
    if (!COUNTED
        .matcher(text)
        .results()
        .allMatch(it -> seats.contains((long) number(it.group(), quoted).whole("", 0)))) {
      refuse(quoted);
    }
  }

  private static void refuse(Node quoted) {
    throw quoted.error(
        quoted.value() + " may give a capacity; write it as q_s1 = 2, or begin a comment with #");
  }
}

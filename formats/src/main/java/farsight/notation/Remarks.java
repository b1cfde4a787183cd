package farsight.notation;

import farsight.json.Node;
import farsight.problem.BadInputException;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Judges the words around the lists. They are plainly prose unless they may hold a list, change
 * one, or name somebody who has none.
 */
final class Remarks {
  /** The members of a side, as in "Students: Ida, Jon" or "schools S = {s1, s2}". */
  record Roster(List<String> names, Optional<Title> title, Node place) {}

  private static final String SIDE = "(?i:\\b(" + Title.STUDENT + "|" + Title.SCHOOL + "))";
  private static final String NAME = "\\p{L}_?[0-9]++|\\p{Lu}[\\p{L}0-9]*+";
  private static final Pattern SET =
      Pattern.compile(
          "(?:" + SIDE + ":?\\h+(?:(?:is|are|be)\\h+)?)?(?:\\b[A-Z]\\h*=\\h*)?\\{([^{}()]*+)}");
  private static final Pattern ROLL = Pattern.compile(SIDE + ": ([^{}]+)");
  private static final Pattern NAMED =
      Pattern.compile(
          SIDE + "(?: are|[,:])? ((?:" + NAME + ")(?:(?:,? and |, )(?:" + NAME + "))++)");
  private static final Pattern COMMON =
      Pattern.compile(
          "(?i)(?<![\\w-])(?:the|and|but|is|are|be|let|we|that|this|here|then|where|with|consider|suppose|follow\\w+)(?![\\w-])");
  private static final Pattern CAPITALS = Pattern.compile("\\h*+(?:\\p{Lu}\\p{L}++\\h*+){1,9}");
  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)\\b(example|table|figure|problem|exercise|section|theorem|step|round)\\h*[0-9.]+|\\ba (?=\\p{Ll}{3})");
  private static final Pattern OF_MATCHING =
      Pattern.compile("μ|(?i)\\b(?:matching|outcome|assignment)\\b");

  /** Somebody is given a list, as in "Kai prefers Elm to Oak". */
  private static final Pattern GIVEN =
      Pattern.compile(
          "(?<!\\S)("
              + NAME
              + ")(?:['’]s| (?:also |only )?(?:prefers|ranks|lists|likes|wants|applies|has))\\b");

  private static final Pattern NOBODY =
      Pattern.compile("S?[Hh]e|It|Each|Nobody|Every\\w+|This|\\p{Lu}{2,}");

  /** A list is changed, or is written out. */
  private static final Pattern CHANGED =
      Pattern.compile(
          "(?i)\\b(?:indifferent|(?:un)?acceptable|tied?|instead|except|actually|swap\\w*)\\b|[\\w.]\\h*[≻>]\\S*\\h*\\w");

  private static final Pattern REVERSED =
      Pattern.compile("(?i)\\b(?:worst|least preferred) (?:first|to)\\b");
  private static final Pattern PREPOSITION = Pattern.compile(" (?:to|of|at|by|for|in|from) ");

  /** How many a side has, as in "There are four students". */
  private static final Pattern SIZE =
      Pattern.compile(
          "(?i)\\bthere are ("
              + Capacities.COUNT
              + ") "
              + SIDE
              + "\\b(?=[.,:]| and | \\S*[0-9=]|$)");

  /** Where a sentence may go on after a list. */
  private static final Pattern TAIL =
      Pattern.compile(
          "\\.\\h++(?=\\p{Lu}\\p{L}*+\\h)|[,;\\h](?:where|with|while|and(?=\\h*$|\\h+\\p{Ll}{3}))\\b");

  private static final int QUOTED = 60;

  private final Owners names;
  private final Capacities capacities;
  private final List<Roster> rosters = new ArrayList<>();
  private final Map<Title, Node> sizes = new LinkedHashMap<>();
  private boolean inSentence;

  Remarks(Owners names, Capacities capacities) {
    this.names = names;
    this.capacities = capacities;
  }

  /** Whether the text has the small words of a sentence, and is no name such as "The Oaks". */
  static boolean isSentence(String text) {
    return COMMON.matcher(text).find()
        && !CAPITALS.matcher(COMMON.matcher(text).replaceAll("")).matches();
  }

  /** A list without the words that follow it in its line, if those name nobody. */
  static String listPart(String text, Owners names) {
    if (Stream.of(". ", " w", "\tw", "and").noneMatch(text::contains)) {
      return text;
    }
    Matcher tail = TAIL.matcher(text);
    return tail.find() && names.share(text.substring(tail.start())) == 0 && names.share(text) < 1
        ? text.substring(0, tail.start())
        : text;
  }

  List<Roster> rosters() {
    return rosters;
  }

  void requireSizes(int students, int schools) {
    sizes.forEach(
        (side, size) -> {
          if (size.whole("", 0) != (side.school() ? schools : students)) {
            throw size.error(
                "there are said to be %s %s, but %s have a list; write one for each",
                size.value(), side.text(), side.school() ? schools : students);
          }
        });
  }

  /** Above the first list, a title may hold a name. */
  void read(String line, Node place, boolean afterList) {
    Matcher roll = ROLL.matcher(line);
    if (line.isEmpty()
        || (roll.matches()
            && !isSentence(line.replace(" and ", " "))
            && roster(roll.group(1), roll.group(2), place))) {
      return;
    }
    NAMED.matcher(line).results().forEach(it -> roster("", it.group(2), place));
    String rest =
        CAPTION
            .matcher(
                SET.matcher(line)
                    .replaceAll(
                        it ->
                            roster(it.group(1) == null ? "" : it.group(1), it.group(2), place)
                                ? ""
                                : "$0"))
            .replaceAll("");
    capacities.mention(rest, place.holding(quoted(line)));
    double share = names.share(rest.replace("…", "").replace("...", ""));
    boolean goesOn = inSentence && rest.matches(".*(\\b\\p{Ll}{2,}\\b.*|[.,])");
    boolean sentence =
        goesOn
            || isSentence(rest)
            || PREPOSITION.matcher(rest).find()
            || rest.matches(".* \\p{Ll}{2,} .*\\.");
    inSentence = sentence && !rest.matches(".*([.:!?]|follows|below)");
    boolean mostlyNames =
        !goesOn && (share > 0.5 || names.share(rest.substring(rest.lastIndexOf(':') + 1)) > 0.5);
    boolean title =
        !afterList
            && (rest.matches(".*\\b\\p{Ll}{3,}\\b.*")
                || names.entries(rest).filter(names::has).allMatch(it -> it.matches(".|[0-9]+")));
    if (REVERSED.matcher(rest).find()) {
      throw place.error(quoted(line) + " may turn the lists round; write each from best to worst");
    } else if (share > 0
        && (CHANGED.matcher(rest).find()
            || (!OF_MATCHING.matcher(rest).find() && (mostlyNames || !(sentence || title))))) {
      throw notAList(line, place);
    }
    SIZE.matcher(line)
        .results()
        .forEach(
            it ->
                Title.of(it.group(2), place)
                    .ifPresent(side -> sizes.put(side, Capacities.number(it.group(1), place))));
    Stream<String> given =
        GIVEN
            .matcher(share > 0 ? rest : "")
            .results()
            .map(it -> names.of(it.group(1)))
            .filter(it -> !names.knows(it) && !NOBODY.matcher(it).matches());
    for (String name : Stream.concat(names.entries(rest).filter(names::lacks), given).toList()) {
      throw unlisted(name, place);
    }
  }

  static BadInputException notAList(String line, Node place) {
    return place.error(
        "this is not a list such as \"i1: s2 s1\" or \"s1 (2): i2 i1\", but %s; write each list on a line of its own, and begin a comment with #",
        quoted(line));
  }

  private static BadInputException unlisted(String name, Node place) {
    return place.error(
        "\"%s\" is named here, but has no list; write one on a line of its own, such as \"%<s: -\" for an empty one, or take the name out",
        name);
  }

  private static String quoted(String line) {
    String shown = TexMarks.shown(line).replaceAll("\\h+", " ").strip();
    return "\"" + (shown.length() > QUOTED ? shown.substring(0, QUOTED) + "..." : shown) + "\"";
  }

  /** The last member may be a variable, as in i1, …, i_n. */
  private boolean roster(String side, String members, Node place) {
    List<String> listed =
        names
            .entries(members.replaceFirst("(…|\\.\\.\\.),?\\h*\\p{L}?_?[nmk]\\h*$", ""))
            .filter(it -> !it.matches("and|…|∅"))
            .toList();
    if (listed.stream().noneMatch(names::knows)) {
      return false;
    }
    for (String name : listed) {
      if (!names.knows(name)) {
        throw unlisted(name, place);
      }
    }
    rosters.add(new Roster(listed, Title.of(side, place), place));
    return true;
  }
}

package farsight.notation;

import farsight.json.Node;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks through the words around the lists, so that no name or capacity is dropped in silence. */
final class Prose {
  /** The members of a side, as in "Students: Ida, Jon" or "schools S = {s1, s2}". */
  record Roster(List<String> names, Optional<Title> title, Node place) {}

  private static final String SIDE = "(?i:\\b(" + Title.STUDENT + "|" + Title.SCHOOL + "))";
  private static final Pattern SET =
      Pattern.compile(
          "(?:" + SIDE + ":?\\h+(?:(?:is|are|be)\\h+)?)?(?:\\b[A-Z]\\h*=\\h*)?\\{([^{}()]*+)}");
  private static final Pattern ROLL = Pattern.compile(SIDE + ": ([^{}]+)");
  private static final Pattern LIST = Pattern.compile("\\w\\h*[≻>]\\S*\\h*\\w|^\\S+: \\S+,");
  private static final Pattern COMMON =
      Pattern.compile(
          "(?i)(?<![\\w-])(?:the|and|but|is|are|be|let|we|that|this|here|then|where|with|consider|suppose|follow\\w+)(?![\\w-])");

  private static final Pattern CAPITALS = Pattern.compile("\\h*+(?:\\p{Lu}\\p{L}++\\h*+){1,9}");

  /** Where a sentence may go on after a list. */
  private static final Pattern TAIL =
      Pattern.compile(
          "\\.\\h++(?=\\p{Lu}\\p{L}*+\\h)|[,;\\h](?:where|with|while|and(?=\\h*$|\\h+\\p{Ll}{3}))\\b");

  private static final int QUOTED = 60;

  private final Names names;
  private final Consumer<String> warnings;
  private final List<Roster> rosters = new ArrayList<>();

  Prose(Names names, Consumer<String> warnings) {
    this.names = names;
    this.warnings = warnings;
  }

  /** Whether the text has the small words of a sentence, and is no name such as "The Oaks". */
  static boolean isSentence(String text) {
    return COMMON.matcher(text).find()
        && !CAPITALS.matcher(COMMON.matcher(text).replaceAll("")).matches();
  }

  /** A list without the words that follow it in its line. */
  String listPart(String text) {
    if (!text.contains(". ")
        && !text.contains(" w")
        && !text.contains("\tw")
        && !text.contains("and")) {
      return text;
    }
    Matcher tail = TAIL.matcher(text);
    return tail.find() && names.share(text.substring(tail.start())) < 0.5 && names.share(text) < 1
        ? text.substring(0, tail.start()).strip()
        : text;
  }

  /** Returns the list, and reads the words that follow it. */
  String cutOff(String text, Node place) {
    String list = listPart(text);
    if (list.length() < text.length()) {
      read(text.substring(list.length()).replaceFirst("^[.,;\\h]+", ""), place, true);
    }
    return list;
  }

  List<Roster> rosters() {
    return rosters;
  }

  /** Among lists, a line that is mostly names is a list gone wrong, and is refused. */
  void read(String line, Node place, boolean amongLists) {
    Matcher roll = ROLL.matcher(line);
    if (roll.matches() && roster(roll.group(1), roll.group(2), place)) {
      return;
    }
    String rest =
        SET.matcher(line)
            .replaceAll(
                it ->
                    roster(it.group(1) == null ? "" : it.group(1), it.group(2), place) ? "" : "$0")
            .replaceAll(
                "(?i)\\b(example|table|figure|problem|exercise)\\h*[0-9.]+|\\ba (?=\\p{Ll}{3})", "")
            .strip();
    if (rest.matches("[-=,;.:\\h]*(and)?")
        || (Title.isHeading(rest) && !Capacities.areMentioned(rest))) {
      return;
    }
    double share = names.share(rest);
    String shown = TexMarks.shown(line).replaceAll("\\h+", " ").strip();
    String quoted =
        "\"" + (shown.length() > QUOTED ? shown.substring(0, QUOTED) + "..." : shown) + "\"";
    if (amongLists && share >= 0.5 && !rest.contains("μ")) {
      throw place.error(
          "this is not a list such as \"i1: s2 s1\" or \"s1 (2): i2 i1\", but "
              + quoted
              + "; begin a comment with #");
    } else if (Capacities.areMentioned(rest)) {
      warnings.accept(
          place.remark(quoted + " may give a capacity, but is not read; write it as q_s1 = 2"));
    } else if (share > 0 || LIST.matcher(rest).find() || (amongLists && !isSentence(rest))) {
      warnings.accept(place.remark(quoted + " is taken for a title or a remark, and is not read"));
    }
  }

  private boolean roster(String side, String members, Node place) {
    boolean known = names.share(members) >= 0.5;
    if (known) {
      List<String> listed =
          names.words(members).stream()
              .map(names::entry)
              .filter(it -> !Names.isSign(it) && !it.matches("and|…|∅|"))
              .toList();
      rosters.add(new Roster(listed, Title.of(side, place), place));
      listed.stream()
          .filter(it -> !names.knows(it))
          .forEach(
              it -> warnings.accept(place.remark("\"" + it + "\" has no list, and is left out")));
    }
    return known;
  }
}

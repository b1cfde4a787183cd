package farsight.latex;

import farsight.exhibit.Panel;
import farsight.path.Move;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.Difference;
import farsight.text.MatchingsText;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's notation, for one fragment: it remembers the symbols that matchings were given. */
final class Notation {
  /** The paper's superscripts for the mechanisms' outcomes. */
  private static final Map<String, String> LETTERS =
      Map.of("ttc", "T", "da", "D", "ia", "B", "fct", "F", "ct", "C", "ettc", "E");

  private static final int MEMBERS = 12;

  /** So many of the latest matchings may serve to define the next. */
  private static final int BASES = 20;

  private final Words words;
  private final Page page;
  private final Symbols symbols;

  /** Begins each stand-in. It is random, so that no text of the user's can pass for one. */
  private final String mark = "@" + ThreadLocalRandom.current().nextLong();

  private final Pattern standIn = Pattern.compile(mark + "([ism])([0-9]+)");

  /** Names that can be found again in a sentence, and be replaced by their symbols. */
  private final Words standIns;

  private final Map<Matching, String> names = new LinkedHashMap<>();
  private final List<Matching> defined = new ArrayList<>();
  private final List<Matching> mentioned = new ArrayList<>();

  /** The page keeps account of what is left out. */
  Notation(Words words, Page page) {
    this(words, page, Tex.UNBROKEN);
  }

  /** For a narrow box, in which a name that is wider than the room must break. */
  Notation(Words words, Page page, int room) {
    this.words = words;
    this.page = page;
    Problem problem = words.problem();
    symbols = new Symbols(problem, room);
    standIns =
        new Words(
                problem.withNames(
                    IntStream.range(0, problem.studentCount())
                        .mapToObj(i -> mark + "i" + i)
                        .toList(),
                    IntStream.range(0, problem.schoolCount())
                        .mapToObj(s -> mark + "s" + s)
                        .toList()),
                words.waivers())
            .naming(
                matching -> {
                  mentioned.add(matching);
                  return mark + "m" + (mentioned.size() - 1);
                });
  }

  static String mu(String name) {
    return LETTERS.containsKey(name) || name.matches("[0-9]+")
        ? "\\mu^{" + LETTERS.getOrDefault(name, name) + "}"
        : Symbols.scripted("\\mu", '^', name);
  }

  /** The symbol of a mechanism's outcome. */
  Optional<String> outcome(Matching matching) {
    return words.mechanism(matching).map(Notation::mu);
  }

  String pairs(Matching matching) {
    return symbols.matching(matching);
  }

  boolean spellsOut() {
    return words.isSmall() || page.isFull();
  }

  /** Says what the symbol stands for, and lets later sentences use it. */
  String define(String symbol, Matching matching) {
    String alias =
        outcome(matching).filter(it -> !it.equals(symbol)).map(it -> " = " + it).orElse("");
    String definition =
        spellsOut()
            ? "$" + symbol + " = " + pairs(matching) + alias + "$"
            : "$" + symbol + alias + "$ is " + description(matching);
    names.putIfAbsent(matching, symbol);
    defined.add(matching);
    return definition;
  }

  /** A large matching by its name, or by how it differs from one that the reader knows. */
  String description(Matching matching) {
    Optional<String> name = words.name(matching);
    if (name.isPresent()) {
      return name.get();
    }
    int usual = MatchingsText.differences(words);
    Difference difference =
        words.difference(
            matching, usual, defined.subList(Math.max(0, defined.size() - BASES), defined.size()));
    String base =
        defined.contains(difference.base())
            ? "$" + names.get(difference.base()) + "$"
            : words.base(difference);
    int shown = page.room(difference.size(), usual);
    List<String> pairs =
        difference.students().stream().map(i -> symbols.pair(matching, i)).toList();
    return pairs.isEmpty()
        ? base
        : base + difference.except(shown) + "$" + Symbols.set(pairs, shown) + "$";
  }

  /** The sentences, and then the definitions of the matchings that they bring in. */
  List<String> prose(Prose prose) {
    List<String> sentences = page.part(it -> it.reason(prose.wording().apply(standIns)));
    int known = names.size();
    List<String> lines = new ArrayList<>();
    sentences.forEach(line -> lines.add(Latex.indent(line) + withSymbols(line.strip())));
    List<Map.Entry<Matching, String>> fresh = names.entrySet().stream().skip(known).toList();
    for (Map.Entry<Matching, String> it : fresh) {
      lines.add(
          (it.equals(fresh.get(0)) ? "Here " : "\\quad ") + define(it.getValue(), it.getKey()));
    }
    return lines;
  }

  /** Such as "N_0 = {i_2, s_1}". */
  String coalition(Panel.Steps steps, int step) {
    Move move = steps.path().moves().get(step);
    List<String> members =
        Stream.concat(
                move.students().stream().map(symbols::student),
                move.schools().stream().map(symbols::school))
            .toList();
    int shown = words.isSmall() ? members.size() : page.room(members.size(), MEMBERS);
    return "$N_{"
        + step
        + "} = "
        + Symbols.set(members, shown)
        + "$"
        + (shown < members.size() ? " (" + members.size() + " members)" : "");
  }

  /** What changes in a move, and what its members look ahead to. */
  String move(Panel.Steps steps, int step) {
    return withSymbols(new PathText(page, standIns, steps.rules(), steps.path()).effects(step));
  }

  private String withSymbols(String sentence) {
    StringBuilder out = new StringBuilder();
    int end = 0;
    for (Matcher found = standIn.matcher(sentence); found.find(); end = found.end()) {
      out.append(Tex.escape(sentence.substring(end, found.start())).replaceFirst(", $", ",\n  "));
      out.append('$').append(symbol(found)).append('$');
    }
    return out + Tex.escape(sentence.substring(end));
  }

  private String symbol(MatchResult found) {
    int number = Integer.parseInt(found.group(2));
    return switch (found.group(1)) {
      case "i" -> symbols.student(number);
      case "s" -> symbols.school(number);
      default ->
          names.computeIfAbsent(
              mentioned.get(number), it -> outcome(it).orElseGet(this::nextSymbol));
    };
  }

  private String nextSymbol() {
    return "\\nu_{"
        + (1 + names.values().stream().filter(it -> it.startsWith("\\nu")).count())
        + "}";
  }
}

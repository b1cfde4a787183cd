package farsight.audit;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.audit.Finding.Witness.Kind;
import farsight.direct.MatchingSpace;
import farsight.engine.DirectPaths;
import farsight.engine.PathStrategy;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the paper prints about its examples, against the direct engine. */
final class ExampleClaims {
  static final String TTC = "1123";
  static final String DA = "1213";
  static final String IA = "1321";

  /** The paper's μ1 to μ4, which it gives as φ(μT), and its μ5. */
  static final String LISTED = "1-21 1321 12-1 1231";

  private static final String FIFTH = "121-";

  private static final List<String> OUTCOMES =
      List.of(
          "ttc=1123 da=1213 ia=1321 fct=1123 ct=1123 ettc=1123",
          "ttc=211 da=112 fct=112 ct=112 ettc=211",
          "ttc=2113 da=1123 fct=2113 ct=1123 ettc=2113",
          "ttc=1321 da=1123 fct=1321 ct=1321 ettc=1312");

  private static final List<String> PATHS =
      List.of("1231 121- 1--- 112- 1123", "211 -12 112", "2113 -123 1123", "1321 21-1 ---- 1312");

  private static final Problem ONE = Digits.example(1);

  private ExampleClaims() {}

  static Finding outcomes(Rules rules) {
    int checked = 0;
    for (int number = 1; number <= OUTCOMES.size(); number++) {
      Problem problem = Digits.example(number);
      for (String printed : OUTCOMES.get(number - 1).split(" ", -1)) {
        String name = printed.substring(0, printed.indexOf('='));
        Matching outcome = StandardMechanism.named(name).orElseThrow().apply(problem);
        if (!printed.equals(name + "=" + Digits.of(outcome))) {
          return Finding.fails(
              name + " gives " + Digits.of(outcome) + " in " + problem.name(),
              problem,
              rules,
              Kind.OUTCOME,
              List.of(outcome));
        }
        checked++;
      }
    }
    return Finding.holds("all " + checked + " outcomes are as printed");
  }

  static Finding workedPaths(Rules rules, int... examples) {
    for (int number : examples) {
      Problem problem = Digits.example(number);
      List<Matching> path = Digits.matchings(problem, PATHS.get(number - 1));
      if (new PathChecker(problem, rules).check(path) instanceof PathChecker.Invalid it) {
        return Finding.fails(
            "in move " + it.move() + " of " + arrows(path) + ", " + it.reason(),
            problem,
            rules,
            Kind.REFUSED_PATH,
            path);
      }
    }
    return Finding.holds("the checker accepts every move");
  }

  static Finding noPathFromTtcToDa(Rules rules) {
    return path(rules, matching(TTC), matching(DA))
        .map(path -> Finding.fails("there is " + arrows(path), ONE, rules, Kind.PATH, path))
        .orElse(Finding.holds("a complete search finds none"));
  }

  static Finding pathsToDa(Rules rules) {
    return Digits.matchings(ONE, LISTED + " " + FIFTH).stream()
        .filter(from -> path(rules, from, matching(DA)).isEmpty())
        .findFirst()
        .map(
            from ->
                Finding.fails(
                    Digits.of(from) + " has none",
                    ONE,
                    rules,
                    Kind.NO_PATH,
                    List.of(from, matching(DA))))
        .orElse(Finding.holds("each has a checked path"));
  }

  static Finding phi(Rules rules, String start, String printed) {
    Matching from = matching(start);
    List<Matching> listed = Digits.matchings(ONE, printed);
    List<Matching> reached = analyzer(rules).reach(from).matchings();
    String size = "it has " + reached.size() + " members; ";
    for (Matching to : Stream.concat(reached.stream(), listed.stream()).toList()) {
      if (!listed.contains(to)) {
        List<Matching> path = path(rules, from, to).orElseThrow();
        return Finding.fails(
            size + arrows(path) + " reaches one that is not listed", ONE, rules, Kind.PATH, path);
      } else if (!reached.contains(to)) {
        return Finding.fails(
            size + Digits.of(to) + " is not one", ONE, rules, Kind.NO_PATH, List.of(from, to));
      }
    }
    return Finding.holds(size + "they are the ones listed");
  }

  static Finding inNoSet(Rules rules, String member) {
    List<List<Matching>> sets = stableSets(rules);
    return sets.stream()
        .filter(set -> set.contains(matching(member)))
        .findFirst()
        .map(
            set ->
                Finding.fails(braces(set) + " is a stable set", ONE, rules, Kind.STABLE_SET, set))
        .orElse(Finding.holds("the stable sets are " + listed(sets)));
  }

  static Finding unique(Rules rules) {
    List<List<Matching>> sets = stableSets(rules);
    List<Matching> alone = List.of(matching(TTC));
    if (sets.equals(List.of(alone))) {
      return Finding.holds("a complete search finds no other");
    }
    List<Matching> other =
        sets.stream().filter(set -> !set.equals(alone)).findFirst().orElse(List.of());
    return Finding.fails(
        "there are " + sets.size() + " stable sets: " + listed(sets),
        ONE,
        rules,
        Kind.STABLE_SET,
        other);
  }

  static Finding efficientOutside(Rules rules) {
    MatchingSpace space = MatchingSpace.of(ONE, Tuning.MOST_FOR_PATHS.usual());
    List<Matching> members = stableSets(rules).stream().flatMap(List::stream).toList();
    List<Matching> efficient =
        space.matchings(space.all()).stream().filter(it -> Efficiency.holds(ONE, it)).toList();
    List<Matching> outside = efficient.stream().filter(it -> !members.contains(it)).toList();
    return outside.isEmpty()
        ? Finding.fails(
            "each of the efficient matchings " + digits(efficient, ", ") + " is in a stable set",
            ONE,
            rules,
            Kind.IN_STABLE_SETS,
            efficient)
        : Finding.holds("efficient and in no stable set: " + digits(outside, ", "));
  }

  private static Analyzer analyzer(Rules rules) {
    return Analyzer.of(ONE).withRules(rules).withEngine(Engine.DIRECT);
  }

  private static Optional<List<Matching>> path(Rules rules, Matching from, Matching to) {
    return PathStrategy.only(DirectPaths.method())
        .find(analyzer(rules).context(), from, to)
        .map(ImprovingPath::matchings);
  }

  private static List<List<Matching>> stableSets(Rules rules) {
    Answer<StableSets, NoStableSet> answer = analyzer(rules).stableSets(List.of());
    answer
        .stoppedBy()
        .ifPresent(
            limit -> {
              throw new LimitReached(limit);
            });
    return answer instanceof Answer.Yes<StableSets, NoStableSet> yes
        ? yes.witness().sets()
        : List.of();
  }

  private static Matching matching(String digits) {
    return Digits.matching(ONE, digits);
  }

  private static String listed(List<List<Matching>> sets) {
    return sets.stream().map(ExampleClaims::braces).collect(Collectors.joining(", "));
  }

  private static String braces(List<Matching> set) {
    return "{" + digits(set, ", ") + "}";
  }

  private static String arrows(List<Matching> path) {
    return digits(path, " → ");
  }

  private static String digits(List<Matching> matchings, String between) {
    return matchings.stream().map(Digits::of).collect(Collectors.joining(between));
  }
}

package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.query.BatchLines;
import farsight.command.query.Environment;
import farsight.command.table.Commands;
import farsight.crosscheck.Crosscheck;
import farsight.crosscheck.Opinions;
import farsight.engine.Context;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.limit.Seam;
import farsight.limit.Setup;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.sat.SatBackend;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plants a fault at one {@link Seam}, and lets that faulty Farsight both answer and verify. Each
 * fault must change some answer, and no wrong answer may pass, though the verifier has the same
 * fault within its reach.
 */
class PlantedFaultsTest {
  private static final int PROBLEMS = 150;

  @TempDir Path folder;

  /** What the faulty code believes. */
  enum Fault {
    PAPER_RULES(rules(it -> Rules.paper())),
    STRICT_RULES(rules(it -> Rules.of(RuleSet.STRICT))),
    LITERAL_RULES(rules(it -> Rules.of(RuleSet.LITERAL))),
    ALL_MYOPIC(rules(it -> it.withHorizon(1))),
    SINGLE_MOVERS(rules(it -> it.withMaxCoalition(1))),
    REVERSED_PRIORITIES(problem(it -> changed(it, 0, true))),
    SPARE_SEATS(problem(it -> changed(it, 1, false))),
    NO_MODEL(
        it ->
            new Context(
                it.problem(),
                it.rules(),
                it.budget(),
                (cnf, budget) -> {
                  cnf.add();
                  return SatBackend.SAT4J.open(cnf, budget);
                }));

    private final UnaryOperator<Context> belief;

    Fault(UnaryOperator<Context> belief) {
      this.belief = belief;
    }

    Setup at(Seam seam) {
      return Setup.usual().planting(seam, Context.class, belief);
    }
  }

  private static UnaryOperator<Context> rules(UnaryOperator<Rules> fault) {
    return it -> new Context(it.problem(), fault.apply(it.rules()), it.budget(), it.backend());
  }

  private static UnaryOperator<Context> problem(UnaryOperator<Problem> fault) {
    return it -> new Context(fault.apply(it.problem()), it.rules(), it.budget(), it.backend());
  }

  private static Problem changed(Problem problem, int moreSeats, boolean reversed) {
    int n = problem.studentCount();
    return Problem.of(
        IntStream.range(0, n).mapToObj(problem::preferenceList).toArray(int[][]::new),
        IntStream.range(0, problem.schoolCount())
            .map(s -> problem.capacity(s) + moreSeats)
            .toArray(),
        IntStream.range(0, problem.schoolCount())
            .mapToObj(
                s ->
                    IntStream.range(0, n)
                        .map(k -> problem.studentAt(s, reversed ? n - 1 - k : k))
                        .toArray())
            .toArray(int[][]::new));
  }

  /** The answer to a batch line, or {} if Farsight's own checks notice the fault. */
  static String ask(Setup setup, String line) {
    Environment environment =
        new Environment(Path.of(""), Map.of(), it -> {}, it -> {}, Optional.empty(), setup);
    try {
      return JsonWriter.line(Commands.ask(JsonReader.read(line, "the query"), environment).json());
    } catch (IllegalStateException noticed) {
      return "{}";
    }
  }

  /** Whether the fault changed the answer, which must then fail to verify. */
  private static boolean misleads(Setup planted, JsonObject query, JsonObject honest) {
    String answer = ask(planted, JsonWriter.line(query));
    if (answer.equals("{}")
        || answer.contains("\"stoppedBy\"")
        || verdict(answer).equals(verdict(ask(Setup.usual(), JsonWriter.line(honest))))) {
      return false;
    }
    String check = ask(planted, "{\"command\":\"verify\",\"answer\":" + answer + "}");
    assertEquals("[\"no\", null, null]", verdict(check), answer);
    return true;
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          LEMMAS,      STRICT_RULES,        path
          LEMMAS,      SINGLE_MOVERS,       path
          LEMMAS,      REVERSED_PRIORITIES, path
          LEMMAS,      REVERSED_PRIORITIES, path few
          LEMMAS,      SPARE_SEATS,         path
          RESULTS,     PAPER_RULES,         set
          RESULTS,     LITERAL_RULES,       set
          RESULTS,     REVERSED_PRIORITIES, set
          RESULTS,     SPARE_SEATS,         set
          CLAUSES,     ALL_MYOPIC,          path horizon sat
          CLAUSES,     ALL_MYOPIC,          path horizon sat proof
          CLAUSES,     ALL_MYOPIC,          path myopic sat proof
          CLAUSES,     STRICT_RULES,        path unbounded sat
          CLAUSES,     STRICT_RULES,        path unbounded sat proof
          CLAUSES,     STRICT_RULES,        path sat explain
          CONSTRAINTS, ALL_MYOPIC,          path myopic cp
          CONSTRAINTS, SINGLE_MOVERS,       path cp
          REFINEMENT,  NO_MODEL,            set sat
          REFINEMENT,  NO_MODEL,            ends sat
          """)
  void aFaultChangesAnswersAndNoneOfThemVerifies(Seam seam, Fault fault, String kind) {
    List<String> traits = List.of(kind.split(" "));
    int wrong = 0;
    for (int k = 0; k < PROBLEMS && wrong < 4; k++) {
      JsonObject query = query(k, traits);
      JsonObject asked = withMethod(query, traits);
      wrong += misleads(fault.at(seam), asked, query.with("engine", "direct")) ? 1 : 0;
    }
    assertTrue(wrong > 0, "the fault changed no answer");
  }

  @Test
  void theVerifierHasTheFaultWithinItsReach() {
    String answer =
        ask(
            Setup.usual(),
            JsonWriter.line(
                BatchLines.of("path", Digits.example(1), Rules.paper())
                    .with("from", "ttc")
                    .with("to", "da")
                    .with("maxLength", 2)
                    .with("explain", true)));
    String verify = "{\"command\":\"verify\",\"answer\":" + answer + "}";
    List<Context> reached = new ArrayList<>();
    UnaryOperator<Context> watched =
        it -> {
          reached.add(it);
          return it;
        };
    ask(Setup.usual().planting(Seam.CLAUSES, Context.class, watched), verify);
    assertFalse(reached.isEmpty());
  }

  /**
   * These problems have far too many matchings to list. Under auto, a lemma would answer before the
   * solver.
   */
  @Test
  void aWrongYesOfTheRefinementIsRejectedOnLargerProblems() {
    int wrong = 0;
    for (int k = 0; k < PROBLEMS && wrong < 3; k++) {
      Problem problem =
          RandomProblems.generate(14, new int[] {3, 3, 3, 3}, 4, 0.3, RandomProblems.draw(27, k));
      JsonObject query =
          BatchLines.of("check-set", problem, Rules.of(RuleSet.STRICT))
              .with("set", "ttc")
              .with("engine", "sat");
      wrong += misleads(Fault.NO_MODEL.at(Seam.REFINEMENT), query, query) ? 1 : 0;
    }
    assertEquals(3, wrong);
  }

  /** The lemmas believe that no coalition has over four students, which no small problem shows. */
  @Test
  void onlyACrosscheckOfLargerProblemsFindsAFaultThatNeedsFiveStudents() {
    UnaryOperator<Context> fault =
        it ->
            it.problem().studentCount() < 5
                ? it
                : rules(
                        given ->
                            given.withMaxCoalition(Math.min(given.maxCoalition().orElse(4), 4)))
                    .apply(it);
    Setup planted = Setup.usual().planting(Seam.LEMMAS, Context.class, fault);
    Crosscheck crosscheck =
        new Crosscheck(Opinions.standard(), it -> it.withSetup(planted), Budget.unlimited());
    assertEquals(0, crosscheck.onRandom(2, List.of(), 1).counts().disagreements());
    int shrunk =
        crosscheck.onRandom(3, List.of(14), 1).examples().get(0).probe().problem().studentCount();
    assertTrue(shrunk >= 5 && shrunk < 14, shrunk + " students");
  }

  /** The query, with the engine and the evidence that the traits name. */
  private JsonObject withMethod(JsonObject query, List<String> traits) {
    JsonObject asked = new JsonObject().withAll(query);
    traits.stream().filter(List.of("sat", "cp")::contains).forEach(it -> asked.put("engine", it));
    if (traits.contains("proof")) {
      asked.put("proof", folder.resolve("proof").toString());
    }
    return traits.contains("explain") ? asked.with("explain", true) : asked;
  }

  private static JsonObject query(int k, List<String> traits) {
    Random random = RandomProblems.draw(26, k);
    Problem problem = RandomProblems.generate(4, new int[] {1 + k % 2, 1, 1}, 3, 0.3, random);
    Rules rules = k % 3 == 0 ? Rules.of(RuleSet.STRICT) : Rules.paper();
    rules = traits.contains("few") ? rules.withMaxCoalition(1) : rules;
    rules = traits.contains("horizon") ? rules.withHorizon(2) : rules;
    rules = traits.contains("myopic") ? rules.withMyopic(problem, List.of(k % 4)) : rules;
    String mechanism = List.of("ttc", "ia", "sd", "da").get(random.nextInt(4));
    if (traits.contains("set")) {
      return BatchLines.of("check-set", problem, rules).with("set", mechanism);
    } else if (traits.contains("ends")) {
      return BatchLines.of("reach", problem, rules).with("from", mechanism);
    }
    JsonObject query =
        BatchLines.of("path", problem, rules)
            .with("from", MatchingJson.write(problem, RandomProblems.matching(problem, random)))
            .with("to", mechanism)
            .with("shortest", true);
    return traits.contains("unbounded") ? query : query.with("maxLength", 1 + random.nextInt(4));
  }

  private static String verdict(String answer) {
    Map<String, Node> fields = JsonReader.read(answer, "the answer").object("the answer");
    return Stream.of("answer", "length", "count")
        .map(key -> JsonWriter.line(fields.get(key)))
        .toList()
        .toString();
  }
}

package farsight.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded random formulas that are well sorted. They name nobody, and so suit every problem. */
public final class RandomFormulas {
  private static final int DEPTH = 3;

  private final Random random;
  private final Set<Feature> features;

  /** By sort, the variables and other values that are in scope. */
  private final Map<String, List<String>> scope = new HashMap<>();

  private int variables;

  /** What a formula may have beyond the words that take no search. */
  public enum Feature {
    /** A quantifier over all matchings, within the leading one. */
    NESTING,
    /** The words about paths, and quantifiers over stable sets. */
    PATHS,
    /** A count or a list of matchings, which only a small problem allows. */
    LISTING
  }

  public RandomFormulas(Random random, Set<Feature> features) {
    this.random = random;
    this.features = new HashSet<>(features);
    scope.put("matching", List.of("da", "ttc", "ia", "empty"));
  }

  /** A question that begins with a quantifier over matchings. */
  public String question() {
    String word =
        features.contains(Feature.LISTING)
            ? pick("exists", "forall", "min", "max", "count", "sum", "list")
            : pick("exists", "forall", "min", "max");
    return bound(
        "matching",
        m -> {
          // The unknown is listed often, so that most parts depend on it.
          scope.put("matching", List.of(m, m, m, pick("da", "ttc", "ia", "empty")));
          return rest(word, "matching " + m, DEPTH);
        });
  }

  /** A truth about the moves of a path. */
  public String condition() {
    return switch (random.nextInt(6)) {
      case 0, 1 -> "(" + objective() + ") " + relation() + " " + random.nextInt(5);
      case 2 ->
          bound("student", it -> pick("forall", "exists") + " student " + it + ": " + condition());
      case 3 -> "(" + condition() + ")" + pick(" and ", " or ", " iff ") + moves("exists");
      default -> moves(pick("forall", "forall", "exists"));
    };
  }

  /** A number about the moves of a path. */
  public String objective() {
    return moves(pick("count", "sum"));
  }

  private String moves(String word) {
    scope.put("matching", List.of("a", "b", "a", "b", pick("start", "end")));
    return rest(word, "move a -> b", DEPTH - 1);
  }

  private String rest(String word, String binder, int depth) {
    String where = random.nextInt(3) == 0 ? " where " + truth(depth - 1) : "";
    return word
        + " "
        + binder
        + where
        + ": "
        + (List.of("sum", "min", "max").contains(word) ? number(depth) : truth(depth));
  }

  private String bound(String sort, UnaryOperator<String> body) {
    String name = sort.substring(0, 2) + ++variables;
    List<String> outer = scope.getOrDefault(sort, List.of());
    scope.put(sort, Stream.concat(outer.stream(), Stream.of(name, name)).toList());
    String text = body.apply(name);
    scope.put(sort, outer);
    return text;
  }

  private String quantified(String word, String sort, int depth) {
    return "(" + bound(sort, it -> rest(word, sort + " " + it, depth - 1)) + ")";
  }

  private String anyQuantified(String word, int depth) {
    if (random.nextInt(3) == 0 && features.remove(Feature.NESTING)) {
      return quantified(word, "matching", depth);
    } else if (random.nextInt(6) == 0 && features.contains(Feature.PATHS)) {
      return "("
          + bound(
              "set",
              set ->
                  bound(
                      "matching",
                      m -> rest(word, "set " + set + ", " + m + " in " + set, depth - 1)))
          + ")";
    }
    return quantified(word, pick("student", "student", "school", "place"), depth);
  }

  private String truth(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(6)) {
      case 0 -> withNames(pick("exists", "forall"), this::atom);
      case 1 ->
          "("
              + truth(depth - 1)
              + pick(" and ", " or ", " implies ", " iff ", " and not ")
              + truth(depth - 1)
              + ")";
      case 2, 3 -> "(" + number(depth - 1) + " " + relation() + " " + number(depth - 1) + ")";
      default -> anyQuantified(pick("exists", "forall"), depth);
    };
  }

  private String number(int depth) {
    return switch (depth <= 0 ? random.nextInt(2) : 1 + random.nextInt(5)) {
      case 0 -> Integer.toString(random.nextInt(6) - 1);
      case 1 ->
          withNames(
              "sum",
              () ->
                  filled(
                      pick(
                          "rank(I, P)",
                          "rank(I, P)",
                          "priority(S, I)",
                          "capacity(S)",
                          "cutoff(S, M)")));
      case 2 ->
          "(" + number(depth - 1) + pick(" + ", " - ", " * ", " + 7 * ") + number(depth - 1) + ")";
      default -> anyQuantified(pick("count", "count", "sum"), depth);
    };
  }

  private String atom() {
    return filled(
        features.contains(Feature.PATHS) && random.nextInt(3) == 0
            ? pick(
                "reaches(M, M)",
                "reaches(M, M, 1)",
                "reaches(M, M, 2)",
                "alone(M)",
                "in_stable_set(M)")
            : pick(
                "prefers(I, P, P)",
                "(P = P)",
                "(P != P)",
                "blocks(I, S, M)",
                "acts(I, M, M)",
                "outranks(S, I, I)",
                "myopic(I)",
                "(M = M)",
                "rational(M)",
                "stable(M)",
                "efficient(M)",
                "dominates(M, M)"));
  }

  /** Binds a student or a school around a part that uses one where none is in scope. */
  private String withNames(String word, Supplier<String> part) {
    String text = part.get();
    String binders =
        Stream.of("student i", "school s")
            .filter(
                it ->
                    Pattern.compile("\\b" + it.charAt(it.length() - 1) + "\\b")
                        .matcher(text)
                        .find())
            .collect(Collectors.joining(", "));
    return binders.isEmpty() ? text : "(" + word + " " + binders + ": " + text + ")";
  }

  /** Replaces each capital with a value of its sort. */
  private String filled(String pattern) {
    return Pattern.compile("[ISPM]")
        .matcher(pattern)
        .replaceAll(
            it ->
                switch (it.group()) {
                  case "I" -> value("student", "i");
                  case "S" -> value("school", "s");
                  case "M" -> value("matching", "da");
                  default ->
                      random.nextInt(3) > 0
                          ? filled("M(I)")
                          : value("place", value("school", "none"));
                });
  }

  private String value(String sort, String otherwise) {
    List<String> values = scope.getOrDefault(sort, List.of());
    return values.isEmpty() ? otherwise : values.get(random.nextInt(values.size()));
  }

  private String relation() {
    return pick("=", "!=", "<", "<=", ">", ">=");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

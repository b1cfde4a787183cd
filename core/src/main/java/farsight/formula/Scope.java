package farsight.formula;

import farsight.problem.Matching;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that are known at some point of a formula, and what each can mean there. */
final class Scope {
  static final Map<String, Term> CONSTANTS =
      Map.of(
          "true", Term.truth(true),
          "false", Term.truth(false),
          "none", new Term.Constant(Sort.PLACE, Matching.UNASSIGNED));

  private final Vocabulary vocabulary;
  private final Supplier<Map<String, Meaning>> prelude;
  private final Map<String, Meaning> definitions = new LinkedHashMap<>();

  /** The innermost comes first. */
  private final Deque<Term.Variable> variables = new ArrayDeque<>();

  /** Parsed when a formula first needs it. */
  private static final class Prelude {
    static final Map<String, Meaning> DEFINITIONS = read();

    private static Map<String, Meaning> read() {
      Scope scope = new Scope(Vocabulary.numbered(List.of()), Map::of);
      new Typer(Script.prelude(), scope).definitions();
      // No word of the prelude tells a school with a seat for everyone from a larger one.
      scope.definitions.replaceAll((name, meaning) -> meaning.without(Formula.Mention.SEATS));
      return Collections.unmodifiableMap(scope.definitions);
    }
  }

  Scope(Vocabulary vocabulary) {
    this(vocabulary, () -> Prelude.DEFINITIONS);
  }

  private Scope(Vocabulary vocabulary, Supplier<Map<String, Meaning>> prelude) {
    this.vocabulary = vocabulary;
    this.prelude = prelude;
  }

  /** Returns false if the user has already given this name a meaning. */
  boolean define(String name, Meaning meaning) {
    return !vocabulary.matchings().contains(name) && definitions.putIfAbsent(name, meaning) == null;
  }

  void enter(Term.Variable variable) {
    variables.push(variable);
  }

  void leave(int count) {
    for (int k = 0; k < count; k++) {
      variables.pop();
    }
  }

  Optional<Term.Variable> variable(String name) {
    return variables.stream().filter(it -> it.name().equals(name)).findFirst();
  }

  /**
   * What a name can mean, with the language's meaning before the problem's. A variable hides all
   * others, and a quoted name is always the problem's.
   */
  List<Meaning> meanings(String name, boolean quoted) {
    List<Meaning> meanings = new ArrayList<>();
    if (!quoted) {
      Optional<Term.Variable> variable = variable(name);
      if (variable.isPresent()) {
        return List.of(Meaning.of(variable.get()));
      }
      inLanguage(name).ifPresent(meanings::add);
    }
    if (vocabulary.hasStudent(name)) {
      meanings.add(Meaning.of(new Term.Named(Sort.STUDENT, name)));
    }
    if (vocabulary.hasSchool(name)) {
      meanings.add(Meaning.of(new Term.Named(Sort.SCHOOL, name)));
    }
    return meanings;
  }

  private Optional<Meaning> inLanguage(String name) {
    if (definitions.containsKey(name)) {
      return Optional.of(definitions.get(name));
    } else if (CONSTANTS.containsKey(name)) {
      return Optional.of(Meaning.of(CONSTANTS.get(name)));
    } else if (name.equals(Vocabulary.OUTCOME)) {
      return Optional.of(
          new Meaning(
              Sort.MATCHING,
              List.of(),
              false,
              Set.of(Formula.Mention.OUTCOME),
              none -> Term.Variable.OUTCOME));
    } else if (vocabulary.allMatchings().contains(name)) {
      return Optional.of(Meaning.of(new Term.Named(Sort.MATCHING, name)));
    }
    return Word.named()
        .filter(it -> it.spelling().equals(name))
        .findFirst()
        .map(Meaning::of)
        .or(() -> Optional.ofNullable(prelude.get().get(name)));
  }

  /** The known name that is nearest to an unknown one, as the end of a message. */
  String hint(String name, boolean quoted, @Nullable Sort needed) {
    List<String> known = new ArrayList<>();
    if (!quoted) {
      variables.forEach(it -> known.add(it.name()));
      known.addAll(definitions.keySet());
      known.addAll(vocabulary.allMatchings());
      Word.named().forEach(it -> known.add(it.spelling()));
      known.addAll(prelude.get().keySet());
      known.addAll(new TreeSet<>(CONSTANTS.keySet()));
    }
    vocabulary.students().ifPresent(known::addAll);
    vocabulary.schools().ifPresent(known::addAll);
    List<String> near =
        known.stream().filter(it -> Nearest.to(name, List.of(it)).isPresent()).toList();
    List<String> fitting =
        near.stream()
            .filter(
                it ->
                    meanings(it, quoted).stream()
                        .anyMatch(m -> needed != null && m.sort().fits(needed)))
            .toList();
    return Nearest.to(name, fitting)
        .or(() -> Nearest.to(name, near))
        .map(it -> "; did you mean " + (quoted || !Syntax.isPlain(it) ? '"' + it + '"' : it) + "?")
        .orElse("");
  }
}

package farsight.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One thing that a name can stand for.
 *
 * @param optional whether the last argument may be left out
 * @param mentions what a use of it mentions, as {@link Formula#mentions} lists it
 * @param term makes the term from the arguments
 */
record Meaning(
    Sort sort,
    List<Sort> parameters,
    boolean optional,
    Set<Formula.Mention> mentions,
    Function<List<Term>, Term> term) {

  /** A value that takes no arguments. */
  static Meaning of(Term value) {
    Set<Formula.Mention> mentions =
        value instanceof Term.Named named
            ? Set.of(new Formula.Mention(named.sort(), named.name()))
            : Set.of();
    return new Meaning(value.sort(), List.of(), false, mentions, none -> value);
  }

  static Meaning of(Word word) {
    return new Meaning(
        word.sort(),
        word.parameters(),
        word.takesLength(),
        Set.of(new Formula.Mention(word.sort(), word.spelling())),
        arguments -> {
          List<Term> all = new ArrayList<>(arguments);
          if (all.size() < word.parameters().size()) {
            all.add(Term.number(Long.MAX_VALUE));
          }
          return new Term.Apply(word, all);
        });
  }

  static Meaning of(List<Term.Variable> parameters, Term body, Set<Formula.Mention> mentions) {
    return new Meaning(
        body.sort(),
        parameters.stream().map(Term::sort).toList(),
        false,
        Set.copyOf(mentions),
        arguments -> new Term.Call(parameters, arguments, body));
  }

  /** A matching, as the function that gives each student's place. */
  Meaning applied() {
    return sort != Sort.MATCHING || !parameters.isEmpty()
        ? this
        : new Meaning(
            Sort.PLACE,
            List.of(Sort.STUDENT),
            false,
            mentions,
            student -> Term.apply(Word.PLACE_OF, term.apply(List.of()), student.get(0)));
  }

  Meaning without(Set<Formula.Mention> hidden) {
    return new Meaning(
        sort,
        parameters,
        optional,
        mentions.stream()
            .filter(it -> !hidden.contains(it))
            .collect(Collectors.toUnmodifiableSet()),
        term);
  }

  boolean takes(int arguments) {
    return arguments == parameters.size() || (optional && arguments == parameters.size() - 1);
  }
}

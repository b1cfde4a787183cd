package farsight.formula;

import farsight.formula.grammar.FormulaParser.BinderContext;
import farsight.formula.grammar.FormulaParser.BindersContext;
import farsight.problem.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Reads the variables of a quantifier or a definition, and enters them in the scope. */
record Binders(Script script, Scope scope) {
  private static final List<String> SORTS =
      List.of("student", "school", "place", "matching", "set", "move", "number", "truth");

  /** A variable without a sort ranges over the same values as the one before it. */
  List<Binder> enter(BindersContext context, boolean parameters) {
    List<Binder> binders = new ArrayList<>();
    Set<String> names = new HashSet<>();
    List<BinderContext> all = context.binder();
    // In "m, n in V" the first variable takes its values from the second.
    BinderContext model =
        all.stream().filter(it -> it.sort != null || it.set != null).findFirst().orElse(all.get(0));
    model = model.sort == null ? model : all.get(0);
    for (BinderContext binder : all) {
      model = binder.sort != null || binder.set != null ? binder : model;
      if (binders.size() >= Syntax.MOST_DEPTH) {
        throw mistake(binder.start, Syntax.TOO_DEEP);
      }
      Binder read = binder(binder, model, parameters);
      for (Term.Variable variable : read.variables()) {
        if (!names.add(variable.name())) {
          throw mistake(binder.variable, "there are two variables named " + variable.name());
        } else if (Scope.CONSTANTS.containsKey(variable.name())) {
          throw mistake(binder.variable, variable.name() + " cannot name a variable");
        }
        scope.enter(variable);
      }
      binders.add(read);
    }
    return binders;
  }

  private Binder binder(BinderContext binder, BinderContext model, boolean parameter) {
    String name = Typer.name(binder.variable);
    String sort = model.sort == null ? "" : model.sort.getText();
    if (model.sort == null && model.set == null) {
      throw mistake(
          binder.start,
          SORTS.contains(name)
              ? "a variable must follow the sort, as in \"student i\""
              : "%s needs a sort, as in \"student %s\"".formatted(name, name));
    } else if (model.sort != null && !SORTS.contains(sort)) {
      throw mistake(model.sort, "\"" + sort + "\" is no sort" + Nearest.hint(sort, SORTS));
    } else if (sort.equals("move") != (binder.next != null)) {
      throw mistake(binder.start, "a move is bound as in \"move a -> b\"");
    }
    if (binder.next != null) {
      return new Binder(
          List.of(
              new Term.Variable(Sort.MATCHING, name),
              new Term.Variable(Sort.MATCHING, Typer.name(binder.next))),
          Optional.of(Term.Variable.PATH));
    } else if (model.set != null) {
      if (parameter || !(sort.isEmpty() || sort.equals("matching"))) {
        throw mistake(binder.start, "only a quantifier's matching can be bound with \"in\"");
      }
      return new Binder(
          List.of(new Term.Variable(Sort.MATCHING, name)), Optional.of(set(model.set)));
    }
    Term.Variable variable = new Term.Variable(Sort.valueOf(sort.toUpperCase(Locale.ROOT)), name);
    if (!parameter && (variable.sort() == Sort.NUMBER || variable.sort() == Sort.TRUTH)) {
      throw mistake(binder.start, "only a definition can have a variable that is a " + sort);
    }
    return Binder.over(variable);
  }

  private Term.Variable set(Token token) {
    String name = Typer.name(token);
    Term.Variable set =
        scope
            .variable(name)
            .orElseThrow(
                () ->
                    mistake(
                        token,
                        "%s is unknown; bind it first, as in \"set %s\"".formatted(name, name)));
    if (set.sort() != Sort.SET) {
      throw mistake(token, "a set is needed here, but " + name + " is " + set.sort().noun());
    }
    return set;
  }

  private BadInputException mistake(Token token, String cause) {
    return script.mistake(token.getStartIndex(), cause);
  }
}

package farsight.formula;

import farsight.formula.grammar.FormulaParser;
import farsight.formula.grammar.FormulaParser.AdditionContext;
import farsight.formula.grammar.FormulaParser.BracketedContext;
import farsight.formula.grammar.FormulaParser.ComparisonContext;
import farsight.formula.grammar.FormulaParser.ConjunctionContext;
import farsight.formula.grammar.FormulaParser.DefinitionContext;
import farsight.formula.grammar.FormulaParser.DisjunctionContext;
import farsight.formula.grammar.FormulaParser.FactorContext;
import farsight.formula.grammar.FormulaParser.FormulaContext;
import farsight.formula.grammar.FormulaParser.ImplicationContext;
import farsight.formula.grammar.FormulaParser.NamedContext;
import farsight.formula.grammar.FormulaParser.NegationContext;
import farsight.formula.grammar.FormulaParser.ProductContext;
import farsight.formula.grammar.FormulaParser.QuantifiedContext;
import farsight.formula.grammar.FormulaParser.QuestionContext;
import farsight.mechanism.StandardMechanism;
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Turns one script into typed terms. The sort that a position needs is passed down, so that it can
 * choose among the meanings of a name.
 */
final class Typer {
  private final Script script;
  private final Scope scope;
  private final Map<Formula.Mention, Integer> mentions = new LinkedHashMap<>();

  Typer(Script script, Scope scope) {
    this.script = script;
    this.scope = scope;
  }

  /** Reads a script that has only definitions into the scope. */
  void definitions() {
    new Syntax(script).definitions().definition().forEach(this::define);
  }

  /** With {@code needed} null, the script may ask any kind of question. */
  Formula question(@Nullable Sort needed) {
    QuestionContext question = new Syntax(script).question();
    question.definition().forEach(this::define);
    ParserRuleContext whole = inner(question.formula());
    if (whole instanceof QuantifiedContext leading
        && (needed == null
            || (needed == Sort.TRUTH && leading.quantifier.getText().matches("forall|exists")))) {
      String word = leading.quantifier.getText();
      Term term = shallow(quantified(leading), leading);
      Formula.Kind kind =
          word.equals("count") || word.equals("sum")
              ? Formula.Kind.NUMBER
              : Formula.Kind.valueOf(word.toUpperCase(Locale.ROOT));
      return new Formula(script, kind, term, mentions);
    }
    Term term = term(whole, needed);
    if (term.sort() != Sort.TRUTH && term.sort() != Sort.NUMBER) {
      throw mistake(
          whole,
          "a question must be a truth, a number, a list, a min or a max, but %s is %s%s"
              .formatted(
                  quote(whole),
                  term.sort().noun(),
                  "; to see it, ask \"list %s x: x = …\"".formatted(Ids.of(term.sort()))));
    }
    return new Formula(
        script,
        term.sort() == Sort.TRUTH ? Formula.Kind.TRUTH : Formula.Kind.NUMBER,
        term,
        mentions);
  }

  private void define(DefinitionContext definition) {
    List<Term.Variable> parameters =
        definition.binders() == null
            ? List.of()
            : new Binders(script, scope)
                .enter(definition.binders(), true).stream()
                    .flatMap(it -> it.variables().stream())
                    .toList();
    Term body = term(definition.formula(), null);
    scope.leave(parameters.size());
    Token token = definition.NAME().getSymbol();
    if (Scope.CONSTANTS.containsKey(name(token))
        || !scope.define(name(token), Meaning.of(parameters, body, mentions.keySet()))) {
      throw script.mistake(token.getStartIndex(), name(token) + " is already defined");
    }
    mentions.clear();
  }

  /** Skips brackets, and the rules of the grammar that only pass on their one part. */
  private static ParserRuleContext inner(ParserRuleContext outer) {
    ParserRuleContext context = outer;
    while (true) {
      if (context instanceof BracketedContext bracketed) {
        context = bracketed.formula();
      } else if (context.getChildCount() == 1
          && context.getChild(0) instanceof ParserRuleContext only) {
        context = only;
      } else {
        return context;
      }
    }
  }

  private Term term(ParserRuleContext outer, @Nullable Sort needed) {
    ParserRuleContext context = inner(outer);
    Term term =
        shallow(
            context instanceof NamedContext named ? named(named, needed) : form(context), context);
    if (needed != null && !term.sort().fits(needed)) {
      throw mistake(
          context,
          "%s is needed here, but %s is %s%s"
              .formatted(
                  needed.noun(),
                  quote(context),
                  term.sort().noun(),
                  advice(context, term.sort(), needed)));
    }
    return term;
  }

  private String advice(ParserRuleContext context, Sort found, Sort needed) {
    if (found == Sort.PLACE && needed == Sort.SCHOOL) {
      return ", which may be none; write \"exists school s where s = %s: …\""
          .formatted(quote(context));
    }
    boolean isName =
        scope.meanings(context.getText(), true).stream().anyMatch(it -> it.sort().fits(needed));
    return isName ? "; for the name, write \"" + context.getText() + "\" in quotes" : "";
  }

  private Term shallow(Term term, ParserRuleContext context) {
    if (term.depth() > Syntax.MOST_DEPTH) {
      throw mistake(context, Syntax.TOO_DEEP);
    }
    return term;
  }

  private Term form(ParserRuleContext context) {
    if (context instanceof FormulaContext) {
      return operands(context, Sort.TRUTH).stream()
          .reduce((left, right) -> Term.apply(Word.EQUAL, left, right))
          .orElseThrow();
    } else if (context instanceof ImplicationContext) {
      List<Term> parts = operands(context, Sort.TRUTH);
      parts.subList(0, parts.size() - 1).replaceAll(Term::not);
      return Term.join(Word.OR, parts);
    } else if (context instanceof DisjunctionContext) {
      return Term.join(Word.OR, operands(context, Sort.TRUTH));
    } else if (context instanceof ConjunctionContext) {
      return Term.join(Word.AND, operands(context, Sort.TRUTH));
    } else if (context instanceof NegationContext negation) {
      if (negation.nots.size() > Syntax.MOST_DEPTH) {
        throw mistake(context, Syntax.TOO_DEEP);
      }
      Term operand = term(negation.comparison(), Sort.TRUTH);
      return negation.nots.size() % 2 == 0 ? operand : Term.not(operand);
    } else if (context instanceof ComparisonContext comparison) {
      return comparison(comparison.addition(0), comparison.relation, comparison.addition(1));
    } else if (context instanceof AdditionContext addition) {
      return addition(addition);
    } else if (context instanceof ProductContext) {
      return Term.join(Word.TIMES, operands(context, Sort.NUMBER));
    } else if (context instanceof FactorContext factor) {
      return Term.negative(term(factor.atom(), Sort.NUMBER));
    } else if (context instanceof QuantifiedContext quantified) {
      String word = quantified.quantifier.getText();
      if (List.of("list", "min", "max").contains(word)) {
        throw mistake(context, word + " can only be the whole question of ask");
      }
      return word.equals("forall") ? Term.not(quantified(quantified)) : quantified(quantified);
    }
    try {
      return Term.number(Long.parseLong(context.getText()));
    } catch (NumberFormatException e) {
      throw mistake(context, "this number is too large: the limit is " + Long.MAX_VALUE);
    }
  }

  private List<Term> operands(ParserRuleContext context, Sort sort) {
    List<Term> operands = new ArrayList<>();
    for (ParserRuleContext operand : context.getRuleContexts(ParserRuleContext.class)) {
      operands.add(term(operand, sort));
    }
    return operands;
  }

  private Term addition(AdditionContext addition) {
    String text = addition.getText();
    for (StandardMechanism mechanism : StandardMechanism.values()) {
      if (mechanism.id().contains("-") && text.startsWith(mechanism.id())) {
        throw mistake(addition, "in a formula, write " + mechanism.id().replace('-', '_'));
      }
    }
    List<Term> parts = operands(addition, Sort.NUMBER);
    for (int k = 1; k < parts.size(); k++) {
      if (addition.signs.get(k - 1).getText().equals("-")) {
        parts.set(k, Term.negative(parts.get(k)));
      }
    }
    return Term.join(Word.PLUS, parts);
  }

  private Term comparison(ParserRuleContext left, Token relation, ParserRuleContext right) {
    String sign = relation.getText();
    if (sign.equals("in")) {
      return Term.apply(Word.MEMBER, term(left, Sort.MATCHING), term(right, Sort.SET));
    } else if (sign.equals("=") || sign.equals("!=")) {
      Term equal = equality(inner(left), relation, inner(right));
      return sign.equals("=") ? equal : Term.not(equal);
    }
    Term one = term(left, Sort.NUMBER);
    Term other = term(right, Sort.NUMBER);
    return switch (sign) {
      case "<" -> Term.apply(Word.LESS, one, other);
      case ">" -> Term.apply(Word.LESS, other, one);
      case "<=" -> Term.not(Term.apply(Word.LESS, other, one));
      default -> Term.not(Term.apply(Word.LESS, one, other));
    };
  }

  /**
   * Each side may be a name with several meanings. The first two that can be compared are taken.
   */
  private Term equality(ParserRuleContext left, Token relation, ParserRuleContext right) {
    List<Meaning> lefts = readings(left, null);
    List<Meaning> rights = readings(right, widened(lefts.get(0).sort()));
    for (Meaning one : lefts) {
      for (Meaning other : rights) {
        if (widened(one.sort()) == widened(other.sort())) {
          return Term.apply(Word.EQUAL, use(one, List.of(), left), use(other, List.of(), right));
        }
      }
    }
    Sort one = lefts.get(0).sort();
    Sort other = rights.get(0).sort();
    throw script.mistake(
        relation.getStartIndex(),
        "%s is %s and %s is %s, so they cannot be compared%s"
            .formatted(
                quote(left),
                one.noun(),
                quote(right),
                other.noun(),
                advice(left, one, widened(other)) + advice(right, other, widened(one))));
  }

  private static Sort widened(Sort sort) {
    return sort == Sort.SCHOOL ? Sort.PLACE : sort;
  }

  private List<Meaning> readings(ParserRuleContext context, @Nullable Sort likely) {
    return context instanceof NamedContext named && named.open == null
        ? meanings(named, likely)
        : List.of(Meaning.of(term(context, null)));
  }

  /** The meanings of a name that take as many arguments as it has. There is at least one. */
  private List<Meaning> meanings(NamedContext context, @Nullable Sort needed) {
    String name = name(context.start);
    boolean quoted = context.QUOTED() != null;
    int arguments = context.formula().size();
    List<Meaning> all = scope.meanings(name, quoted);
    if (all.isEmpty()) {
      throw mistake(context, "\"" + name + "\" is unknown" + scope.hint(name, quoted, needed));
    }
    List<Meaning> applied = arguments == 0 ? all : all.stream().map(Meaning::applied).toList();
    List<Meaning> meanings = applied.stream().filter(it -> it.takes(arguments)).toList();
    if (meanings.isEmpty()) {
      Meaning meant = applied.get(0);
      List<String> sorts = meant.parameters().stream().map(Ids::of).toList();
      throw mistake(
          context,
          sorts.isEmpty()
              ? "%s is %s, and takes no arguments".formatted(name, meant.sort().noun())
              : "%s takes (%s)%s, but is given %s argument%s"
                  .formatted(
                      name,
                      String.join(", ", sorts),
                      meant.optional() ? ", of which the last may be left out" : "",
                      arguments,
                      arguments == 1 ? "" : "s"));
    }
    return meanings;
  }

  private Term named(NamedContext context, @Nullable Sort needed) {
    List<Meaning> meanings = meanings(context, needed);
    if (needed == null && meanings.size() > 1 && meanings.get(0).sort() == Sort.STUDENT) {
      throw mistake(
          context, quote(context) + " is both a student and a school, and nothing here says which");
    }
    Meaning meaning =
        meanings.stream()
            .filter(it -> needed == null || it.sort().fits(needed))
            .findFirst()
            .orElse(meanings.get(0));
    List<Term> arguments = new ArrayList<>();
    for (FormulaContext argument : context.formula()) {
      arguments.add(term(argument, meaning.parameters().get(arguments.size())));
    }
    return use(meaning, arguments, context);
  }

  private Term use(Meaning meaning, List<Term> arguments, ParserRuleContext context) {
    meaning.mentions().forEach(it -> mentions.putIfAbsent(it, context.start.getStartIndex()));
    return meaning.term().apply(arguments);
  }

  /** For {@code forall}, that there is a counterexample. */
  private Term quantified(QuantifiedContext context) {
    List<Binder> binders = new Binders(script, scope).enter(context.binders(), false);
    if (binders.stream().anyMatch(Binder::isMove)) {
      mentions.putIfAbsent(Formula.Mention.MOVE, context.binders().start.getStartIndex());
    }
    String word = context.quantifier.getText();
    boolean numeric = List.of("sum", "min", "max").contains(word);
    List<Term> conditions = new ArrayList<>();
    if (context.restriction != null) {
      conditions.add(term(context.restriction, Sort.TRUTH));
    }
    Term body = term(context.body, numeric ? Sort.NUMBER : Sort.TRUTH);
    binders.forEach(it -> scope.leave(it.variables().size()));
    if (!numeric) {
      conditions.add(word.equals("forall") ? Term.not(body) : body);
    }
    Optional<Term> amount =
        switch (word) {
          case "sum", "min" -> Optional.of(body);
          case "max" -> Optional.of(Term.negative(body));
          case "count" -> Optional.of(Term.number(1));
          default -> Optional.empty();
        };
    Term condition = conditions.isEmpty() ? Term.truth(true) : Term.join(Word.AND, conditions);
    return new Term.Quantified(binders, condition, amount);
  }

  /**
   * Without quotes and escapes, and with its accents composed, as those of a problem's names are.
   */
  static String name(Token token) {
    String text = token.getText();
    if (token.getType() == FormulaParser.QUOTED) {
      String inside = text.substring(1, text.length() - 1);
      text = text.startsWith("\"") ? inside.replaceAll("\\\\([\"\\\\])", "$1") : inside;
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** The text of a part, if it is short enough to repeat. */
  private static String quote(ParserRuleContext context) {
    Interval span = Interval.of(context.start.getStartIndex(), context.stop.getStopIndex());
    String text = context.start.getInputStream().getText(span);
    return text.length() > 40 || text.lines().count() > 1 ? "this part" : text;
  }

  private BadInputException mistake(ParserRuleContext context, String cause) {
    return script.mistake(context.start.getStartIndex(), cause);
  }
}

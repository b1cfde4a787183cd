package farsight.formula;

import farsight.formula.grammar.FormulaLexer;
import farsight.formula.grammar.FormulaParser;
import farsight.problem.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** The generated parser, made to stop at the first mistake and to say in plain words what it is. */
final class Syntax extends FormulaParser {
  static final int MOST_CHARACTERS = 100_000;
  static final int MOST_DEPTH = 200;
  static final String TOO_DEEP =
      "this is nested too deeply: the limit is " + MOST_DEPTH + " levels";

  /** What people write who know another notation. */
  private static final Map<String, String> HABITS =
      Map.ofEntries(
          Map.entry("==", "="),
          Map.entry("<>", "!="),
          Map.entry("≠", "!="),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("=>", "implies"),
          Map.entry("->", "implies"),
          Map.entry("&", "and"),
          Map.entry("∧", "and"),
          Map.entry("|", "or"),
          Map.entry("∨", "or"),
          Map.entry("!", "not"),
          Map.entry("¬", "not"),
          Map.entry("∀", "forall"),
          Map.entry("∃", "exists"),
          Map.entry("∈", "in"),
          Map.entry("'", "a name in double quotes"));

  private static final List<String> QUANTIFIERS =
      List.of("forall", "exists", "count", "sum", "list", "min", "max");

  private final Script script;
  private int depth;

  Syntax(Script script) {
    super(new CommonTokenStream(new FormulaLexer(CharStreams.fromString(bounded(script)))));
    this.script = script;
    // The grammar's only ambiguity is how far a quantifier reaches, which this settles greedily.
    getInterpreter().setPredictionMode(PredictionMode.SLL);
    removeErrorListeners();
    addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> parser,
              Object token,
              int line,
              int column,
              String message,
              @Nullable RecognitionException cause) {
            throw mistake(
                (Token) token, cause == null ? getExpectedTokens() : cause.getExpectedTokens());
          }
        });
  }

  private static String bounded(Script script) {
    if (script.text().length() > MOST_CHARACTERS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s is too long: it has %,d characters, and the limit is %,d",
              script.origin(),
              script.text().length(),
              MOST_CHARACTERS));
    }
    return script.text();
  }

  /** Whether a name can be written without quotes. */
  static boolean isPlain(String name) {
    Token token = new FormulaLexer(CharStreams.fromString(name)).nextToken();
    return token.getType() == NAME && token.getText().equals(name);
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    super.enterRule(context, state, rule);
    if (rule == RULE_formula && ++depth > MOST_DEPTH) {
      throw script.mistake(context.start.getStartIndex(), TOO_DEEP);
    }
  }

  @Override
  public void exitRule() {
    depth -= getContext().getRuleIndex() == RULE_formula ? 1 : 0;
    super.exitRule();
  }

  private BadInputException mistake(Token token, IntervalSet expected) {
    String text = token.getText();
    Token last = token.getTokenIndex() == 0 ? token : _input.get(token.getTokenIndex() - 1);
    if (token.getType() == Token.EOF) {
      return script.mistake(
          last.equals(token) ? 0 : last.getStopIndex() + 1,
          "expected " + wanted(expected) + ", but the text ends");
    } else if (text.equals("\"") || text.equals("“")) {
      return script.mistake(token.getStartIndex(), "this quotation mark is never closed");
    }
    Optional<String> quantifier =
        last.getType() == NAME && token.getType() == NAME && !last.equals(token)
            ? Nearest.to(last.getText(), QUANTIFIERS)
            : Optional.empty();
    if (quantifier.isPresent()) {
      return script.mistake(
          last.getStartIndex(),
          "\"%s\" is no quantifier; did you mean %s?".formatted(last.getText(), quantifier.get()));
    }
    return script.mistake(
        token.getStartIndex(),
        "expected %s, but found %s%s"
            .formatted(
                wanted(expected),
                token.getType() == QUOTED ? text : '"' + text.replaceAll("\\p{Cc}", "?") + '"',
                hint(last, token, expected)));
  }

  private static String hint(Token last, Token token, IntervalSet expected) {
    String text = token.getText();
    String habit = HABITS.getOrDefault(last.getText() + text, HABITS.get(text));
    if (habit != null) {
      return "; write " + habit;
    } else if (token.getType() == NAME) {
      return Nearest.hint(text, List.of("and", "or", "implies", "iff", "where", "in"));
    } else if (text.matches("[<>]=?|!?=") && !expected.contains(NAME)) {
      return "; join two comparisons with and";
    }
    return text.matches("[a-z]+") && expected.contains(QUOTED)
        ? "; if that is a name, put it in double quotes"
        : "";
  }

  private String wanted(IntervalSet expected) {
    if (expected.contains(NUMBER)) {
      return "a value";
    } else if (expected.contains(NAME) && getContext() instanceof BinderContext) {
      return "a sort and a variable, as in \"student i\"";
    } else if (expected.contains(NAME)) {
      return "a name";
    }
    List<String> marks =
        expected.toList().stream()
            .map(
                it ->
                    it == Token.EOF ? "the end" : VOCABULARY.getDisplayName(it).replace('\'', '"'))
            .filter(it -> it.matches("\"([:;,)]|def)\"|the end") || expected.size() <= 2)
            .toList();
    return marks.isEmpty() ? "an operator" : String.join(" or ", marks);
  }
}

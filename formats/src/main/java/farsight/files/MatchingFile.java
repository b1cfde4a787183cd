package farsight.files;

import farsight.input.MatchingNotation;
import farsight.input.MatchingTree;
import farsight.json.Node;
import farsight.json.YamlReader;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.spelling.Spelling;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells the forms of a matching's file apart. Text with no telling name may be in any of them. */
final class MatchingFile {
  /** A set of pairs, or pairs in brackets, on several to a line, or with arrows. */
  private static final Pattern TYPED =
      Pattern.compile(
          "(?s)(?!\\{\\s*[\"}]|\\[\\s*[\\[{])([(\\[{$\\\\μ].*|[^\\n]*(->|→|= ?\\{).*|[^\\n,;]+-[^\\n,;]+(, [^\\n,;]+-[^\\n,;]+)++|[^\\n,:]+:[^\\s].*)");

  private MatchingFile() {}

  static Matching read(
      Problem problem, Source source, Optional<String> choice, Consumer<String> warnings) {
    Form form = source.form();
    if (form == Form.LATEX || !source.isNamed()) {
      Map<String, Matching> printed = PrintedAnswer.matchings(problem, source);
      if (!printed.isEmpty()) {
        return MatchingTree.chosen(printed, choice, source.place());
      }
      String text = Spelling.trimmed(source.text());
      boolean typed =
          form == Form.LATEX
              || TYPED.matcher(text).matches()
              || (text.matches("[0-9 -]{2,}") && !text.matches("[0-9]+ +[0-9]+"));
      if (typed && !startsWithRow(problem, text)) {
        MatchingTree.refuse(choice, source.place());
        return MatchingNotation.read(
                problem,
                text.replaceAll(
                    ",?\\h*\\R\\s*", form == Form.LATEX || !text.contains(":") ? "\n" : ","),
                source.place(),
                false)
            .orElseThrow(() -> source.error("it holds no matching such as {(i1,s1),(i2,s2)}"));
      }
    }
    if (form == Form.JSON || form == Form.YAML) {
      // To YAML, the dash of "i4: -" would open a list.
      Node tree =
          form == Form.JSON
              ? source.tree()
              : YamlReader.read(
                  source.text().replaceAll("(?m): -\\h*$", ": null"), source.origin());
      return MatchingTree.read(problem, tree, choice);
    }
    return MatchingTable.read(problem, source, choice, warnings);
  }

  /** A student's name may look like anything. */
  private static boolean startsWithRow(Problem problem, String text) {
    return problem.student(text.split("[,;\t|\r\n]", 2)[0].strip()).isPresent();
  }
}

package farsight.files;

import farsight.json.Node;
import farsight.json.Placed;
import farsight.json.Stoppable;
import farsight.spelling.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A line of a text that is not a table. */
record Line(String text, Node place) implements Placed {
  /** The lines that are not blank. */
  static List<Line> of(String text, String origin) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> all = text.lines().iterator();
    for (int number = 1; all.hasNext(); number++) {
      Stoppable.check();
      String line = Spelling.trimmed(all.next());
      if (!line.isEmpty()) {
        lines.add(new Line(line, new Node(null, origin, number, 0)));
      }
    }
    return lines;
  }

  boolean isComment() {
    return text.startsWith("#");
  }

  /** The matches of the pattern, as names. */
  List<String> words(Pattern word) {
    return word.matcher(text).results().map(it -> Spelling.name(it.group())).toList();
  }

  int count(String word, String what) {
    if (!word.matches("[0-9]{1,99}")) {
      throw place.error(what + " must be a whole number, zero or more, but is \"" + word + "\"");
    }
    return place.holding(new BigDecimal(word)).whole(what, 0);
  }

  /** The words as a list, in which those between brackets are a tie. */
  Node list(List<String> words, String open, String close, UnaryOperator<String> name) {
    List<Node> items = new ArrayList<>();
    List<Node> tie = null;
    for (String word : words) {
      if (word.equals(open) && tie == null) {
        tie = new ArrayList<>();
      } else if (word.equals(close) && tie != null) {
        items.add(place.holding(tie));
        tie = null;
      } else if (word.equals(open) || word.equals(close) || word.equals(":")) {
        throw place.error("a \"" + word + "\" is out of place");
      } else {
        (tie == null ? items : tie).add(place.holding(name.apply(word)));
      }
    }
    if (tie != null) {
      throw place.error("a tie has no closing \"" + close + "\"");
    }
    return place.holding(items);
  }
}

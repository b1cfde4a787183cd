package farsight.notation;

import farsight.json.Stoppable;
import farsight.notation.Block.Cell;
import farsight.notation.Block.Grid;
import farsight.notation.Block.Text;
import farsight.spelling.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes bullets, stress and comments off lines, and makes tables of those with bars. */
final class Markdown {
  private static final Pattern BULLET = Pattern.compile("([-*+•–]|[0-9]{1,9}[.)])\\h+(?=[^:\\h])");
  private static final Pattern STRESS =
      Pattern.compile("(\\*\\*|`|(?<![\\w^*])\\*)([^*`\\h][^*`]*+)\\1(?!\\w)");
  private static final Pattern RULE =
      Pattern.compile("[-=_|:+\\h]*[-=_]{2}[-=_|:+\\h]*|\\|[-|:\\h]*-[|:\\h]*|(```|~~~)\\w*");

  private Markdown() {}

  static List<Block> removed(List<Block> marked) {
    Comments comments = new Comments(marked.stream().map(Markdown::text));
    List<Block> plain =
        marked.stream().map(it -> it instanceof Text line ? unmarked(line, comments) : it).toList();
    List<Block> blocks = new ArrayList<>();
    List<List<Cell>> rows = new ArrayList<>();
    for (int k = 0; k < plain.size(); k++) {
      String text = text(plain.get(k));
      if (RULE.matcher(text).matches()) {
        continue;
      }
      String next = k + 1 < plain.size() ? text(plain.get(k + 1)) : "";
      if (plain.get(k) instanceof Text line
          && text.contains("|")
          && (text.matches("\\|.*\\|")
              || !rows.isEmpty()
              || next.contains("|")
              || RULE.matcher(next).matches())) {
        rows.add(
            Arrays.stream(text.replaceAll("\\|$", "").split("\\|", -1))
                .map(it -> new Cell(Spelling.trimmed(it), line.place(), false))
                .toList());
      } else {
        addBarred(rows, blocks);
        if (!text.isEmpty() || !(plain.get(k) instanceof Text)) {
          blocks.add(plain.get(k));
        }
      }
    }
    addBarred(rows, blocks);
    return blocks;
  }

  private static String text(Block block) {
    return block instanceof Text line ? line.text() : "";
  }

  /** A bar at the start is the table's edge if every row has one, and else ends a blank cell. */
  private static void addBarred(List<List<Cell>> rows, List<Block> blocks) {
    if (rows.stream().allMatch(row -> row.get(0).text().isEmpty())) {
      rows.replaceAll(row -> row.subList(1, row.size()));
    }
    addGrid(rows, blocks);
  }

  /** Moves the rows that are not blank into a table. */
  static void addGrid(List<List<Cell>> rows, List<Block> blocks) {
    List<List<Cell>> filled =
        rows.stream().filter(row -> row.stream().anyMatch(it -> !it.text().isEmpty())).toList();
    if (!filled.isEmpty()) {
      blocks.add(new Grid(filled));
    }
    rows.clear();
  }

  private static Text unmarked(Text line, Comments comments) {
    Stoppable.check();
    String text =
        Spelling.trimmed(line.text())
            .replace('：', ':')
            .replace('，', ',')
            .replace('、', ',')
            .replace('；', ';');
    Matcher bullet = BULLET.matcher(text);
    boolean bulleted = bullet.lookingAt();
    text = bulleted ? text.substring(bullet.end()) : text;
    if (text.contains("*") || text.contains("`")) {
      text = STRESS.matcher(text).replaceAll("$2");
    }
    return new Text(
        comments.stripped(text, line.place()), line.place(), bulleted ? bullet.group(1) : "");
  }
}

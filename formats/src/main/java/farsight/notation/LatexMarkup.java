package farsight.notation;

import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.notation.Block.Aside;
import farsight.notation.Block.Cell;
import farsight.notation.Block.Text;
import farsight.spelling.Spelling;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first step: removes the marks of LaTeX, and leaves lines and tables. */
final class LatexMarkup {
  private static final Pattern FLOAT =
      Pattern.compile("\\\\(?:begin|end)\\{(?:(?:sub)?(?:table|figure)\\*?|minipage)}|\\z");
  private static final Pattern BEGIN =
      Pattern.compile(
          "\\\\begin\\{(?:(tabular[*xy])}\\s*\\{[^{}]*}\\s*(?:\\[\\w*])?\\s*\\{"
              + "|(tabular|array|longtable)}\\s*(?:\\[\\w*])?\\s*\\{|(matrix)})");
  private static final Pattern CAPTION =
      Pattern.compile("\\\\(?:sub)?caption(?:of\\{\\w+})?\\*?\\s*(?:\\[[^]]*])?\\{");
  private static final Pattern LINE_END = Pattern.compile("(?<!\\\\allowbreak)\n|\\z");
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\\\*?(?:\\[[^]]{0,20}])?|\\\\tabularnewline|\\z");
  private static final Pattern SPAN =
      Pattern.compile("\\\\multicolumn\\s*\\{?([0-9]{1,3})}?\\s*\\{(?:[^{}]|\\{[^{}]*+}){0,99}}");
  private static final Pattern CELL_END = Pattern.compile("(?<!\\\\)&");

  /** A matching in two rows is no part of the problem. */
  private static final Pattern MATCHING =
      Pattern.compile(
          "(?s)(?<=μ|\\\\mu)[^=]{0,9}=\\s*\\\\begin\\{[pb]matrix}.*?\\\\end\\{[pb]matrix}");

  private final String text;
  private final String origin;
  private final List<Block> blocks = new ArrayList<>();
  private final int[] lineEnds;

  private LatexMarkup(String text, String origin) {
    this.text = text;
    this.origin = origin;
    lineEnds = Pattern.compile("\n").matcher(text).results().mapToInt(MatchResult::start).toArray();
  }

  static List<Block> ofText(String source, String origin) {
    List<Block> lines = new ArrayList<>();
    Comments.withoutPassages(source)
        .lines()
        .forEach(it -> lines.add(new Text(it, new Node(null, origin, lines.size() + 1, 0))));
    return Markdown.removed(lines);
  }

  /** Notes in Markdown hold formulas too, so its marks are removed here as well. */
  static List<Block> ofLatex(String source, String origin) {
    String text = Comments.withoutPassages(source.replaceAll("\r\n?", "\n"));
    LatexMarkup markup =
        new LatexMarkup(
            TexMarks.boxesHidden(
                MATCHING.matcher(text).replaceAll(it -> it.group().replaceAll("[^\\n]", ""))),
            origin);
    Matcher edge = FLOAT.matcher(markup.text);
    for (int start = 0; edge.find(); start = edge.start()) {
      markup.part(start, edge.start());
    }
    return Markdown.removed(markup.blocks);
  }

  /** A stretch of the source, and the part of it that is within its delimiters. */
  private record Stretch(int start, int from, int to, int end) {}

  /** Within a float, a caption may stand above or below its table. It is put above. */
  private void part(int from, int to) {
    List<Stretch> tables = tables(from, to);
    List<Stretch> captions = new ArrayList<>();
    Matcher caption = CAPTION.matcher(text).region(from, to);
    while (caption.find()) {
      int end = Math.min(to, TexMarks.groupEnd(text, caption.end()));
      captions.add(new Stretch(caption.start(), caption.end(), end, Math.min(to, end + 1)));
      caption.region(end, to);
    }
    boolean paired = captions.size() == tables.size();
    boolean ofLists =
        tables.isEmpty() && captions.size() == 1 && text.substring(from, to).contains(":");
    if (ofLists) {
      blocks.add(caption(captions.get(0)));
    } else if (!paired) {
      captions.stream()
          .map(this::caption)
          .forEach(it -> blocks.add(new Aside(it.text(), it.place())));
    }
    int done = from;
    for (int k = 0; k < tables.size(); k++) {
      prose(done, tables.get(k).start, captions);
      if (paired) {
        blocks.add(caption(captions.get(k)));
      }
      table(tables.get(k));
      done = tables.get(k).end;
    }
    prose(done, to, captions);
  }

  /** A table that holds other tables only lays them out, and counts as prose. */
  private List<Stretch> tables(int from, int to) {
    List<Stretch> tables = new ArrayList<>();
    Matcher begin = BEGIN.matcher(text).region(from, to);
    while (begin.find()) {
      Stoppable.check();
      String kind = begin.group(begin.group(1) != null ? 1 : begin.group(2) != null ? 2 : 3);
      int start = begin.group(3) != null ? begin.end() : TexMarks.groupEnd(text, begin.end()) + 1;
      int end = text.indexOf("\\end{" + kind, start);
      if (end < 0 || end > to) {
        throw place(begin.start()).error("this table has no \\end{" + kind + "}");
      } else if (!BEGIN.matcher(text).region(start, end).find()) {
        tables.add(new Stretch(begin.start(), start, end, end));
        begin.region(end, to);
      }
    }
    return tables;
  }

  private Text caption(Stretch caption) {
    return new Text(flat(text.substring(caption.from, caption.to)), place(caption.start));
  }

  private void prose(int from, int to, List<Stretch> captions) {
    int done = from;
    for (Stretch caption : captions) {
      if (caption.start >= done && caption.end <= to) {
        lines(done, caption.start);
        done = caption.end;
      }
    }
    lines(done, to);
  }

  private void lines(int from, int to) {
    Matcher end = LINE_END.matcher(text).region(from, to);
    for (int start = from; start < to && end.find(); start = end.end()) {
      Node place = place(start);
      for (String line : TexMarks.plain(text.substring(start, end.start())).split("\n", -1)) {
        blocks.add(new Text(line.replace('&', '\t'), place));
      }
    }
  }

  private void table(Stretch table) {
    List<List<Cell>> rows = new ArrayList<>();
    Matcher end = ROW_END.matcher(text).region(table.from, table.to);
    for (int start = table.from; start < table.to && end.find(); start = end.end()) {
      String source = text.substring(start, end.start());
      Node place = place(start + source.stripTrailing().length());
      List<Cell> row = new ArrayList<>();
      for (String cell : CELL_END.split(source, -1)) {
        Matcher span = SPAN.matcher(cell);
        int width = span.find() ? Integer.parseInt(span.group(1)) : 1;
        row.add(new Cell(flat(span.replaceAll("")), place, width > 1));
        for (int k = 1; k < width; k++) {
          row.add(new Cell("", place, true));
        }
      }
      rows.add(row);
    }
    Markdown.addGrid(rows, blocks);
  }

  private static String flat(String source) {
    return Spelling.trimmed(TexMarks.plain(source).replace('\n', ' '));
  }

  private Node place(int index) {
    Stoppable.check();
    int found = Arrays.binarySearch(lineEnds, index);
    return new Node(null, origin, found < 0 ? -found : found + 1, 0);
  }
}

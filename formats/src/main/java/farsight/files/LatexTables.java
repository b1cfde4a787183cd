package farsight.files;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.spelling.TexMarks;
import farsight.table.Heading;
import farsight.table.Heading.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a problem from LaTeX: tables with a column or a row for each owner, or lists. */
final class LatexTables {
  private static final Pattern BEGIN =
      Pattern.compile("\\\\begin\\{(tabular|array|longtable)}\\s*(?:\\[\\w*])?\\s*\\{");
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\(?:\\[[^]]{0,20}])?|\\\\tabularnewline|\\z");
  private static final Pattern SPAN = Pattern.compile("\\\\multicolumn\\{[^{}]*}\\{[^{}]*}");
  private static final Pattern CELL_END = Pattern.compile("(?<!\\\\)&");

  private final String text;
  private final String origin;
  private final Notation notation;

  /** The lines that are outside the tables, or are rows with a list each. */
  private final List<Line> lines = new ArrayList<>();

  private int counted;
  private int lineNumber = 1;

  private record TexRow(List<String> cells, Node place) {
    String cell(int k) {
      return k < cells.size() ? cells.get(k) : "";
    }
  }

  private LatexTables(String text, String origin) {
    this.text = text;
    this.origin = origin;
    notation = new Notation(Node.of(null, origin), TexMarks::name);
  }

  static Draft read(String source, String origin, ReadOptions options) {
    return new LatexTables(TexMarks.boxesHidden(source.replaceAll("\r\n?", "\n")), origin)
        .draft(options);
  }

  private Draft draft(ReadOptions options) {
    Matcher begin = BEGIN.matcher(text);
    boolean tables = begin.find();
    int done = 0;
    while (begin.find(done)) {
      prose(done, begin.start(), true);
      int start = TexMarks.groupEnd(text, begin.end()) + 1;
      done = text.indexOf("\\end{" + begin.group(1), start);
      if (done < start) {
        throw place(begin.start()).error("this table has no \\end{" + begin.group(1) + "}");
      }
      table(start, done);
    }
    prose(done, text.length(), tables);
    TypedLists.read(lines, notation, options);
    return notation.draft(options);
  }

  /** Around tables, a paper has words too, and only lists and capacities count. */
  private void prose(int from, int to, boolean aroundTables) {
    Matcher line = Pattern.compile("(?<!\\\\allowbreak)\n|\\z").matcher(text).region(from, to);
    for (int start = from; start < to && line.find(); start = line.end()) {
      Node place = place(start);
      String plain = TexMarks.plain(text.substring(start, line.start())).replace('&', ' ');
      for (String part : plain.lines().map(Spelling::trimmed).toList()) {
        String rest = TypedLists.withoutCapacities(new Line(part, place), notation);
        if (!aroundTables || isList(rest)) {
          lines.add(new Line(rest, place));
        }
      }
    }
  }

  private static boolean isList(String line) {
    Matcher list = TypedLists.LIST.matcher(line);
    return list.matches() && Notation.ORDER.matcher(list.group(1).strip()).matches();
  }

  private void table(int from, int to) {
    List<TexRow> rows = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    Matcher end = ROW_END.matcher(text).region(from, to);
    for (int start = from; start < to && end.find(); start = end.end()) {
      String source = text.substring(start, end.start());
      Node place = place(start + source.stripTrailing().length());
      List<String> cells =
          Arrays.stream(CELL_END.split(SPAN.matcher(source).replaceAll(""), -1))
              .map(cell -> Spelling.trimmed(TexMarks.plain(cell).replace('\n', ' ')))
              .toList();
      List<String> filled = cells.stream().filter(it -> !it.isEmpty()).toList();
      if (SPAN.matcher(source).find() && rows.isEmpty()) {
        titles.addAll(filled);
      } else if (SPAN.matcher(source).find()) {
        throw place.error(
            "a cell that spans columns is read only in a title; give each side a table of its own");
      } else if (!filled.isEmpty()) {
        rows.add(new TexRow(cells, place));
      }
    }
    if (rows.stream().anyMatch(row -> String.join("", row.cells).contains(":"))
        || hasOrdersDown(rows)) {
      rows.forEach(this::row);
    } else if (!rows.isEmpty()) {
      if (titles.size() == 1) {
        notation.heading(titles.get(0));
      }
      columns(rows);
      notation.endSection();
    }
  }

  private static boolean hasOrdersDown(List<TexRow> rows) {
    return rows.size() > 1
        && rows.stream().allMatch(row -> Notation.ORDER.matcher(row.cell(0)).matches());
  }

  private void row(TexRow row) {
    String joined = String.join(" ", row.cells);
    String list = row.cell(0) + ":" + joined.substring(row.cell(0).length());
    lines.add(
        new Line(
            joined.contains(":") || !Notation.ORDER.matcher(row.cell(0)).matches()
                ? joined.strip()
                : list,
            row.place));
  }

  private void columns(List<TexRow> rows) {
    TexRow top = rows.get(0);
    boolean margin = top.cell(0).isEmpty() || isLabel(top.cell(0));
    int width = rows.stream().mapToInt(row -> row.cells.size()).max().orElseThrow();
    for (int k = margin ? 1 : 0; k < width; k++) {
      List<Node> list = new ArrayList<>();
      Optional<Node> capacity = Optional.empty();
      for (TexRow row : rows.subList(1, rows.size())) {
        Line cell = new Line(row.cell(k), row.place);
        String rest = TypedLists.withoutCapacities(cell, notation);
        if (rest.isEmpty() || isSeats(rest)) {
          continue;
        } else if (top.cell(k).isEmpty()) {
          throw row.place.error(
              "\"" + TexMarks.name(rest) + "\" is in a column that has no heading");
        }
        if (rest.matches("q\\h*=.*")
            || row.cells.subList(0, k).stream().anyMatch(LatexTables::isSeats)) {
          capacity = Optional.of(Notation.number(row.place, rest.replaceFirst("q\\h*=", "")));
        } else if (!rest.equals("…")) {
          // Several names in one cell share its rank.
          list.add(row.place.holding(Part.entries(TypedLists.list(cell, rest, Set.of())).toList()));
        }
      }
      if (!top.cell(k).isEmpty()) {
        notation.list(
            top.cell(k),
            top.place.holding(list.stream().map(LatexTables::single).toList()),
            capacity);
      }
    }
  }

  private static Node single(Node tie) {
    return tie.array("a tie").size() == 1 ? tie.array("a tie").get(0) : tie;
  }

  /** The words of a margin are never in a box, as a name would be. */
  private static boolean isSeats(String cell) {
    return cell.matches("[qQ](_[a-z]|\\([a-z]\\))?")
        || (cell.matches("[\\w .]+") && Heading.of(cell).kind() == Kind.CAPACITY);
  }

  private static boolean isLabel(String cell) {
    return cell.matches("(?i)rank|choice|priority|students?|schools?");
  }

  /** Places are asked for in the order of the text. */
  private Node place(int index) {
    for (; counted < index; counted++) {
      lineNumber += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return new Node(null, origin, lineNumber, 0);
  }
}

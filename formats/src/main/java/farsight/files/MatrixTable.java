package farsight.files;

import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.table.Body;
import farsight.table.ColumnName;
import farsight.table.ColumnName.Kind;
import farsight.table.Header;
import farsight.table.Row;
import farsight.table.Table;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads a matrix of scores or ranks, with a row for each student, unless the user turns it.
 *
 * @param schools those that have a capacity, whose columns are read whatever they look like
 */
record MatrixTable(Table table, Role role, Set<String> schools, ReadOptions options) {
  /** How a form heads the columns of a grid: the question, and then the school in brackets. */
  private static final Pattern GRID = Pattern.compile("(?s).*\\[([^\\[\\]]+)]");

  private static final Set<Kind> NO_NAMES =
      Set.of(
          Kind.STUDENT, Kind.NAME, Kind.EMAIL, Kind.TIME, Kind.TOTAL, Kind.CAPACITY, Kind.DETAIL);

  private static final ColumnName SEATS = ColumnName.of("capacity");

  Part read() {
    int margin = Table.margin(table.rows());
    Header header = header(margin);
    boolean turned = header.isNamed(Kind.SCHOOL) && !header.isNamed(Kind.STUDENT);
    int first = turned ? header.best(Kind.SCHOOL) : students(header, margin);
    String down = turned ? "school" : "student";
    String across = turned ? "student" : "school";
    boolean rowsOwn = turned == (role == Role.PRIORITIES);
    Map<Integer, Node> columns = columns(header, first, across);
    requireNames(header, first, down);
    columns.keySet().forEach(k -> requireRanks(header, k, columns));
    if (columns.isEmpty()) {
      throw header.error(
          "no column holds numbers, so " + options.matrixOption() + " does not apply");
    }
    Map<String, Tiers> byColumn = new LinkedHashMap<>();
    columns.values().forEach(name -> Part.declare(byColumn, across, name, new Tiers(name)));
    Map<String, Tiers> byRow = new LinkedHashMap<>();
    for (Row row :
        new Body(header, k -> k == first || columns.containsKey(k), options.warnings())
            .rowsOf(first)) {
      Node name = row.name(first, down);
      if (ColumnName.of(name.name("")).equals(SEATS)) {
        throw name.error("a matrix cannot hold the capacities; move this row to --capacities");
      }
      Tiers own = new Tiers(row.place());
      Part.declare(byRow, down, name, own);
      int[] filled =
          row.filled()
              .filter(k -> columns.containsKey(k) && !Spelling.isFiller(row.text(k)))
              .toArray();
      for (int k : filled) {
        String column = Objects.requireNonNull(columns.get(k)).name("");
        Tiers tiers = rowsOwn ? own : Objects.requireNonNull(byColumn.get(column));
        Node listed = row.at(k).holding(rowsOwn ? column : name.value());
        if (options.ranks()) {
          tiers.addRanked(table, row, k, listed);
        } else {
          tiers.addScored(table.number(row, k, "a score"), listed, role);
        }
      }
    }
    Map<String, Tiers> lists = rowsOwn ? byRow : byColumn;
    warnIfUpsideDown(lists.values());
    return Part.ofLists(
        table.place(), Tiers.lists(lists), List.copyOf((turned ? byRow : byColumn).keySet()));
  }

  /** Without a column of names, the first school's ranks would pass for the students' names. */
  private void requireNames(Header header, int column, String kind) {
    String heading = header.text(column);
    double most =
        Math.max(
            (double) header.filled().count(),
            header
                .filled()
                .filter(k -> k != column)
                .mapToDouble(k -> numbers(header, k).max().orElse(0))
                .max()
                .orElse(0));
    if (header.kind(column) == Kind.OTHER
        && !ColumnName.startsWithStudents(heading)
        && header.values(column).noneMatch(Layout::isName)
        && numbers(header, column).allMatch(it -> it <= most)) {
      throw header
          .at(column)
          .error(
              "the numbers under \"%s\" may be the names of the %ss, or not; give --column %<s=\"%1$s\", or add a first column of names",
              heading, kind);
    }
  }

  /** A column such as a year of birth holds numbers that no rank can be. */
  private void requireRanks(Header header, int column, Map<Integer, Node> columns) {
    int most = role == Role.PREFERENCES ? columns.size() : table.rows().size();
    IntPredicate beyond = k -> numbers(header, k).min().orElse(0) > most;
    if (options.ranks()
        && !schools.contains(header.text(column))
        && beyond.test(column)
        && !columns.keySet().stream().allMatch(beyond::test)) {
      throw header
          .at(column)
          .error(
              "the numbers under \"%s\" are too large for ranks; delete the column, or name it in --capacities if it is a school",
              header.text(column));
    }
  }

  private static DoubleStream numbers(Header header, int column) {
    return header
        .values(column)
        .filter(Table::isNumber)
        .mapToDouble(it -> Double.parseDouble(it.replace(',', '.')));
  }

  /** The first column, unless the headings show another. */
  private static int students(Header header, int margin) {
    boolean known =
        header.isNamed(Kind.STUDENT)
            || header.has(Kind.TIME)
            || isGrid(header)
            || header.columns(Kind.STUDENT, ColumnName.Fit.USUAL).size() == 1;
    return known ? Math.max(margin, header.best(Kind.STUDENT, Kind.NAME, Kind.EMAIL)) : margin;
  }

  /** The first row that reaches past the students' column. */
  private Header header(int margin) {
    Header header =
        IntStream.range(0, table.rows().size())
            .filter(r -> table.rows().get(r).filled().anyMatch(k -> k > margin))
            .mapToObj(r -> Header.inRow(table, r, options.columns()))
            .findFirst()
            .orElseThrow(() -> table.error("a matrix needs a header that names the schools"));
    if (header.hasUsual(Kind.ENTRY) || header.hasUsual(Kind.RANK)) {
      throw header.error(
          "this is the header of lists or ranks, so " + options.matrixOption() + " does not apply");
    } else if (!header.isNamed(Kind.SCHOOL)
        && !header.isNamed(Kind.STUDENT)
        && ColumnName.startsWithSchools(header.text(margin))) {
      throw header
          .at(margin)
          .error(
              "the heading \"%s\" suggests a row for each school, but both matrices need a row for each student; if the rows are schools, give --column school=\"%<s\"",
              header.text(margin));
    }
    return header;
  }

  private static boolean isGrid(Header header) {
    List<String> questions =
        header.row().cells().stream()
            .filter(it -> GRID.matcher(it.strip()).matches())
            .map(it -> it.substring(0, it.lastIndexOf('[')))
            .toList();
    return Set.copyOf(questions).size() == 1 && questions.size() > 1;
  }

  private Map<Integer, Node> columns(Header header, int first, String kind) {
    Row top = header.row();
    boolean grid = isGrid(header);
    Map<Integer, Node> names = new LinkedHashMap<>();
    for (int k : top.filled().filter(k -> k != first).toArray()) {
      if (grid && GRID.matcher(top.text(k)).matches()) {
        names.put(
            k, top.at(k).holding(Spelling.name(GRID.matcher(top.text(k)).replaceFirst("$1"))));
      } else if (!grid
          && (schools.contains(top.text(k))
              || !(NO_NAMES.contains(header.kind(k)) || holdsWords(header, k)))) {
        names.put(k, top.name(k, kind));
      }
    }
    return names;
  }

  /** Such as a class or a street. A single word among numbers or blanks is a mistake instead. */
  private boolean holdsWords(Header header, int column) {
    List<Row> rows = table.rows().subList(header.index() + 1, table.rows().size());
    return rows.size() > 1
        && rows.stream()
            .map(it -> it.text(column))
            .allMatch(
                it ->
                    it.matches("(?s)(?!#|[0-9]{4}-).*\\p{L}.*")
                        && Layout.isName(it)
                        && ColumnName.rank(it) == 0);
  }

  /** The user has said which it is, so this is only a hint. */
  private void warnIfUpsideDown(Collection<Tiers> lists) {
    List<Tiers> telling = lists.stream().filter(Tiers::isOrdered).toList();
    long ranked = telling.stream().filter(Tiers::looksRanked).count();
    if (options.scores() && ranked * 4 > telling.size() * 3L) {
      options.warn(
          table,
          "these scores run 1, 2, 3 as ranks do, and the highest is taken for the best; if 1 is best, give --ranks in place of --scores");
    } else if (options.ranks() && ranked * 4 < telling.size()) {
      options.warn(
          table,
          "these ranks do not run 1, 2, 3, and the lowest is taken for the best; if the highest is best, give --scores in place of --ranks");
    }
  }
}

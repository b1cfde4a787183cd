package farsight.files;

import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.table.Body;
import farsight.table.ColumnName;
import farsight.table.ColumnName.Kind;
import farsight.table.Header;
import farsight.table.Row;
import farsight.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with a column for each owner, whose list or capacity is below her name. */
final class ColumnTable {
  private ColumnTable() {}

  /** Empty unless the table can be read in no other way. */
  static Optional<Part> read(Table table, Role role, Consumer<String> warnings) {
    List<Row> rows = table.rows().stream().dropWhile(row -> row.filled().count() < 2).toList();
    if (rows.size() < 2) {
      return Optional.empty();
    }
    Row top = rows.get(0);
    int margin = Table.margin(rows);
    List<Row> body = rows.subList(1, rows.size());
    boolean seats = role == Role.CAPACITIES;
    boolean labelled = seats ? isCapacity(body.get(0).text(margin)) : isLabelled(top, body, margin);
    if (seats
        ? body.size() > 1
            || !(labelled || top.filled().mapToObj(top::text).allMatch(Layout::isName))
        : !labelled && !isBare(top, body, margin)) {
      return Optional.empty();
    }
    Header header = Header.inRow(table, table.rows().size() - rows.size());
    new Body(header, k -> k == margin || top.has(k), warnings).rows();
    Map<String, Node> lists = new LinkedHashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (int k : top.filled().filter(k -> !labelled || k > margin).toArray()) {
      Node owner = top.name(k, role.owner.word());
      List<Node> list = new ArrayList<>();
      for (Row row : body) {
        if (seats || (labelled && isCapacity(row.text(margin)))) {
          capacities.put(owner.name(""), table.number(row, k, "the capacity"));
        } else if (row.has(k)) {
          list.add(row.name(k, role.listed.word()));
        }
      }
      Part.declare(lists, role.owner.word(), owner, owner.holding(list));
    }
    return Optional.of(new Part(table.place(), lists, capacities, List.of(), Part.Shape.WIDE));
  }

  private static boolean isCapacity(String label) {
    return ColumnName.of(label).kind() == Kind.CAPACITY;
  }

  /** The margin counts 1, 2, 3, and these cannot be the numbered students of a matrix. */
  private static boolean isLabelled(Row top, List<Row> body, int margin) {
    List<String> labels =
        body.stream().map(row -> row.text(margin)).filter(it -> !isCapacity(it)).toList();
    Kind corner = ColumnName.of(top.text(margin)).kind();
    return IntStream.range(0, labels.size())
            .allMatch(k -> ColumnName.ordinal(Spelling.name(labels.get(k))) == k + 1)
        && (corner == Kind.RANK
            || corner == Kind.ENTRY
            || labels.stream().allMatch(it -> ColumnName.of(it).kind() == Kind.ENTRY)
            || (corner == Kind.BLANK && cells(body, k -> k > margin).anyMatch(Layout::isName)));
  }

  /** The first column holds what the others hold, and the first row does not. */
  private static boolean isBare(Row top, List<Row> body, int margin) {
    Set<String> others = cells(body, k -> k > margin).collect(Collectors.toSet());
    return top.has(margin)
        && top.filled().mapToObj(top::text).noneMatch(others::contains)
        && top.filled().allMatch(k -> ColumnName.of(top.text(k)).kind() == Kind.OTHER)
        && top.filled().allMatch(k -> isDistinct(cells(body, it -> it == k).toList()))
        && cells(body, k -> k == margin).filter(Layout::isName).anyMatch(others::contains);
  }

  private static boolean isDistinct(List<String> cells) {
    return Set.copyOf(cells).size() == cells.size();
  }

  private static Stream<String> cells(List<Row> rows, IntPredicate columns) {
    return rows.stream()
        .flatMap(row -> IntStream.range(0, row.cells().size()).filter(columns).mapToObj(row::text))
        .filter(it -> !it.isEmpty() && !Spelling.isFiller(it));
  }
}

package farsight.files;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.table.Header;
import farsight.table.Heading.Kind;
import farsight.table.Row;
import farsight.table.Table;
import java.math.BigDecimal;
import java.util.HashSet;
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

/** Reads a wide or a long table of lists, or a table of capacities. */
record ListTable(Header header, Role role, Consumer<String> warnings) {
  static Part read(Table table, Role role, Consumer<String> warnings) {
    String wanted =
        "the %s need the header %s%s"
            .formatted(
                role.word(),
                role.headers(),
                role == Role.CAPACITIES ? "" : ", or --scores for a matrix");
    Header header = Header.find(table).orElseThrow(() -> table.rows().get(0).place().error(wanted));
    ListTable reader = new ListTable(header, role, warnings);
    if (role == Role.CAPACITIES) {
      return reader.capacities();
    } else if (!Role.of(header).equals(Optional.of(role))) {
      throw header
          .row()
          .place()
          .error(wanted + "; the order of the columns tells whose ranks they are");
    }
    return header.has(role.listed) ? reader.ranked() : reader.wide();
  }

  private Part capacities() {
    int school = header.column(Kind.SCHOOL);
    int capacity = header.column(Kind.CAPACITY);
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Row row : header.body(k -> k == school || k == capacity, warnings)) {
      Part.declare(capacities, "school", row.name(school, "school"), capacity(row, capacity));
    }
    return Part.ofCapacities(header.table().place(), capacities);
  }

  private Node capacity(Row row, int column) {
    return header.table().number(row, column, "the capacity");
  }

  /** A row for each pair. A row with an owner alone declares one who lists nothing. */
  private Part ranked() {
    int owner = header.column(role.owner);
    int listed = header.column(role.listed);
    int rank = header.column(Kind.RANK);
    Map<String, Tiers> lists = new LinkedHashMap<>();
    for (Row row : header.body(k -> k == owner || k == listed || k == rank, warnings)) {
      Tiers tiers = lists.computeIfAbsent(owner(row, owner).name(""), it -> new Tiers(row.place()));
      if (row.has(listed) || row.has(rank)) {
        BigDecimal value = header.table().number(row, rank, "the rank").number("the rank");
        if (value.signum() <= 0) {
          throw row.at(rank)
              .error(
                  "the rank is "
                      + row.text(rank)
                      + ", but ranks count from 1; for an unacceptable pair, leave the row out");
        }
        tiers.add(value, row.name(listed, role.listed.word()));
      }
    }
    return part(Tiers.lists(lists), Map.of(), true);
  }

  /** A row for each owner. Her list may run on past the last heading. */
  private Part wide() {
    int owner = header.column(role.owner);
    int capacity =
        role == Role.PRIORITIES && header.has(Kind.CAPACITY) ? header.column(Kind.CAPACITY) : -1;
    List<Integer> entries = entryColumns();
    int last = entries.get(entries.size() - 1);
    boolean runsOn =
        header.headings().stream().skip(last + 1L).allMatch(it -> it.kind() == Kind.BLANK);
    Set<Integer> headed = Set.copyOf(entries);
    IntPredicate used =
        k -> k == owner || k == capacity || headed.contains(k) || (runsOn && k > last);
    Map<String, Node> lists = new LinkedHashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Row row : header.body(used, warnings)) {
      Node name = owner(row, owner);
      List<Node> list =
          IntStream.concat(
                  entries.stream().mapToInt(k -> k),
                  IntStream.range(last + 1, runsOn ? row.cells().size() : 0))
              .filter(row::has)
              .mapToObj(k -> row.name(k, role.listed.word()))
              .toList();
      Part.declare(lists, role.owner.word(), name, row.place().holding(list));
      if (capacity >= 0) {
        capacities.put(name.name(""), capacity(row, capacity));
      }
    }
    return part(lists, capacities, false);
  }

  /** A misspelt heading must not cut a choice out of every list, so one that may be is refused. */
  private List<Integer> entryColumns() {
    List<Integer> entries = header.columns(Kind.ENTRY);
    for (int k : header.columns(Kind.OTHER)) {
      Set<String> values = values(k).collect(Collectors.toSet());
      if (header.row().text(k).chars().anyMatch(Character::isDigit)
          || entries.stream().flatMap(this::values).anyMatch(values::contains)) {
        throw header
            .row()
            .at(k)
            .error(
                "the heading \"%s\" is unknown; delete its column, or use %s"
                    .formatted(header.row().text(k), role.headers()));
      }
    }
    Set<Integer> positions = new HashSet<>();
    for (int k : entries) {
      if (!positions.add(header.headings().get(k).position())) {
        throw header
            .row()
            .at(k)
            .error("the heading \"" + header.row().text(k) + "\" needs a number of its own");
      }
    }
    return entries;
  }

  private Stream<String> values(int column) {
    return header.table().rows().stream()
        .skip(header.index() + 1L)
        .filter(row -> row.has(column))
        .map(row -> Spelling.name(row.raw(column)));
  }

  private Node owner(Row row, int column) {
    return row.name(column, role.owner.word());
  }

  /** A note below the table looks just like an owner with an empty list. */
  private Part part(Map<String, Node> lists, Map<String, Node> capacities, boolean sparse) {
    List<Map.Entry<String, Node>> empty =
        lists.entrySet().stream().filter(it -> Draft.entries(it.getValue()) == 0).toList();
    if (!empty.isEmpty() && capacities.isEmpty()) {
      String others = empty.size() == 1 ? "" : ", like " + (empty.size() - 1) + " more";
      warnings.accept(
          empty
              .get(0)
              .getValue()
              .remark(
                  "%s \"%s\" lists no %s%s"
                      .formatted(
                          role.owner.word(), empty.get(0).getKey(), role.listed.word(), others)));
    }
    return new Part(header.table().place(), lists, capacities, List.of(), sparse);
  }
}

package farsight.files;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.problem.BadInputException;
import farsight.spelling.Spelling;
import farsight.table.Body;
import farsight.table.ColumnName;
import farsight.table.ColumnName.Fit;
import farsight.table.ColumnName.Kind;
import farsight.table.Header;
import farsight.table.Row;
import farsight.table.Table;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a wide or a long table of lists, or a table of capacities. */
record ListTable(Layout layout, Role role, ReadOptions options) {
  static Part read(Table table, Role role, ReadOptions options) {
    Optional<Layout> found = Layout.find(table, role, options);
    if (found.isEmpty()) {
      return ColumnTable.read(table, role, options.warnings())
          .orElseThrow(() -> notUnderstood(Header.likeliest(table), role));
    }
    Layout layout = found.get();
    Header header = layout.header();
    ListTable reader = new ListTable(layout, role, options);
    if (role == Role.CAPACITIES) {
      return reader.capacities();
    } else if (!layout.suits(role) && !header.isNamed(role.owner)) {
      throw header.error(
          "the %s need the header %s; the order of the columns tells whose ranks they are, unless you give --column %s=\"%s\"",
          role.word(), role.headers(), role.owner.word(), header.text(layout.owner()));
    }
    return layout.isLong() ? reader.ranked() : reader.wide();
  }

  private static BadInputException notUnderstood(Header header, Role role) {
    return header.error(
        "the %s need the header %s, but the headings are %s; %s",
        role.word(), role.headers(), header.shown(), role.advice());
  }

  private Header header() {
    return layout.header();
  }

  private List<Row> rows(IntPredicate used) {
    return new Body(header(), used, options.warnings()).rowsOf(layout.owner());
  }

  private Part capacities() {
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Row row : rows(k -> k == layout.owner() || k == layout.capacity())) {
      Part.declare(
          capacities, "school", owner(row, layout.owner()), capacity(row, layout.capacity()));
    }
    return Part.ofCapacities(header().table().place(), capacities);
  }

  private Node capacity(Row row, int column) {
    return header().table().number(row, column, "the capacity");
  }

  /** A row for each pair. A row with an owner alone declares one who lists nothing. */
  private Part ranked() {
    int owner = layout.owner();
    int listed = layout.listed();
    int rank = layout.rank();
    Table table = header().table();
    Map<String, Tiers> lists = new LinkedHashMap<>();
    int seats = layout.capacity();
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Row row : rows(k -> k == owner || k == listed || k == rank || k == seats)) {
      if (seats >= 0 && row.has(seats)) {
        Node capacity = capacity(row, seats);
        Node first = capacities.putIfAbsent(owner(row, owner).name(""), capacity);
        if (first != null && first.number("").compareTo(capacity.number("")) != 0) {
          throw capacity.error(
              "this school's capacity is " + first.name("") + " in an earlier row");
        }
      }
      Tiers tiers = lists.computeIfAbsent(owner(row, owner).name(""), it -> new Tiers(row.place()));
      if (Spelling.isFiller(row.text(rank)) || !(row.has(listed) || row.has(rank))) {
        continue;
      }
      if (options.scores()) {
        tiers.addScored(
            table.number(row, rank, "the score"), row.name(listed, role.listed.word()), role);
      } else {
        tiers.addRanked(table, row, rank, row.name(listed, role.listed.word()));
      }
    }
    return part(Tiers.lists(lists), capacities, Part.Shape.LONG);
  }

  /** A row for each owner. Her list may run on past the last heading. */
  private Part wide() {
    Header header = header();
    int owner = layout.owner();
    int capacity = layout.capacity();
    List<Integer> entries = entryColumns();
    int last = entries.get(entries.size() - 1);
    boolean runsOn =
        header.headings().stream().skip(last + 1L).allMatch(it -> it.kind() == Kind.BLANK);
    Set<Integer> headed = Set.copyOf(entries);
    IntPredicate used =
        k -> k == owner || k == capacity || headed.contains(k) || (runsOn && k > last);
    Map<String, Node> lists = new LinkedHashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Row row : rows(used)) {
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
    boolean oneCell =
        entries.size() == 1
            && !header.text(last).equalsIgnoreCase("choice")
            && (header.fit(last) == Fit.NAMED || header.position(last) == 0)
            && lists.values().stream().allMatch(it -> Draft.entries(it) <= 1);
    return part(lists, capacities, oneCell ? Part.Shape.ONE_CELL : Part.Shape.WIDE);
  }

  /** A misspelt heading must not cut a choice out of every list, so one that may be is refused. */
  private List<Integer> entryColumns() {
    Header header = header();
    List<Integer> entries = layout.entries();
    if (header.fit(entries.get(0)) == Fit.NAMED) {
      if (options.ranks() && entries.stream().flatMap(header::values).noneMatch(Layout::isName)) {
        throw header.error(
            "--column school names the columns of choices, and --ranks says that the columns are schools; for a matrix, leave out --column school");
      }
      return entries;
    }
    for (int k :
        header.columns(Kind.OTHER).stream()
            .filter(k -> !entries.contains(k) && k != layout.owner())
            .toList()) {
      Set<String> values =
          header.values(k).filter(it -> !Spelling.isFiller(it)).collect(Collectors.toSet());
      boolean asked = header.fit(entries.get(0)) == Fit.LOOSE;
      if ((!asked && header.text(k).chars().anyMatch(Character::isDigit))
          || entries.stream().flatMap(header::values).anyMatch(values::contains)) {
        throw header
            .at(k)
            .error(
                "the heading \"%s\" is unknown; delete its column, or name each column of the lists in turn with --column %s=HEADING",
                header.text(k), role.listed.word());
      }
    }
    Set<Integer> positions = new HashSet<>();
    for (int k : entries) {
      if (!positions.add(ColumnName.ordinal(header.text(k)))) {
        throw header
            .at(k)
            .error("the heading \"" + header.text(k) + "\" needs a number of its own");
      }
    }
    return entries;
  }

  private Node owner(Row row, int column) {
    return row.name(column, role.owner.word());
  }

  private Part part(Map<String, Node> lists, Map<String, Node> capacities, Part.Shape shape) {
    return new Part(header().table().place(), lists, capacities, List.of(), shape);
  }
}

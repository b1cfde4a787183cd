package farsight.files;

import farsight.input.Draft;
import farsight.table.ColumnName;
import farsight.table.Header;
import farsight.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the sheet of a workbook for each table: by its header, or for a matrix by its name. */
record Sheets(Source source, List<Table> tables, ReadOptions options) {
  /** The problem of a whole workbook. */
  static Draft draft(Source source, ReadOptions options) {
    Sheets sheets = new Sheets(source, source.tables(), options);
    Optional<Part> capacities =
        sheets.find(Role.CAPACITIES).map(it -> Role.CAPACITIES.read(it, Set.of(), options));
    Set<String> schools = Parts.seated(capacities);
    Part preferences = Role.PREFERENCES.read(sheets.required(Role.PREFERENCES), schools, options);
    boolean drawn =
        options.lottery().isPresent()
            && sheets.tables.size() == 1
            && options.capacity().isPresent();
    Optional<Part> priorities =
        drawn
            ? Optional.empty()
            : Optional.of(Role.PRIORITIES.read(sheets.required(Role.PRIORITIES), schools, options));
    sheets.tables.stream()
        .filter(
            table ->
                Stream.of(Role.values())
                    .noneMatch(it -> sheets.find(it).equals(Optional.of(table))))
        .forEach(table -> options.warn(table, "this sheet is not read"));
    return new Parts(preferences, priorities, capacities).draft(options);
  }

  Table required(Role role) {
    String wanted =
        options.matrices() && role != Role.CAPACITIES
            ? "name it \"" + role.word() + "\""
            : "it needs the header "
                + role.headers()
                + ", and the headings are "
                + tables.stream()
                    .map(it -> Header.likeliest(it).shown() + " in \"" + it.sheet() + "\"")
                    .collect(Collectors.joining(" and "))
                + "; "
                + role.advice();
    return find(role)
        .orElseThrow(() -> source.error("no sheet holds the " + role.word() + ": " + wanted));
  }

  private Optional<Table> find(Role role) {
    List<Table> usual = tables.stream().filter(it -> role(it).equals(Optional.of(role))).toList();
    List<Table> found =
        usual.isEmpty()
            ? tables.stream().filter(it -> role(it).isEmpty() && mayHold(it, role)).toList()
            : usual;
    if (found.size() > 1) {
      throw source.error(
          "the sheets \"%s\" and \"%s\" both hold %s; keep one",
          found.get(0).sheet(), found.get(1).sheet(), role.word());
    }
    return found.stream().findFirst();
  }

  private Optional<Role> role(Table table) {
    Optional<Role> headed = Header.find(table).flatMap(Role::of);
    return headed.isPresent() || !options.matrices() ? headed : byName(table);
  }

  /** A sheet with other headings: by its name, or else if it can be read in this role alone. */
  private boolean mayHold(Table table, Role role) {
    List<Role> possible =
        Stream.of(Role.values())
            .filter(
                it ->
                    Layout.find(table, it, options).filter(layout -> layout.suits(it)).isPresent())
            .toList();
    if (role == Role.CAPACITIES) {
      return possible.equals(List.of(role));
    }
    return byName(table)
        .filter(it -> !possible.equals(List.of(Role.CAPACITIES)))
        .map(role::equals)
        .orElse(possible.stream().findFirst().equals(Optional.of(role)));
  }

  private static Optional<Role> byName(Table table) {
    String name = table.sheet().toLowerCase(Locale.ROOT);
    if (name.contains("priorit") || ColumnName.startsWithSchools(name)) {
      return Optional.of(Role.PRIORITIES);
    }
    return Optional.of(Role.PREFERENCES)
        .filter(it -> name.contains("pref") || ColumnName.startsWithStudents(name));
  }
}

package farsight.files;

import farsight.input.Draft;
import farsight.table.Header;
import farsight.table.Heading;
import farsight.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the sheet of a workbook for each table: by its header, or for a matrix by its name. */
record Sheets(Source source, List<Table> tables, ReadOptions options) {
  /** The problem of a whole workbook. */
  static Draft draft(Source source, ReadOptions options) {
    Sheets sheets = new Sheets(source, source.tables(), options);
    Part preferences = Role.PREFERENCES.read(sheets.required(Role.PREFERENCES), options);
    Part priorities = Role.PRIORITIES.read(sheets.required(Role.PRIORITIES), options);
    Optional<Part> capacities =
        sheets.find(Role.CAPACITIES).map(it -> Role.CAPACITIES.read(it, options));
    sheets.tables.stream()
        .filter(table -> sheets.role(table).isEmpty())
        .forEach(
            table -> options.warnings().accept(table.place().remark("this sheet is not read")));
    return new Parts(preferences, Optional.of(priorities), capacities).draft(options);
  }

  Table required(Role role) {
    String wanted =
        options.scores() && role != Role.CAPACITIES
            ? "name it \"" + role.word() + "\""
            : "it needs the header "
                + role.headers()
                + (role == Role.CAPACITIES ? "" : ", or --scores for a matrix");
    return find(role)
        .orElseThrow(
            () -> source.place().error("no sheet holds the " + role.word() + ": " + wanted));
  }

  private Optional<Table> find(Role role) {
    List<Table> found = tables.stream().filter(it -> role(it).equals(Optional.of(role))).toList();
    if (found.size() > 1) {
      throw source
          .place()
          .error(
              "the sheets \"%s\" and \"%s\" both hold %s; keep one"
                  .formatted(found.get(0).sheet(), found.get(1).sheet(), role.word()));
    }
    return found.stream().findFirst();
  }

  private Optional<Role> role(Table table) {
    Optional<Role> headed = Header.find(table).flatMap(Role::of);
    String name = table.sheet().toLowerCase(Locale.ROOT);
    if (headed.isPresent() || !options.scores()) {
      return headed;
    } else if (name.contains("priorit") || Heading.startsWithSchools(name)) {
      return Optional.of(Role.PRIORITIES);
    }
    return Optional.of(Role.PREFERENCES)
        .filter(it -> name.contains("pref") || Heading.startsWithStudents(name));
  }
}

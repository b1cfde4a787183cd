package farsight.files;

import farsight.json.Node;
import farsight.problem.Ids;
import farsight.spelling.Spelling;
import farsight.table.Header;
import farsight.table.Heading.Kind;
import farsight.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one of the separate tables or dictionaries of a problem is for. */
enum Role {
  PREFERENCES(
      Kind.STUDENT,
      Kind.SCHOOL,
      "\"student, choice 1, choice 2, ...\" or \"student, school, rank\""),
  PRIORITIES(
      Kind.SCHOOL,
      Kind.STUDENT,
      "\"school, capacity, priority 1, ...\" or \"school, student, rank\""),
  CAPACITIES(Kind.SCHOOL, Kind.CAPACITY, "\"school, capacity\"");

  /** Whose lists these are. */
  final Kind owner;

  /** What they list. */
  final Kind listed;

  private final String headers;

  Role(Kind owner, Kind listed, String headers) {
    this.owner = owner;
    this.listed = listed;
    this.headers = headers;
  }

  String word() {
    return Ids.of(this);
  }

  /** The headers that such a table may have. */
  String headers() {
    return headers;
  }

  /** The two long tables have the same columns, and only their order tells them apart. */
  static Optional<Role> of(Header header) {
    if (header.has(Kind.STUDENT) && header.has(Kind.SCHOOL)) {
      boolean studentFirst = header.column(Kind.STUDENT) < header.column(Kind.SCHOOL);
      return Optional.of(studentFirst ? PREFERENCES : PRIORITIES)
          .filter(it -> header.has(Kind.RANK));
    } else if (header.has(Kind.ENTRY)) {
      return Optional.of(header.has(Kind.STUDENT) ? PREFERENCES : PRIORITIES);
    }
    return Optional.of(CAPACITIES)
        .filter(it -> header.has(Kind.SCHOOL) && header.has(Kind.CAPACITY));
  }

  Part read(Source source, ReadOptions options) {
    if (source.isTabular()) {
      List<Table> tables = source.tables();
      return read(
          tables.size() == 1 ? tables.get(0) : new Sheets(source, tables, options).required(this),
          options);
    } else if (source.form() == Source.Form.PREFLIB && this == PREFERENCES) {
      return PrefLib.read(source.text(), source.origin());
    } else if (source.form() == Source.Form.JSON || source.form() == Source.Form.YAML) {
      return dictionary(source.tree());
    }
    throw source
        .place()
        .error("the " + word() + " must be a table, or a dictionary in JSON or YAML");
  }

  Part read(Table table, ReadOptions options) {
    return options.scores() && this != CAPACITIES
        ? ScoreTable.read(table, this, options.warnings())
        : ListTable.read(table, this, options.warnings());
  }

  private Part dictionary(Node root) {
    Map<String, Node> entries = new LinkedHashMap<>();
    root.object("the " + word())
        .forEach(
            (key, value) ->
                Part.declare(entries, owner.word(), value.holding(Spelling.name(key)), value));
    return this == CAPACITIES
        ? Part.ofCapacities(root, entries)
        : Part.ofLists(root, entries, List.of());
  }
}

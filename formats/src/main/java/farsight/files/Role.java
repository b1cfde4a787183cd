package farsight.files;

import farsight.json.Node;
import farsight.problem.Ids;
import farsight.spelling.Spelling;
import farsight.table.ColumnName;
import farsight.table.ColumnName.Fit;
import farsight.table.ColumnName.Kind;
import farsight.table.Header;
import farsight.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

  /** The options that make a table of other headings understood. */
  String advice() {
    return this == CAPACITIES
        ? "add --column school=HEADING --column capacity=HEADING"
        : ("for a row for each pair, add --column student=HEADING --column school=HEADING --column rank=HEADING;"
                + " for a row for each list, add --column %s=HEADING, and --column %s=HEADING for each entry in turn;"
                + " or add --ranks (1 is best) or --scores for a matrix")
            .formatted(owner.word(), listed.word());
  }

  /** Whether a heading has this side's word for its lists. */
  boolean speaksIn(String heading) {
    return ColumnName.squeezed(heading)
        .matches(this == PRIORITIES ? "priorit.*" : "(pref|choice).*");
  }

  /** By the usual headings. The two long tables differ only in the order of their columns. */
  static Optional<Role> of(Header header) {
    if (header.hasUsual(Kind.STUDENT) && header.hasUsual(Kind.SCHOOL)) {
      boolean studentFirst =
          header.columns(Kind.STUDENT, Fit.USUAL).get(0)
              < header.columns(Kind.SCHOOL, Fit.USUAL).get(0);
      return Optional.of(studentFirst ? PREFERENCES : PRIORITIES)
          .filter(it -> header.hasUsual(Kind.RANK));
    } else if (header.hasUsual(Kind.ENTRY)) {
      return Optional.of(header.hasUsual(Kind.STUDENT) ? PREFERENCES : PRIORITIES);
    }
    return Optional.of(CAPACITIES)
        .filter(it -> header.hasUsual(Kind.SCHOOL) && header.hasUsual(Kind.CAPACITY));
  }

  /** {@code schools} are those that are known to have a capacity. */
  Part read(Source source, Set<String> schools, ReadOptions options) {
    if (source.isTabular()) {
      List<Table> tables = source.tables();
      return read(
          tables.size() == 1 ? tables.get(0) : new Sheets(source, tables, options).required(this),
          schools,
          options);
    } else if (source.form() == Form.PREFLIB && this == PREFERENCES) {
      return PrefLib.read(source.text(), source.origin());
    } else if (source.form() == Form.JSON || source.form() == Form.YAML) {
      return dictionary(source.tree());
    }
    throw source.error("the " + word() + " must be a table, or a dictionary in JSON or YAML");
  }

  Part read(Table table, Set<String> schools, ReadOptions options) {
    boolean matrix =
        (options.scores() || options.ranks())
            && this != CAPACITIES
            && Layout.find(table, this, options)
                .filter(it -> it.isLong() || options.ranks())
                .isEmpty();
    return matrix
        ? new MatrixTable(table, this, schools, options).read()
        : ListTable.read(table, this, options);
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

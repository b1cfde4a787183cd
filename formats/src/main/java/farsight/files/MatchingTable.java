package farsight.files;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.spelling.Formulas;
import farsight.spelling.Spelling;
import farsight.table.Header;
import farsight.table.Heading.Kind;
import farsight.table.Row;
import farsight.table.Table;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a matching from two columns. Without a header, the students are in the first. */
final class MatchingTable {
  /** How other programs write "no school". A school of the same name comes first. */
  private static final Set<String> NO_SCHOOL =
      Set.of("-", "none", "null", "na", "n/a", "nan", "unassigned", "unmatched");

  private MatchingTable() {}

  static Matching read(Problem problem, Source source, Consumer<String> warnings) {
    List<Table> tables = source.tables();
    if (tables.size() > 1) {
      throw source.place().error("it has " + tables.size() + " sheets, and a matching needs one");
    }
    Table table = tables.get(0);
    Optional<Header> header = Header.find(table);
    int student = header.map(it -> it.column(Kind.STUDENT)).orElse(0);
    int school = header.map(it -> it.column(Kind.SCHOOL)).orElse(1);
    List<Row> rows =
        header.map(it -> it.body(k -> k == student || k == school, warnings)).orElse(table.rows());
    if (rows.stream().noneMatch(row -> row.has(student)) && problem.studentCount() > 0) {
      throw table
          .place()
          .error("it holds no student; the matching without any is called \"empty\"");
    }
    int[] places = Matching.empty(problem).places();
    BitSet given = new BitSet();
    for (Row row : rows) {
      if (header.isEmpty() && row.filled().anyMatch(k -> k > school)) {
        throw row.place()
            .error("a matching has two columns, \"student, school\", and this row has more");
      }
      int i =
          find(problem::student, row, student).orElseThrow(() -> unknown(row, student, "student"));
      if (given.get(i)) {
        throw row.at(student).error("student \"" + problem.studentName(i) + "\" is given twice");
      }
      given.set(i);
      places[i] = place(problem, row, school);
    }
    return table.place().locating(() -> Matching.of(problem, places));
  }

  private static int place(Problem problem, Row row, int column) {
    OptionalInt school = find(problem::school, row, column);
    if (school.isEmpty()
        && row.has(column)
        && !NO_SCHOOL.contains(row.text(column).toLowerCase(Locale.ROOT))) {
      throw unknown(row, column, "school");
    }
    return school.orElse(UNASSIGNED);
  }

  /** The name as it stands, or else as a spreadsheet may have changed it. */
  private static OptionalInt find(Function<String, OptionalInt> numbers, Row row, int column) {
    String name = Formulas.unguarded(row.raw(column));
    return Stream.of(name, Spelling.name(name))
        .filter(it -> row.has(column))
        .flatMapToInt(it -> numbers.apply(it).stream())
        .findFirst();
  }

  private static BadInputException unknown(Row row, int column, String kind) {
    return row.at(column)
        .error("unknown " + kind + " \"" + row.name(column, kind).name(kind) + "\"");
  }
}

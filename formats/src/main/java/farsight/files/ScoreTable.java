package farsight.files;

import farsight.json.Node;
import farsight.table.Header;
import farsight.table.Heading;
import farsight.table.Heading.Kind;
import farsight.table.Row;
import farsight.table.Table;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a matrix of scores, with a row for each student and a column for each school. */
final class ScoreTable {
  private ScoreTable() {}

  static Part read(Table table, Role role, Consumer<String> warnings) {
    int first =
        table.rows().stream()
            .mapToInt(row -> row.filled().findFirst().orElseThrow())
            .min()
            .orElseThrow();
    Header header = header(table, first);
    Row top = header.row();
    Map<String, Tiers> bySchool = new LinkedHashMap<>();
    Map<Integer, String> schools = new LinkedHashMap<>();
    for (int k : top.filled().filter(k -> k > first).toArray()) {
      Node school = top.name(k, "school");
      Part.declare(bySchool, "school", school, new Tiers(school));
      schools.put(k, school.name(""));
    }
    Map<String, Tiers> byStudent = new LinkedHashMap<>();
    for (Row row : header.body(k -> k == first || schools.containsKey(k), warnings)) {
      Node student = row.name(first, "student");
      Tiers own = new Tiers(row.place());
      Part.declare(byStudent, "student", student, own);
      if (row.filled().count() == 1) {
        warnings.accept(row.place().remark("student \"" + student.name("") + "\" has no scores"));
      }
      for (int k : row.filled().filter(k -> k > first).toArray()) {
        Node cell = table.number(row, k, "a score");
        BigDecimal score = cell.number("a score");
        String school = Objects.requireNonNull(schools.get(k));
        if (role == Role.PRIORITIES) {
          Objects.requireNonNull(bySchool.get(school))
              .add(score.negate(), cell.holding(student.value()));
        } else if (score.signum() > 0) {
          own.add(score.negate(), cell.holding(school));
        } else if (score.signum() < 0) {
          throw cell.error(
              "a student's score is negative; write 0 or nothing for an unacceptable school");
        }
      }
    }
    return Part.ofLists(
        table.place(),
        Tiers.lists(role == Role.PRIORITIES ? bySchool : byStudent),
        List.copyOf(bySchool.keySet()));
  }

  /** The first row that reaches past the students' column. */
  private static Header header(Table table, int first) {
    Header header =
        IntStream.range(0, table.rows().size())
            .filter(r -> table.rows().get(r).filled().anyMatch(k -> k > first))
            .mapToObj(r -> Header.at(table, r))
            .findFirst()
            .orElseThrow(
                () ->
                    table
                        .place()
                        .error("a matrix of scores needs a header that names the schools"));
    if (header.has(Kind.ENTRY) || header.has(Kind.RANK)) {
      throw header
          .row()
          .place()
          .error("this is the header of lists or ranks, so --scores does not apply");
    } else if (Heading.startsWithSchools(header.row().text(first))) {
      throw header
          .row()
          .at(first)
          .error(
              "the heading \"%s\" suggests a row for each school, but both matrices need a row for each student"
                  .formatted(header.row().text(first)));
    }
    return header;
  }
}

package farsight.files;

import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.table.Header;
import farsight.table.Heading;
import farsight.table.Heading.Kind;
import farsight.table.Row;
import farsight.table.Table;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a matrix of scores or ranks, with a row for each student and a column for each school. */
record MatrixTable(Table table, Role role, ReadOptions options) {
  /** How a form heads the columns of a grid: the question, and then the school in brackets. */
  private static final Pattern GRID = Pattern.compile("(?s).*\\[([^\\[\\]]+)]");

  private static final Set<Kind> NO_SCHOOLS =
      Set.of(Kind.STUDENT, Kind.NAME, Kind.EMAIL, Kind.TIME, Kind.TOTAL);

  Part read() {
    int margin =
        table.rows().stream().flatMapToInt(row -> row.filled().limit(1)).min().orElseThrow();
    Header header = header(margin);
    boolean fromForm = header.isNamed(Kind.STUDENT) || header.has(Kind.TIME) || isGrid(header);
    int first = Math.max(margin, fromForm ? header.best(Kind.STUDENT, Kind.NAME, Kind.EMAIL) : 0);
    Map<Integer, Node> schools = schools(header, first);
    Map<String, Tiers> bySchool = new LinkedHashMap<>();
    schools.values().forEach(school -> Part.declare(bySchool, "school", school, new Tiers(school)));
    Map<String, Tiers> byStudent = new LinkedHashMap<>();
    for (Row row : header.body(k -> k == first || schools.containsKey(k), options.warnings())) {
      Node student = row.name(first, "student");
      if (Heading.of(student.name("")).kind() == Kind.CAPACITY) {
        throw student.error("a matrix cannot hold the capacities; move this row to --capacities");
      }
      Tiers own = new Tiers(row.place());
      Part.declare(byStudent, "student", student, own);
      int[] filled =
          row.filled()
              .filter(k -> schools.containsKey(k) && !Spelling.isFiller(row.text(k)))
              .toArray();
      if (filled.length == 0) {
        options
            .warnings()
            .accept(
                row.place()
                    .remark(
                        "student \"%s\" has no %s"
                            .formatted(student.name(""), options.ranks() ? "ranks" : "scores")));
      }
      for (int k : filled) {
        String school = Objects.requireNonNull(schools.get(k)).name("");
        Tiers tiers = role == Role.PRIORITIES ? Objects.requireNonNull(bySchool.get(school)) : own;
        Node listed = row.at(k).holding(role == Role.PRIORITIES ? student.value() : school);
        if (options.ranks()) {
          tiers.addRanked(table, row, k, listed);
        } else {
          tiers.addScored(table.number(row, k, "a score"), listed, role);
        }
      }
    }
    Map<String, Tiers> lists = role == Role.PRIORITIES ? bySchool : byStudent;
    warnIfUpsideDown(lists.values());
    return Part.ofLists(table.place(), Tiers.lists(lists), List.copyOf(bySchool.keySet()));
  }

  /** The first row that reaches past the students' column. */
  private Header header(int margin) {
    Header header =
        IntStream.range(0, table.rows().size())
            .filter(r -> table.rows().get(r).filled().anyMatch(k -> k > margin))
            .mapToObj(r -> Header.at(table, r, options.columns()))
            .findFirst()
            .orElseThrow(
                () -> table.place().error("a matrix needs a header that names the schools"));
    if (header.hasUsual(Kind.ENTRY) || header.hasUsual(Kind.RANK)) {
      throw header
          .row()
          .place()
          .error(
              "this is the header of lists or ranks, so "
                  + options.matrixOption()
                  + " does not apply");
    } else if (Heading.startsWithSchools(header.row().text(margin))) {
      throw header
          .row()
          .at(margin)
          .error(
              "the heading \"%s\" suggests a row for each school, but both matrices need a row for each student"
                  .formatted(header.row().text(margin)));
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

  private static Map<Integer, Node> schools(Header header, int students) {
    Row top = header.row();
    boolean grid = isGrid(header);
    Map<Integer, Node> schools = new LinkedHashMap<>();
    for (int k : top.filled().filter(k -> k != students).toArray()) {
      if (grid && GRID.matcher(top.text(k)).matches()) {
        schools.put(
            k, top.at(k).holding(Spelling.name(GRID.matcher(top.text(k)).replaceFirst("$1"))));
      } else if (!grid && !NO_SCHOOLS.contains(header.headings().get(k).kind())) {
        schools.put(k, top.name(k, "school"));
      }
    }
    return schools;
  }

  private void warnIfUpsideDown(Collection<Tiers> lists) {
    List<Tiers> telling = lists.stream().filter(Tiers::isOrdered).toList();
    long ranked = telling.stream().filter(Tiers::looksRanked).count();
    if (options.scores() && ranked * 4 > telling.size() * 3L) {
      options
          .warnings()
          .accept(
              table
                  .place()
                  .remark(
                      "these scores run 1, 2, 3 as ranks do, and the highest is taken for the best; if 1 is best, give --ranks in place of --scores"));
    } else if (options.ranks() && ranked * 4 < telling.size()) {
      options
          .warnings()
          .accept(
              table
                  .place()
                  .remark(
                      "these ranks do not run 1, 2, 3, and the lowest is taken for the best; if the highest is best, give --scores in place of --ranks"));
    }
  }
}

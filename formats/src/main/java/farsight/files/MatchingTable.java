package farsight.files;

import farsight.input.MatchingDraft;
import farsight.input.MatchingTree;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.spelling.Formulas;
import farsight.spelling.Spelling;
import farsight.table.Body;
import farsight.table.ColumnName.Fit;
import farsight.table.ColumnName.Kind;
import farsight.table.CsvTable;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a matching from a table with a row for each student, or for each school. */
record MatchingTable(Problem problem, Table table, Consumer<String> warnings) {
  static Matching read(
      Problem problem, Source source, Optional<String> choice, Consumer<String> warnings) {
    List<Table> tables = source.tables();
    if (tables.size() > 1) {
      throw source.error("it has " + tables.size() + " sheets, and a matching needs one");
    }
    Table table = tables.get(0);
    MatchingDraft names = new MatchingDraft(problem);
    if (source.form() != Form.WORKBOOK
        && table.rows().stream().allMatch(row -> row.filled().count() == 1)
        && table.rows().stream()
            .anyMatch(row -> row.text(0).contains(" ") && names.student(row.text(0)).isEmpty())) {
      table = CsvTable.read(source.text().replaceAll("\\h+", " "), source.origin(), ' ');
    }
    return new MatchingTable(problem, table, warnings).read(choice);
  }

  private Matching read(Optional<String> choice) {
    Optional<Header> found = Header.find(table).or(this::otherHeader);
    if (found.isEmpty()) {
      return bare(table.rows(), choice);
    }
    Header header = found.get();
    int student = students(header);
    if (student < 0) {
      return bare(new Body(header, k -> true, warnings).rows(), choice);
    }
    List<Integer> schools = schools(header, student, choice);
    List<Row> rows = new Body(header, k -> k == student || schools.contains(k), warnings).rows();
    if (rows.stream().noneMatch(row -> row.has(student)) && problem.studentCount() > 0) {
      throw table.error("it holds no student; the matching without any is called \"empty\"");
    }
    Map<String, Matching> all = new LinkedHashMap<>();
    for (int school : schools) {
      MatchingDraft places = new MatchingDraft(problem);
      for (Row row : rows) {
        if (school < student && places.student(text(row, student)).isEmpty()) {
          places.fill(cell(row, school), roster(places, row, k -> k == student));
        } else if (row.has(student) || row.has(school)) {
          row.name(student, "student");
          places.put(cell(row, student), cell(row, school));
        }
      }
      all.put(header.text(school), places.matching(table.place()));
    }
    return MatchingTree.chosen(all, choice, table.place());
  }

  /** A row that names nobody, just above one that does. */
  private Optional<Header> otherHeader() {
    MatchingDraft names = new MatchingDraft(problem);
    Predicate<Row> named =
        row ->
            row.filled()
                .mapToObj(k -> text(row, k))
                .anyMatch(it -> names.student(it).isPresent() || names.school(it).isPresent());
    int above = (int) table.rows().stream().takeWhile(named.negate()).count() - 1;
    if (above < 0 || above == table.rows().size() - 1) {
      return Optional.empty();
    }
    Header header = Header.inRow(table, above);
    Row row = header.row();
    boolean worded =
        row.filled().anyMatch(k -> header.kind(k) != Kind.OTHER || namesMatching(row.text(k)));
    // Where every student has a row below it, it cannot be one of theirs.
    boolean all =
        table.rows().stream().skip(above + 1L).filter(named).count() == problem.studentCount();
    if (row.filled().count() > 1 && !worded && !all) {
      throw mayBeData(row);
    }
    return Optional.of(header).filter(it -> row.filled().count() > 1);
  }

  /** By its heading, or else the first column that holds only students. */
  private int students(Header header) {
    int headed = header.best(Kind.STUDENT);
    MatchingDraft names = new MatchingDraft(problem);
    if (headed >= 0) {
      // Under "school, students", a roster may run on past the last heading.
      boolean rosters =
          headed == 1 && header.best(Kind.SCHOOL) == 0 && header.filled().count() == 2;
      return rosters ? -1 : headed;
    }
    return header
        .filled()
        .filter(k -> header.kind(k) != Kind.SCHOOL && header.values(k).findAny().isPresent())
        .filter(k -> header.values(k).allMatch(it -> names.student(it).isPresent()))
        .filter(k -> k == 0 || header.best(Kind.SCHOOL) != 0 || header.filled().count() == 2)
        .findFirst()
        .orElse(-1);
  }

  /** The columns that may each be a matching, as in a comparison of mechanisms. */
  private List<Integer> schools(Header header, int student, Optional<String> choice) {
    Row top = header.row();
    List<Integer> others = top.filled().filter(k -> k != student).boxed().toList();
    List<Integer> chosen =
        others.stream()
            .filter(k -> choice.filter(top.text(k)::equalsIgnoreCase).isPresent())
            .toList();
    MatchingDraft names = new MatchingDraft(problem);
    return Stream.of(
            chosen,
            header.columns(Kind.SCHOOL, Fit.USUAL),
            others.stream().filter(k -> namesMatching(top.text(k))).toList(),
            others.stream()
                .filter(k -> header.values(k).anyMatch(it -> names.school(it).isPresent()))
                .toList(),
            others.size() == 1 ? others : List.<Integer>of())
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                top.error(
                    "a matching needs the header \"student, school\", but the headings are "
                        + header.shown()));
  }

  /** Rows of a student and her school, or of a school and its students. */
  private Matching bare(List<Row> rows, Optional<String> choice) {
    MatchingDraft places = new MatchingDraft(problem);
    int margin = Table.margin(rows);
    List<Row> body =
        rows.stream().dropWhile(row -> rows.size() > 1 && isTitle(places, row, margin)).toList();
    if (body.isEmpty()) {
      throw table.error("it holds no student; the matching without any is called \"empty\"");
    }
    if (body.stream()
        .allMatch(
            row ->
                row.filled().count() == 1
                    && places.student(text(row, margin)).isPresent()
                    && row.cells().size() <= margin + 1)) {
      throw body.get(0)
          .error(
              "it names students and no school; write a second column with each student's school, or - for none");
    }
    boolean bySchool =
        rows.size() < table.rows().size()
            && Header.find(table).filter(it -> it.best(Kind.SCHOOL) == margin).isPresent();
    for (Row row : body) {
      if (bySchool || places.isSchoolAlone(text(row, margin))) {
        places.fill(cell(row, margin), roster(places, row, k -> k > margin));
      } else if (row.filled().anyMatch(k -> k > margin + 1)) {
        throw row.error("a matching has two columns, \"student, school\", and this row has more");
      } else {
        row.name(margin, "student");
        places.put(cell(row, margin), cell(row, margin + 1));
      }
    }
    MatchingTree.refuse(choice, table.place());
    return places.matching(table.place());
  }

  /** A title has no word that is even nearly a name. */
  private boolean isTitle(MatchingDraft places, Row row, int margin) {
    String first = row.text(margin);
    if (row.filled().count() > 1
        || places.student(first).isPresent()
        || places.school(first).isPresent()) {
      return false;
    }
    Set<String> words =
        Stream.of(first.split("[\\h,;:|]+", -1)).map(Spelling::folded).collect(Collectors.toSet());
    if (IntStream.range(0, problem.studentCount())
        .mapToObj(problem::studentName)
        .filter(it -> !Table.isNumber(it))
        .map(Spelling::folded)
        .anyMatch(words::contains)) {
      throw mayBeData(row);
    }
    return true;
  }

  private static boolean namesMatching(String heading) {
    return StandardMechanism.named(heading).isPresent() || heading.matches("(?i)match(ed|ing)?");
  }

  private static BadInputException mayBeData(Row row) {
    return row.error(
        "\"%s\" may be a header, or may be data with names that are unknown; mend the names, or write the header \"student, school\"",
        String.join(",", row.cells()));
  }

  /** A cell may hold several students. */
  private static List<Node> roster(MatchingDraft places, Row row, IntPredicate columns) {
    List<Node> students = new ArrayList<>();
    for (int k : row.filled().filter(columns).toArray()) {
      Node cell = cell(row, k);
      String text = cell.name("");
      String separator = Stream.of(";", ",", "|").filter(text::contains).findFirst().orElse(" ");
      (places.student(text).isPresent() ? List.of(text) : Cells.split(text, separator))
          .forEach(name -> students.add(cell.holding(name)));
    }
    return students;
  }

  private static Node cell(Row row, int column) {
    return row.at(column).holding(row.has(column) ? Formulas.unguarded(row.shown(column)) : null);
  }

  private static String text(Row row, int column) {
    return Formulas.unguarded(row.shown(column));
  }
}

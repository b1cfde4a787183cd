package farsight.files;

import farsight.spelling.Spelling;
import farsight.table.ColumnName;
import farsight.table.ColumnName.Fit;
import farsight.table.ColumnName.Kind;
import farsight.table.Header;
import farsight.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which columns of a table hold what. An absent column is -1.
 *
 * @param listed in a long table, the column of those who are ranked
 * @param rank in a long table, the column of their ranks or scores
 * @param entries in a wide table, the columns of a list, best first
 */
record Layout(Header header, int owner, int listed, int rank, int capacity, List<Integer> entries) {
  /** The first row that can head a table of this role. */
  static Optional<Layout> find(Table table, Role role, ReadOptions options) {
    return Header.candidates(table, options.columns())
        .flatMap(header -> of(header, role, options).stream())
        .findFirst();
  }

  private static Optional<Layout> of(Header header, Role role, ReadOptions options) {
    int owner = header.best(role.owner, Kind.NAME, Kind.EMAIL);
    if (owner < 0 || header.filled().count() < 2) {
      return Optional.empty();
    }
    int capacity = role == Role.PREFERENCES ? -1 : header.best(Kind.CAPACITY);
    if (role == Role.CAPACITIES) {
      return Optional.of(new Layout(header, owner, -1, -1, capacity, List.of()))
          .filter(it -> capacity >= 0);
    }
    List<Integer> named = header.columns(role.listed, Fit.NAMED);
    List<Integer> numbered = numbered(header);
    if (named.size() > 1) {
      return Optional.of(new Layout(header, owner, -1, -1, capacity, named));
    } else if (numbered.isEmpty() || header.isNamed(Kind.RANK)) {
      int listed = header.best(role.listed);
      int rank =
          listed < 0
              ? -1
              : options.scores() ? header.best(Kind.SCORE) : header.best(Kind.RANK, Kind.ENTRY);
      if (rank >= 0) {
        return Optional.of(
            new Layout(
                header,
                owner,
                listed,
                rank,
                options.capacity().isPresent() ? -1 : capacity,
                List.of()));
      }
    }
    List<Integer> entries =
        numbered.isEmpty() ? unnumbered(header, role) : withFirst(header, numbered);
    // A table that names only the other side's owners is the other side's.
    boolean foreign = !header.has(role.owner) && header.has(role.listed) && named.isEmpty();
    return Optional.of(new Layout(header, owner, -1, -1, capacity, entries))
        .filter(it -> !entries.isEmpty() && !foreign);
  }

  private static List<Integer> numbered(Header header) {
    Set<Integer> usual =
        header.columns(Kind.ENTRY, Fit.USUAL).stream()
            .map(header::position)
            .collect(Collectors.toSet());
    List<Integer> numbered =
        header.columns(Kind.ENTRY).stream()
            .filter(k -> header.text(k).matches("(?s).*[0-9].*") || header.position(k) > 0)
            .filter(k -> header.fit(k) == Fit.USUAL || !usual.contains(header.position(k)))
            .toList();
    if (!numbered.isEmpty() || header.has(Kind.ENTRY) || header.has(Kind.RANK)) {
      return numbered;
    }
    // "1" and "school 1" also head a matrix, but not over names.
    List<Integer> bare =
        header.columns(Kind.OTHER).stream()
            .filter(k -> ColumnName.ordinal(header.text(k)) > 0)
            .sorted(Comparator.comparingInt(k -> ColumnName.ordinal(header.text(k))))
            .toList();
    return bare.stream().flatMap(header::values).anyMatch(Layout::isName) ? bare : List.of();
  }

  static boolean isName(String cell) {
    return !Table.isNumber(cell)
        && !Spelling.isFiller(cell)
        && !cell.matches("(?i)[0-9]+(st|nd|rd|th).*");
  }

  /** "choice" before "choice 2" is a choice too. A lone "priority" beside them is not. */
  private static List<Integer> withFirst(Header header, List<Integer> numbered) {
    int first = numbered.get(0);
    String next = ColumnName.squeezed(header.text(first));
    return Stream.concat(
            header.columns(Kind.ENTRY, Fit.USUAL).stream()
                .filter(k -> k < first && !numbered.contains(k))
                .filter(k -> next.contains(ColumnName.squeezed(header.text(k)))),
            numbered.stream())
        .toList();
  }

  private static List<Integer> unnumbered(Header header, Role role) {
    List<Integer> named = header.columns(role.listed, Fit.NAMED);
    List<Integer> usual = header.columns(Kind.ENTRY, Fit.USUAL);
    List<Integer> all = usual.isEmpty() ? header.columns(Kind.ENTRY) : usual;
    List<Integer> own = all.stream().filter(k -> role.speaksIn(header.text(k))).toList();
    if (all.isEmpty() && named.isEmpty()) {
      // Under "ranking" may stand a rank, or a whole list.
      return header.columns(Kind.RANK).stream()
          .filter(k -> header.values(k).anyMatch(Layout::isName))
          .toList();
    } else if (all.isEmpty()) {
      // Beside a column that may hold ranks, it may as well belong to a long table.
      return header.has(Kind.OTHER) || header.has(Kind.SCORE) ? List.of() : named;
    }
    return own.isEmpty() ? all : own;
  }

  boolean isLong() {
    return listed >= 0;
  }

  /** The two long tables have the same columns, so something must tell whose ranks they are. */
  boolean suits(Role role) {
    return !isLong() || owner < listed || role.speaksIn(header.text(rank));
  }
}

package farsight.table;

import farsight.table.ColumnName.Kind;

/** The user's word on what the column with this heading holds. */
public record NamedColumn(Kind kind, String heading) {
  /** Letter case, spaces and punctuation do not count, unless the heading has nothing else. */
  public boolean heads(String cell) {
    String wanted = ColumnName.squeezed(heading);
    return wanted.isEmpty()
        ? heading.equals(cell.strip())
        : wanted.equals(ColumnName.squeezed(cell));
  }
}

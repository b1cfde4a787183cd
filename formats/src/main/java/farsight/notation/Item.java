package farsight.notation;

import farsight.json.Node;
import farsight.notation.Block.Cell;
import farsight.notation.Tables.Reading;
import farsight.problem.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A piece of a text, before all its owners are known. */
sealed interface Item {
  /** A label and a list. {@code line} is their text, in case it proves to be prose. */
  record Candidate(WrittenList listing, String line, boolean inTable) implements Item {}

  /** Text with no label that may be an owner. */
  record Words(String text, Node place) implements Item {}

  /** The ways in which one table can be read, with that by columns first. */
  record Ways(List<Reading> readings) implements Item {
    /** A way that meets a capacity which is no number is left out, unless both ways do. */
    static Ways of(List<List<Cell>> rows, List<Optional<Title>> titles, Preview preview) {
      List<Reading> readings = new ArrayList<>();
      List<BadInputException> refusals = new ArrayList<>();
      for (Supplier<Reading> way :
          List.<Supplier<Reading>>of(
              () -> Tables.byColumns(rows, titles, preview),
              () -> Tables.byRows(rows, titles, preview))) {
        try {
          readings.add(way.get());
        } catch (BadInputException refusal) {
          refusals.add(refusal);
        }
      }
      // The other way would take the word "capacity" for a name, or the capacities for a list.
      if (!refusals.isEmpty()
          && readings.stream()
              .allMatch(it -> it.lists().stream().allMatch(list -> list.seats().isEmpty()))) {
        throw refusals.get(0);
      }
      return new Ways(readings);
    }
  }
}

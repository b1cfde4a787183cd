package farsight.notation;

import farsight.notation.Block.Cell;
import farsight.notation.Item.Candidate;
import farsight.notation.Item.Ways;
import farsight.notation.Item.Words;
import farsight.notation.Tables.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The lists of a text. Every other line or cell of it is plainly prose, or is refused. */
record Contents(List<WrittenList> lists, Owners names, Capacities capacities, Remarks prose) {
  static Contents of(List<Block> blocks, UnaryOperator<String> naming) {
    Owners names = new Owners(naming);
    Capacities capacities = new Capacities(names);
    List<Item> items = ListFinder.find(new Preview(blocks, naming), capacities);
    List<WrittenList> candidates = all(items, Candidate.class).map(Candidate::listing).toList();
    List<Reading> readings =
        Orientation.choose(all(items, Ways.class).toList(), candidates, naming);
    candidates.forEach(it -> names.add(it.label()));
    readings.forEach(it -> it.lists().forEach(list -> names.add(list.label())));

    Remarks prose = new Remarks(names, capacities);
    List<WrittenList> lists = new ArrayList<>();
    int table = 0;
    for (Item item : items) {
      if (item instanceof Ways) {
        lists.addAll(accepted(readings.get(table++), names, capacities));
      } else if (item instanceof Words it) {
        prose.read(it.text(), it.place(), !lists.isEmpty());
      } else if (item instanceof Candidate it) {
        WrittenList listing = it.listing();
        String text = listing.cells().get(0);
        if (readings.isEmpty() ? !text.contains("μ") : isListAmongTables(it, names)) {
          String list = Remarks.listPart(text, names);
          lists.add(listing.holding(list));
          prose.read(text.substring(list.length()), listing.place(), true);
        } else {
          prose.read(text.contains("μ") ? it.line() : text, listing.place(), true);
        }
      }
    }
    return new Contents(lists, names, capacities, prose);
  }

  private static <T extends Item> Stream<T> all(List<Item> items, Class<T> kind) {
    return items.stream().filter(kind::isInstance).map(kind::cast);
  }

  /**
   * Around tables, a paper has words too, and a line with a colon is a list only if it lists
   * owners.
   */
  private static boolean isListAmongTables(Candidate candidate, Owners names) {
    WrittenList listing = candidate.listing();
    String text = listing.cells().get(0);
    return listing.label().isMarked()
        || listing.seats().isPresent()
        || candidate.inTable()
        || (names.share(text) > 0.5 && !text.contains("μ"));
  }

  private static List<WrittenList> accepted(Reading reading, Owners names, Capacities capacities) {
    for (Cell cell : reading.disorder()) {
      throw cell.error(
          "the rank \"%s\" is out of order; ranks must rise, with tied names in one cell",
          cell.text());
    }
    for (Cell cell : reading.strays()) {
      if (names.share(cell.text()) > 0 || Owners.number(names.of(cell.text())).matches("[0-9]+")) {
        throw cell.error("\"%s\" is in a row or column that has no heading", names.of(cell.text()));
      }
    }
    reading
        .capacities()
        .forEach(it -> capacities.add(it.label().owner(), it.seats().orElseThrow()));
    return reading.lists();
  }
}

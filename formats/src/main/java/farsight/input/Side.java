package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.spelling.Spelling;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The declared students or schools, as the other side lists them. */
final class Side {
  private final String kind;
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** The last list that held each member, shifted up by one to make room for being unassigned. */
  private final int[] lastList;

  private final boolean firstOfRepeats;
  private int lists;

  Side(String kind, Collection<String> names, boolean firstOfRepeats) {
    this.firstOfRepeats = firstOfRepeats;
    this.kind = kind;
    this.names = List.copyOf(names);
    names.forEach(name -> numbers.put(name, numbers.size()));
    lastList = new int[names.size() + 1];
  }

  List<String> names() {
    return names;
  }

  /**
   * The owner's list as a strict order, with its ties broken by her draw. Each is reported in that
   * order.
   */
  int[] order(String owner, Node list, Optional<Long> draw, Consumer<int[]> ties) {
    Stoppable.check();
    lists++;
    String entry = "an entry in the list of " + owner;
    int[] order = new int[Draft.entries(list)];
    int filled = 0;
    for (Node item : list.array("the list of " + owner)) {
      if (item.isArray()) {
        int[] tie = untied(owner, entry, item, draw);
        ties.accept(tie);
        for (int member : tie) {
          order[filled++] = member;
        }
      } else {
        boolean unassigned = item.isNull() && kind.equals("school");
        int member = unassigned ? UNASSIGNED : number(owner, entry, item);
        if (isFirst(owner, item, member)) {
          order[filled++] = member;
        }
      }
    }
    return filled == order.length ? order : Arrays.copyOf(order, filled);
  }

  private int[] untied(String owner, String entry, Node tie, Optional<Long> draw) {
    List<Node> items = tie.array(entry);
    int[] members =
        items.stream()
            .filter(it -> isFirst(owner, it, number(owner, entry, it)))
            .mapToInt(it -> number(owner, entry, it))
            .toArray();
    if (items.isEmpty()) {
      throw tie.error("the list of " + owner + " holds an empty tie");
    } else if (members.length <= 1) {
      return members;
    } else if (draw.isEmpty()) {
      throw tie.error(
          "%s has a tie between %ss \"%s\" and \"%s\"; to break ties, give --tie-break lottery --seed S",
          owner, kind, names.get(members[0]), names.get(members[1]));
    }
    return Lottery.ordered(Arrays.stream(members), draw.get(), names::get);
  }

  private int number(String owner, String entry, Node item) {
    String name = item.name(entry);
    Integer number = numbers.get(name);
    if (number == null) {
      number = numbers.get(Spelling.name(name));
    }
    if (number == null) {
      String near =
          names.stream()
              .filter(it -> Spelling.folded(it).equals(Spelling.folded(name)))
              .findFirst()
              .map(it -> "; is it \"" + it + "\"?")
              .orElse("");
      throw item.error(owner + " lists an unknown " + kind + ", " + JsonWriter.line(item) + near);
    }
    return number;
  }

  private boolean isFirst(String owner, Node item, int member) {
    boolean first = lastList[member + 1] != lists;
    if (!first && !firstOfRepeats) {
      throw item.error(
          "%s lists %s twice; --repeats first keeps the first mention",
          owner, JsonWriter.line(item));
    }
    lastList[member + 1] = lists;
    return first;
  }
}

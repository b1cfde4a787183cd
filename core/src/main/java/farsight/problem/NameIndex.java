package farsight.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The names of one side of a problem, in declared order. */
final class NameIndex {
  private final List<String> names;
  private final Map<String, Integer> numbers;

  NameIndex(String side, List<String> names) {
    this.names = List.copyOf(names);
    numbers = new HashMap<>(names.size() * 4 / 3 + 1);
    for (String name : names) {
      if (numbers.put(name, numbers.size()) != null) {
        throw new BadInputException(side + " \"" + name + "\" is declared twice");
      }
    }
  }

  static NameIndex numbered(String prefix, int count) {
    List<String> names = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      names.add(prefix + k);
    }
    return new NameIndex(prefix, names);
  }

  List<String> list() {
    return names;
  }

  OptionalInt number(String name) {
    Integer number = numbers.get(name);
    return number == null ? OptionalInt.empty() : OptionalInt.of(number);
  }
}

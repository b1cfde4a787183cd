package farsight.exhibit;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.Valuation;
import farsight.problem.Matching;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of a quantifier's variables, as tables. Students and places fill the cells of one. A
 * matching or a set stands in a table of its own, to which that one refers by number.
 */
public final class Valuations {
  private final Words words;
  private final Map<Matching, Integer> matchings = new LinkedHashMap<>();
  private final Map<List<Matching>, Integer> sets = new LinkedHashMap<>();

  private Valuations(Words words) {
    this.words = words;
  }

  /** One witness, whose matchings stand under the names of their variables. */
  public static List<Panel> one(Words words, Valuation witness) {
    Valuations shown = new Valuations(words);
    Map<String, Valuation.Value> others = new LinkedHashMap<>();
    List<Panel.Entry> named = new ArrayList<>();
    witness
        .values()
        .forEach(
            (name, value) -> {
              if (value instanceof Valuation.Assignment it) {
                named.add(new Panel.Entry("", name, it.matching()));
              } else {
                others.put(name, value);
              }
            });
    List<Panel> panels = new ArrayList<>();
    if (!others.isEmpty()) {
      panels.add(shown.table(List.of(new Valuation(others))));
    }
    panels.add(new Panel.Matchings(words, Panel.Matchings.Kind.ROLES, named));
    panels.addAll(shown.referred());
    panels.add(shown.data(List.of(witness), false));
    return panels;
  }

  /** One item or more. If each is one matching or one set, its number is that of the item. */
  public static List<Panel> many(Words words, List<Valuation> items) {
    Valuations shown = new Valuations(words);
    List<Panel> panels = new ArrayList<>(List.of(shown.table(items)));
    if (items.get(0).values().size() == 1 && !shown.referred().isEmpty()) {
      panels.clear();
    }
    panels.addAll(shown.referred());
    panels.add(shown.data(items, true));
    return panels;
  }

  private Panel table(List<Valuation> rows) {
    return Panel.Table.of(
        List.copyOf(rows.get(0).values().keySet()),
        rows.stream().map(it -> it.values().values().stream().map(this::cell).toList()));
  }

  private String cell(Valuation.Value value) {
    if (value instanceof Valuation.Student it) {
      return words.student(it.student());
    } else if (value instanceof Valuation.Place it) {
      return words.cell(it.place());
    } else if (value instanceof Valuation.Assignment it) {
      return "matching " + matchings.computeIfAbsent(it.matching(), key -> matchings.size() + 1);
    }
    return "set "
        + sets.computeIfAbsent(((Valuation.StableSet) value).members(), key -> sets.size() + 1);
  }

  private List<Panel> referred() {
    List<Panel> panels = new ArrayList<>();
    if (!matchings.isEmpty()) {
      panels.add(Panel.Matchings.numbered(words, List.copyOf(matchings.keySet())));
    }
    if (!sets.isEmpty()) {
      List<Panel.Entry> members = new ArrayList<>();
      // The members are numbered on from the matchings, so that no two have the same symbol.
      sets.forEach(
          (set, number) ->
              set.forEach(
                  it ->
                      members.add(
                          new Panel.Entry(
                              number.toString(),
                              Integer.toString(matchings.size() + members.size() + 1),
                              it))));
      panels.add(new Panel.Matchings(words, Panel.Matchings.Kind.SETS, members));
    }
    return panels;
  }

  /** A row for each item or, if it has matchings, for each student in each of them. */
  private Panel data(List<Valuation> items, boolean numbered) {
    return new Panel.Data(
        () -> {
          List<List<String>> rows = new ArrayList<>();
          for (int k = 0; k < items.size(); k++) {
            for (List<Cell> row : rows(items.get(k), numbered ? k + 1 : 0)) {
              if (rows.isEmpty()) {
                rows.add(row.stream().map(Cell::heading).toList());
              }
              rows.add(row.stream().map(Cell::text).toList());
            }
          }
          return rows;
        });
  }

  private record Cell(String heading, String text) {}

  private List<List<Cell>> rows(Valuation item, int number) {
    List<Cell> lead = new ArrayList<>();
    Map<String, List<Matching>> held = new LinkedHashMap<>();
    item.values()
        .forEach(
            (name, value) -> {
              if (value instanceof Valuation.Assignment it) {
                held.put(name, List.of(it.matching()));
              } else if (value instanceof Valuation.StableSet it) {
                held.put(name, it.members());
              } else {
                lead.add(
                    new Cell(
                        name,
                        value instanceof Valuation.Place it ? school(it.place()) : cell(value)));
              }
            });
    if (held.isEmpty()) {
      return List.of(lead);
    } else if (number > 0) {
      lead.add(0, new Cell("item", Integer.toString(number)));
    }
    boolean hasSet =
        item.values().values().stream().anyMatch(Valuation.StableSet.class::isInstance);
    List<List<Cell>> rows = new ArrayList<>();
    held.forEach(
        (name, members) -> {
          for (int k = 0; k < members.size(); k++) {
            for (int i = 0; i < words.problem().studentCount(); i++) {
              List<Cell> row = new ArrayList<>(lead);
              if (held.size() > 1) {
                row.add(new Cell("variable", name));
              }
              if (hasSet) {
                row.add(new Cell("member", Integer.toString(k + 1)));
              }
              row.add(new Cell("student", words.student(i)));
              row.add(new Cell("school", school(members.get(k).place(i))));
              rows.add(row);
            }
          }
        });
    return rows;
  }

  private String school(int place) {
    return place == UNASSIGNED ? "" : words.problem().schoolName(place);
  }
}

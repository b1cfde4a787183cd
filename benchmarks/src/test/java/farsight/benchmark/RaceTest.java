package farsight.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.query.Environment;
import farsight.command.table.Commands;
import farsight.exhibit.Outcome;
import farsight.json.Node;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final Node QUERY = Family.ALL.get(0).query(6);

  private record Fixed(String name, Optional<String> answer, boolean missed) implements Contender {
    @Override
    public Optional<Timing> answer(Node query, double allowedSeconds) {
      return Optional.of(new Timing(answer, missed, 1, 1));
    }
  }

  @Test
  void aWrongAnswerFailsTheRunAndAnUnknownDoesNot() {
    Contender three = new Fixed("a", Optional.of("yes 3"), false);
    assertEquals(
        "yes 3",
        Race.run(QUERY, List.of(three, new Fixed("b", Optional.empty(), false)), 1).answer());
    assertThrows(
        IllegalStateException.class,
        () -> Race.run(QUERY, List.of(three, new Fixed("b", Optional.of("yes 4"), false)), 1));
    assertThrows(
        IllegalStateException.class,
        () -> Race.run(QUERY, List.of(new Fixed("b", Optional.of("no"), true)), 1));
  }

  @Test
  void everyFamilyGivesAQueryThatCanBeAnswered() {
    for (Family family : Family.ALL) {
      Outcome outcome = Commands.ask(family.query(6), Environment.plain()).outcome();
      assertTrue(
          outcome == Outcome.NO || (outcome == Outcome.YES && !family.name().startsWith("no")),
          family.name());
    }
  }
}

package farsight.command.conjecture;

import farsight.command.query.Command;
import farsight.conjecture.ClaimKind;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Witness;
import farsight.property.Stability;
import farsight.text.NoPathWords;
import farsight.text.NoStableSetWords;
import farsight.text.Words;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Why a named claim fails on a counterexample, in sentences. */
record WitnessWords(Statement statement, Counterexample found, Words words) {
  List<String> sentences() {
    Witness witness = found.witness();
    if (witness instanceof Witness.Unreached it) {
      return unreached(it);
    } else if (witness instanceof Witness.NoSet it) {
      return NoStableSetWords.sentences(words, found.outcome().stream().toList(), it.reason());
    } else if (witness instanceof Witness.OtherSet it) {
      return Command.join(
          List.of("This is a farsighted stable set:"),
          it.members().stream().map(words::matching).toList());
    } else if (witness instanceof Witness.Falsified it) {
      return List.of(
          "The formula is false" + (it.values().isPresent() ? ", as these values show." : "."));
    } else if (witness instanceof Witness.Blocked it) {
      return List.of(blocked(it.pair()));
    } else if (witness instanceof Witness.Dominated it) {
      return List.of(
          words.matching(it.matching()) + " is better for some students, and worse for none.");
    }
    Witness.Manipulated it = (Witness.Manipulated) witness;
    return List.of(
        "By reporting the list [%s], %s gets %s, which she prefers to %s. The outcome is then [%s]."
            .formatted(
                it.report().stream().map(words::place).collect(Collectors.joining(",")),
                words.student(it.student()),
                words.place(it.matching().place(it.student())),
                words.place(found.outcome().orElseThrow().place(it.student())),
                words.pairs(it.matching())));
  }

  private List<String> unreached(Witness.Unreached witness) {
    OptionalInt maxLength =
        statement.claim().is(ClaimKind.WITHIN) ? statement.maxLength() : OptionalInt.empty();
    String bound =
        maxLength.isPresent() ? " of at most " + Words.count(maxLength.getAsInt(), "move") : "";
    return Command.join(
        List.of(
            "There is no path%s from %s to the outcome."
                .formatted(bound, words.matching(witness.matching()))),
        new NoPathWords(
                words, found.rules(), witness.matching(), found.outcome().orElseThrow(), maxLength)
            .sentences(witness.reason()));
  }

  private String blocked(Stability.BlockingPair pair) {
    return "%s prefers %s to her place in the outcome, and %s."
        .formatted(
            words.student(pair.student()),
            words.place(pair.place()),
            pair.envied().isPresent()
                ? "outranks " + words.student(pair.envied().getAsInt()) + " there"
                : "it has room");
  }
}

package farsight.files;

import farsight.formula.Formula;
import farsight.formula.Script;
import farsight.formula.Vocabulary;
import farsight.input.MatchingNotation;
import farsight.problem.BadInputException;
import farsight.problem.Digits;
import farsight.problem.Problem;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * The target for Jazzer, which needs only this method's name. The first byte chooses the reader,
 * and any input must end in a result, or in a refusal that names it.
 */
public final class ParserFuzzer {
  private static final Problem EXAMPLE = Digits.example(1);

  private ParserFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    try {
      read(Math.floorMod(input[0], 9), Arrays.copyOfRange(input, 1, input.length));
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      if (!message.startsWith("input")) {
        throw new AssertionError(message, e);
      }
    }
  }

  private static void read(int reader, byte[] bytes) {
    ReadOptions plain = ReadOptions.defaults().withLottery(1).withWarnings(it -> {});
    ReadOptions seats = plain.withCapacity(1).withFirstOfRepeats();
    Source source =
        Source.read(new ByteArrayInputStream(bytes), reader == 2 ? "input.tex" : "input", plain);
    switch (reader) {
      case 0, 2 -> ProblemFiles.read(source, plain);
      case 1 -> ProblemFiles.read(source, seats);
      case 3 -> ProblemFiles.read(source, Optional.empty(), Optional.empty(), seats);
      case 4 -> ProblemFiles.read(source, Optional.empty(), Optional.empty(), seats.withRanks());
      case 5 ->
          ProblemFiles.read(source, Optional.of(source), Optional.empty(), seats.withScores());
      case 6 -> MatchingFile.read(EXAMPLE, source, Optional.empty(), warning -> {});
      case 7 ->
          Formula.question(
              new Script("input", new String(bytes, StandardCharsets.UTF_8)),
              Vocabulary.of(EXAMPLE));
      default ->
          MatchingNotation.read(
              EXAMPLE, new String(bytes, StandardCharsets.UTF_8), source.place(), false);
    }
  }
}

package farsight.command.path;

import farsight.cnf.Cnf;
import farsight.command.saved.Fault;
import farsight.evidence.Obligation;
import farsight.io.FileFailures;
import farsight.limit.Budget;
import farsight.problem.BadInputException;
import farsight.proof.DrupChecker;
import farsight.text.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the files of a proof against formulas that were rebuilt from the query. */
final class ProofCheck {
  private static final Pattern NUMBERS = Pattern.compile("\\s+");

  private ProofCheck() {}

  static void run(
      ProofFolder folder, List<Obligation> obligations, Budget budget, Consumer<String> log) {
    Fault.unless(
        !obligations.isEmpty(), "it names a proof, but no formula stands for its certificate");
    for (int k = 0; k < obligations.size(); k++) {
      Cnf cnf = obligations.get(k).cnf();
      requireSame(folder.formula(k), cnf);
      int steps = requireRefutation(folder.proof(k), cnf, budget);
      log.accept(
          "checked the DRUP proof "
              + folder.proof(k)
              + " ("
              + Words.count(steps, "step")
              + ") against the formula rebuilt from the query");
    }
  }

  private static void requireSame(Path file, Cnf cnf) {
    Iterator<String> expected =
        Stream.concat(
                Stream.of("p cnf " + cnf.variableCount() + " " + cnf.clauses().size()),
                cnf.clauses().stream().map(Cnf::line))
            .iterator();
    eachLine(
        file,
        (line, place) ->
            Fault.unless(
                expected.hasNext() && expected.next().equals(line),
                place + " is not in the formula of this query"));
    Fault.unless(!expected.hasNext(), file + " ends before the formula of this query does");
  }

  private static int requireRefutation(Path file, Cnf cnf, Budget budget) {
    DrupChecker checker = new DrupChecker(cnf.variableCount(), cnf.clauses());
    AtomicInteger steps = new AtomicInteger();
    // A formula that holds the empty clause needs no step.
    AtomicBoolean refuted =
        new AtomicBoolean(cnf.clauses().stream().anyMatch(it -> it.length == 0));
    eachLine(
        file,
        (line, place) -> {
          budget.check();
          boolean deletion = line.startsWith("d ");
          int[] clause = clause(deletion ? line.substring(2) : line, place);
          if (!deletion) {
            Fault.unless(
                checker.add(clause), place + " does not follow from the clauses before it");
            steps.incrementAndGet();
            refuted.compareAndSet(false, clause.length == 0);
          }
        });
    Fault.unless(refuted.get(), file + " ends before the empty clause");
    return steps.get();
  }

  private static int[] clause(String line, String place) {
    try {
      int[] numbers = NUMBERS.splitAsStream(line.strip()).mapToInt(Integer::parseInt).toArray();
      if (numbers.length > 0 && numbers[numbers.length - 1] == 0) {
        return Arrays.copyOf(numbers, numbers.length - 1);
      }
      throw new BadInputException(
          place + ": the clause does not end in 0; the proof may be truncated");
    } catch (NumberFormatException e) {
      throw new BadInputException(place + ": this is not a line of a DRUP proof in text form");
    }
  }

  /** Gives each line that is not blank or a comment, with the words for where it is. */
  private static void eachLine(Path file, BiConsumer<String, String> visitor) {
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      int number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        if (!line.isBlank() && !line.startsWith("c")) {
          visitor.accept(line.strip(), file + ", line " + number);
        }
      }
    } catch (IOException e) {
      throw FileFailures.of(file, "read", e);
    }
  }
}

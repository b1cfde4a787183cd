package farsight.sat;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs a DIMACS solver afresh for each call, and reads the SAT competition's output format. */
final class ExternalSolver implements SatSolver {
  /** How solvers say that they have stopped at a limit of their own. */
  private static final Pattern GAVE_UP =
      Pattern.compile("([sc] +)?(UNKNOWN|INDET(ERMINATE)?|TIMEOUT|MEMOUT)");

  /** The codes of those that say nothing: CryptoMiniSat, timeout(1), an alarm and a CPU limit. */
  private static final Set<Integer> OWN_LIMITS = Set.of(15, 124, 142, 152);

  private final List<String> command;
  private final Cnf cnf;
  private final Budget budget;
  private final BitSet model = new BitSet();
  private Set<Integer> core = Set.of();

  ExternalSolver(List<String> command, Cnf cnf, Budget budget) {
    this.command = command;
    this.cnf = cnf;
    this.budget = budget;
  }

  @Override
  public Result attempt(long conflicts, int... assumptions) {
    budget.check();
    core = Arrays.stream(assumptions).boxed().collect(Collectors.toSet());
    if (core.contains(FALSE)) {
      return Result.UNSATISFIABLE;
    }
    budget.solved(cnf.variableCount(), cnf.clauses().size(), 0);
    int[] units = Arrays.stream(assumptions).filter(literal -> literal != TRUE).toArray();
    try {
      Path folder = Files.createTempDirectory("farsight");
      Path formula = folder.resolve("formula.cnf");
      Path output = folder.resolve("output");
      try {
        try (Writer out = Files.newBufferedWriter(formula)) {
          cnf.write(out, units);
        }
        return read(run(formula, output), output, units);
      } finally {
        Files.deleteIfExists(formula);
        Files.deleteIfExists(output);
        Files.delete(folder);
      }
    } catch (IOException e) {
      budget.check();
      throw failure("could not be run: " + e.getMessage());
    }
  }

  private int run(Path formula, Path output) throws IOException {
    List<String> line = new ArrayList<>(command);
    line.add(formula.toString());
    Process process =
        new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      process.getOutputStream().close();
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        budget.checkTime();
      }
      // Ctrl-C reaches the solver too, and may do so first. Its exit is then no failure.
      if (process.exitValue() > 128) {
        Thread.sleep(200);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
    budget.check();
    return process.exitValue();
  }

  private Result read(int exit, Path output, int[] units) throws IOException {
    List<String> lines =
        Files.readAllLines(output, StandardCharsets.ISO_8859_1).stream()
            .map(String::strip)
            .toList();
    if (lines.contains("s UNSATISFIABLE") && (exit == 20 || exit == 0)) {
      return Result.UNSATISFIABLE;
    }
    if (!lines.contains("s SATISFIABLE")
        && (OWN_LIMITS.contains(exit) || lines.stream().anyMatch(GAVE_UP.asMatchPredicate()))) {
      throw LimitReached.size(
          "the SAT solver " + command.get(0) + " gave up at a limit of its own");
    }
    if (!lines.contains("s SATISFIABLE")) {
      throw failure(
          "exited with code " + exit + " and no \"s SATISFIABLE\" or \"s UNSATISFIABLE\"");
    }
    model.clear();
    lines.stream()
        .filter(line -> line.startsWith("v"))
        .flatMap(line -> Arrays.stream(line.split("\\s+", -1)))
        .filter(word -> word.matches("[0-9]{1,9}"))
        .forEach(word -> model.set(Integer.parseInt(word)));
    if (!Arrays.stream(units).allMatch(this::value)
        || !cnf.clauses().stream().allMatch(it -> Arrays.stream(it).anyMatch(this::value))) {
      throw failure("said \"satisfiable\", but its \"v\" lines do not satisfy the formula");
    }
    return Result.SATISFIABLE;
  }

  private BadInputException failure(String what) {
    return new BadInputException("the SAT solver \"" + String.join(" ", command) + "\" " + what);
  }

  @Override
  public boolean value(int literal) {
    return Math.abs(literal) == TRUE ? literal > 0 : model.get(Math.abs(literal)) == literal > 0;
  }

  @Override
  public Set<Integer> core() {
    return core;
  }
}

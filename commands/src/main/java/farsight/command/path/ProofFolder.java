package farsight.command.path;

import farsight.cnf.Cnf;
import farsight.evidence.Obligation;
import farsight.io.FileFailures;
import farsight.io.OutputFile;
import farsight.limit.Budget;
import farsight.text.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The files of a proof: formula.cnf and proof.drup, and for a second formula formula-2.cnf and
 * proof-2.drup.
 */
public record ProofFolder(Path folder) {
  public Path formula(int index) {
    return folder.resolve("formula" + suffix(index) + ".cnf");
  }

  public Path proof(int index) {
    return folder.resolve("proof" + suffix(index) + ".drup");
  }

  /** All that a proof may consist of. */
  public List<Path> files() {
    return List.of(formula(0), proof(0), formula(1), proof(1));
  }

  private static String suffix(int index) {
    return index == 0 ? "" : "-" + (index + 1);
  }

  /** A formula's files appear only once its proof is complete. */
  void write(List<Obligation> obligations, Budget budget) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileFailures.of(folder, "write", e);
    }
    for (int k = 0; k < obligations.size(); k++) {
      try (OutputFile proof = new OutputFile(proof(k))) {
        budget.report("writing the proof");
        obligations.get(k).refute(budget, clause -> proof.append(Cnf.line(clause) + "\n"));
        Page page = new Page(true);
        FormulaQuestion.lines(obligations.get(k)).forEach(page::line);
        OutputFile.write(formula(k), page.toString());
        proof.keep();
      }
    }
  }
}

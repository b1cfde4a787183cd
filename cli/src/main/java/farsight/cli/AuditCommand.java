package farsight.cli;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description = "Decides which of the source paper's claims hold, under each rule set.",
    footer = "  farsight audit")
final class AuditCommand extends QueryCommand {
  @Option(
      names = "--random",
      paramLabel = "N",
      description = "Try the theorems on N random problems. The default is 300.")
  @Nullable Integer random;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Chooses those problems. The default is 1.")
  @Nullable Long seed;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop after this long.")
  @Nullable BigDecimal timeout;
}

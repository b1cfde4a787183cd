package farsight.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description = {
      "Is there a counterexample to a claim? Prints the smallest.",
      ConjectureCommand.CLAIMS
    },
    footer =
        "  farsight search --claim in-stable-set --mechanism da --max-students 4 --max-schools 3")
final class SearchCommand extends ConjectureCommand {
  @Option(
      names = "--max-students",
      required = true,
      paramLabel = "N",
      order = 10,
      description = "Try up to N students.")
  @Nullable Integer maxStudents;

  @Option(
      names = "--max-schools",
      required = true,
      paramLabel = "M",
      order = 11,
      description = "Try up to M schools.")
  @Nullable Integer maxSchools;

  @Option(
      names = "--max-capacity",
      paramLabel = "Q",
      order = 12,
      description = "Try up to Q seats a school. The default is the number of students.")
  @Nullable Integer maxCapacity;

  @Option(
      names = "--random",
      paramLabel = "COUNT",
      order = 13,
      description = "Try only so many random problems, and shrink the first counterexample.")
  @Nullable Long random;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 14,
      description = "The same seed gives the same random problems. The default is 1.")
  @Nullable Long seed;
}

package farsight.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "census",
    description = {
      "Counts the problems of one shape on which a claim fails.",
      ConjectureCommand.CLAIMS
    },
    footer = "  farsight census --claim singleton --mechanism da --students 3 --capacities 1,1")
final class CensusCommand extends ConjectureCommand {
  @Option(
      names = "--students",
      required = true,
      paramLabel = "N",
      order = 10,
      description = "The number of students.")
  @Nullable Integer students;

  @Option(
      names = "--capacities",
      required = true,
      split = ",",
      paramLabel = "Q",
      order = 11,
      description = "The capacity of each school, such as 2,1,1.")
  @Nullable List<Integer> capacities;
}

package farsight.cli;

import farsight.output.Format;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "census",
    description = {
      "Counts the problems on which a claim fails: all of one shape, or random ones of several sizes.",
      ConjectureCommand.CLAIMS
    },
    footer = {
      "  farsight census --claim singleton --mechanism da --students 3 --capacities 1,1",
      "  farsight census --claim efficient --mechanism da --random 1000 --students 8,20,50 --schools 4"
    })
final class CensusCommand extends ConjectureCommand {
  @Option(
      names = "--students",
      required = true,
      split = ",",
      paramLabel = "N",
      order = 10,
      description = "The number of students. With --random, several, such as 8,20,50.")
  @Nullable List<Integer> students;

  @Option(
      names = {"--capacities", "--capacity"},
      split = ",",
      paramLabel = "Q",
      order = 11,
      description =
          "The capacity of each school, such as 2,1,1. With --random one may stand for all, and the default is as many seats as students, spread evenly.")
  @Nullable List<Integer> capacities;

  @Option(
      names = "--random",
      paramLabel = "COUNT",
      order = 12,
      description =
          "Draw so many problems of each size, as generate does. The next five options, and the formats latex, html and csv, need it.")
  @Nullable Long random;

  @Option(
      names = "--schools",
      split = ",",
      paramLabel = "M",
      order = 13,
      description = "The number of schools: one for all sizes, or one for each.")
  @Nullable List<Integer> schools;

  @Option(
      names = "--list-length",
      paramLabel = "K",
      order = 14,
      description = "Each student lists K schools. The default is all.")
  @Nullable Integer listLength;

  @Option(
      names = "--correlation",
      paramLabel = "X",
      order = 15,
      description = "How alike the students' tastes are, from 0 (the default) to 1.")
  @Nullable BigDecimal correlation;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 16,
      description = "The same seed gives the same problems. The default is 1.")
  @Nullable Long seed;

  @Option(
      names = "--problem-timeout",
      paramLabel = "SECONDS",
      order = 17,
      description = "Count a problem as undecided after this long. The default is 10.")
  @Nullable BigDecimal problemTimeout;

  CensusCommand() {
    super(Format.LATEX, Format.HTML, Format.CSV);
  }
}

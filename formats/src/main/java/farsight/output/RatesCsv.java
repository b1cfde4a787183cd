package farsight.output;

import farsight.exhibit.Rate;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** A sampled census as plain numbers, with a row for each size. */
final class RatesCsv {
  private static final List<String> HEADINGS =
      List.of("students", "schools", "problems", "holds", "failures", "undecided", "low", "high");

  private RatesCsv() {}

  static List<List<String>> table(List<Rate> rates) {
    return Stream.concat(Stream.of(HEADINGS), rates.stream().map(RatesCsv::row)).toList();
  }

  private static List<String> row(Rate rate) {
    return List.of(
        Integer.toString(rate.students()),
        Integer.toString(rate.schools()),
        Long.toString(rate.problems()),
        Long.toString(rate.holds()),
        Long.toString(rate.failures()),
        Long.toString(rate.undecided()),
        plain(rate.low()),
        plain(rate.high()));
  }

  private static String plain(double share) {
    return BigDecimal.valueOf(share).stripTrailingZeros().toPlainString();
  }
}

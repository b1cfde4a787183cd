package farsight.output;

import farsight.exhibit.Rate;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** A sampled census as plain numbers, with a row for each size. */
final class RatesCsv {
  private RatesCsv() {}

  static List<List<String>> table(List<Rate> rates) {
    List<String> headings =
        rates
            .get(0)
            .withMyopic(
                "myopicShare",
                "students",
                "schools",
                "problems",
                "holds",
                "failures",
                "undecided",
                "low",
                "high");
    return Stream.concat(Stream.of(headings), rates.stream().map(RatesCsv::row)).toList();
  }

  private static List<String> row(Rate rate) {
    return rate.withMyopic(
        rate.myopicShare().orElse(""),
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

package farsight.command.saved;

import farsight.exhibit.Panel;
import farsight.limit.Statistics;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The "statistics" of an answer: what each method spent on it. */
final class Spending {
  static final Codec<Statistics.Entry> CODEC = Codec.object(Spending::map);

  private Spending() {}

  private static Statistics.Entry map(Mapping<Statistics.Entry> json) {
    Codec<BigDecimal> number = Codec.of(it -> it, it -> it.value().number(it.what()));
    BiFunction<String, Function<Statistics.Entry, Long>, Long> count =
        (key, get) ->
            json.optional(
                    key, Codec.count(), it -> Optional.of(it).filter(Spending::usedSolver).map(get))
                .orElse(0L);
    return new Statistics.Entry(
        json.field("method", Codec.text(), Statistics.Entry::method),
        Math.round(json.field("seconds", number, Spending::seconds).doubleValue() * 1e9),
        count.apply("variables", Statistics.Entry::variables),
        count.apply("clauses", Statistics.Entry::clauses),
        count.apply("conflicts", Statistics.Entry::conflicts));
  }

  static Panel table(List<Statistics.Entry> entries) {
    return Panel.Table.of(
        List.of("method", "seconds", "variables", "clauses", "conflicts"),
        entries.stream().map(Spending::row));
  }

  private static List<String> row(Statistics.Entry entry) {
    Stream<String> counts =
        LongStream.of(entry.variables(), entry.clauses(), entry.conflicts())
            .mapToObj(it -> usedSolver(entry) ? Long.toString(it) : "");
    return Stream.concat(Stream.of(entry.method(), seconds(entry).toPlainString()), counts)
        .toList();
  }

  private static boolean usedSolver(Statistics.Entry entry) {
    return entry.variables() + entry.clauses() + entry.conflicts() > 0;
  }

  private static BigDecimal seconds(Statistics.Entry entry) {
    return BigDecimal.valueOf(entry.nanos(), 9).setScale(3, RoundingMode.HALF_UP);
  }
}

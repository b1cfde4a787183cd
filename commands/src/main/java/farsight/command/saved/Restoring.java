package farsight.command.saved;

import farsight.answer.Answer;
import farsight.limit.Limit;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads back the parts that the saved answers of all commands share. It decides nothing. */
public final class Restoring {
  private Restoring() {}

  public static String text(Saved saved) {
    return saved.value().text(saved.what());
  }

  public static long count(Saved saved) {
    return saved.value().whole(saved.what(), 0, Long.MAX_VALUE);
  }

  public static String basis(Saved saved) {
    return text(saved.get("basis"));
  }

  public static Optional<Limit> stoppedBy(Saved saved) {
    return saved.optional("stoppedBy").map(Restoring::limit);
  }

  public static Limit limit(Saved limit) {
    return new Limit(limit.get("kind").oneOf(Limit.Kind.values()), text(limit.get("message")));
  }

  /** The verdict, with the witness of a yes or the reason for a no. */
  public static <W, R> Answer<W, R> answer(Saved saved, Supplier<W> witness, Supplier<R> reason) {
    return switch (saved.get("answer").oneOf("yes", "no", "unknown")) {
      case "yes" -> new Answer.Yes<>(witness.get(), basis(saved), stoppedBy(saved));
      case "no" -> new Answer.No<>(reason.get(), basis(saved));
      default ->
          new Answer.Unknown<>(
              limit(saved.get("stoppedBy")),
              saved.optional("established").map(Restoring::text).orElse(""),
              basis(saved));
    };
  }

  public static List<Matching> matchings(Problem problem, Saved list) {
    return list.items(it -> it.matching(problem));
  }
}

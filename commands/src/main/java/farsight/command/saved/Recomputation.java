package farsight.command.saved;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.command.query.Instance;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.text.Words;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Decides again what has no compact evidence, if possible by another engine than the answer's. */
public final class Recomputation {
  /** How long an engine may try while others wait their turn. */
  private static final Duration TURN = Duration.ofSeconds(20);

  private final Instance instance;
  private final Set<Engine> original = EnumSet.noneOf(Engine.class);
  private final List<Engine> order;
  private final Set<String> used = new LinkedHashSet<>();

  public Recomputation(Instance instance, String basis) {
    this.instance = instance;
    original.add(instance.engine());
    if (instance.engine() == Engine.AUTO && basis.contains("direct")) {
      original.add(Engine.DIRECT);
    } else if (instance.engine() == Engine.AUTO
        && basis.matches(".*(by SAT|^SAT [(]|IC3|refinement).*")) {
      original.add(Engine.SAT);
    }
    order =
        Stream.of(Engine.DIRECT, Engine.SAT, Engine.CP, Engine.AUTO)
            .sorted(Comparator.comparing(original::contains))
            .toList();
  }

  /** A yes or a no that no limit has cut short. */
  public <W, R> Answer<W, R> answer(Function<Analyzer, Answer<W, R>> question) {
    return decide(question, Answer::stoppedBy);
  }

  public Optional<ImprovingPath> path(Matching from, Matching to, int maxLength) {
    return answer(it -> it.path(from, to, maxLength)) instanceof Answer.Yes<FoundPath, NoPath> yes
        ? Optional.of(yes.witness().path())
        : Optional.empty();
  }

  public boolean joins(Matching from, Matching to) {
    return path(from, to, Integer.MAX_VALUE).isPresent();
  }

  public <T> T decide(Function<Analyzer, T> question, Function<T, Optional<Limit>> stoppedBy) {
    for (int k = 0; ; k++) {
      Engine engine = order.get(k);
      boolean last = k == order.size() - 1;
      Analyzer analyzer = instance.analyzer().withEngine(engine);
      Duration allowed = analyzer.context().budget().allowed();
      T result =
          question.apply(
              last || allowed.compareTo(TURN) < 0 ? analyzer : analyzer.withTimeout(TURN));
      Optional<Limit> limit = stoppedBy.apply(result);
      if (limit.isEmpty()) {
        used.add(
            "the "
                + engine.id()
                + " engine"
                + (original.contains(engine) ? " (the answer's own, as no other could)" : ""));
        return result;
      } else if (last || limit.get().kind() == Limit.Kind.INTERRUPTED) {
        throw new LimitReached(limit.get());
      }
    }
  }

  /** The words for the log, on what has been decided since they were last asked for. */
  public String decided(String claim) {
    String engines = Words.list(List.copyOf(used), used.size());
    used.clear();
    return engines.isEmpty()
        ? "checked that " + claim
        : "decided afresh, with " + engines + ", that " + claim;
  }
}

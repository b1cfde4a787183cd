package farsight.foresight;

import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to measure foresight. Each amount of it stands for one or more choices of rules. */
public sealed interface Scale {
  int least();

  int most();

  /** Every choice of rules with this amount of foresight, in a fixed order. */
  Stream<Rules> at(int amount);

  int amount(Rules rules);

  /** That so much is needed, in words. */
  String atLeast(int amount);

  /** The horizon that all students share. */
  record Horizons(Rules base, @Override int most) implements Scale {
    @Override
    public int least() {
      return 1;
    }

    @Override
    public Stream<Rules> at(int amount) {
      return Stream.of(base.withHorizon(amount));
    }

    @Override
    public int amount(Rules rules) {
      return rules.longestSight();
    }

    @Override
    public String atLeast(int amount) {
      return "no horizon below " + amount + " is enough";
    }
  }

  /** The number of farsighted students, when all the others are myopic. */
  record Students(Problem problem, Rules base) implements Scale {
    @Override
    public int least() {
      return 0;
    }

    @Override
    public int most() {
      return problem.studentCount();
    }

    @Override
    public Stream<Rules> at(int amount) {
      return Stream.iterate(
              IntStream.range(0, amount).toArray(), Objects::nonNull, this::nextChoice)
          .map(chosen -> withFarsighted(IntStream.of(chosen).boxed().toList()));
    }

    /** The next set of as many students in lexicographic order, or null after the last. */
    private int @Nullable [] nextChoice(int[] chosen) {
      int[] next = chosen.clone();
      int k = next.length - 1;
      while (k >= 0 && next[k] == most() - next.length + k) {
        k--;
      }
      for (int later = k; k >= 0 && later < next.length; later++) {
        next[later] = chosen[k] + 1 + later - k;
      }
      return k < 0 ? null : next;
    }

    @Override
    public int amount(Rules rules) {
      return most() - rules.myopic().size();
    }

    @Override
    public String atLeast(int amount) {
      return "at least "
          + amount
          + (amount == 1 ? " student" : " students")
          + " must be farsighted";
    }

    public Rules withFarsighted(Collection<Integer> students) {
      return base.withMyopic(problem, allBut(students));
    }

    public List<Integer> farsighted(Rules rules) {
      return allBut(rules.myopic());
    }

    private List<Integer> allBut(Collection<Integer> students) {
      Set<Integer> excluded = Set.copyOf(students);
      return IntStream.range(0, most()).filter(i -> !excluded.contains(i)).boxed().toList();
    }
  }
}

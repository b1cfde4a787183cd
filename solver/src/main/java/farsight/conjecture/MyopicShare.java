package farsight.conjecture;

import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.RandomProblems;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** A share of the students who are myopic, from 0 to 1. */
@Internal
public record MyopicShare(double value) implements Serializable {
  public static final MyopicShare NONE = new MyopicShare(0);

  public MyopicShare {
    if (!(value >= 0 && value <= 1)) {
      throw new BadInputException("the share of myopic students must be from 0 to 1");
    }
  }

  /** How many of so many students that is: the nearest whole number, with halves rounded up. */
  public int of(int students) {
    return BigDecimal.valueOf(value)
        .multiply(BigDecimal.valueOf(students))
        .setScale(0, RoundingMode.HALF_UP)
        .intValueExact();
  }

  /**
   * The myopic students of the problem of this number. They are drawn apart from the problem, so
   * every share sees the same problems, and a larger share only adds students. Checkpoints rely on
   * how they are drawn.
   */
  public List<Integer> draw(int students, long seed, long number) {
    return Arrays.stream(RandomProblems.shuffled(0, students, RandomProblems.draw(~seed, number)))
        .limit(of(students))
        .sorted()
        .boxed()
        .toList();
  }

  /** Such as "0.25". */
  public String plain() {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

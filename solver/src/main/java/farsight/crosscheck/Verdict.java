package farsight.crosscheck;

import farsight.problem.Ids;

/** What one opinion says of a probe. Its {@code toString} is what a report shows. */
public sealed interface Verdict {
  /** Whether both can be true. */
  boolean agreesWith(Verdict other);

  /** What is known of the length of a shortest path, with {@link #NONE} for no path at all. */
  record Lengths(int least, int most) implements Verdict {
    static final int NONE = Integer.MAX_VALUE;

    @Override
    public boolean agreesWith(Verdict other) {
      return other instanceof Lengths it && least <= it.most && it.least <= most;
    }

    @Override
    public String toString() {
      if (least == most) {
        return least == NONE ? "no" : "length " + least;
      }
      return most == NONE
          ? "length at least " + least + ", if any"
          : "length from " + least + " to " + most;
    }
  }

  /** The whole answer to any other question, such as a list of matchings. */
  record Whole(Object answer) implements Verdict {
    @Override
    public boolean agreesWith(Verdict other) {
      return equals(other);
    }

    @Override
    public String toString() {
      return answer instanceof Enum<?> it ? Ids.of(it) : answer.toString();
    }
  }

  /** The answers that need no more than a word. */
  enum Word {
    YES,
    NO,
    INTERNAL,
    EXTERNAL
  }

  /** One of Farsight's own checks has failed. */
  record Fault(String message) implements Verdict {
    @Override
    public boolean agreesWith(Verdict other) {
      return false;
    }

    @Override
    public String toString() {
      return "fault: " + message;
    }
  }
}

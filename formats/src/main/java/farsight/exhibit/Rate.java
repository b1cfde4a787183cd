package farsight.exhibit;

import java.util.List;
import java.util.Locale;

/**
 * How often a claim fails on the sampled problems of one size.
 *
 * @param low the start of the 95% interval for the share on which it fails, from 0 to 1
 * @param high the end of that interval
 */
public record Rate(
    int students,
    int schools,
    long problems,
    long failures,
    long undecided,
    double low,
    double high) {
  /** The headings of {@link #cells}. */
  public static final List<String> HEADINGS =
      List.of(
          "students", "schools", "problems", "holds", "fails", "undecided", "fails, 95% interval");

  public long holds() {
    return problems - failures - undecided;
  }

  /** The row of a table for people. The interval is rounded outwards. */
  public List<String> cells() {
    return List.of(
        count(students),
        count(schools),
        count(problems),
        withShare(holds()),
        withShare(failures),
        count(undecided),
        String.format(
            Locale.ROOT, "%.1f–%.1f%%", Math.floor(1000 * low) / 10, Math.ceil(1000 * high) / 10));
  }

  /** Only none is shown as 0%, and only all as 100%. */
  private String withShare(long part) {
    if (problems == 0) {
      return count(part);
    }
    double percent = 100.0 * part / problems;
    String share =
        part > 0 && percent < 0.1
            ? "<0.1"
            : part < problems && percent > 99.9
                ? ">99.9"
                : String.format(Locale.ROOT, "%.1f", percent);
    return count(part) + " (" + share + "%)";
  }

  private static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}

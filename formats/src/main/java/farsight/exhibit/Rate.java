package farsight.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How often a claim fails on the sampled problems of one size.
 *
 * @param myopicShare as it is printed, if the census has several
 * @param low the start of the 95% interval for the share on which it fails, from 0 to 1
 * @param high the end of that interval
 */
public record Rate(
    int students,
    int schools,
    Optional<String> myopicShare,
    long problems,
    long failures,
    long undecided,
    double low,
    double high) {
  /** The headings of {@link #cells}. */
  public List<String> headings() {
    return withMyopic(
        "myopic",
        "students",
        "schools",
        "problems",
        "holds",
        "fails",
        "undecided",
        "fails, 95% interval");
  }

  /**
   * The cells of a row, with the first as a third column if the census has several shares, and
   * otherwise without it.
   */
  public List<String> withMyopic(String myopic, String... cells) {
    List<String> row = new ArrayList<>(List.of(cells));
    myopicShare.ifPresent(it -> row.add(2, myopic));
    return row;
  }

  public long holds() {
    return problems - failures - undecided;
  }

  /** The row of a table for people. The interval is rounded outwards. */
  public List<String> cells() {
    return withMyopic(
        myopicShare.orElse(""),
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

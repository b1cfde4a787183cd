package farsight.answer;

import farsight.path.ImprovingPath;

/** A checked path, and a length that no path between its ends is proved to go below. */
public record FoundPath(ImprovingPath path, int lowerBound) {
  /** Whether the path is proved to be a shortest one. */
  public boolean shortest() {
    return path.length() == lowerBound;
  }
}

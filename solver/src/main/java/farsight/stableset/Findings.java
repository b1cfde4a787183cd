package farsight.stableset;

import farsight.problem.BadInputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The items that a listing has found so far, which outlive whatever stops it. */
public final class Findings<T> {
  private final int limit;
  private final Set<T> items = new LinkedHashSet<>();
  private boolean overflowed;
  private boolean exhausted;
  private String basis = "nothing";

  public Findings(int limit) {
    if (limit < 1) {
      throw new BadInputException("a limit must be positive");
    }
    this.limit = limit;
  }

  /** Keeps the item if there is room, and returns whether more are wanted. */
  public boolean add(T item) {
    if (wantsMore()) {
      items.add(item);
    } else {
      overflowed |= !items.contains(item);
    }
    return wantsMore();
  }

  public boolean isLimited() {
    return limit < Integer.MAX_VALUE;
  }

  public boolean wantsMore() {
    return items.size() < limit;
  }

  /** Says that every item there is has been offered. */
  public void exhaust() {
    exhausted = true;
  }

  public void restOn(String method) {
    basis = method;
  }

  public List<T> items() {
    return List.copyOf(items);
  }

  public boolean complete() {
    return exhausted && !overflowed;
  }

  public String basis() {
    return basis;
  }
}

package farsight.stableset;

import farsight.answer.Provenance;
import farsight.limit.Limit;
import farsight.problem.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The items that a listing has found so far, which outlive whatever stops it. */
public final class PartialListing<T> {
  private final int limit;
  private final Set<T> items = new LinkedHashSet<>();
  private boolean overflowed;
  private boolean exhausted;
  private final List<Provenance> methods = new ArrayList<>();
  private String missing = "";
  private String established = "";
  private boolean abridged;

  public PartialListing(int limit) {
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

  /** Whether the list is as long as was asked for, or has all that there are. */
  boolean isOver() {
    return exhausted || !wantsMore();
  }

  /** Says that every item there is has been offered. */
  public void exhaust() {
    exhausted = true;
  }

  /** Adds a method to those that the findings rest on. */
  public void restOn(Provenance method) {
    methods.add(method);
  }

  /** Says what the list would still lack if the work stopped now. */
  void lack(String what) {
    missing = what;
  }

  /** Says what is known, in case the work stops with nothing found. */
  void establish(String what) {
    established = what;
  }

  public String established() {
    return established;
  }

  /** Says that the one item, which is a set, lacks some of its members. */
  void abridge() {
    abridged = true;
  }

  public boolean isAbridged() {
    return abridged;
  }

  /** The limit, with what it left undone. */
  public Limit explain(Limit limit) {
    return missing.isEmpty() ? limit : new Limit(limit.kind(), missing + ": " + limit.message());
  }

  public List<T> items() {
    return List.copyOf(items);
  }

  public boolean complete() {
    return exhausted && !overflowed;
  }

  public Provenance provenance() {
    return methods.isEmpty()
        ? Provenance.nothing()
        : new Provenance.Several(methods.stream().distinct().toList());
  }
}

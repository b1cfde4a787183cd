package farsight.stableset;

import farsight.engine.Context;
import farsight.engine.Inquiry;
import farsight.problem.Matching;

/** Which matchings has {@code end} a path to or, {@code backwards}, which have a path to it? */
public record ReachInquiry(
    @Override Context context, Matching end, boolean backwards, PartialListing<Matching> found)
    implements Inquiry {
  @Override
  public boolean settled() {
    return found.isOver();
  }
}

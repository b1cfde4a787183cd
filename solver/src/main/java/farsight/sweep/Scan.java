package farsight.sweep;

import farsight.limit.Limit;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tally, and the limit that ended it early, if one did. It can travel between processes. */
public final class Scan implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Tally tally;
  private final Limit.@Nullable Kind kind;
  private final String message;

  public Scan(Tally tally, Optional<Limit> stoppedBy) {
    this.tally = tally;
    kind = stoppedBy.map(Limit::kind).orElse(null);
    message = stoppedBy.map(Limit::message).orElse("");
  }

  public Tally tally() {
    return tally;
  }

  public Optional<Limit> stoppedBy() {
    return Optional.ofNullable(kind).map(it -> new Limit(it, message));
  }
}

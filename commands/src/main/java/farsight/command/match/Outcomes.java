package farsight.command.match;

import farsight.limit.Limit;
import farsight.property.MechanismResult;
import java.util.List;
import java.util.Optional;

/** What the mechanisms give, and the user's own matchings, as far as a limit let the work go. */
public record Outcomes(List<MechanismResult> results, Optional<Limit> stoppedBy) {}

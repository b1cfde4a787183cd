package farsight.command.saved;

import farsight.command.query.Instance;
import farsight.command.query.Query;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Optional;

/** A query about one problem under some rules. */
public interface InstanceQuery extends Query, Verifiable {
  Instance instance();

  @Override
  default Optional<Problem> subject() {
    return Optional.of(instance().problem());
  }

  @Override
  default Optional<Rules> rulesInForce() {
    return Optional.of(instance().rules());
  }
}

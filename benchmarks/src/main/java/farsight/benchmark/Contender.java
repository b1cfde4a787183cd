package farsight.benchmark;

import farsight.json.Node;
import java.util.Optional;

/** A program that answers queries. */
interface Contender {
  String name();

  /** Empty if this is not a kind of query that it takes. */
  Optional<Timing> answer(Node query, double allowedSeconds);
}

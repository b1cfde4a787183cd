package farsight.command.query;

import farsight.output.Format;

/** A question that has been read in full, and is ready to be answered. */
@FunctionalInterface
public interface Query {
  Report answer();

  /** The answer for a format that may need more, or something else. */
  default Report answer(Format format) {
    return answer();
  }
}

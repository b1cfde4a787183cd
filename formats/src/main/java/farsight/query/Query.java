package farsight.query;

import farsight.report.Report;

/** A question that has been read in full, and is ready to be answered. */
@FunctionalInterface
public interface Query {
  Report answer();
}

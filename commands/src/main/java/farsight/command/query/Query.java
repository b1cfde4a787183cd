package farsight.command.query;

/** A question that has been read in full, and is ready to be answered. */
@FunctionalInterface
public interface Query {
  Report answer();
}

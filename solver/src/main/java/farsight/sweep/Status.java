package farsight.sweep;

/** What becomes of a problem that a job examines. */
public enum Status {
  /** It misses a condition. */
  EXCLUDED,
  HOLDS,
  FAILS,
  /** A limit on this one problem kept it open. */
  UNDECIDED
}

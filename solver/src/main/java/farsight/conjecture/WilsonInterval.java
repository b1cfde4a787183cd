package farsight.conjecture;

import farsight.problem.Internal;

/**
 * Wilson's 95% score interval for a proportion. Unlike the normal approximation, it has a width
 * when the event happens never or always.
 */
@Internal
public record WilsonInterval(double low, double high) {
  private static final double Z = 1.959963984540054;
  private static final double PLACES = 1e6;

  /** Rounded outwards to six places. With no trials it is everything. */
  static WilsonInterval of(long events, long trials) {
    double middle = events + Z * Z / 2;
    double spread = Z * Math.sqrt((double) events * (trials - events) / trials + Z * Z / 4);
    double total = trials + Z * Z;
    return new WilsonInterval(
        events == 0 ? 0 : Math.floor((middle - spread) / total * PLACES) / PLACES,
        events == trials ? 1 : Math.ceil((middle + spread) / total * PLACES) / PLACES);
  }
}

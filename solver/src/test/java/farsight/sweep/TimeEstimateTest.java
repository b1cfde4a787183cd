package farsight.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TimeEstimateTest {
  private static final long SECOND = 1_000_000_000L;

  @Test
  void theEstimateUsesOnlyThisRunsWork() {
    TimeEstimate estimate = new TimeEstimate(1_000, 500, 0);
    assertEquals("50.0% done", estimate.report(500, SECOND));
    assertEquals("60.0% done, about 40 s left", estimate.report(600, 10 * SECOND));
    assertEquals("50.1% done, about 83 min left", estimate.report(501, 10 * SECOND));
    assertEquals("50.1% done, about 6 days left", estimate.report(501, 1_000 * SECOND));
  }
}

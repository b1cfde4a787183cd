package farsight.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PaceTest {
  private static final long SECOND = 1_000_000_000L;

  @Test
  void theEstimateUsesOnlyThisRunsWork() {
    Pace pace = new Pace(1_000, 500, 0);
    assertEquals("50.0% done", pace.report(500, SECOND));
    assertEquals("60.0% done, about 40 s left", pace.report(600, 10 * SECOND));
    assertEquals("50.1% done, about 83 min left", pace.report(501, 10 * SECOND));
    assertEquals("50.1% done, about 6 days left", pace.report(501, 1_000 * SECOND));
  }
}

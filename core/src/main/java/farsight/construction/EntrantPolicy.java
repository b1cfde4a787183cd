package farsight.construction;

import farsight.bound.Incentives;

/** Whom a plan uses to displace stuck students. Which style works, or works best, varies. */
enum EntrantPolicy {
  /** Anyone who is not stuck, now or at the school that she enters. */
  ANYONE,
  /** Only students who gain strictly. Entering her own seat puts such a student out of action. */
  GAINERS,
  /** Only students who gain strictly, and still will after they have entered. */
  LASTING_GAINERS;

  boolean mayLeave(Incentives incentives, int student, int place) {
    return incentives.willing(student, place, this != ANYONE);
  }

  boolean mayEnter(Incentives incentives, int student, int place, int school) {
    return mayLeave(incentives, student, place)
        && incentives.willing(student, school, this == LASTING_GAINERS);
  }
}

package dev.pincer.check.evidence;

/** Limits a case analysis by a count, so that its verdict is the same on every machine. */
final class Effort {
  /** Looks at an activity, a lag or a total; every infeasible result pays up to this many. */
  private static final long MOST_WORK = 5_000_000;

  private long work;

  void spend(long amount) {
    work += amount;
  }

  boolean isLeft() {
    return work < MOST_WORK;
  }
}

package dev.pincer.hybrid;

/**
 * Every share and threshold of the hybrid. A share is of the time that is left when its phase
 * begins. They were chosen on the samples of docs/performance.md.
 */
final class Tuning {
  // Before the lanes start.

  /** Enough for most loose projects to meet their quick bound, with no thread started. */
  static final int QUICK_SCHEDULES = 500;

  /** On very large projects even those take long, and the lanes should not wait for them. */
  static final double QUICK_SHARE = 0.05;

  /**
   * The first schedules are built before the compiler has warmed up; later ones gain this factor.
   */
  static final double WARM_UP_FACTOR = 4;

  // On a single thread.

  /** The search from below takes its strides from the gap, so it needs a fair schedule first. */
  static final int ALONE_FIRST_SCHEDULES = 10_000;

  /** The lower lane's part; the upper lane gets the rest, and whatever that hands back. */
  static final double ALONE_LOWER_SHARE = 0.5;

  // The lower lane.

  /** Above this size search seldom adds to the weighting, so its time falls with the square. */
  static final double SMALL_SIZE = 125;

  /** Most easy projects close in this time, and so never load native code for the weighting. */
  static final double FIRST_ASCENT_SECONDS = 0.3;

  /** A cap for the projects on which the weighting does not converge; most need far less. */
  static final double WEIGHTING_SHARE = 0.25;

  /**
   * With modes, the relaxation without time shares it, and the weighting has more to choose from.
   */
  static final double MODE_BOUNDS_SHARE = 0.35;

  // The upper lane.

  /** A genetic search converges only at its planned end, so short ones come first. */
  static final int FIRST_SCHEDULES = 4_000;

  /** Each search is this much longer than the last, so that all but the final one cost little. */
  static final int GROWTH = 8;

  /** Only searches that give up at once get this far, and exact search then has the time. */
  static final long MOST_SCHEDULES = 1L << 40;

  /** For exact search, if there is no schedule or the genetic search is past size cubed of them. */
  static final double EXACT_SHARE = 0.6;

  /** Up to this size, exact search on orders beats the genetic search on people and machines. */
  static final int MOST_ACTIVITIES_FOR_ORDERS = 300;

  /** From this many mean durations in the makespan, repacking may beat the genetic search. */
  static final double LEAST_DEPTH = 40;

  /** Where more activities than this run at once on average, it finds next to nothing. */
  static final double MOST_AT_ONCE = 10;

  /** Repacking's time after a genetic search, as a part of that one's; the winner runs last. */
  static final double RACE_SHARE = 0.5;

  /** What a last genetic search leaves for repacking to mend; shallow projects gain nothing. */
  static final double POLISH_SHARE = 0.2;

  // More than two threads.

  /** CP-SAT gets one in this many of the threads past the first: it differs most from the rest. */
  static final int THREADS_PER_CP_SAT_THREAD = 3;

  /** It waits this long, so that easy projects load no native code and a weighting is there. */
  static final double CP_SAT_DELAY_SHARE = 0.2;

  /** Larger models overrun CP-SAT's time limit and prove nothing. */
  static final int MOST_ACTIVITIES_FOR_CP_SAT = 2_000;

  private Tuning() {}
}

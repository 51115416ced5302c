package dev.pincer.exact.learning.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Decides the literal that has been in the most recent conflicts. The variables are starts, then
 * Booleans for orders and modes, and then finishes and amounts, which follow from those.
 */
public final class Branching {
  /** Says that every start and Boolean is fixed. */
  public static final long DONE = -1;

  private static final double DECAY = 0.88;

  /** A mode has two literals where a start has many, so its score would otherwise always win. */
  private static final double MODE_SHARE = 0.25;

  private static final double LARGEST_SCORE = 1e100;
  private static final int UNKNOWN = -1;
  private static final int NO_FAVOURITE = -2;

  private final Trail trail;
  private final Buckets buckets;
  private final int firstBoolean;
  private final int firstMode;
  private final int firstFinish;
  private final int firstAmount;

  /** The starts, finishes and amounts. */
  private final int[] integers;

  /** By the bucket of "value is above threshold"; a literal and its negation share a score. */
  private final double[] scores;

  /** The threshold in each bucket that was last in a conflict. */
  private final int[] thresholds;

  /** Each integer's best bucket with an open threshold. */
  private final int[] favourites;

  private final ScoreHeap booleans;

  /** The values of the guide; without one, the value that each Boolean had last. */
  private final int[] targets;

  private boolean guided;
  private double increment = 1;

  public Branching(
      Trail trail,
      Buckets buckets,
      int firstBoolean,
      int firstMode,
      int firstFinish,
      int firstAmount) {
    this.trail = trail;
    this.buckets = buckets;
    this.firstBoolean = firstBoolean;
    this.firstMode = firstMode;
    this.firstFinish = firstFinish;
    this.firstAmount = firstAmount;
    integers = IntStream.range(0, trail.variables()).filter(each -> !isBoolean(each)).toArray();
    scores = new double[buckets.count()];
    thresholds = new int[buckets.count()];
    favourites = new int[trail.variables()];
    Arrays.fill(favourites, UNKNOWN);
    targets = new int[trail.variables()];
    booleans = new ScoreHeap(firstFinish - firstBoolean);
  }

  private boolean isBoolean(int variable) {
    return variable >= firstBoolean && variable < firstFinish;
  }

  /** Makes each decision keep these values from now on, which searches near them first. */
  public void guideBy(int[] values) {
    System.arraycopy(values, 0, targets, 0, targets.length);
    guided = true;
  }

  /** Has a search with no guide begin by making a Boolean true. */
  public void prefer(int variable) {
    if (!guided) {
      targets[variable] = 1;
      booleans.raise(variable - firstBoolean, Double.MIN_NORMAL);
    }
  }

  /** Gives a random literal of some variables a score, which sends the search its own way. */
  public void vary(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int variable = 0; variable < targets.length; variable++) {
      if (!trail.isFixed(variable) && random.nextBoolean()) {
        int value = random.nextInt(trail.lowest(variable), trail.highest(variable));
        bump(Literal.atMost(variable, value));
      }
    }
  }

  void bump(long literal) {
    int variable = Literal.side(literal) >> 1;
    if (isBoolean(variable)) {
      booleans.raise(
          variable - firstBoolean, variable < firstMode ? increment : MODE_SHARE * increment);
      return;
    }
    int threshold = (Literal.side(literal) & 1) == 0 ? (int) literal : ~(int) literal;
    int bucket = buckets.of(2 * variable, threshold);
    scores[bucket] += increment;
    thresholds[bucket] = threshold;
    favourites[variable] = UNKNOWN;
  }

  public void decay() {
    increment /= DECAY;
    if (increment > LARGEST_SCORE) {
      Arrays.setAll(scores, bucket -> scores[bucket] / LARGEST_SCORE);
      booleans.divideAll(LARGEST_SCORE);
      increment /= LARGEST_SCORE;
    }
  }

  /** Is told of each variable just before its window widens again. */
  public void leaving(int variable) {
    favourites[variable] = UNKNOWN;
    if (isBoolean(variable)) {
      booleans.insert(variable - firstBoolean);
      targets[variable] = guided ? targets[variable] : trail.lowest(variable);
    }
  }

  /** Returns the literal to decide next, or {@link #DONE}. */
  public long next() {
    while (!booleans.isEmpty() && trail.isFixed(firstBoolean + booleans.top())) {
      booleans.removeTop();
    }
    int best = booleans.isEmpty() ? -1 : firstBoolean + booleans.top();
    double bestScore = best < 0 ? 0 : booleans.score(best - firstBoolean);
    int threshold = 0;
    int first = -1;
    for (int variable : integers) {
      if (!trail.isFixed(variable)) {
        int bucket = favouriteOf(variable);
        if (bucket >= 0 && scores[bucket] > bestScore) {
          best = variable;
          bestScore = scores[bucket];
          threshold = thresholds[bucket];
        }
        if (variable < firstBoolean
            && (first < 0 || trail.lowest(variable) < trail.lowest(first))) {
          first = variable;
        }
      }
    }
    if (first < 0) {
      return booleans.isEmpty() ? DONE : decision(firstBoolean + booleans.top(), 0);
    }
    return bestScore > 0 || (guided && best >= 0)
        ? decision(best, threshold)
        : Literal.atMost(first, trail.lowest(first));
  }

  /**
   * With no guide it keeps the larger part of a start's window, whose refutation says more, and the
   * smaller part of an amount's, which tightens everything at once.
   */
  private long decision(int variable, int threshold) {
    boolean above =
        (guided || isBoolean(variable))
            ? targets[variable] > threshold
            : (trail.highest(variable) - threshold > threshold - trail.lowest(variable))
                == (variable < firstAmount);
    return above ? Literal.atLeast(variable, threshold + 1) : Literal.atMost(variable, threshold);
  }

  private int favouriteOf(int variable) {
    int bucket = favourites[variable];
    if (bucket == UNKNOWN || (bucket >= 0 && !isOpen(variable, bucket))) {
      bucket = findFavourite(variable);
      favourites[variable] = bucket;
    }
    return bucket;
  }

  private boolean isOpen(int variable, int bucket) {
    return trail.lowest(variable) <= thresholds[bucket]
        && thresholds[bucket] < trail.highest(variable);
  }

  private int findFavourite(int variable) {
    int best = NO_FAVOURITE;
    double bestScore = 0;
    int last = buckets.of(2 * variable, trail.highest(variable) - 1);
    for (int bucket = buckets.of(2 * variable, trail.lowest(variable)); bucket <= last; bucket++) {
      if (scores[bucket] > bestScore && isOpen(variable, bucket)) {
        best = bucket;
        bestScore = scores[bucket];
      }
    }
    return best;
  }
}

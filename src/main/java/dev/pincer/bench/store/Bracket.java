package dev.pincer.bench.store;

import dev.pincer.model.Objective;

/** An interval that holds the optimum. An end that nobody knows is infinite. */
public record Bracket(double lower, double upper) {
  public static final Bracket UNKNOWN =
      new Bracket(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The makespan of an instance that has no schedule. */
  public static final Bracket INFEASIBLE =
      new Bracket(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Absorbs the rounding of a figure that was printed with six decimals. */
  private static final double PRINTING = 1e-6;

  /** The rounding of large figures, as a share of them. */
  private static final double ROUNDING = 1e-12;

  /** Values within this share of each other count as one, whatever the unit of money. */
  private static final double SAME_VALUE = 1e-8;

  /** Takes NaN for an unknown end. */
  public static Bracket of(double lower, double upper) {
    return new Bracket(
        Double.isNaN(lower) ? UNKNOWN.lower : lower, Double.isNaN(upper) ? UNKNOWN.upper : upper);
  }

  /** Tells whether one figure is above another by more than rounding explains. */
  public static boolean exceeds(double first, double second, Objective objective) {
    double printing =
        objective == Objective.NPV ? Math.min(PRINTING, SAME_VALUE * size(second)) : PRINTING;
    return first > second + Math.max(printing, ROUNDING * size(second));
  }

  private static double size(double figure) {
    return Double.isFinite(figure) ? Math.abs(figure) : 0;
  }

  public Bracket intersect(Bracket other) {
    return new Bracket(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  public boolean isKnown() {
    return !equals(UNKNOWN);
  }

  /** Tells whether the ends, as net present values, leave room for a better schedule. */
  public boolean isOpen() {
    return upper > lower + SAME_VALUE * size(lower);
  }

  public boolean isEmpty(Objective objective) {
    return exceeds(lower, upper, objective);
  }
}

package dev.pincer.search;

import dev.pincer.model.cash.Valuation;

/** The standing of a search for the highest net present value, whose cost is the negated value. */
public final class ValueBounds extends Standing {
  private final Valuation valuation;
  private final int[] earliestCompletions;

  public ValueBounds(Valuation valuation, Journal journal) {
    super(valuation.network(), journal, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    this.valuation = valuation;
    earliestCompletions = valuation.earliestCompletions();
  }

  /** Returns the standing of a search that must be for the net present value. */
  public static ValueBounds of(Search search) {
    return (ValueBounds) search.standing();
  }

  @Override
  protected double costOf(Solution solution) {
    return -valuation.value(solution.starts(), solution.modes());
  }

  @Override
  protected double toleranceOf(Solution solution) {
    return valuation.tolerance(solution.starts(), solution.modes());
  }

  @Override
  protected double shown(double amount) {
    return -amount;
  }

  @Override
  protected ValueBounds blank(Journal otherJournal) {
    return new ValueBounds(valuation, otherJournal);
  }

  public Valuation valuation() {
    return valuation;
  }

  /** Returns the value to beat, which is negative infinity at first. */
  public double value() {
    return -cost();
  }

  /** Returns a value that no schedule exceeds; negative infinity says that there is no schedule. */
  public double upper() {
    return -leastCost();
  }

  /** Records the source's word that no schedule is worth more than the bound. */
  public void cap(double bound, String source) {
    raise(-bound, source);
  }

  /** Returns, for each stage, a time before which no schedule completes it. */
  public synchronized int[] earliestCompletions() {
    return earliestCompletions.clone();
  }

  /** Records that no schedule completes a stage before a time. */
  public synchronized void raiseCompletion(int stage, int time) {
    earliestCompletions[stage] = Math.max(earliestCompletions[stage], time);
  }
}

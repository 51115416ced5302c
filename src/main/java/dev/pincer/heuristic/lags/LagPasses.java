package dev.pincer.heuristic.lags;

import dev.pincer.decode.Direction;
import dev.pincer.decode.lags.LagDecoder;
import dev.pincer.decode.lags.LagNetwork;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;

/**
 * Passes that count against the budget and offer their schedules to the search. One that takes much
 * back counts as several, so that a budget of schedules bounds the work. Each tells whether it gave
 * its candidate new starts and a cost.
 */
final class LagPasses {
  private static final String NAME = "genetic";

  /** A child may take back about this many placements at one point, and its whole list twice. */
  private static final int LEAST_STAMINA = 200;

  /** How many times as much the other passes may take back. */
  private static final int LONG_STAMINA = 32;

  final LagDecoder decoder;
  private final Search search;
  private final Network network;
  private final LagNetwork lags;
  private final long shortStamina;
  private long built;

  LagPasses(Search search, LagNetwork lags, long seed) {
    this.search = search;
    network = search.network();
    this.lags = lags;
    shortStamina = LEAST_STAMINA + 2L * network.size();
    decoder = new LagDecoder(lags, seed, () -> !exhausted() && take());
  }

  long built() {
    return built;
  }

  /**
   * Tells whether to stop. It never does before the first pass, so that a short run may succeed.
   */
  boolean exhausted() {
    Budget budget = search.budget();
    return budget.schedulesLeft() <= 0
        || search.bounds().closed()
        || (budget.schedulesSpent() > 0 && budget.expired());
  }

  private boolean take() {
    built++;
    return search.budget().takeSchedule();
  }

  /** Decodes a list forward, however many repairs it needs within reason. */
  boolean decodeFounder(Candidate founder) {
    decoder.setStamina(LONG_STAMINA * shortStamina);
    decoder.setLongest(Integer.MAX_VALUE);
    return decode(Direction.FORWARD, 0, founder);
  }

  /**
   * Decodes a list, unless it needs many repairs or is likely to cost more than some amount.
   *
   * @param end matters only backward, to a time-bound network
   */
  boolean decodeChild(Direction direction, int end, double highestCost, Candidate child) {
    boolean anchored = direction == Direction.BACKWARD && network.isTimeBound();
    decoder.setStamina(shortStamina);
    decoder.setLongest(anchored ? Integer.MAX_VALUE : (int) highestCost);
    return decode(direction, end, child);
  }

  private boolean decode(Direction direction, int end, Candidate candidate) {
    if (!take()) {
      return false;
    }
    return score(
        direction == Direction.FORWARD
            ? decoder.forward(candidate.list, candidate.modes, network.releases(), candidate.starts)
            : decoder.backward(candidate.list, candidate.modes, end, candidate.starts),
        direction,
        candidate);
  }

  boolean justify(Direction direction, Candidate candidate) {
    decoder.setStamina(LONG_STAMINA * shortStamina);
    return take()
        && score(
            decoder.justify(direction, candidate.modes, candidate.starts), direction, candidate);
  }

  private boolean score(long missed, Direction direction, Candidate candidate) {
    if (missed == LagDecoder.FAILED) {
      return false;
    }
    long faults = missed + candidate.overspent;
    int makespan = network.makespan(candidate.starts, candidate.modes);
    if (faults == 0 && makespan < search.bounds().upper()) {
      search.bounds().offer(new Solution(candidate.starts, candidate.modes), NAME);
    }
    boolean anchored = direction == Direction.BACKWARD && network.isTimeBound();
    int length = makespan - (anchored ? slack(candidate.starts, makespan) : 0);
    candidate.cost = length + (double) faults * (network.horizon() + 1.0);
    return true;
  }

  /**
   * On the clock a backward pass ends where it is told to. What it gains shows in how much earlier
   * the activities could all start that no deadline holds back.
   */
  private int slack(int[] starts, int end) {
    int slack = Integer.MAX_VALUE;
    for (int activity = 0; activity < starts.length; activity++) {
      if (lags.latestStart(activity) >= end) {
        slack = Math.min(slack, starts[activity] - lags.earliestStart(activity));
      }
    }
    return slack == Integer.MAX_VALUE ? 0 : slack;
  }
}

package dev.pincer.heuristic.lags;

import dev.pincer.decode.Direction;
import dev.pincer.decode.lags.LagDecoder;
import dev.pincer.decode.lags.LagNetwork;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.Arrays;

/**
 * Passes that count against the budget and offer their schedules to the search. One that takes much
 * back counts as several, so that a budget of schedules bounds the work. Each tells whether it gave
 * its candidate new starts and a cost.
 */
final class LagPasses {
  private static final String NAME = "genetic";

  final LagDecoder decoder;
  private final Search search;
  private final Network network;
  private long built;

  LagPasses(Search search, LagNetwork lags, long seed) {
    this.search = search;
    network = search.network();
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

  /** Decodes a candidate's list; {@code end} matters only backward, to a time-bound network. */
  boolean decode(Direction direction, int end, Candidate candidate) {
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
    // On the clock a backward pass ends where it is told to, and what it gains shows at the start.
    int unused =
        direction == Direction.FORWARD ? 0 : Arrays.stream(candidate.starts).min().orElse(0);
    candidate.cost = makespan - unused + faults * (network.horizon() + 1.0);
    return true;
  }
}

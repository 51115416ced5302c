package dev.pincer.heuristic.npv;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.model.cash.Valuation;
import java.util.SplittableRandom;

/**
 * Improves a feasible schedule by backward passes alone. Justification never completes a stage
 * later, yet that can pay: a stage may cost more than it earns, or hold back costly work.
 */
final class Polish {
  private static final int FAILURES_PER_ACTIVITY = 4;
  private static final int MOST_FAILURES = 500;

  private final StagePasses passes;
  private final Valuation valuation;
  private final SplittableRandom random;
  private final ListSorter sorter;
  private final int[] best;
  private final int[] trial;
  private final int[] list;
  private double cost;

  Polish(StagePasses passes, SplittableRandom random) {
    this.passes = passes;
    this.random = random;
    valuation = passes.valuation();
    sorter = new ListSorter(valuation.network());
    best = new int[valuation.network().size()];
    trial = new int[best.length];
    list = new int[best.length];
  }

  /** Takes starts in the passes' modes, leaves them alone, and offers what it finds. */
  void improve(int[] starts) {
    postponeStages(starts);
    int failures = 0;
    while (failures < Math.min(MOST_FAILURES, FAILURES_PER_ACTIVITY * best.length)
        && !passes.exhausted()) {
      failures = reorder() ? 0 : failures + 1;
    }
  }

  /** Does the first and cheaper part of {@link #improve}. */
  void postponeStages(int[] starts) {
    System.arraycopy(starts, 0, best, 0, best.length);
    cost = passes.costOf(best);
    for (int stage = 0; stage < valuation.stages().size() && !passes.exhausted(); stage++) {
      int completion = passes.completions(best)[stage];
      int[] delays = {
        valuation.network().horizon(),
        valuation.stages().get(stage).deadline() - completion,
        valuation.grid()
      };
      for (int delay : delays) {
        if (delay > 0) {
          postpone(stage, delay, true);
          postpone(stage, delay, false);
        }
      }
    }
  }

  /** Makes a stage due later, alone or with all that complete no earlier. */
  private void postpone(int stage, int delay, boolean withLaterStages) {
    int[] dueTimes = passes.completions(best);
    int from = dueTimes[stage];
    for (int other = 0; other < dueTimes.length; other++) {
      if (other == stage || (withLaterStages && dueTimes[other] >= from)) {
        dueTimes[other] += delay;
      }
    }
    passes.listOf(best, Direction.BACKWARD, list);
    attempt(dueTimes);
  }

  /** Gives a random activity an earlier choice of the late places. */
  private boolean reorder() {
    passes.listOf(best, Direction.BACKWARD, list);
    int from = random.nextInt(list.length);
    int to = random.nextInt(Math.max(0, from - 16), from + 1);
    int activity = list[from];
    System.arraycopy(list, to, list, to + 1, from - to);
    list[to] = activity;
    sorter.repair(list, Direction.BACKWARD);
    return attempt(passes.completions(best));
  }

  private boolean attempt(int[] dueTimes) {
    double trialCost = passes.backward(list, dueTimes, trial);
    if (trialCost >= cost) {
      return false;
    }
    cost = trialCost;
    System.arraycopy(trial, 0, best, 0, best.length);
    return true;
  }
}

package dev.pincer.heuristic.npv;

import dev.pincer.heuristic.ListEvaluator;
import dev.pincer.model.Stage;
import dev.pincer.model.cash.Valuation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Scores a list by the best schedule that a technique passes through. */
final class StageEvaluator implements ListEvaluator {
  private final StagePasses passes;
  private final Valuation valuation;
  private final Technique technique;
  private final int[] trial;
  private final int[] reversed;
  private double cost;

  StageEvaluator(StagePasses passes, Technique technique) {
    this.passes = passes;
    this.technique = technique;
    valuation = passes.valuation();
    trial = new int[valuation.network().size()];
    reversed = new int[trial.length];
  }

  @Override
  public double evaluate(int[] list, int[] starts) {
    cost = NOT_EVALUATED;
    if (technique.isBackward() && scheduleBackward(list, starts)) {
      shiftStages(starts);
      System.arraycopy(starts, 0, trial, 0, trial.length);
    } else {
      if (!keepIfBetter(passes.forward(list, trial), starts) && cost == NOT_EVALUATED) {
        return cost;
      }
      keepIfBetter(passes.justifyRight(trial), starts);
    }
    if (technique.justifiesAgain()) {
      keepIfBetter(passes.justifyLeft(trial), starts);
      keepIfBetter(passes.justifyRight(trial), starts);
    }
    return cost;
  }

  @Override
  public boolean exhausted() {
    return passes.exhausted();
  }

  /**
   * Schedules back from the agreed deadlines, and tells whether that was feasible. The paper is
   * silent on lists that do not fit before them. Here the last stage is then due later by what is
   * missing, for as long as that helps; then the last two stages, and so on.
   */
  private boolean scheduleBackward(int[] list, int[] starts) {
    Arrays.setAll(reversed, position -> list[list.length - 1 - position]);
    int[] dueTimes = valuation.stages().stream().mapToInt(Stage::deadline).toArray();
    if (!tryBackward(dueTimes, starts)) {
      return false;
    }
    int firstDelayed = dueTimes.length - 1;
    while (!passes.isFeasible(cost) && firstDelayed >= 0 && !exhausted()) {
      int missing = missingTime(starts);
      int[] later = dueTimes.clone();
      for (int stage = firstDelayed; stage < later.length; stage++) {
        later[stage] = Math.min(valuation.network().horizon(), later[stage] + missing);
      }
      if (tryBackward(later, starts)) {
        dueTimes = later;
      } else {
        firstDelayed--;
      }
    }
    return passes.isFeasible(cost);
  }

  /** The pass may fail, so the budget's last schedule is left for a forward one. */
  private boolean tryBackward(int[] dueTimes, int[] starts) {
    return passes.schedulesLeft() > 1
        && keepIfBetter(passes.backward(reversed, dueTimes, trial), starts);
  }

  private int missingTime(int[] starts) {
    int[] releases = valuation.network().releases();
    return IntStream.range(0, starts.length)
        .map(activity -> releases[activity] - starts[activity])
        .max()
        .orElse(0);
  }

  /** Makes each stage in turn due earlier, one unit at a time, for as long as the value grows. */
  private void shiftStages(int[] starts) {
    double before;
    do {
      before = cost;
      for (int stage = 0; stage < valuation.stages().size() && !exhausted(); stage++) {
        int[] dueTimes;
        do {
          dueTimes = passes.completions(starts);
          dueTimes[stage] -= valuation.grid();
        } while (keepIfBetter(passes.backward(reversed, dueTimes, trial), starts));
      }
    } while (cost < before);
  }

  private boolean keepIfBetter(double trialCost, int[] starts) {
    if (trialCost >= cost) {
      return false;
    }
    cost = trialCost;
    System.arraycopy(trial, 0, starts, 0, trial.length);
    return true;
  }
}

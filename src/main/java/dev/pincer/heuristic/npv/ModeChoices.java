package dev.pincer.heuristic.npv;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws and changes modes within the budgets. Every mode that fits is on offer: one that is slower
 * and needs more may be cheaper, and even a dearer one can pay by putting a loss off.
 */
final class ModeChoices {
  private static final int REPAIRS_PER_ACTIVITY = 20;

  private final Network network;
  private final SplittableRandom random;
  private final int[][] fitting;

  /** The activities that have a choice. */
  private final int[] open;

  ModeChoices(Network network, SplittableRandom random) {
    this.network = network;
    this.random = random;
    fitting = new int[network.size()][];
    for (int activity = 0; activity < fitting.length; activity++) {
      IndexedMode[] own = network.modes(activity);
      fitting[activity] = IntStream.range(0, own.length).filter(m -> own[m].fits()).toArray();
    }
    open = IntStream.range(0, fitting.length).filter(each -> fitting[each].length > 1).toArray();
  }

  /** Gives each activity the mode that is the least by some measure. */
  int[] least(ToDoubleFunction<IndexedMode> measure) {
    int[] modes = new int[fitting.length];
    for (int activity = 0; activity < modes.length; activity++) {
      IndexedMode[] own = network.modes(activity);
      modes[activity] =
          Arrays.stream(fitting[activity])
              .boxed()
              .min(Comparator.comparingDouble(position -> measure.applyAsDouble(own[position])))
              .orElseThrow();
    }
    return modes;
  }

  /** Draws the modes of some activities again. */
  void mutate(int[] modes, int changes) {
    for (int change = 0; change < changes && open.length > 0; change++) {
      int activity = open[random.nextInt(open.length)];
      modes[activity] = draw(activity);
    }
  }

  private int draw(int activity) {
    return fitting[activity][random.nextInt(fitting[activity].length)];
  }

  /** Changes modes until the budgets hold, or gives up. */
  void afford(int[] modes) {
    long[] left = left(network, modes);
    long excess = excess(left);
    for (int tried = 0; excess > 0 && tried < REPAIRS_PER_ACTIVITY * open.length; tried++) {
      int activity = open[random.nextInt(open.length)];
      int other = draw(activity);
      IndexedMode[] own = network.modes(activity);
      spend(left, own[modes[activity]], -1);
      spend(left, own[other], 1);
      // A change that gains nothing is taken only late, when it may lead round a dead end.
      if (excess(left) < excess || (excess(left) == excess && tried > 2 * open.length)) {
        excess = excess(left);
        modes[activity] = other;
      } else {
        spend(left, own[other], -1);
        spend(left, own[modes[activity]], 1);
      }
    }
  }

  /** Returns what some modes leave of each budget. */
  static long[] left(Network network, int[] modes) {
    long[] left = Arrays.stream(network.budgets()).asLongStream().toArray();
    for (int activity = 0; activity < modes.length; activity++) {
      spend(left, network.modes(activity)[modes[activity]], 1);
    }
    return left;
  }

  private static void spend(long[] left, IndexedMode mode, long times) {
    for (int budget = 0; budget < left.length; budget++) {
      left[budget] -= times * mode.uses()[budget];
    }
  }

  static long excess(long[] left) {
    long excess = 0;
    for (long amount : left) {
      excess += Math.max(0, -amount);
    }
    return excess;
  }
}

package dev.pincer.heuristic.lags;

import dev.pincer.model.network.ModeReduction;
import dev.pincer.model.network.Network;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws and changes modes, and brings them back within the budgets. */
final class ModeMoves {
  private static final int REPAIRS_PER_ACTIVITY = 12;

  private final Network network;
  private final ModeReduction reduction;
  private final SplittableRandom random;

  /** The activities that have a choice. */
  private final int[] open;

  private final long[] spent;

  ModeMoves(Network network, ModeReduction reduction, SplittableRandom random) {
    this.network = network;
    this.reduction = reduction;
    this.random = random;
    open =
        IntStream.range(0, network.size())
            .filter(each -> reduction.modes(each).length > 1)
            .toArray();
    spent = new long[network.budgets().length];
  }

  boolean hasChoice() {
    return open.length > 0;
  }

  /** Gives each activity its shortest mode, or with some chance any. */
  void draw(int[] modes, double chanceOfAny) {
    for (int activity = 0; activity < modes.length; activity++) {
      modes[activity] = reduction.modes(activity)[0];
    }
    for (int activity : open) {
      for (int mode : reduction.modes(activity)) {
        if (duration(activity, mode) < duration(activity, modes[activity])) {
          modes[activity] = mode;
        }
      }
      if (random.nextDouble() < chanceOfAny) {
        redraw(modes, activity);
      }
    }
  }

  private int duration(int activity, int mode) {
    return network.modes(activity)[mode].duration();
  }

  void redraw(int[] modes, int activity) {
    int[] own = reduction.modes(activity);
    modes[activity] = own[random.nextInt(own.length)];
  }

  void mutate(int[] modes) {
    while (hasChoice() && random.nextBoolean()) {
      redraw(modes, open[random.nextInt(open.length)]);
    }
  }

  /** Tries changes that overspend no more than before, and returns what is still overspent. */
  long afford(int[] modes) {
    for (int budget : reduction.budgets()) {
      spent[budget] = 0;
      for (int activity = 0; activity < modes.length; activity++) {
        spent[budget] += network.modes(activity)[modes[activity]].uses()[budget];
      }
    }
    long excess = excess();
    for (int tried = 0; excess > 0 && tried < REPAIRS_PER_ACTIVITY * open.length; tried++) {
      int activity = open[random.nextInt(open.length)];
      int old = modes[activity];
      redraw(modes, activity);
      exchange(activity, old, modes[activity]);
      long changed = excess();
      if (changed < excess || (changed == excess && tried >= open.length)) {
        excess = changed;
      } else {
        exchange(activity, modes[activity], old);
        modes[activity] = old;
      }
    }
    return excess;
  }

  private void exchange(int activity, int from, int to) {
    for (int budget : reduction.budgets()) {
      spent[budget] += network.modes(activity)[to].uses()[budget];
      spent[budget] -= network.modes(activity)[from].uses()[budget];
    }
  }

  private long excess() {
    long excess = 0;
    for (int budget : reduction.budgets()) {
      excess += Math.max(0, spent[budget] - network.budgets()[budget]);
    }
    return excess;
  }
}

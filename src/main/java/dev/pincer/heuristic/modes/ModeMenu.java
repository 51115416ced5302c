package dev.pincer.heuristic.modes;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.ModeReduction;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a reduction leaves to choose, laid out for speed. Modes keep their positions, but the
 * budgets are numbered anew. The arrays are shared: never write to them.
 */
public final class ModeMenu {
  private final Network network;
  private final int[][] choices;
  private final int[] choosers;
  private final int[] first;
  private final int[] durations;
  private final int[] amounts;
  private final int[] uses;

  /** Takes a reduction that is not infeasible. */
  public ModeMenu(Network network, ModeReduction reduction) {
    this.network = network;
    int size = network.size();
    choices = new int[size][];
    first = new int[size + 1];
    for (int activity = 0; activity < size; activity++) {
      choices[activity] = reduction.modes(activity);
      first[activity + 1] = first[activity] + network.modes(activity).length;
    }
    choosers = IntStream.range(0, size).filter(each -> choices[each].length > 1).toArray();
    int[] budgets = reduction.budgets();
    amounts = Arrays.stream(budgets).map(budget -> network.budgets()[budget]).toArray();
    durations = new int[first[size]];
    uses = new int[first[size] * budgets.length];
    for (int activity = 0; activity < size; activity++) {
      for (int position : choices[activity]) {
        IndexedMode mode = network.modes(activity)[position];
        int number = number(activity, position);
        durations[number] = mode.duration();
        for (int budget = 0; budget < budgets.length; budget++) {
          uses[number * budgets.length + budget] = mode.uses()[budgets[budget]];
        }
      }
    }
  }

  public Network network() {
    return network;
  }

  /** Returns the positions of an activity's remaining modes. */
  public int[] choices(int activity) {
    return choices[activity];
  }

  /** Returns the activities that have more than one choice. */
  public int[] choosers() {
    return choosers;
  }

  /** Returns a mode's number among those of all activities. */
  public int number(int activity, int mode) {
    return first[activity] + mode;
  }

  /** Returns one more than the highest number. */
  public int numbers() {
    return durations.length;
  }

  public int duration(int number) {
    return durations[number];
  }

  /** Returns the amounts of the budgets that can bind. */
  public int[] amounts() {
    return amounts;
  }

  public int use(int number, int budget) {
    return uses[number * amounts.length + budget];
  }
}

package dev.pincer.decode;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;

/**
 * The serial scheme and justification for given modes, exact under pauses. Each thread needs its
 * own decoder; no pass allocates once it is warm.
 *
 * <p>As with {@link Decoder}, a forward pass may miss deadlines and a backward pass releases, which
 * {@link #violation} measures. Budgets and maximum lags are the caller's business. Modes are
 * positions in {@link Network#modes}, and each must {@link IndexedMode#fits() fit}.
 */
public final class ModeDecoder {
  private final Network network;
  private final SerialPass pass;
  private final ListSorter sorter;
  private final int[] finishes;
  private final int[] scratchList;

  public ModeDecoder(Network network) {
    this(network, new SerialPass(network));
  }

  ModeDecoder(Network network, SerialPass pass) {
    this.network = network;
    this.pass = pass;
    sorter = new ListSorter(network);
    finishes = new int[network.size()];
    scratchList = new int[network.size()];
  }

  public ListSorter sorter() {
    return sorter;
  }

  /** Returns the finishes of the last schedule that any method here built or was given. */
  public int[] finishes() {
    return finishes;
  }

  /** Schedules a list as early as possible, and returns the makespan. */
  public int forward(int[] list, int[] modes, int[] starts) {
    return forward(list, modes, network.releases(), starts);
  }

  /** Schedules forward with the caller's releases, which must not be before the network's. */
  public int forward(int[] list, int[] modes, int[] releases, int[] starts) {
    pass.beginForward(modes, releases);
    placeAll(list, modes);
    return pass.finish(false, starts, finishes);
  }

  /**
   * Schedules a list, successors first, as late as {@code end}, the deadlines and the caller's
   * latest finishes allow. The schedule is not moved, so starts may be negative.
   */
  public void backward(int[] list, int[] modes, int end, int[] latestFinishes, int[] starts) {
    pass.beginBackward(modes, end, latestFinishes);
    placeAll(list, modes);
    pass.finish(false, starts, finishes);
  }

  /**
   * Justifies a schedule in place, left if the direction is forward and right otherwise, and
   * returns the makespan. With plain links a feasible schedule stays so, and gets no longer.
   */
  public int justify(Direction direction, int[] modes, int[] starts) {
    int makespan = readFinishes(modes, starts);
    sorter.listOf(starts, finishes, direction, scratchList);
    if (direction == Direction.FORWARD) {
      return forward(scratchList, modes, starts);
    }
    pass.beginBackward(modes, makespan, pass.dues());
    placeAll(scratchList, modes);
    return pass.finish(!network.isTimeBound(), starts, finishes);
  }

  /** Returns the total time by which a schedule misses its releases, deadlines and fixed starts. */
  public long violation(int[] modes, int[] starts) {
    readFinishes(modes, starts);
    return pass.violation(starts, finishes);
  }

  private int readFinishes(int[] modes, int[] starts) {
    int makespan = 0;
    for (int activity = 0; activity < starts.length; activity++) {
      finishes[activity] = network.modes(activity)[modes[activity]].finish(starts[activity]);
      makespan = Math.max(makespan, finishes[activity]);
    }
    return makespan;
  }

  private void placeAll(int[] list, int[] modes) {
    for (int activity : list) {
      if (pass.open(activity)) {
        pass.place(modes[activity], pass.fit(modes[activity]));
      }
    }
  }
}

package dev.pincer.search;

import dev.pincer.model.Schedule;
import dev.pincer.model.network.Network;

/**
 * What methods hand to each other: every decision that makes a schedule, in a network's units. A
 * method works on arrays of its own, and makes one of these only for an improvement.
 *
 * @param modes the position of each activity's mode
 */
public record Solution(int[] starts, int[] modes) {
  /** Copies the arrays, which are then shared: never write to them. */
  public Solution {
    starts = starts.clone();
    modes = modes.clone();
  }

  /** Takes every activity in its first mode. */
  public Solution(int[] starts) {
    this(starts, new int[starts.length]);
  }

  public int makespan(Network network) {
    return network.makespan(starts, modes);
  }

  public Schedule toSchedule(Network network) {
    return network.toSchedule(starts).withModes(modes);
  }
}

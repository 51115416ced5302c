package dev.pincer.decode.lags;

import dev.pincer.decode.Direction;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/** Lists schedules by their true starts or finishes, with ties in the order of the links. */
final class TimeSorter {
  private final Network network;
  private final long[] keys;

  TimeSorter(Network network) {
    this.network = network;
    keys = new long[network.size()];
  }

  void sort(int[] starts, int[] modes, Direction direction, int[] list) {
    int[] order = network.order();
    boolean forward = direction == Direction.FORWARD;
    for (int rank = 0; rank < keys.length; rank++) {
      int activity = order[rank];
      long time =
          forward
              ? starts[activity]
              : network.modes(activity)[modes[activity]].finish(starts[activity]);
      keys[rank] = (time << Integer.SIZE) + rank;
    }
    Arrays.sort(keys);
    for (int position = 0; position < keys.length; position++) {
      list[forward ? position : keys.length - 1 - position] = order[(int) keys[position]];
    }
  }
}

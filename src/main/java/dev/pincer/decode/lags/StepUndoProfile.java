package dev.pincer.decode.lags;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Packing;
import java.util.Arrays;

/** One packed word of free capacity for each step: the faster profile for short durations. */
final class StepUndoProfile implements UndoProfile {
  private static final int MOST_WORK_PER_ACTIVITY = 24;
  private static final int MOST_STEPS_PER_ACTIVITY = 128;

  private final Packing packing;
  private final long[] demands;
  private final long guards;
  private final long full;
  private long[] free = new long[0];
  private int touched;

  StepUndoProfile(Network network, Packing packing) {
    this.packing = packing;
    demands = new long[network.size()];
    guards = packing.guards()[0];
    full = packing.full()[0];
  }

  static boolean suits(Network network) {
    long size = network.size();
    int horizon = Math.max(network.horizon(), network.project().horizon() / network.grain());
    return horizon <= MOST_STEPS_PER_ACTIVITY * size
        && Arrays.stream(network.durations()).asLongStream().sum() <= MOST_WORK_PER_ACTIVITY * size;
  }

  @Override
  public void clear() {
    Arrays.fill(free, 0, touched, full);
    touched = 0;
  }

  @Override
  public void block(int resource, int amount, int from, int to) {
    subtract(packing.field(resource, amount), from, to);
  }

  @Override
  public void choose(int activity, IndexedMode mode) {
    int[] own = mode.demands();
    demands[activity] = 0;
    for (int resource = 0; resource < own.length; resource++) {
      demands[activity] |= packing.field(resource, own[resource]);
    }
  }

  @Override
  public int nextTry(int activity, int from, int to) {
    long demand = demands[activity];
    for (int time = Math.min(to, touched) - 1; time >= from; time--) {
      if (((free[time] - demand) & guards) != guards) {
        return time + 1;
      }
    }
    return from;
  }

  @Override
  public void reserve(int activity, int from, int to) {
    subtract(demands[activity], from, to);
  }

  @Override
  public void release(int activity, int from, int to) {
    subtract(-demands[activity], from, to);
  }

  private void subtract(long amounts, int from, int to) {
    if (to > free.length) {
      int oldLength = free.length;
      free = Arrays.copyOf(free, 2 * to);
      Arrays.fill(free, oldLength, free.length, full);
    }
    long[] steps = free;
    for (int time = from; time != to; time++) {
      steps[time] -= amounts;
    }
    touched = Math.max(touched, to);
  }
}

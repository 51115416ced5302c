package dev.pincer.decode.lags;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Tie;

/** A pass under way, in the time of its direction. */
final class Placement {
  final IndexedMode[] chosen;
  final int[] list;
  final int[] positions;

  /** The time of each start and finish, or {@link TieTimeline#NEVER} while it is not placed. */
  final int[] times;

  /** Each activity's first start if there were no resources. */
  final int[] ready;

  /** The end of the last shortage that each activity waited for, or NEVER if it did not wait. */
  final int[] waitedUntil;

  Placement(int size) {
    chosen = new IndexedMode[size];
    list = new int[size];
    positions = new int[size];
    times = new int[2 * size];
    ready = new int[size];
    waitedUntil = new int[size];
  }

  int start(int activity) {
    return times[Tie.startOf(activity)];
  }

  int finish(int activity) {
    return times[Tie.finishOf(activity)];
  }

  void put(int activity, int position) {
    list[position] = activity;
    positions[activity] = position;
  }
}

package dev.pincer.decode;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;

/** All modes of all activities, numbered in one row. */
final class ModeTable {
  /** The number of each activity's first mode, and then how many modes there are. */
  final int[] first;

  final IndexedMode[] modes;
  final int[] durations;
  final boolean[] pauses;

  ModeTable(Network network) {
    first = new int[network.size() + 1];
    for (int activity = 0; activity < network.size(); activity++) {
      first[activity + 1] = first[activity] + network.modes(activity).length;
    }
    modes = new IndexedMode[first[network.size()]];
    durations = new int[modes.length];
    pauses = new boolean[modes.length];
    int number = 0;
    for (int activity = 0; activity < network.size(); activity++) {
      for (IndexedMode mode : network.modes(activity)) {
        modes[number] = mode;
        durations[number] = mode.duration();
        pauses[number++] = !mode.time().isContinuous();
      }
    }
  }
}

package dev.pincer.exact.learning.kernel;

import java.util.Arrays;

/**
 * Gives each entry of a side's chain an earlier one to jump to, so that any is found in
 * logarithmically many moves. A cycle that moves a window a step at a time makes chains of a
 * million entries, and its conflict looks up every one.
 */
final class Shortcuts {
  private final int first;

  // By the entry, less the first.
  private int[] targets = new int[0];
  private int[] depths = new int[0];

  /** Leaves out the entries before the first. */
  Shortcuts(int first) {
    this.first = first;
  }

  /** Takes the trail's newest entry, and the one before it on its side. */
  void add(int entry, int previous) {
    int index = entry - first;
    if (index == targets.length) {
      targets = Arrays.copyOf(targets, 2 * index + 1);
      depths = Arrays.copyOf(depths, targets.length);
    }
    if (previous < first) {
      targets[index] = entry;
      depths[index] = 0;
      return;
    }
    // Two jumps of one length and the move to the first make one longer jump.
    int near = from(previous);
    int far = from(near);
    boolean even = depth(previous) - depth(near) == depth(near) - depth(far);
    targets[index] = even ? far : previous;
    depths[index] = depth(previous) + 1;
  }

  /** Returns an earlier entry of the same side, or this one if it begins its chain here. */
  int from(int entry) {
    return targets[entry - first];
  }

  private int depth(int entry) {
    return depths[entry - first];
  }
}

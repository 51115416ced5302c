package dev.pincer.heuristic.repacking;

import dev.pincer.decode.Direction;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/**
 * An activity list, and how far the links let each activity move in it.
 *
 * <p>An <em>exchange</em> lets the block of positions from {@code first} until {@code firstEnd}
 * trade places with the later one from {@code second} until {@code secondEnd}. Either may be empty.
 */
final class Order {
  private static final int NONE = -1;

  /** Never write to it from outside. */
  final int[] list;

  private final Network network;
  private final int[] positions;
  private final int[] spare;

  /** Each activity's nearest link on either side when it was last looked up; others may be now. */
  private final int[] nearestBefore;

  private final int[] nearestAfter;
  private Arcs before;
  private Arcs after;

  Order(Network network) {
    this.network = network;
    list = new int[network.size()];
    positions = new int[list.length];
    spare = new int[list.length];
    nearestBefore = new int[list.length];
    nearestAfter = new int[list.length];
    before = network.predecessors();
    after = network.successors();
  }

  /** Takes over a list that is valid for a direction. */
  void set(int[] activities, Direction direction) {
    boolean forward = direction == Direction.FORWARD;
    before = forward ? network.predecessors() : network.successors();
    after = forward ? network.successors() : network.predecessors();
    System.arraycopy(activities, 0, list, 0, list.length);
    index(0, list.length);
    Arrays.stream(list).forEach(this::lookUp);
  }

  /** Returns a position before which a block cannot begin. Links within it may hide a later one. */
  int lowest(int from, int to) {
    int lowest = 0;
    for (int position = from; position < to; position++) {
      int other = nearestBefore[list[position]];
      int limit = other == NONE ? -1 : positions[other];
      lowest = limit < from ? Math.max(lowest, limit + 1) : lowest;
    }
    return lowest;
  }

  /** Returns a position after which a block cannot end, in the same way. */
  int highest(int from, int to) {
    int highest = list.length;
    for (int position = from; position < to; position++) {
      int other = nearestAfter[list[position]];
      int limit = other == NONE ? list.length : positions[other];
      highest = limit >= to ? Math.min(highest, limit) : highest;
    }
    return highest;
  }

  /** Tells exactly whether an exchange keeps every link. */
  boolean allows(int first, int firstEnd, int second, int secondEnd) {
    if (reaches(after, first, firstEnd, firstEnd, secondEnd)
        || reaches(before, second, secondEnd, first, second)) {
      for (int position = first; position < firstEnd; position++) {
        lookUp(list[position]);
      }
      for (int position = second; position < secondEnd; position++) {
        lookUp(list[position]);
      }
      return false;
    }
    return true;
  }

  void exchange(int first, int firstEnd, int second, int secondEnd) {
    int middle = first + secondEnd - second;
    int last = secondEnd - (firstEnd - first);
    System.arraycopy(list, second, spare, first, middle - first);
    System.arraycopy(list, firstEnd, spare, middle, last - middle);
    System.arraycopy(list, first, spare, last, secondEnd - last);
    System.arraycopy(spare, first, list, first, secondEnd - first);
    index(first, secondEnd);
  }

  /** Tells whether an arc leads from one range of positions into another. */
  private boolean reaches(Arcs arcs, int from, int to, int targetFrom, int targetTo) {
    for (int position = from; position < to; position++) {
      int activity = list[position];
      for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
        int target = positions[arcs.other()[arc]];
        if (target >= targetFrom && target < targetTo) {
          return true;
        }
      }
    }
    return false;
  }

  private void lookUp(int activity) {
    int latest = NONE;
    for (int arc = before.first()[activity]; arc < before.first()[activity + 1]; arc++) {
      latest = Math.max(latest, positions[before.other()[arc]]);
    }
    nearestBefore[activity] = latest == NONE ? NONE : list[latest];
    int earliest = list.length;
    for (int arc = after.first()[activity]; arc < after.first()[activity + 1]; arc++) {
      earliest = Math.min(earliest, positions[after.other()[arc]]);
    }
    nearestAfter[activity] = earliest == list.length ? NONE : list[earliest];
  }

  private void index(int from, int to) {
    for (int position = from; position < to; position++) {
      positions[list[position]] = position;
    }
  }
}

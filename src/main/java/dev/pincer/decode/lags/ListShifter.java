package dev.pincer.decode.lags;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Tie;

/** Moves an activity along a list, together with those on the way that it may not pass. */
final class ListShifter {
  private final IndexedMode[] chosen;
  private final long[] marks;
  private final int[] staying;
  private long mark;

  /** Takes the array in which the modes will be. */
  ListShifter(IndexedMode[] chosen) {
    this.chosen = chosen;
    marks = new long[chosen.length];
    staying = new int[chosen.length];
  }

  /** Finds what must move with the activity at one position if it goes towards another. */
  void gather(TieTimeline timeline, int[] list, int from, int towards) {
    int step = towards > from ? 1 : -1;
    marks[list[from]] = ++mark;
    for (int position = from; position != towards; position += step) {
      if (moves(list[position])) {
        markTied(timeline, list[position], step > 0);
      }
    }
  }

  /** Tells whether an activity on the way was gathered. */
  boolean moves(int activity) {
    return marks[activity] == mark;
  }

  /** Moves what was gathered to the far end of the way. Both parts keep their order. */
  void move(int[] list, int from, int towards) {
    int step = towards > from ? 1 : -1;
    int next = towards;
    int stayed = 0;
    for (int position = towards; position != from - step; position -= step) {
      if (moves(list[position])) {
        list[next] = list[position];
        next -= step;
      } else {
        staying[stayed++] = list[position];
      }
    }
    for (int index = 0; index < stayed; index++, next -= step) {
      list[next] = staying[index];
    }
  }

  /** Marks what cannot start before an activity, or else after it; pauses aside. */
  private void markTied(TieTimeline timeline, int activity, boolean followers) {
    PointArcs arcs = followers ? timeline.outgoing : timeline.incoming;
    for (int point = Tie.startOf(activity); point <= Tie.finishOf(activity); point++) {
      for (int arc = arcs.first()[point]; arc < arcs.first()[point + 1]; arc++) {
        int other = arcs.other()[arc];
        int lead = offset(point) - offset(other);
        if (arcs.lag()[arc] + (followers ? lead : -lead) >= 0) {
          marks[Tie.activityOf(other)] = mark;
        }
      }
    }
  }

  private int offset(int point) {
    return Tie.isFinish(point) ? chosen[Tie.activityOf(point)].duration() : 0;
  }
}

package dev.pincer.decode.lags;

import dev.pincer.model.network.Tie;
import java.util.SplittableRandom;

/**
 * Finds out why an activity is too late for a maximum lag. It follows what held each activity back,
 * a tie or a wait for a resource. If that leads to the other end of the lag, pushing would move the
 * whole chain, so one of the waits must be turned round.
 */
final class CycleBreaker {
  static final int NONE = -1;

  /** How far back in the list to look for what an activity waited for. */
  private static final int REACH = 400;

  private final Placement placement;
  private final CycleStructures structures;
  private final SplittableRandom random;
  private final int[] waiters;
  private final int[] blockers;
  private final boolean[] moving;
  private final int[] staying;
  private int waiter;
  private int blocker;

  CycleBreaker(Placement placement, CycleStructures structures, SplittableRandom random) {
    this.placement = placement;
    this.structures = structures;
    this.random = random;
    int size = placement.list.length;
    waiters = new int[size];
    blockers = new int[size];
    moving = new boolean[size];
    staying = new int[size];
  }

  /**
   * Chooses a wait to turn round, and returns its blocker's position or {@link #NONE}.
   *
   * @param widely whether a chain to any member of the structure counts, as it must where a cycle
   *     runs through several maximum lags
   */
  int plan(TieTimeline timeline, int late, int pushed, boolean widely) {
    int floor = Math.max(0, placement.positions[pushed] - (widely ? REACH : 0));
    int waits = 0;
    int onCycle = 0;
    for (int activity = late; activity != NONE && placement.positions[activity] >= floor; ) {
      if (widely ? structures.of(activity) == structures.of(late) : activity == pushed) {
        onCycle = waits;
      }
      if (placement.waitedUntil[activity] == TieTimeline.NEVER) {
        activity = tiedTo(timeline, activity);
      } else {
        waiters[waits] = activity;
        activity = waitedFor(activity, floor, true);
        blockers[waits++] = activity;
      }
    }
    int offset = onCycle == 0 ? 0 : random.nextInt(onCycle);
    for (int tried = 0; tried < onCycle; tried++) {
      int wait = (offset + tried) % onCycle;
      waiter = waiters[wait];
      blocker = random.nextInt(3) == 0 ? waitedFor(waiter, floor, false) : blockers[wait];
      if (markAncestors(timeline)) {
        return placement.positions[blocker];
      }
    }
    return NONE;
  }

  /** Moves the chosen waiter, with what must come before it, in front of its blocker. */
  void apply() {
    int next = placement.positions[blocker];
    int last = placement.positions[waiter];
    int stayed = 0;
    for (int position = next; position <= last; position++) {
      int activity = placement.list[position];
      if (moving[activity]) {
        moving[activity] = false;
        placement.put(activity, next++);
      } else {
        staying[stayed++] = activity;
      }
    }
    for (int index = 0; index < stayed; index++) {
      placement.put(staying[index], next++);
    }
  }

  /** Returns an activity earlier in the list whose tie set this one's start. */
  private int tiedTo(TieTimeline timeline, int activity) {
    PointArcs arcs = timeline.incoming;
    int firstOfFinish = arcs.first()[Tie.finishOf(activity)];
    int found = NONE;
    int count = 0;
    for (int arc = arcs.begin(activity); arc < arcs.begin(activity + 1); arc++) {
      int other = Tie.activityOf(arcs.other()[arc]);
      if (placement.positions[other] < placement.positions[activity]) {
        int time = Math.max(0, timeline.reach(arcs, arc, placement.times[arcs.other()[arc]]));
        int start =
            timeline.start(placement.chosen[activity], arc < firstOfFinish ? time : 0, time);
        if (start == placement.ready[activity] && random.nextInt(++count) == 0) {
          found = other;
        }
      }
    }
    return found;
  }

  /** Returns a rival that was at work in the last step of an activity's wait. */
  private int waitedFor(int activity, int floor, boolean endsThen) {
    int until = placement.waitedUntil[activity];
    int found = NONE;
    int count = 0;
    int position = placement.positions[activity];
    for (int lowest = Math.max(floor, position - REACH); --position >= lowest; ) {
      int other = placement.list[position];
      int finish = placement.finish(other);
      if ((endsThen ? finish == until : finish >= until)
          && placement.start(other) < until
          && share(activity, other)
          && random.nextInt(++count) == 0) {
        found = other;
      }
    }
    return found;
  }

  private boolean share(int one, int other) {
    int[] first = placement.chosen[one].demands();
    int[] second = placement.chosen[other].demands();
    for (int resource = 0; resource < first.length; resource++) {
      if (first[resource] > 0 && second[resource] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Marks what must move with the waiter, unless that includes the blocker. */
  private boolean markAncestors(TieTimeline timeline) {
    PointArcs arcs = timeline.incoming;
    int first = placement.positions[blocker];
    int last = placement.positions[waiter];
    moving[waiter] = true;
    for (int position = last; position > first && !moving[blocker]; position--) {
      int activity = placement.list[position];
      for (int end = 0; end < 2 && moving[activity]; end++) {
        int point = Tie.startOf(activity) + end;
        for (int arc = arcs.first()[point]; arc < arcs.first()[point + 1]; arc++) {
          int other = Tie.activityOf(arcs.other()[arc]);
          if (placement.positions[other] >= first && placement.positions[other] < position) {
            moving[other] |=
                TieTimeline.orders(arcs.other()[arc], point, arcs.lag()[arc], placement.chosen);
          }
        }
      }
    }
    if (!moving[blocker]) {
      return true;
    }
    for (int position = first; position <= last; position++) {
      moving[placement.list[position]] = false;
    }
    return false;
  }
}

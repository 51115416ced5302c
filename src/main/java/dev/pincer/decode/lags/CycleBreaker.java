package dev.pincer.decode.lags;

import dev.pincer.model.network.CycleStructures;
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
  private final ListShifter shifter;
  private int waiter;
  private int blocker;

  CycleBreaker(Placement placement, CycleStructures structures, SplittableRandom random) {
    this.placement = placement;
    this.structures = structures;
    this.random = random;
    int size = placement.list.length;
    waiters = new int[size];
    blockers = new int[size];
    shifter = new ListShifter(placement.chosen);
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
      shifter.gather(
          timeline, placement.list, placement.positions[waiter], placement.positions[blocker]);
      if (!shifter.moves(blocker)) {
        return placement.positions[blocker];
      }
    }
    return NONE;
  }

  /** Moves the chosen waiter, with what must come before it, in front of its blocker. */
  void apply() {
    int first = placement.positions[blocker];
    int last = placement.positions[waiter];
    shifter.move(placement.list, last, first);
    for (int position = first; position <= last; position++) {
      placement.positions[placement.list[position]] = position;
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
}

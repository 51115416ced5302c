package dev.pincer.decode.lags;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Outage;
import dev.pincer.model.network.Tie;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The serial scheme with pushes and repairs. A pass that gets through honours all ties, floors and
 * capacities, unless it moves an activity that has a single start; it may miss deadlines.
 */
final class RepairingScheme {
  /** How often an activity pushes before the scheme looks for a cycle. */
  private static final int PATIENCE = 2;

  private static final int LONG_PATIENCE = 6;

  /** How many of one activity's repairs are sure to forget the pushes before them. */
  private static final int FRESH_REPAIRS = 4;

  private static final int PLACEMENTS_PER_ACTIVITY_AND_POLL = 32;
  private static final int FEWEST_PLACEMENTS_PER_POLL = 256;

  final Placement placement;

  /** The least time of each point, which the caller sets. */
  final int[] floors;

  /** The times of a feasible schedule that the list is sorted by, for a justification. */
  final int[] ceilings;

  /** The activity that the last failed pass did not get past. */
  int obstacle;

  long placements;

  /** A pass fails once it is likely to get longer than this. */
  int longest = Integer.MAX_VALUE;

  private final LagNetwork lags;
  private final UndoProfile profile;
  private final CycleBreaker breaker;
  private final BooleanSupplier mayGoOn;
  private final int[] releases;
  private final int[] pushes;
  private final int[] repairs;
  private final SplittableRandom random;

  /** The start at which each activity was reserved before the pass, or NEVER. */
  private final int[] pins;

  private int pushed;

  RepairingScheme(LagNetwork lags, SplittableRandom random, BooleanSupplier mayGoOn) {
    this.lags = lags;
    this.random = random;
    this.mayGoOn = mayGoOn;
    int size = lags.network.size();
    placement = new Placement(size);
    profile = UndoProfile.of(lags.network);
    breaker = new CycleBreaker(placement, lags.structures(), random);
    floors = new int[2 * size];
    ceilings = new int[2 * size];
    releases = new int[2 * size];
    pushes = new int[size];
    repairs = new int[size];
    pins = new int[size];
    Arrays.fill(pins, TieTimeline.NEVER);
  }

  void choose(int activity, IndexedMode mode) {
    placement.chosen[activity] = mode;
    profile.choose(activity, mode);
  }

  /**
   * Places the list, and tells whether it got through.
   *
   * @param justifying whether to keep the list, and end a run of pushes by going to the ceilings
   * @param stamina how many placements it may make without getting further in the list
   */
  boolean run(TieTimeline timeline, boolean justifying, long stamina) {
    prepare(timeline);
    int size = pushes.length;
    int poll = Math.max(FEWEST_PLACEMENTS_PER_POLL, PLACEMENTS_PER_ACTIVITY_AND_POLL * size);
    long nextPoll = placements + poll;
    long giveUp = 0;
    int furthest = -1;
    for (int position = 0; position < size; ) {
      int activity = placement.list[position];
      if (position > furthest) {
        if (!justifying
            && position > 0
            && leastLength(timeline, placement.list[furthest]) > longest) {
          return false;
        }
        furthest = position;
        obstacle = activity;
        giveUp = placements + stamina;
      }
      if (++placements > giveUp || !place(timeline, activity)) {
        return false;
      }
      if (placements == nextPoll) {
        nextPoll += poll;
        if (!mayGoOn.getAsBoolean()) {
          return false;
        }
      }
      position = push(timeline, activity) ? retreat(timeline, activity, justifying) : position + 1;
    }
    return true;
  }

  /** Returns the length of the schedule if a placed activity stays where it is. */
  private int leastLength(TieTimeline timeline, int activity) {
    if (timeline.forward) {
      return placement.start(activity) + lags.network.tails()[activity];
    }
    return placement.finish(activity) + lags.earliestStart(activity);
  }

  private void prepare(TieTimeline timeline) {
    Arrays.fill(placement.times, TieTimeline.NEVER);
    Arrays.fill(pushes, 0);
    Arrays.fill(repairs, 0);
    System.arraycopy(floors, 0, releases, 0, floors.length);
    profile.clear();
    int anchor = timeline.anchor;
    for (Outage outage : lags.network.outages()) {
      int from = timeline.forward ? outage.from() : Math.max(0, anchor - outage.to());
      int to = timeline.forward ? outage.to() : anchor - outage.from();
      if (from < to) {
        profile.block(outage.resource(), outage.amount(), from, to);
      }
    }
    // What cannot move is reserved first, so that nothing else takes its place.
    for (int activity : lags.fixed) {
      IndexedMode mode = placement.chosen[activity];
      int start =
          timeline.start(mode, floors[Tie.startOf(activity)], floors[Tie.finishOf(activity)]);
      int finish = timeline.finish(mode, start);
      int trueStart = timeline.forward ? start : anchor - finish;
      boolean holds =
          trueStart == lags.latestStart(activity)
              && profile.nextTry(activity, start, finish) == start;
      pins[activity] = holds ? start : TieTimeline.NEVER;
      if (holds) {
        profile.reserve(activity, start, finish);
      }
    }
  }

  /** Puts an activity at its earliest fit, unless that is hopelessly late. */
  private boolean place(TieTimeline timeline, int activity) {
    IndexedMode mode = placement.chosen[activity];
    int[] times = placement.times;
    int startPoint = Tie.startOf(activity);
    int finishPoint = Tie.finishOf(activity);
    int startFrom = timeline.earliest(startPoint, releases[startPoint], times);
    int finishFrom = timeline.earliest(finishPoint, releases[finishPoint], times);
    if (Math.max(startFrom, finishFrom) > lags.lastTime) {
      return false;
    }
    int start = timeline.start(mode, startFrom, finishFrom);
    int finish = timeline.finish(mode, start);
    int waitedUntil = TieTimeline.NEVER;
    placement.ready[activity] = start;
    if (pins[activity] == TieTimeline.NEVER) {
      for (int next; (next = profile.nextTry(activity, start, finish)) != start; ) {
        waitedUntil = next;
        start = timeline.start(mode, next, 0);
        finish = timeline.finish(mode, start);
      }
      if (finish > lags.lastTime) {
        return false;
      }
      profile.reserve(activity, start, finish);
    }
    placement.waitedUntil[activity] = waitedUntil;
    times[startPoint] = start;
    times[finishPoint] = finish;
    return true;
  }

  /** Raises the releases of the placed activities that are now too early, and notes the first. */
  private boolean push(TieTimeline timeline, int activity) {
    PointArcs arcs = timeline.outgoing;
    int[] times = placement.times;
    int[] others = arcs.other();
    int first = Integer.MAX_VALUE;
    for (int point = Tie.startOf(activity); point <= Tie.finishOf(activity); point++) {
      for (int arc = arcs.first()[point], end = arcs.first()[point + 1]; arc < end; arc++) {
        int other = others[arc];
        if (times[other] != TieTimeline.NEVER) {
          int needed = timeline.reach(arcs, arc, times[point]);
          if (needed > times[other]) {
            releases[other] = Math.max(releases[other], needed);
            first = Math.min(first, placement.positions[Tie.activityOf(other)]);
          }
        }
      }
    }
    if (first == Integer.MAX_VALUE) {
      return false;
    }
    pushed = placement.list[first];
    return true;
  }

  /** Takes placements back after a push, perhaps repairs the list, and returns where to go on. */
  private int retreat(TieTimeline timeline, int late, boolean justifying) {
    int last = placement.positions[late];
    int first = placement.positions[pushed];
    int count = ++pushes[late];
    int repairFrom = CycleBreaker.NONE;
    if (justifying && count >= LONG_PATIENCE) {
      int point = Tie.startOf(pushed);
      int halfway = (placement.times[point] + ceilings[point] + 1) >> 1;
      releases[point] = Math.max(releases[point], halfway);
    } else if (!justifying && count >= PATIENCE) {
      repairFrom = breaker.plan(timeline, late, pushed, count >= LONG_PATIENCE);
    }
    boolean repairing = repairFrom != CycleBreaker.NONE;
    first = repairing ? Math.min(first, repairFrom) : first;
    // The pushes that the old order caused would only leave gaps. But if no order helps, a third
    // activity may be in the way, and only the pushes get the cycle past it.
    boolean forgetPushes = repairing && random.nextInt(++repairs[late]) < FRESH_REPAIRS;
    for (int position = last; position >= first; position--) {
      takeBack(placement.list[position], forgetPushes);
    }
    if (repairing) {
      pushes[late] = 0;
      breaker.apply();
    }
    return first;
  }

  private void takeBack(int activity, boolean forgetPushes) {
    if (pins[activity] == TieTimeline.NEVER) {
      profile.release(activity, placement.start(activity), placement.finish(activity));
    }
    for (int point = Tie.startOf(activity); point <= Tie.finishOf(activity); point++) {
      placement.times[point] = TieTimeline.NEVER;
      if (forgetPushes) {
        releases[point] = floors[point];
        pushes[activity] = 0;
      }
    }
  }
}

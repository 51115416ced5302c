package dev.pincer.heuristic.repacking;

import dev.pincer.decode.Direction;
import dev.pincer.heuristic.genetic.Workload;
import dev.pincer.model.network.Network;

/**
 * The schedule of an {@link Order} in which no activity starts before the one ahead of it. It tries
 * an exchange by placing activities only until the new schedule runs parallel to the old one.
 */
final class Sequence {
  /** The squared use's part of the energy; the makespan has the rest. */
  private static final double USE_PART = 0.7;

  /** The use is scaled to this mean, so that the temperatures suit any project. */
  private static final double MEAN_USE = 0.8;

  // The next three are in mean durations. They cut hopeless trials short, and may cut good ones.

  /** By how much the makespan may grow beyond the threshold, if the squared use makes up for it. */
  private static final double GROWTH = 0.13;

  /** By how much more a single activity may be late. */
  private static final double STRAGGLING = 0.18;

  /** How much time the first of two distant changes may waste, for the second to win it back. */
  private static final double WASTE = 0.09;

  private static final int REJECTED = -1;

  final Order order;
  private final int[] list;
  private final int[] durations;
  private final Running running;
  private final double growth;
  private final int straggling;
  private final double waste;

  /** The part of the makespan that each activity's work accounts for. */
  private final double[] works;

  // By position.
  private final int[] starts;
  private final int[] latestFinishes;
  private final float[] overlaps;
  private final int[] trialStarts;
  private final float[] trialOverlaps;

  private Direction direction = Direction.FORWARD;

  /** What the trial has added to the squared use. */
  private double gain;

  /** How much later than before the trial runs, from where {@link #follow} stopped. */
  private int delay;

  private long placed;

  Sequence(Network network, int makespan, double meanDuration) {
    order = new Order(network);
    list = order.list;
    durations = network.durations();
    growth = GROWTH * meanDuration;
    straggling = (int) Math.round(STRAGGLING * meanDuration);
    waste = WASTE * meanDuration;
    Workload workload = new Workload(network);
    works = new double[list.length];
    float[] intensities = new float[list.length];
    for (int activity = 0; activity < list.length; activity++) {
      works[activity] = workload.share(activity) * makespan;
      intensities[activity] =
          (float) (MEAN_USE * works[activity] / Math.max(1, durations[activity]));
    }
    running = new Running(network, intensities);
    starts = new int[list.length];
    latestFinishes = new int[list.length];
    overlaps = new float[list.length];
    trialStarts = new int[list.length];
    trialOverlaps = new float[list.length];
  }

  /** Schedules a list that is valid for a direction. Backward, time is mirrored. */
  void set(int[] activities, Direction newDirection) {
    direction = newDirection;
    order.set(activities, direction);
    running.reset(0, 0);
    for (int position = 0; position < list.length; position++) {
      starts[position] = running.place(list[position]);
      overlaps[position] = running.overlap();
      latestFinishes[position] = running.end();
    }
  }

  /** Writes the starts by activity, in real time. */
  void write(int[] real) {
    for (int position = 0; position < list.length; position++) {
      int activity = list[position];
      real[activity] =
          direction == Direction.FORWARD
              ? starts[position]
              : makespan() - starts[position] - durations[activity];
    }
  }

  int makespan() {
    return latestFinishes[list.length - 1];
  }

  /** Returns for how long earlier activities go on after the start at a position. */
  int overhang(int position) {
    return position == 0 || position == list.length
        ? 0
        : latestFinishes[position - 1] - starts[position];
  }

  /** Returns how many activities the trials have placed. */
  long placed() {
    return placed;
  }

  long effort() {
    return running.effort();
  }

  /** Makes an {@link Order exchange}, unless it breaks a link or the energy rises by too much. */
  boolean tryExchange(int first, int firstEnd, int second, int secondEnd, double threshold) {
    int allowed = (int) (threshold + growth);
    int offset = (secondEnd - second) - (firstEnd - first);
    gain = 0;
    resume(first, 0);
    int lent = 0;
    double work = 0;
    for (int position = second; position < secondEnd; position++) {
      place(position, first + position - second);
      lent += durations[list[position]];
      work += works[list[position]];
    }
    int skipped = follow(firstEnd, second, offset, allowed + lent);
    if (skipped == REJECTED) {
      return false;
    }
    int middleDelay = delay;
    if (skipped < second) {
      for (int position = first; position < firstEnd; position++) {
        work -= works[list[position]];
      }
      if (middleDelay - work > threshold + waste) {
        return false;
      }
      resume(second, middleDelay);
    }
    for (int position = first; position < firstEnd; position++) {
      place(position, secondEnd - firstEnd + position);
    }
    int rest = follow(secondEnd, list.length, 0, allowed);
    int change = rest == list.length ? running.end() - makespan() : delay;
    if (rest == REJECTED
        || (1 - USE_PART) * change - USE_PART * gain > threshold
        || !order.allows(first, firstEnd, second, secondEnd)) {
      return false;
    }
    for (int position = skipped; position < second; position++) {
      trialStarts[position + offset] = starts[position] + middleDelay;
      trialOverlaps[position + offset] = overlaps[position];
    }
    order.exchange(first, firstEnd, second, secondEnd);
    keepTrial(first, rest, change);
    return true;
  }

  /** Restores what runs when a position's turn comes, later by some steps. */
  private void resume(int position, int later) {
    if (position == 0) {
      running.reset(0, 0);
      return;
    }
    int time = starts[position - 1];
    running.reset(time + later, latestFinishes[position - 1] + later);
    for (int earlier = position - 1; earlier >= 0 && latestFinishes[earlier] > time; earlier--) {
      int finish = starts[earlier] + durations[list[earlier]];
      if (finish > time) {
        running.add(list[earlier], finish + later);
      }
    }
  }

  private int place(int position, int newPosition) {
    int start = running.place(list[position]);
    trialStarts[newPosition] = start;
    trialOverlaps[newPosition] = running.overlap();
    gain += running.overlap() - overlaps[position];
    placed++;
    return start;
  }

  /**
   * Places a range of positions until all that runs has the same {@link #delay}, and returns the
   * first position left. Rejects the trial once all that runs is later than allowed.
   */
  private int follow(int from, int to, int offset, int allowed) {
    int oldEnd = from == 0 ? 0 : latestFinishes[from - 1];
    int punctualUntil = oldEnd;
    int parallelFrom = 0;
    for (int position = from; position < to; position++) {
      int newEnd = running.end();
      int start = place(position, position + offset);
      if (position == from || start - starts[position] != delay) {
        delay = start - starts[position];
        parallelFrom = Math.max(newEnd, oldEnd + delay);
      }
      oldEnd = latestFinishes[position];
      if (delay <= allowed) {
        punctualUntil = oldEnd;
      } else if (starts[position] >= punctualUntil || delay - straggling > allowed) {
        return REJECTED;
      }
      if (start >= parallelFrom) {
        return position + 1;
      }
    }
    return to;
  }

  private void keepTrial(int from, int to, int change) {
    int end = from == 0 ? 0 : latestFinishes[from - 1];
    for (int position = from; position < to; position++) {
      starts[position] = trialStarts[position];
      overlaps[position] = trialOverlaps[position];
      end = Math.max(end, starts[position] + durations[list[position]]);
      latestFinishes[position] = end;
    }
    for (int position = to; change != 0 && position < list.length; position++) {
      starts[position] += change;
      latestFinishes[position] += change;
    }
  }
}

package dev.pincer.heuristic.placing;

import dev.pincer.model.Schedule;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Tie;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.WorkingTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Puts one task at a time in its first or last place among those that are placed already. It breaks
 * no constraint: where there is no place, it says so. A <em>position</em> counts the working steps
 * before a task's first piece.
 */
public final class Placer {
  private static final int LEAST_TRIES = 1_000;

  private static final int MOST_SHIFTING_PASSES = 20;

  private final Tasks tasks;
  private final Headroom[] free;
  private final int[] starts;
  private final int[] finishes;
  private final boolean[] placed;

  /** A task that is in its own way, by a lag or by its pieces, would be tried without end. */
  private final int mostTries;

  private int first;
  private int last;

  Placer(Tasks tasks) {
    this.tasks = tasks;
    free = tasks.network.project().resources().stream().map(Headroom::new).toArray(Headroom[]::new);
    starts = new int[tasks.size];
    finishes = new int[tasks.size];
    placed = new boolean[tasks.size];
    mostTries = LEAST_TRIES + 4 * (tasks.size + tasks.network.outages().size());
  }

  /** Builds a schedule in the order and modes of one that overloads resources, if that works. */
  public static Optional<Schedule> level(Reduction reduction, Schedule ofCore) {
    Placer placer = new Placer(new Tasks(reduction, ofCore));
    return placer.decode(Tasks.keysOf(ofCore.starts()), Limits.HORIZON)
        ? Optional.of(Schedule.of(ofCore.project(), placer.starts).withModes(ofCore.modes()))
        : Optional.empty();
  }

  int[] starts() {
    return starts.clone();
  }

  /** Begins again with a feasible schedule. */
  void load(int[] feasible) {
    Arrays.stream(free).forEach(Headroom::clear);
    Arrays.fill(placed, true);
    for (int activity = 0; activity < starts.length; activity++) {
      starts[activity] = feasible[activity];
      finishes[activity] = tasks.modes[activity].finish(feasible[activity]);
      hold(activity, 1);
    }
  }

  /**
   * Places the fixed tasks and then all others, each early, and tells whether all fit by the end.
   */
  boolean decode(long[] keys, int end) {
    Arrays.stream(free).forEach(Headroom::clear);
    Arrays.fill(placed, false);
    for (int task : tasks.all) {
      if (tasks.isFixed(task) && !placeEarly(task, end)) {
        return false;
      }
    }
    for (int task : tasks.list(keys)) {
      if (!placed[task] && !placeEarly(task, end)) {
        return false;
      }
    }
    return true;
  }

  /** Moves some tasks of a whole schedule as far as they go, each to finish by its own end. */
  void shift(IntPredicate moving, boolean late, IntUnaryOperator end) {
    boolean moved = true;
    for (int pass = 0; moved && pass < MOST_SHIFTING_PASSES; pass++) {
      moved = false;
      int[] list = tasks.list(Tasks.keysOf(late ? finishes : starts));
      for (int index = 0; index < list.length; index++) {
        int task = list[late ? list.length - 1 - index : index];
        moved |= moving.test(task) && shift(task, late, end.applyAsInt(task));
      }
    }
  }

  private boolean shift(int task, boolean late, int end) {
    int before = starts[task];
    for (int piece : tasks.pieces[task]) {
      hold(piece, -1);
      placed[piece] = false;
    }
    int position = tasks.modes[task].time().workBefore(before);
    findWindow(task, end);
    first = late ? Math.max(first, position) : first;
    last = late ? last : Math.min(last, position);
    if (!placeInWindow(task, late)) {
      tryAt(task, position, late);
    }
    return starts[task] != before;
  }

  private boolean placeEarly(int task, int end) {
    findWindow(task, end);
    return placeInWindow(task, false);
  }

  private boolean placeInWindow(int task, boolean late) {
    int position = late ? last : first;
    for (int tries = 0; first <= position && position <= last && tries < mostTries; tries++) {
      if (!keepsOwnTies(task, position)) {
        position += late ? -1 : 1;
      } else {
        position = tryAt(task, position, late);
        if (placed[task]) {
          return true;
        }
      }
    }
    return false;
  }

  private void findWindow(int task, int end) {
    first = 0;
    last = Limits.HORIZON;
    for (int piece : tasks.pieces[task]) {
      notBefore(Tie.startOf(piece), tasks.network.releases()[piece]);
      notAfter(Tie.startOf(piece), tasks.network.lastStart(piece));
      notAfter(Tie.finishOf(piece), Math.min(end, tasks.network.due(piece)));
      for (Tie tie : tasks.ties.get(piece)) {
        if (placed[Tie.activityOf(tie.from())]) {
          notBefore(tie.to(), tie.earliest(timeOf(tie.from())));
        } else if (placed[Tie.activityOf(tie.to())]) {
          notAfter(tie.from(), tie.latest(timeOf(tie.to())));
        }
      }
    }
  }

  private void notBefore(int point, int time) {
    first = Math.max(first, lastPosition(point, time - 1) + 1);
  }

  private void notAfter(int point, int time) {
    last = Math.min(last, lastPosition(point, time));
  }

  /** Returns the last position of a task at which an end of one of its pieces is by a time. */
  private int lastPosition(int point, int time) {
    int piece = Tie.activityOf(point);
    WorkingTime working = tasks.modes[piece].time();
    int own =
        Tie.isFinish(point)
            ? working.workBefore(time) - tasks.modes[piece].duration()
            : working.workBefore(time + 1) - 1;
    return own - tasks.offsets[piece];
  }

  private int timeOf(int point) {
    return (Tie.isFinish(point) ? finishes : starts)[Tie.activityOf(point)];
  }

  private void lay(int task, int position) {
    for (int piece : tasks.pieces[task]) {
      starts[piece] = tasks.modes[piece].time().stepAfter(position + tasks.offsets[piece]);
      finishes[piece] = tasks.modes[piece].finish(starts[piece]);
    }
  }

  private boolean keepsOwnTies(int task, int position) {
    if (!tasks.network.hasMaximumLags()) {
      return true;
    }
    lay(task, position);
    for (int piece : tasks.pieces[task]) {
      for (Tie tie : tasks.ties.get(piece)) {
        if (tasks.taskOf(Tie.activityOf(tie.from())) == tasks.taskOf(Tie.activityOf(tie.to()))
            && timeOf(tie.to()) < tie.earliest(timeOf(tie.from()))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Places a task if the resources allow it, or else returns the next position to try. Where its
   * own pieces share in a shortage, that may pass over a place.
   */
  private int tryAt(int task, int position, boolean late) {
    lay(task, position);
    int[] pieces = tasks.pieces[task];
    for (int number = 0; number < pieces.length; number++) {
      int next = clearOfShortages(pieces[number], position, late);
      if (next != position) {
        for (int earlier = 0; earlier < number; earlier++) {
          hold(pieces[earlier], -1);
        }
        return next;
      }
      hold(pieces[number], 1);
    }
    for (int piece : pieces) {
      placed[piece] = true;
    }
    return position;
  }

  private int clearOfShortages(int piece, int position, boolean late) {
    for (int resource : tasks.held[piece]) {
      int demand = tasks.modes[piece].demands()[resource];
      int edge =
          late
              ? free[resource].startOfShortage(starts[piece], finishes[piece], demand)
              : free[resource].endOfShortage(starts[piece], finishes[piece], demand);
      if (edge == Integer.MAX_VALUE) {
        return edge;
      } else if (edge != Headroom.NONE) {
        return late
            ? lastPosition(Tie.finishOf(piece), edge)
            : lastPosition(Tie.startOf(piece), edge - 1) + 1;
      }
    }
    return position;
  }

  private void hold(int piece, int sign) {
    for (int resource : tasks.held[piece]) {
      int demand = tasks.modes[piece].demands()[resource];
      free[resource].add(starts[piece], finishes[piece], -sign * demand);
    }
  }
}

package dev.pincer.heuristic.placing;

import dev.pincer.model.Schedule;
import dev.pincer.model.derived.Due;
import dev.pincer.model.network.Limits;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Lowers the total lateness, and then the makespan. It first varies a <em>target</em> for each date
 * and lists the tasks by the latest starts that these allow, which decides who is to be late. Then
 * it moves single tasks in the list.
 */
public final class LatenessSearch {
  /** A stage ends after so many tries in a row without a gain, for each thing that it can vary. */
  private static final int PATIENCE = 30;

  private static final double TARGET_SHARE = 0.6;

  private record Trial(int[] starts, long lateness, int makespan) {
    boolean beats(Trial other) {
      return lateness < other.lateness || (lateness == other.lateness && makespan < other.makespan);
    }
  }

  private final Schedule given;
  private final List<Due> dues;
  private final Tasks tasks;
  private final Placer placer;
  private final SplittableRandom random;
  private final Consumer<Schedule> listener;
  private final Trial failed = new Trial(new int[0], Long.MAX_VALUE, 0);
  private Trial best;

  /**
   * Takes a schedule of the core of a project without its dates.
   *
   * @param dues the dates, for the activities of that core
   * @param listener hears of each better schedule
   */
  public LatenessSearch(
      Reduction undated, List<Due> dues, Schedule first, long seed, Consumer<Schedule> listener) {
    this.dues = dues;
    this.listener = listener;
    given = first;
    tasks = new Tasks(undated, first);
    placer = new Placer(tasks);
    random = new SplittableRandom(seed);
    best = measure(first.starts());
  }

  /** Searches until it stops gaining, the budget is spent or the lateness is down to a bound. */
  public void run(Budget budget, long bound) {
    Budget open = budget.slice(Double.POSITIVE_INFINITY, () -> best.lateness <= bound);
    varyTargets(open.slice(TARGET_SHARE * open.secondsLeft()));
    justify();
    int failures = 0;
    while (failures < PATIENCE * tasks.all.length && !open.expired() && open.takeSchedule()) {
      Trial before = best;
      decode(movedKeys());
      failures = best.beats(before) ? 0 : failures + 1;
      if (failures == 0) {
        justify();
      }
    }
  }

  private void varyTargets(Budget budget) {
    long[] targets = new long[dues.size()];
    Arrays.setAll(targets, index -> Math.max(dues.get(index).time(), earliest(dues.get(index))));
    long[] current = targets;
    Trial reached = decode(latestStarts(current));
    int failures = 0;
    while (failures < PATIENCE * targets.length && !budget.expired() && budget.takeSchedule()) {
      long[] varied = vary(current, reached.starts.length == 0 ? best : reached);
      Trial trial = decode(latestStarts(varied));
      failures = trial.beats(reached) ? 0 : failures + 1;
      if (!reached.beats(trial)) {
        current = varied;
        reached = trial;
      }
    }
  }

  /**
   * Moves a few targets, mostly by little: down to what the links allow, or up past the present.
   */
  private long[] vary(long[] targets, Trial present) {
    long[] varied = targets.clone();
    do {
      int index = random.nextInt(varied.length);
      Due due = dues.get(index);
      int range = timeOf(due, present.starts) - earliest(due) + present.makespan / 4 + 1;
      varied[index] += (random.nextBoolean() ? 1 : -1) * distance(range);
    } while (random.nextInt(3) == 0);
    return varied;
  }

  /** Returns a distance from 1 to the range, of which each order of size is as likely. */
  private long distance(int range) {
    return Math.round(Math.pow(Math.max(1, range), random.nextDouble()));
  }

  private long[] latestStarts(long[] targets) {
    long[] keys = new long[tasks.size];
    long end = Math.max(best.makespan, Arrays.stream(targets).max().orElse(0));
    Arrays.setAll(keys, activity -> end - tasks.modes[activity].duration());
    for (int index = 0; index < targets.length; index++) {
      Due due = dues.get(index);
      long start = targets[index] - (due.finish() ? tasks.modes[due.activity()].duration() : 0);
      keys[due.activity()] = Math.min(keys[due.activity()], start);
    }
    tasks.pull(keys);
    return keys;
  }

  private long[] movedKeys() {
    long[] keys = Tasks.keysOf(best.starts);
    int task =
        random.nextBoolean()
            ? tasks.taskOf(dues.get(random.nextInt(dues.size())).activity())
            : tasks.all[random.nextInt(tasks.all.length)];
    if (random.nextBoolean()) {
      keys[task] += distance(best.makespan);
    } else {
      keys[task] -= distance(best.makespan);
      tasks.pull(keys);
    }
    return keys;
  }

  /** Moves right whatever gets no later by that, so that the rest can go ahead of it. */
  private void justify() {
    Trial before;
    do {
      before = best;
      int[] ends = new int[tasks.size];
      Arrays.fill(ends, best.makespan);
      for (Due due : dues) {
        int task = tasks.taskOf(due.activity());
        ends[task] = Math.min(ends[task], due.finish() ? due.time() : 0);
      }
      placer.load(best.starts);
      placer.shift(task -> true, true, task -> ends[task]);
      decode(Tasks.keysOf(placer.starts()));
    } while (best.beats(before));
  }

  /** Takes an equal schedule too, so that the search can cross a plateau. */
  private Trial decode(long[] keys) {
    Trial trial = placer.decode(keys, Limits.HORIZON) ? measure(placer.starts()) : failed;
    if (trial.beats(best)) {
      listener.accept(Schedule.of(given.project(), trial.starts).withModes(given.modes()));
    }
    best = best.beats(trial) ? best : trial;
    return trial;
  }

  private Trial measure(int[] starts) {
    long lateness = 0;
    for (Due due : dues) {
      lateness += Math.max(0, timeOf(due, starts) - due.time());
    }
    return new Trial(starts, lateness, tasks.makespan(starts));
  }

  private int earliest(Due due) {
    return timeOf(due, tasks.network.heads());
  }

  private int timeOf(Due due, int[] starts) {
    int start = starts[due.activity()];
    return due.finish() ? tasks.modes[due.activity()].finish(start) : start;
  }
}

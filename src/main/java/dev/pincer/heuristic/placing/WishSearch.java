package dev.pincer.heuristic.placing;

import dev.pincer.model.Schedule;
import dev.pincer.model.network.Limits;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.BitSet;
import java.util.List;

/**
 * Grants wishes by moving tasks. Everything first goes as late as it can. Each wish in turn then
 * takes the room that this leaves, tries other places in the list, and stays where it got to.
 */
public final class WishSearch {
  /** Parts the keys of two ranks, whatever the starts and lags are. */
  private static final long RANK_WEIGHT = 8L * Limits.HORIZON;

  private static final int MOST_FAILURES = 4;

  private final Schedule given;
  private final List<Wish> wishes;
  private final Tasks tasks;
  private final Placer placer;
  private final int end;
  private final BitSet late = new BitSet();

  /** The tasks that should go early and have had their turn. */
  private final BitSet settled = new BitSet();

  private int[] starts;

  /** Takes a feasible schedule of the core, or of a project that begins with its activities. */
  public WishSearch(Reduction reduction, Schedule schedule, List<Wish> wishes) {
    this.wishes = wishes;
    given = schedule;
    tasks = new Tasks(reduction, schedule);
    placer = new Placer(tasks);
    end = schedule.makespan();
    starts = schedule.starts();
    wishes.stream().filter(Wish::late).forEach(wish -> late.set(wish.task()));
  }

  /** Returns a schedule that is no worse for the first wish on which it differs. */
  public Schedule improve(Budget budget) {
    starts = tidied(starts);
    if (!wishes.isEmpty() && placer.decode(rankedKeys(), end)) {
      keepIfBetter(tidied(placer.starts()), wishes.size());
    }
    int[] before = starts;
    placer.load(starts);
    starts = wishes.isEmpty() ? starts : postponed();
    for (int turn = 0; turn < wishes.size() && !budget.expired(); turn++) {
      if (wishes.get(turn).late()) {
        delay(turn);
      } else {
        advance(turn);
      }
    }
    starts = tidied(starts);
    keepIfBetter(before, wishes.size());
    return toSchedule();
  }

  /** Only moves each task by itself: the late ones late, and all others early. */
  public Schedule tidy() {
    starts = tidied(starts);
    return toSchedule();
  }

  private Schedule toSchedule() {
    return Schedule.of(given.project(), starts).withModes(given.modes());
  }

  private int[] tidied(int[] feasible) {
    placer.load(feasible);
    placer.shift(late::get, true, task -> end);
    placer.shift(task -> !late.get(task), false, task -> end);
    return placer.starts();
  }

  /** Returns the placer's schedule with all but the settled tasks moved late. */
  private int[] postponed() {
    placer.shift(task -> !settled.get(task), true, task -> end);
    return placer.starts();
  }

  /** Returns the keys of the list that follows the ranks alone. */
  private long[] rankedKeys() {
    long[] keys = Tasks.keysOf(starts);
    int lowest = wishes.get(wishes.size() - 1).rank();
    for (Wish wish : wishes) {
      keys[wish.task()] += RANK_WEIGHT * (wish.late() ? 1 : wish.rank() - lowest - 1);
    }
    tasks.pull(keys);
    return keys;
  }

  private void advance(int turn) {
    int task = wishes.get(turn).task();
    int head = tasks.network.heads()[task];
    settled.set(task);
    if (starts[task] > head) {
      BitSet leading = tasks.leadingTo(task);
      placer.load(starts);
      placer.shift(own -> leading.get(own) && !late.get(own), false, own -> end);
      starts = postponed();
    }
    int step = starts[task] - head;
    for (int failures = 0; failures < MOST_FAILURES && starts[task] > head; ) {
      long[] keys = Tasks.keysOf(starts);
      keys[task] -= step + 1L;
      tasks.pull(keys);
      if (!tryKeys(keys, turn)) {
        failures++;
        step /= 2;
      }
    }
  }

  private void delay(int turn) {
    int task = wishes.get(turn).task();
    int step = end - starts[task];
    for (int failures = 0; failures < MOST_FAILURES; ) {
      long[] keys = Tasks.keysOf(starts);
      keys[task] += step + 1L;
      if (!tryKeys(keys, turn)) {
        failures++;
        step /= 2;
      }
    }
  }

  private boolean tryKeys(long[] keys, int turn) {
    return placer.decode(keys, end) && keepIfBetter(postponed(), turn + 1);
  }

  /** Takes other starts if they suit the first of some wishes for which they differ. */
  private boolean keepIfBetter(int[] other, int count) {
    for (Wish wish : wishes.subList(0, count)) {
      int change = wish.cost(other[wish.task()]) - wish.cost(starts[wish.task()]);
      if (change != 0) {
        starts = change < 0 ? other : starts;
        return change < 0;
      }
    }
    return false;
  }
}

package dev.pincer.heuristic.placing;

import dev.pincer.model.Schedule;
import dev.pincer.model.network.Limits;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.BitSet;
import java.util.List;

/** Grants wishes by moving tasks. A move must help a wish and harm none that comes before that. */
public final class WishSearch {
  /** Parts the keys of two ranks, whatever the starts and lags are. */
  private static final long RANK_WEIGHT = 8L * Limits.HORIZON;

  private static final int BISECTIONS = 3;

  private final Schedule given;
  private final List<Wish> wishes;
  private final Tasks tasks;
  private final Placer placer;
  private final int end;
  private int[] best;

  /** Takes a feasible schedule of the core, or of a project that begins with its activities. */
  public WishSearch(Reduction reduction, Schedule schedule, List<Wish> wishes) {
    this.wishes = wishes;
    given = schedule;
    tasks = new Tasks(reduction, schedule);
    placer = new Placer(tasks);
    end = schedule.makespan();
    best = schedule.starts();
  }

  /** Changes the order of the tasks while there is time, and then makes room for the late ones. */
  public Schedule improve(Budget budget) {
    moveAlone(new BitSet());
    if (!wishes.isEmpty()) {
      promote(wishes.size());
    }
    for (int index = 0; index < wishes.size() && !budget.expired(); index++) {
      int task = wishes.get(index).task();
      if (wishes.get(index).late()) {
        long[] keys = Tasks.keysOf(best);
        keys[task] = RANK_WEIGHT;
        tryKeys(keys);
      } else if (best[task] > tasks.network.heads()[task]) {
        promote(index + 1);
        advance(task);
      }
    }
    BitSet settled = new BitSet();
    for (int index = 0; index < wishes.size(); index++) {
      Wish wish = wishes.get(index);
      if (wish.late() && (index == 0 || wishes.get(index - 1).rank() != wish.rank())) {
        placer.load(best);
        placer.shift(task -> !settled.get(task), true, task -> end);
        BitSet late = lateTasks();
        placer.shift(task -> !late.get(task), false, task -> end);
        keepIfBetter(placer.starts());
      }
      settled.set(wish.task());
    }
    return tidy();
  }

  /** Moves each task by itself: the late ones late, and all others early. */
  public Schedule tidy() {
    moveAlone(lateTasks());
    return Schedule.of(given.project(), best).withModes(given.modes());
  }

  private BitSet lateTasks() {
    BitSet late = new BitSet();
    wishes.stream().filter(Wish::late).forEach(wish -> late.set(wish.task()));
    return late;
  }

  private void moveAlone(BitSet late) {
    placer.load(best);
    placer.shift(late::get, true, task -> end);
    placer.shift(task -> !late.get(task), false, task -> end);
    best = placer.starts();
  }

  /** Tries the list in which the first wishes go ahead of everything else, rank by rank. */
  private void promote(int count) {
    long[] keys = Tasks.keysOf(best);
    int lowest = wishes.get(count - 1).rank();
    for (Wish wish : wishes.subList(0, count)) {
      keys[wish.task()] -= wish.late() ? 0 : (lowest - wish.rank() + 1L) * RANK_WEIGHT;
    }
    tasks.pull(keys);
    tryKeys(keys);
  }

  /** Tries one task at earlier places in the list. */
  private void advance(int task) {
    int target = tasks.network.heads()[task];
    for (int round = 0; round < BISECTIONS && target < best[task]; round++) {
      long[] keys = Tasks.keysOf(best);
      keys[task] = target - 1L;
      tasks.pull(keys);
      tryKeys(keys);
      target += (best[task] - target + 1) / 2;
    }
  }

  private void tryKeys(long[] keys) {
    if (placer.decode(keys, end)) {
      keepIfBetter(placer.starts());
    }
  }

  private void keepIfBetter(int[] starts) {
    for (Wish wish : wishes) {
      int change = wish.cost(starts[wish.task()]) - wish.cost(best[wish.task()]);
      if (change != 0) {
        best = change < 0 ? starts : best;
        return;
      }
    }
  }
}

package dev.pincer.model.conflict;

import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Finds how little of its last budget a project can use while it keeps within the others. */
public final class LeastUse {
  /** Comparisons of two totals; three budgets or more can need any number of them. */
  private static final long MOST_WORK = 10_000_000;

  private final Project project;
  private final List<String> ids;
  private final int last;
  private long work;

  private LeastUse(Project project) {
    this.project = project;
    ids = List.copyOf(project.budgets().keySet());
    last = ids.size() - 1;
  }

  /**
   * Returns the least use, whatever the times and resources; {@link Long#MAX_VALUE} if the other
   * budgets cannot hold; or nothing if there is no budget or the choices are too many.
   */
  public static OptionalLong ofLastBudget(Project project) {
    return project.budgets().isEmpty() ? OptionalLong.empty() : new LeastUse(project).least();
  }

  /** Returns the amount of a project's last budget. */
  public static int lastAmount(Project project) {
    return List.copyOf(project.budgets().values()).get(project.budgets().size() - 1);
  }

  private OptionalLong least() {
    long[] room = project.budgets().values().stream().mapToLong(amount -> amount).toArray();
    project.activities().forEach(activity -> addLeastUses(activity, -1, room));
    List<long[]> totals = List.of(new long[room.length]);
    for (Activity activity : project.activities()) {
      addLeastUses(activity, 1, room);
      totals = undominated(extend(totals, activity, room));
      if (work > MOST_WORK) {
        return OptionalLong.empty();
      }
    }
    return OptionalLong.of(
        totals.stream().mapToLong(total -> total[last]).min().orElse(Long.MAX_VALUE));
  }

  private void addLeastUses(Activity activity, long sign, long[] room) {
    for (int budget = 0; budget < last; budget++) {
      String id = ids.get(budget);
      room[budget] += sign * activity.modes().stream().mapToInt(m -> m.use(id)).min().orElse(0);
    }
  }

  /** Adds each mode to each total, if that leaves enough for the activities that follow. */
  private List<long[]> extend(List<long[]> totals, Activity activity, long[] room) {
    List<long[]> extended = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      long[] uses = ids.stream().mapToLong(mode::use).toArray();
      for (int index = 0; index < totals.size() && work <= MOST_WORK; index++) {
        long[] sum = totals.get(index).clone();
        Arrays.setAll(sum, budget -> sum[budget] + uses[budget]);
        work += sum.length;
        if (within(sum, room, last)) {
          extended.add(sum);
        }
      }
    }
    return extended;
  }

  private List<long[]> undominated(List<long[]> totals) {
    totals.sort(Arrays::compare);
    List<long[]> kept = new ArrayList<>();
    for (long[] total : totals) {
      // With two budgets, the last one kept has the least use of the second.
      int oldest = last < 2 ? Math.max(0, kept.size() - 1) : 0;
      int other = kept.size() - 1;
      for (; other >= oldest && !within(kept.get(other), total, total.length); other--) {
        work++;
      }
      if (work > MOST_WORK) {
        break;
      }
      if (other < oldest) {
        kept.add(total);
      }
    }
    return kept;
  }

  private static boolean within(long[] uses, long[] limits, int budgets) {
    for (int budget = 0; budget < budgets; budget++) {
      if (uses[budget] > limits[budget]) {
        return false;
      }
    }
    return true;
  }
}

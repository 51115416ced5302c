package dev.pincer.check;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.derived.Due;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the lateness that links, release times and calendars force, whatever the resources. */
final class ForcedLateness {
  private final Project core;
  private final ProjectTimes times;
  private final int[] starts;
  private final int[] finishes;

  private ForcedLateness(Project core) {
    this.core = core;
    times = new ProjectTimes(core);
    starts = core.activities().stream().mapToInt(ForcedLateness::release).toArray();
    finishes = new int[starts.length];
  }

  private static int release(Activity activity) {
    return Math.max(activity.release(), activity.fixedStart().orElse(0));
  }

  /** Takes a project, and the same with no dates. */
  static long of(Project project, Project undated) {
    Reduction reduction = Reduction.of(undated);
    ForcedLateness earliest = new ForcedLateness(reduction.core());
    earliest.passForward();
    long total = 0;
    for (Due due : Due.allOf(project)) {
      int[] ends = due.finish() ? earliest.finishes : earliest.starts;
      total += Math.max(0, ends[due.inCore(reduction).activity()] - due.time());
    }
    return total;
  }

  private void passForward() {
    List<List<Link>> leaving = new ArrayList<>();
    core.activities().forEach(activity -> leaving.add(new ArrayList<>()));
    int[] waiting = new int[starts.length];
    for (Link link : core.links()) {
      leaving.get(core.indexOf(link.predecessor())).add(link);
      waiting[core.indexOf(link.successor())]++;
    }
    Deque<Integer> ready = new ArrayDeque<>();
    for (int index = 0; index < waiting.length; index++) {
      if (waiting[index] == 0) {
        ready.add(index);
      }
    }
    while (!ready.isEmpty()) {
      int index = ready.remove();
      settle(index);
      for (Link link : leaving.get(index)) {
        int successor = core.indexOf(link.successor());
        int from = link.type().fromFinish() ? finishes[index] : starts[index];
        WorkingTime counted = times.of(link);
        int time = link.lag() == 0 ? from : counted.timeOf(counted.workBefore(from) + link.lag());
        int[] ends = link.type().toFinish() ? finishes : starts;
        ends[successor] = Math.max(ends[successor], time);
        if (--waiting[successor] == 0) {
          ready.add(successor);
        }
      }
    }
  }

  /** Turns what the links demand of both ends into the earliest of each in any mode. */
  private void settle(int index) {
    Activity activity = core.activities().get(index);
    int start = Integer.MAX_VALUE;
    int finish = Integer.MAX_VALUE;
    for (Mode mode : activity.modes()) {
      WorkingTime time = times.of(activity, mode);
      int tooEarly = time.lastStart(finishes[index] - 1, mode.duration());
      int own = time.nextStart(Math.max(starts[index], tooEarly + 1), mode.duration());
      start = Math.min(start, own);
      finish = Math.min(finish, time.finish(own, mode.duration()));
    }
    starts[index] = start;
    finishes[index] = finish;
  }
}

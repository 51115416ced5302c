package dev.pincer.report.analysis;

import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Tie;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * How late each activity can start if all others give way, where work pauses. A slip of one step
 * can then push others by many, so {@link SlipSearch} does not apply. This follows the ties
 * backwards, and keeps the order of activities that cannot share a resource. What it leaves out, or
 * has no effort left for, only makes the starts later.
 */
final class LatestStarts {
  /** How many of a resource's next users are tried for one that cannot run alongside. */
  private static final int RIVALS_TRIED = 100;

  private static final long EFFORT = 20_000_000;

  private final Timing timing;
  private final List<List<Tie>> tiesInto;

  LatestStarts(Timing timing) {
    this.timing = timing;
    Project project = timing.schedule().project();
    tiesInto = Stream.<List<Tie>>generate(ArrayList::new).limit(timing.size()).toList();
    timing.ties().forEach(this::add);
    List<Integer> order = StartOrder.of(timing.schedule());
    project.resources().forEach(resource -> keepOrder(resource, order));
  }

  private void add(Tie tie) {
    tiesInto.get(Tie.activityOf(tie.to())).add(tie);
  }

  private void keepOrder(Resource resource, List<Integer> order) {
    int[] users =
        order.stream()
            .mapToInt(Integer::intValue)
            .filter(activity -> timing.demand(activity, resource.id()) > 0)
            .toArray();
    int capacity = resource.peakCapacity();
    for (int place = 0; place < users.length; place++) {
      int room = capacity - timing.demand(users[place], resource.id());
      for (int next = place + 1; next < Math.min(users.length, place + RIVALS_TRIED); next++) {
        if (timing.demand(users[next], resource.id()) > room) {
          add(new Tie(Tie.finishOf(users[place]), Tie.startOf(users[next]), 0, WorkingTime.ALWAYS));
        }
        if (timing.demand(users[next], resource.id()) == capacity) {
          break;
        }
      }
    }
  }

  int[] find(int[] latestFinish) {
    Schedule schedule = timing.schedule();
    int[] latest = new int[timing.size()];
    Arrays.setAll(latest, index -> timing.lastStart(Tie.finishOf(index), latestFinish[index]));
    Deque<Integer> pending = new ArrayDeque<>();
    StartOrder.of(schedule).forEach(pending::push);
    boolean[] done = new boolean[latest.length];
    for (long effort = 0; !pending.isEmpty() && effort < EFFORT; ) {
      int activity = pending.remove();
      done[activity] = true;
      for (Tie tie : tiesInto.get(activity)) {
        effort++;
        int other = Tie.activityOf(tie.from());
        int limit = timing.lastStart(tie.from(), tie.latest(timing.at(tie.to(), latest[activity])));
        if (limit < latest[other]) {
          latest[other] = limit;
          if (done[other]) {
            done[other] = false;
            pending.add(other);
          }
        }
      }
    }
    return latest;
  }
}

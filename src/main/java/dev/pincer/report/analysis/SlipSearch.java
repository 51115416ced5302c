package dev.pincer.report.analysis;

import dev.pincer.model.Schedule;
import dev.pincer.model.network.Tie;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the activities that cannot slip. An activity can slip if it belongs to a set of activities
 * that can all start one step later, the rest staying put, with every constraint kept.
 *
 * <p>A slipping activity drags along the successors of its tight links, and the predecessors of its
 * tight maximum lags. It also needs its resources in the step after its finish, and if they are
 * short there, some of the activities that start in that step must slip too. Which of them is a
 * choice, so this is a backtracking search. It works from the last activity to the first, so that
 * most choices are already known to fail.
 */
final class SlipSearch {
  /** The effort after which one activity, or all the rest, is left undecided and so unmarked. */
  private static final long EFFORT_EACH = 500_000;

  private static final long EFFORT_IN_ALL = 50_000_000;

  private final Schedule schedule;
  private final Timing timing;
  private final Map<String, Usage> usage;
  private final List<List<Integer>> dragged = new ArrayList<>();
  private final Map<Integer, List<Integer>> starting = new HashMap<>();
  private final Map<Integer, List<Integer>> finishing = new HashMap<>();
  private final BitSet stuck = new BitSet();
  private final BitSet movable = new BitSet();

  // The state of one search: who slips, who was tried and stays, and the order of those decisions.
  private final boolean[] slips;
  private final boolean[] stays;
  private final int[] trail;
  private int decided;
  private long effort;

  /** An activity that was chosen to make room for the one at a place in the trail. */
  private record Choice(int activity, int trailSize, int cursor) {}

  SlipSearch(Timing timing, Map<String, Usage> usage, int[] latestFinish) {
    this.timing = timing;
    schedule = timing.schedule();
    this.usage = usage;
    slips = new boolean[timing.size()];
    stays = new boolean[timing.size()];
    trail = new int[timing.size()];
    for (int index = 0; index < timing.size(); index++) {
      dragged.add(new ArrayList<>());
      stuck.set(index, schedule.finish(index) >= latestFinish[index]);
      if (holdsResources(index)) {
        starting.computeIfAbsent(schedule.start(index), time -> new ArrayList<>()).add(index);
        finishing.computeIfAbsent(schedule.finish(index), time -> new ArrayList<>()).add(index);
      }
    }
    for (Tie tie : timing.ties()) {
      if (timing.at(tie.from()) == tie.latest(timing.at(tie.to()))) {
        dragged.get(Tie.activityOf(tie.from())).add(Tie.activityOf(tie.to()));
      }
    }
  }

  /** Returns the positions of the activities that are proved unable to slip. */
  BitSet cannotSlip() {
    List<Integer> order = StartOrder.of(schedule);
    Collections.reverse(order);
    for (int activity : order) {
      if (!stuck.get(activity) && !movable.get(activity) && effort < EFFORT_IN_ALL) {
        decide(activity);
        undoTo(0);
      }
    }
    return stuck;
  }

  private void decide(int activity) {
    long limit = effort + EFFORT_EACH;
    Deque<Choice> choices = new ArrayDeque<>();
    push(activity, slips);
    int cursor = 0;
    while (cursor < decided) {
      if (++effort > limit) {
        return;
      }
      int current = trail[cursor];
      List<Integer> helpers = null;
      if (slips[current]) {
        helpers = drag(current) ? helpersFor(current) : List.of();
      }
      if (helpers == null) {
        cursor++;
      } else if (!helpers.isEmpty()) {
        choices.push(new Choice(helpers.get(0), decided, cursor));
        push(helpers.get(0), slips);
      } else if (choices.isEmpty()) {
        stuck.set(activity);
        return;
      } else {
        Choice failed = choices.pop();
        undoTo(failed.trailSize());
        push(failed.activity(), stays);
        cursor = failed.cursor();
      }
    }
    for (int place = 0; place < decided; place++) {
      if (slips[trail[place]]) {
        movable.set(trail[place]);
      }
    }
  }

  /** Makes the successors of an activity's tight links slip, and tells whether they all may. */
  private boolean drag(int activity) {
    for (int successor : dragged.get(activity)) {
      effort++;
      if (stuck.get(successor) || stays[successor]) {
        return false;
      }
      if (!slips[successor]) {
        push(successor, slips);
      }
    }
    return true;
  }

  /**
   * Returns null if there is room in the step after an activity's finish. Otherwise it returns the
   * undecided activities that could free a resource that is short: none if they cannot free enough.
   */
  private @Nullable List<Integer> helpersFor(int activity) {
    if (!holdsResources(activity)) {
      return null;
    }
    int time = schedule.finish(activity);
    List<Integer> result = null;
    for (String resource : schedule.mode(activity).demands().keySet()) {
      long shortage = -Objects.requireNonNull(usage.get(resource)).spareAt(time);
      for (int other : finishing.getOrDefault(time, List.of())) {
        effort++;
        shortage += slips[other] ? timing.demand(other, resource) : 0;
      }
      List<Integer> helpers = new ArrayList<>();
      long available = 0;
      for (int other : starting.getOrDefault(time, List.of())) {
        effort++;
        int demand = timing.demand(other, resource);
        if (slips[other]) {
          shortage -= demand;
        } else if (demand > 0 && !stays[other] && !stuck.get(other)) {
          helpers.add(other);
          available += demand;
        }
      }
      if (shortage > available) {
        return List.of();
      }
      if (shortage > 0 && (result == null || helpers.size() < result.size())) {
        result = helpers;
      }
    }
    return result;
  }

  private boolean holdsResources(int activity) {
    return timing.duration(activity) > 0 && !schedule.mode(activity).demands().isEmpty();
  }

  private void push(int activity, boolean[] decision) {
    decision[activity] = true;
    trail[decided++] = activity;
  }

  private void undoTo(int size) {
    while (decided > size) {
      int activity = trail[--decided];
      slips[activity] = false;
      stays[activity] = false;
    }
  }
}

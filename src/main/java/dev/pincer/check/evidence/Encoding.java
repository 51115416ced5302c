package dev.pincer.check.evidence;

import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Clauses that have a solution exactly when some schedule is shorter than a bound. The manual's
 * page on certificates fixes the order of variables and clauses, because saved proofs depend on it.
 *
 * <p>A refutation is sound as long as every such schedule satisfies the clauses. To see that it
 * does, give each variable the meaning that its method states.
 */
public final class Encoding {
  /** Bounds time and memory: a step makes at most one variable or one clause. */
  private static final int MOST_STEPS = 8_000_000;

  private static final int TRUE = Integer.MAX_VALUE;
  private static final int FALSE = -TRUE;

  private final Instance instance;
  private final Formula formula = new Formula();

  private final List<Integer> order;
  private final int[] latest;
  private final int[] firstStarted;
  private final int[] firstRunning;
  private long steps;

  private Encoding(Instance instance) {
    this.instance = instance;
    latest = new int[instance.size];
    firstStarted = new int[instance.size];
    firstRunning = new int[instance.size];
    order = instance.activitiesById();
  }

  /**
   * Encodes "some schedule has a makespan below the bound", which is in steps.
   *
   * @throws Rejection if the encoding would be too large
   */
  public static Encoding of(Project project, int bound) throws Rejection {
    return of(new Instance(project), bound);
  }

  static Encoding of(Instance instance, int bound) throws Rejection {
    Encoding encoding = new Encoding(instance);
    int end = instance.endBelow(bound);
    if (encoding.findWindows(end)) {
      encoding.encodeStarts();
      encoding.encodeLinks();
      encoding.encodeRunning();
      encoding.encodeResources(end);
    } else {
      encoding.clause();
    }
    return encoding;
  }

  /** Returns the clauses. */
  public Formula formula() {
    return formula;
  }

  /** Returns the schedule that a solution, given as its true variables, stands for. */
  public Schedule decode(BitSet solution) {
    int[] starts = new int[instance.size];
    for (int activity = 0; activity < starts.length; activity++) {
      int start = instance.heads[activity];
      while (start < latest[activity] && !solution.get(started(activity, start))) {
        start++;
      }
      starts[activity] = start * instance.unit;
    }
    return Schedule.of(instance.project, starts);
  }

  /** Sets the latest starts, and tells whether every activity has a start left. */
  private boolean findWindows(int end) {
    for (int activity : order) {
      latest[activity] =
          Math.min(end - instance.tails[activity], instance.deadlines[activity])
              - instance.durations[activity];
      if (latest[activity] < instance.heads[activity]) {
        return false;
      }
    }
    return true;
  }

  /** Means that the activity starts at or before the time. */
  private int started(int activity, int time) {
    if (time < instance.heads[activity]) {
      return FALSE;
    }
    return time >= latest[activity]
        ? TRUE
        : firstStarted[activity] + time - instance.heads[activity];
  }

  /** Means that the activity holds its resources at the time. */
  private int running(int activity, int time) {
    int duration = instance.durations[activity];
    int head = instance.heads[activity];
    if (time < head || time >= latest[activity] + duration) {
      return FALSE;
    }
    return time >= latest[activity] && time < head + duration
        ? TRUE
        : firstRunning[activity] + time - head;
  }

  private void encodeStarts() throws Rejection {
    for (int activity : order) {
      firstStarted[activity] = variables(latest[activity] - instance.heads[activity]);
      for (int time = instance.heads[activity]; time < latest[activity]; time++) {
        clause(-started(activity, time), started(activity, time + 1));
      }
    }
  }

  private void encodeLinks() throws Rejection {
    int[] rank = new int[instance.size];
    for (int position = 0; position < rank.length; position++) {
      rank[order.get(position)] = position;
    }
    Set<Instance.Arc> arcs =
        new TreeSet<>(
            Comparator.<Instance.Arc>comparingInt(arc -> rank[arc.from()])
                .thenComparingInt(arc -> rank[arc.to()])
                .thenComparingInt(Instance.Arc::distance));
    arcs.addAll(instance.allArcs);
    for (Instance.Arc arc : arcs) {
      for (int time = instance.heads[arc.to()]; time <= latest[arc.to()]; time++) {
        clause(-started(arc.to(), time), started(arc.from(), time - arc.distance()));
      }
    }
  }

  private void encodeRunning() throws Rejection {
    for (int activity : order) {
      if (Arrays.stream(instance.demands[activity]).allMatch(demand -> demand == 0)) {
        continue;
      }
      int duration = instance.durations[activity];
      firstRunning[activity] = variables(latest[activity] + duration - instance.heads[activity]);
      for (int time = instance.heads[activity]; time < latest[activity] + duration; time++) {
        int running = running(activity, time);
        clause(-running, started(activity, time));
        clause(-running, -started(activity, time - duration));
        clause(running, -started(activity, time), started(activity, time - duration));
      }
    }
  }

  private void encodeResources(int end) throws Rejection {
    for (int index : instance.resourcesByContent()) {
      Resource resource = instance.project.resources().get(index);
      List<Integer> users = new ArrayList<>(order);
      users.removeIf(activity -> instance.demands[activity][index] == 0);
      users.sort(Comparator.comparingInt(activity -> -instance.demands[activity][index]));
      for (int time = 0; time < end && !users.isEmpty(); time++) {
        spend(users.size());
        List<Term> terms = new ArrayList<>();
        long room = resource.capacityAt(time * instance.unit);
        for (int activity : users) {
          int running = running(activity, time);
          if (running == TRUE) {
            room -= instance.demands[activity][index];
          } else if (running != FALSE) {
            terms.add(new Term(running, instance.demands[activity][index]));
          }
        }
        encodeAtMost(terms, room);
      }
    }
  }

  private record Term(int running, int demand) {}

  /** Adds a decision diagram with one level of nodes for each term. */
  private void encodeAtMost(List<Term> terms, long capacity) throws Rejection {
    long rest = terms.stream().mapToLong(Term::demand).sum();
    Map<Long, Integer> level = new LinkedHashMap<>();
    clause(fits(level, rest, capacity));
    for (Term term : terms) {
      rest -= term.demand;
      Map<Long, Integer> next = new LinkedHashMap<>();
      for (Map.Entry<Long, Integer> node : level.entrySet()) {
        long room = node.getKey();
        clause(-node.getValue(), fits(next, rest, room));
        clause(-node.getValue(), -term.running, fits(next, rest, room - term.demand));
      }
      level = next;
    }
  }

  /** Means that of the terms left, which add up to {@code rest}, the running ones fit the room. */
  private int fits(Map<Long, Integer> level, long rest, long room) throws Rejection {
    if (room < 0 || rest <= room) {
      return room < 0 ? FALSE : TRUE;
    }
    Integer node = level.get(room);
    if (node == null) {
      node = variables(1);
      level.put(room, node);
    }
    return node;
  }

  private int variables(int count) throws Rejection {
    spend(count);
    return formula.newVariables(count);
  }

  /** Adds a clause without its false constants, unless it has a true one. */
  private void clause(int... literals) throws Rejection {
    spend(1);
    int length = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != FALSE) {
        literals[length++] = literal;
      }
    }
    formula.add(literals, length);
  }

  private void spend(int count) throws Rejection {
    steps += count;
    if (steps > MOST_STEPS) {
      throw new Rejection("the encoding needs more than " + MOST_STEPS + " variables and clauses");
    }
  }
}

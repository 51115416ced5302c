package dev.pincer.exact.steps;

import dev.pincer.exact.Windows;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Outage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The schedules within some windows, as clauses and sums. Variables count from 1, and a negative
 * literal is a negation. The <em>events</em> are the activities' starts and then the project's end.
 */
public final class StepFormula {
  private static final int MOST_STEPS = 300;
  private static final int MOST_ACTIVITIES = 150;
  private static final int TRUE = Integer.MAX_VALUE;

  /** The weights of the variables that are true add up to at most the limit. */
  public record Sum(int[] variables, int[] weights, int limit) {}

  private final Network network;
  private final int[] earliest;
  private final int[] latest;
  private final int[] firstVariables;
  private final List<int[]> clauses = new ArrayList<>();
  private final List<Sum> sums = new ArrayList<>();
  private int variables;

  /** Builds the formula over windows of which none is empty, with a makespan of at least lowest. */
  public StepFormula(Windows windows, int lowest) {
    network = windows.network();
    int size = network.size();
    earliest = new int[size + 1];
    latest = new int[size + 1];
    firstVariables = new int[size + 1];
    for (int event = 0; event <= size; event++) {
      earliest[event] = event < size ? windows.earliestStart(event) : lowest;
      latest[event] = event < size ? windows.latestStart(event) : windows.end();
      firstVariables[event] = variables + 1;
      variables += latest[event] - earliest[event];
      for (int step = earliest[event] + 1; step < latest[event]; step++) {
        add(-happenedBy(event, step - 1), happenedBy(event, step));
      }
    }
    addLinks();
    addResources(windows.end());
  }

  /** Tells whether the formula is exact, and small enough to be of use. */
  public static boolean suits(Windows windows) {
    return !windows.network().isFlexible()
        && windows.end() <= MOST_STEPS
        && windows.network().size() <= MOST_ACTIVITIES;
  }

  public int variables() {
    return variables;
  }

  /** Returns the clauses. An empty one says that there is no schedule. */
  public List<int[]> clauses() {
    return clauses;
  }

  /** Returns the capacity limits that would take too many clauses; often there are none. */
  public List<Sum> sums() {
    return sums;
  }

  public int earliest(int event) {
    return earliest[event];
  }

  /** Returns the variables "has happened by" for each time from the earliest, but for the last. */
  public int[] variablesOf(int event) {
    return IntStream.range(earliest[event], latest[event])
        .map(step -> happenedBy(event, step))
        .toArray();
  }

  private int happenedBy(int event, int step) {
    if (step < earliest[event]) {
      return -TRUE;
    }
    return step >= latest[event] ? TRUE : firstVariables[event] + step - earliest[event];
  }

  private void addLinks() {
    Arcs successors = network.allSuccessors();
    for (int activity = 0; activity < network.size(); activity++) {
      for (int arc = successors.first()[activity]; arc < successors.first()[activity + 1]; arc++) {
        // An arc from an activity to itself always holds, or else a window would be empty.
        if (successors.other()[arc] != activity) {
          addArc(activity, successors.other()[arc], successors.lag()[arc]);
        }
      }
      if (network.tails()[activity] == network.durations()[activity]) {
        addArc(activity, network.size(), network.durations()[activity]);
      }
    }
  }

  private void addArc(int from, int to, int lag) {
    for (int step = earliest[to]; step <= latest[to]; step++) {
      add(-happenedBy(to, step), happenedBy(from, step - lag));
    }
  }

  /** Forbidden sets propagate faster than sums, but are used only if all steps can have them. */
  private void addResources(int end) {
    ForbiddenSets forbidden = new ForbiddenSets(network);
    List<int[]> overloads = new ArrayList<>();
    boolean allListed = true;
    for (int step = 0; step < end; step++) {
      int[] running = newRunningVariables(step);
      int[] candidates = IntStream.range(0, running.length).filter(i -> running[i] > 0).toArray();
      int[] capacities = capacitiesIn(step);
      addSums(candidates, running, capacities);
      Optional<List<int[]>> sets = forbidden.among(candidates, capacities);
      allListed &= sets.isPresent();
      for (int[] set : sets.orElse(List.of())) {
        Arrays.setAll(set, index -> -running[set[index]]);
        overloads.add(set);
      }
    }
    if (allListed) {
      sums.clear();
      clauses.addAll(overloads);
    }
  }

  /** Returns each activity's variable "runs in this step", or 0 if it can use nothing then. */
  private int[] newRunningVariables(int step) {
    int[] running = new int[network.size()];
    for (int activity = 0; activity < running.length; activity++) {
      int started = happenedBy(activity, step);
      int finished = happenedBy(activity, step - network.durations()[activity]);
      if (started != -TRUE
          && finished != TRUE
          && Arrays.stream(network.demands()[activity]).anyMatch(demand -> demand > 0)) {
        running[activity] = ++variables;
        add(-started, finished, running[activity]);
        add(-running[activity], started);
        add(-running[activity], -finished);
      }
    }
    return running;
  }

  private int[] capacitiesIn(int step) {
    int[] capacities = network.capacities().clone();
    for (Outage outage : network.outages()) {
      if (outage.from() <= step && step < outage.to()) {
        capacities[outage.resource()] -= outage.amount();
      }
    }
    return capacities;
  }

  private void addSums(int[] candidates, int[] running, int[] capacities) {
    for (int index = 0; index < capacities.length; index++) {
      int resource = index;
      int[] users =
          Arrays.stream(candidates).filter(i -> network.demands()[i][resource] > 0).toArray();
      int[] weights = Arrays.stream(users).map(i -> network.demands()[i][resource]).toArray();
      if (Arrays.stream(weights).asLongStream().sum() > capacities[resource]) {
        sums.add(
            new Sum(
                Arrays.stream(users).map(i -> running[i]).toArray(),
                weights,
                capacities[resource]));
      }
    }
  }

  private void add(int... literals) {
    int count = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != -TRUE) {
        literals[count++] = literal;
      }
    }
    clauses.add(Arrays.copyOf(literals, count));
  }
}

package dev.pincer.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import dev.pincer.exact.Alternatives;
import dev.pincer.exact.Cumulative;
import dev.pincer.exact.ExclusiveSets;
import dev.pincer.exact.Windows;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Outage;
import dev.pincer.search.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The capacity constraints of a CP-SAT model. */
final class CpSatResources {
  private final CpModel model;
  private final Alternatives alternatives;
  private final Network network;
  private final CpSatActivities activities;

  CpSatResources(CpModel model, Alternatives alternatives, CpSatActivities activities) {
    this.model = model;
    this.alternatives = alternatives;
    this.activities = activities;
    network = alternatives.network();
  }

  /** Gives each mode an optional interval with fixed demands. */
  void postTextbook(List<Weighting> weightings) {
    IntervalVar[][] intervals = new IntervalVar[network.size()][];
    Arrays.setAll(intervals, this::newOptionalIntervals);
    for (int resource : alternatives.scarceResources()) {
      CumulativeConstraint constraint = model.addCumulative(network.capacities()[resource]);
      for (int activity = 0; activity < intervals.length; activity++) {
        int[] demands = alternatives.demands(activity, resource);
        for (int index = 0; index < demands.length; index++) {
          if (demands[index] > 0) {
            constraint.addDemand(intervals[activity][index], demands[index]);
          }
        }
      }
      addOutages(constraint, Cumulative.outagesOf(network, resource));
    }
    Cumulative.implied(weightings).forEach(this::post);
  }

  private IntervalVar[] newOptionalIntervals(int activity) {
    IntervalVar[] intervals = new IntervalVar[alternatives.of(activity).size()];
    Arrays.setAll(
        intervals,
        index ->
            intervals.length == 1 ? activities.interval(activity) : newOptional(activity, index));
    return intervals;
  }

  private IntervalVar newOptional(int activity, int index) {
    int[] spans = alternatives.of(activity).get(index).spans().distinct().toArray();
    return spans.length == 1
        ? model.newOptionalFixedSizeIntervalVar(
            activities.starts()[activity], spans[0], activities.chosen(activity, index), "")
        : model.newOptionalIntervalVar(
            activities.starts()[activity],
            activities.span(activity),
            activities.finish(activity),
            activities.chosen(activity, index),
            "");
  }

  /**
   * Gives each activity one interval, whose least demands count before its mode is chosen, and adds
   * a no-overlap constraint wherever activities exclude each other.
   */
  void postTuned(Windows windows, List<Weighting> weightings) {
    if (network.isFlexible()) {
      IntStream.of(alternatives.scarceResources()).forEach(this::postVariable);
    }
    for (Cumulative resource :
        network.isFlexible()
            ? Cumulative.implied(weightings)
            : Cumulative.of(network, weightings)) {
      if (resource.isExclusive()) {
        postNoOverlap(resource);
      }
      if (!resource.isExclusive() || !resource.outages().isEmpty()) {
        post(resource);
      }
    }
    ExclusiveSets.of(windows).forEach(this::postNoOverlap);
  }

  private void postVariable(int resource) {
    int capacity = network.capacities()[resource];
    CumulativeConstraint constraint = model.addCumulative(capacity);
    List<IntervalVar> exclusive = new ArrayList<>();
    for (int activity = 0; activity < network.size(); activity++) {
      int[] demands = alternatives.demands(activity, resource);
      if (IntStream.of(demands).anyMatch(demand -> demand > 0)) {
        constraint.addDemand(
            activities.interval(activity), activities.newByMode(activity, demands));
      }
      if (IntStream.of(demands).allMatch(demand -> demand > capacity / 2)) {
        exclusive.add(activities.interval(activity));
      }
    }
    addOutages(constraint, Cumulative.outagesOf(network, resource));
    if (exclusive.size() > 1) {
      model.addNoOverlap(exclusive);
    }
  }

  /** Milestones have no demand, so none gets here: no-overlap would not ignore them. */
  private void postNoOverlap(Cumulative resource) {
    model.addNoOverlap(Arrays.stream(resource.users()).mapToObj(this::shortest).toList());
  }

  private void post(Cumulative resource) {
    CumulativeConstraint constraint = model.addCumulative(resource.capacity());
    for (int activity : resource.users()) {
      constraint.addDemand(shortest(activity), resource.demands()[activity]);
    }
    addOutages(constraint, resource.outages());
  }

  /** A {@link Cumulative} holds for the network's own durations, and not for longer ones. */
  private IntervalVar shortest(int activity) {
    return network.isFlexible()
        ? model.newFixedSizeIntervalVar(
            activities.starts()[activity], network.durations()[activity], "")
        : activities.interval(activity);
  }

  private void addOutages(CumulativeConstraint constraint, List<Outage> outages) {
    for (Outage outage : outages) {
      constraint.addDemand(
          model.newFixedInterval(outage.from(), outage.to() - outage.from(), ""), outage.amount());
    }
  }
}

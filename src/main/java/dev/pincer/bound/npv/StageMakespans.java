package dev.pincer.bound.npv;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import dev.pincer.search.Budget;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds how early each stage can complete under the resources: no earlier than the shortest
 * makespan of the project that holds only the work it waits for.
 */
public final class StageMakespans {
  private StageMakespans() {}

  /** Runs a makespan prover on each stage's work, and tightens the stage bound with the answers. */
  public static void raise(Search search, Method prover) {
    ValueBounds bounds = ValueBounds.of(search);
    int stages = bounds.valuation().stages().size();
    for (int stage = 0; stage < stages && !search.finished(); stage++) {
      Solution best = bounds.best();
      int reached =
          best == null
              ? search.network().horizon() + 1
              : bounds.valuation().completion(stage, best.starts(), best.modes());
      if (reached > bounds.earliestCompletions()[stage]) {
        Budget share = search.budget().slice(search.budget().secondsLeft() / (stages - stage));
        Network part = Network.of(workBefore(bounds.valuation(), stage));
        Search inner = Search.start(part, share, progress -> {}, search.seed(), 1);
        inner.bounds().lookOnlyBelow(-Math.floorDiv(-reached, part.grain()));
        inner.bounds().raise(part.criticalPath(), "critical-path");
        int known = bounds.earliestCompletions()[stage] / part.grain();
        inner.bounds().raise(known, "earlier-run");
        prover.run(inner);
        bounds.raiseCompletion(stage, inner.bounds().lower() * part.grain());
        StageBound.apply(search);
      }
    }
  }

  /** Returns the project of the activities that have finished whenever a stage is complete. */
  private static Project workBefore(Valuation valuation, int stage) {
    Network network = valuation.network();
    Project project = network.project();
    IntPredicate finished =
        network.isFlexible() ? byTies(valuation, stage) : byDistances(valuation, stage);
    Predicate<Link> inside =
        link ->
            finished.test(project.indexOf(link.predecessor()))
                && finished.test(project.indexOf(link.successor()));
    Project.Builder part = Project.builder().stepsPerPeriod(project.stepsPerPeriod());
    project.calendar().ifPresent(part::calendar);
    project.calendars().forEach(part::calendar);
    project.resources().forEach(part::resource);
    Map<String, Integer> budgets = new LinkedHashMap<>(project.budgets());
    for (int index = 0; index < network.size(); index++) {
      Activity activity = project.activities().get(index);
      if (finished.test(index)) {
        part.activity(activity);
      } else {
        budgets.replaceAll((id, left) -> Math.max(0, left - leastUse(activity, id)));
      }
    }
    budgets.forEach(part::budget);
    project.links().stream().filter(inside).forEach(part::link);
    project.maximumLags().stream().filter(inside).forEach(part::maximumLag);
    return part.build();
  }

  private static int leastUse(Activity activity, String budget) {
    return activity.modes().stream().mapToInt(mode -> mode.use(budget)).min().orElseThrow();
  }

  private static IntPredicate byDistances(Valuation valuation, int stage) {
    Network network = valuation.network();
    Arcs successors = network.successors();
    long unrelated = Long.MIN_VALUE / 2;
    long[] tails = new long[network.size()];
    for (int position = tails.length - 1; position >= 0; position--) {
      int activity = network.order()[position];
      tails[activity] =
          valuation.stageOf(activity) == stage ? network.durations()[activity] : unrelated;
      for (int arc = successors.first()[activity]; arc < successors.first()[activity + 1]; arc++) {
        tails[activity] =
            Math.max(tails[activity], successors.lag()[arc] + tails[successors.other()[arc]]);
      }
    }
    return activity -> tails[activity] >= network.durations()[activity];
  }

  /** A slow mode or a pause can outlast any distance, so only links from a finish say enough. */
  private static IntPredicate byTies(Valuation valuation, int stage) {
    Network network = valuation.network();
    Map<Integer, List<Tie>> entering =
        network.ties().subList(0, network.project().links().size()).stream()
            .filter(tie -> tie.lag() >= 0)
            .collect(Collectors.groupingBy(Tie::to));
    BitSet passed = new BitSet();
    Deque<Integer> points = new ArrayDeque<>();
    Arrays.stream(valuation.members(stage)).forEach(member -> points.add(Tie.finishOf(member)));
    while (!points.isEmpty()) {
      int point = points.pop();
      if (!passed.get(point)) {
        passed.set(point);
        points.add(Tie.startOf(Tie.activityOf(point)));
        entering.getOrDefault(point, List.of()).forEach(tie -> points.add(tie.from()));
      }
    }
    return activity -> passed.get(Tie.finishOf(activity));
  }
}

package dev.pincer.bench.summary;

import dev.pincer.bench.csv.Cells;
import dev.pincer.bench.plan.CampaignPlan;
import dev.pincer.bench.plan.InstanceId;
import dev.pincer.bench.plan.RunKey;
import dev.pincer.bench.plan.Shard;
import dev.pincer.bench.store.Bracket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a reader must know before quoting the summary. */
final class Caveats {
  private Caveats() {}

  static List<String> of(CampaignPlan plan, List<Measured> runs) {
    List<String> caveats = new ArrayList<>();
    if (!plan.shard().equals(Shard.WHOLE)) {
      caveats.add("This is only shard " + plan.shard() + "; pincer merge joins the shards.");
    }
    if (runs.stream().anyMatch(run -> run.reference().isKnown())) {
      group(runs, key -> key.instance().set())
          .forEach((set, members) -> caveats.add(set + ": " + references(members) + "."));
    }
    group(runs, key -> key.instance().set() + ", " + key.method())
        .forEach(
            (row, members) -> {
              long without = members.stream().filter(run -> !run.run().hasSchedule()).count();
              if (without > 0) {
                caveats.add(
                    row
                        + ": the means leave out "
                        + Cells.count(without, "run")
                        + " with no schedule.");
              }
            });
    caveats.addAll(overruns(runs));
    long cut = cutByTheClock(plan, runs);
    if (cut > 0) {
      caveats.add(
          Cells.count(cut, "run")
              + " met the time limit before the schedule budget, and may not repeat.");
    }
    runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> run.run().origin(), LinkedHashMap::new, Collectors.counting()))
        .forEach((origin, count) -> caveats.add(Cells.count(count, "run") + " by " + origin + "."));
    return caveats;
  }

  /** Names the methods that had more time than the others. */
  static List<String> overruns(List<Measured> runs) {
    List<Measured> late = runs.stream().filter(run -> !run.run().overrun().isEmpty()).toList();
    return group(late, RunKey::method).entrySet().stream()
        .map(
            method ->
                method.getKey()
                    + " overran the time limit in "
                    + Cells.count(method.getValue().size(), "run")
                    + ", so its figures are not comparable.")
        .toList();
  }

  private static long cutByTheClock(CampaignPlan plan, List<Measured> runs) {
    double budget = Double.parseDouble(plan.search().getOrDefault("schedules", "0"));
    double limit =
        Double.parseDouble(plan.search().getOrDefault("time-limit", "0").replace("s", ""));
    return runs.stream()
        .map(Measured::run)
        .filter(run -> run.seconds() >= limit && run.schedules() < budget)
        .count();
  }

  private static Map<String, List<Measured>> group(
      List<Measured> runs, Function<RunKey, String> name) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> name.apply(run.run().key()), LinkedHashMap::new, Collectors.toList()));
  }

  private static String references(List<Measured> runs) {
    Map<InstanceId, Bracket> references = new HashMap<>();
    runs.forEach(run -> references.put(run.run().key().instance(), run.reference()));
    long known = references.values().stream().filter(Bracket::isKnown).count();
    long proved = references.values().stream().filter(bracket -> !bracket.isOpen()).count();
    long infeasible = references.values().stream().filter(Bracket.INFEASIBLE::equals).count();
    return "the reference is proved for "
        + proved
        + " of "
        + Cells.count(references.size(), "instance")
        + (infeasible > 0 ? " (" + infeasible + " infeasible)" : "")
        + (known > proved ? ", only a bound for " + (known - proved) : "")
        + (known < references.size() ? ", missing for " + (references.size() - known) : "");
  }
}

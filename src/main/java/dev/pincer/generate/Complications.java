package dev.pincer.generate;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Adds modes, budgets and maximum lags to a generated project. Each later mode is no faster and
 * needs no more, and all constraints admit one schedule in the last modes, so the project stays
 * feasible.
 *
 * @param budgetStrength 0 for the least budgets that are feasible, 1 for ones that never bind
 * @param maximumLags the share of the links that get a maximum lag
 */
public record Complications(int modes, int budgets, double budgetStrength, double maximumLags) {
  public Complications {
    Generator.require(modes, 1, Limits.MODES, "the number of modes");
    Generator.require(budgets, 0, Limits.RESOURCES, "the number of budgets");
    Generator.require(budgetStrength, 0, 1, "the budget strength");
    Generator.require(maximumLags, 0, 1, "the share of maximum lags");
  }

  /** Takes a project from {@link Generator}, whose activities are in the order of their links. */
  public Project apply(Project project, int longestDuration, long seed) {
    long columns = Math.max(1, project.resources().size() + budgets);
    if (columns * modes * project.activities().size() > Limits.DEMAND_CELLS) {
      throw new IllegalArgumentException(
          "the number of modes times the number of resources and budgets is above the limit of "
              + Limits.DEMAND_CELLS);
    }
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    Project varied =
        modes > 1 || budgets > 0 ? withModes(project, longestDuration, random) : project;
    return maximumLags > 0 ? withMaximumLags(varied, longestDuration, random) : varied;
  }

  private Project withModes(Project project, int longestDuration, Random random) {
    Project.Builder varied = project.toBuilder();
    int[] least = new int[budgets];
    int[] most = new int[budgets];
    for (Activity activity : project.activities()) {
      if (activity.duration() == 0) {
        continue;
      }
      List<Mode.Builder> ways = new ArrayList<>();
      for (int duration : ascending(activity.duration(), longestDuration, random)) {
        ways.add(Mode.builder().duration(duration));
      }
      for (Map.Entry<String, Integer> demand : activity.demands().entrySet()) {
        int[] amounts = ascending(demand.getValue(), demand.getValue(), random);
        for (int mode = 0; mode < modes; mode++) {
          ways.get(mode).demand(demand.getKey(), amounts[modes - 1 - mode]);
        }
      }
      for (int budget = 0; budget < budgets; budget++) {
        int one = 1 + random.nextInt(Generator.LARGEST_DEMAND);
        int[] amounts = ascending(one, Generator.LARGEST_DEMAND, random);
        for (int mode = 0; mode < modes; mode++) {
          ways.get(mode).use("N" + (budget + 1), amounts[modes - 1 - mode]);
        }
        least[budget] += amounts[0];
        most[budget] += amounts[modes - 1];
      }
      varied.replace(
          activity.toBuilder().modes(ways.stream().map(Mode.Builder::build).toList()).build());
    }
    for (int budget = 0; budget < budgets; budget++) {
      int room = (int) Math.round(budgetStrength * (most[budget] - least[budget]));
      varied.budget("N" + (budget + 1), least[budget] + room);
    }
    return varied.build();
  }

  /** Returns a value for each mode: the given one, and others from 1 to the highest. */
  private int[] ascending(int given, int highest, Random random) {
    int[] values = new int[modes];
    Arrays.setAll(values, mode -> mode == 0 ? given : 1 + random.nextInt(highest));
    Arrays.sort(values);
    return values;
  }

  private Project withMaximumLags(Project project, int longestDuration, Random random) {
    int[] starts = startsInOrder(project);
    Project.Builder varied = project.toBuilder();
    for (Link link : project.links()) {
      int from = project.indexOf(link.predecessor());
      int to = project.indexOf(link.successor());
      int duration = lastMode(project, from).duration();
      boolean dummy = duration == 0 || lastMode(project, to).duration() == 0;
      if (!dummy && random.nextDouble() < maximumLags) {
        int wait = starts[to] - starts[from] - duration + random.nextInt(longestDuration);
        varied.maximumLag(Link.of(link.predecessor(), link.successor(), link.type(), wait));
      }
    }
    return varied.build();
  }

  /** Starts none before the one above it, so that what fits at its start fits until its finish. */
  private static int[] startsInOrder(Project project) {
    Map<String, List<Link>> into =
        project.links().stream().collect(Collectors.groupingBy(Link::successor));
    Map<String, Integer> free = new HashMap<>();
    project.resources().forEach(resource -> free.put(resource.id(), resource.capacity()));
    int[] starts = new int[project.activities().size()];
    int[] finishes = new int[starts.length];
    PriorityQueue<Integer> running =
        new PriorityQueue<>(Comparator.comparingInt(index -> finishes[index]));
    int time = 0;
    for (int index = 0; index < starts.length; index++) {
      for (Link link : into.getOrDefault(project.activities().get(index).id(), List.of())) {
        time = Math.max(time, finishes[project.indexOf(link.predecessor())]);
      }
      Mode mode = lastMode(project, index);
      mode.demands().forEach((id, amount) -> free.merge(id, -amount, Integer::sum));
      while (free.values().stream().anyMatch(amount -> amount < 0)) {
        int ended = running.remove();
        time = Math.max(time, finishes[ended]);
        lastMode(project, ended)
            .demands()
            .forEach((id, amount) -> free.merge(id, amount, Integer::sum));
      }
      starts[index] = time;
      finishes[index] = time + mode.duration();
      running.add(index);
    }
    return starts;
  }

  private static Mode lastMode(Project project, int index) {
    List<Mode> all = project.activities().get(index).modes();
    return all.get(all.size() - 1);
  }
}

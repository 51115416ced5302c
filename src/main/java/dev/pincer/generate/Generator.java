package dev.pincer.generate;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Makes a project with the parameters of Kolisch, Sprecher and Drexl's generator, between a dummy
 * source and sink.
 *
 * @param density the mean number of links into an activity
 * @param resourceFactor the share of the resources that an activity uses
 * @param resourceStrength 0 for the least capacity that is feasible, 1 for one that never binds
 */
public record Generator(
    int activities,
    int resources,
    double density,
    double resourceFactor,
    double resourceStrength,
    int longestDuration) {
  static final int LARGEST_DEMAND = 10;
  private static final int MOST_DENSITY = 10;

  public Generator {
    require(activities, 1, Limits.ACTIVITIES - 2, "the number of activities");
    require(
        resources,
        0,
        Math.min(Limits.RESOURCES, Limits.DEMAND_CELLS / (activities + 2)),
        "the number of resources");
    require(density, 0, MOST_DENSITY, "the density");
    require(resourceFactor, 0, 1, "the resource factor");
    require(resourceStrength, 0, 1, "the resource strength");
    require(longestDuration, 1, Limits.HORIZON / activities, "the longest duration");
  }

  static void require(double value, int lowest, int highest, String what) {
    if (!(value >= lowest && value <= highest)) {
      throw new IllegalArgumentException(what + " must be from " + lowest + " to " + highest);
    }
  }

  public Project generate(long seed) {
    // The algorithm of this class is fixed by its specification, so a seed means the same
    // everywhere.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Project.Builder project = Project.builder().activity(Activity.builder("1").build());
    for (int resource = 1; resource <= resources; resource++) {
      project.resource("R" + resource, Limits.QUANTITY);
    }
    for (int index = 0; index < activities; index++) {
      project.activity(activity(index, random));
    }
    project.activity(Activity.builder(id(activities)).build());
    link(project, random);
    Network network = Network.of(project.build());
    for (int resource = 0; resource < resources; resource++) {
      project.replace(Resource.of("R" + (resource + 1), capacity(network, resource)));
    }
    return project.build();
  }

  private static String id(int index) {
    return Integer.toString(index + 2);
  }

  private static int roundRandomly(double value, Random random) {
    return (int) (value + random.nextDouble());
  }

  private Activity activity(int index, Random random) {
    Activity.Builder activity =
        Activity.builder(id(index)).duration(1 + random.nextInt(longestDuration));
    int wanted = roundRandomly(resourceFactor * resources, random);
    for (int resource = 0; resource < resources; resource++) {
      if (random.nextInt(resources - resource) < wanted) {
        activity.demand("R" + (resource + 1), 1 + random.nextInt(LARGEST_DEMAND));
        wanted--;
      }
    }
    return activity.build();
  }

  /**
   * Predecessors come from a window of recent activities, so that width and depth grow together.
   */
  private void link(Project.Builder project, Random random) {
    int window = (int) (4 * Math.sqrt(activities)) + MOST_DENSITY;
    BitSet followed = new BitSet();
    for (int index = 0; index < activities; index++) {
      int candidates = Math.min(index, window);
      int wanted = Math.min(candidates / 2, roundRandomly(density, random));
      Set<Integer> predecessors = new TreeSet<>();
      while (predecessors.size() < wanted) {
        predecessors.add(index - 1 - random.nextInt(candidates));
      }
      for (int predecessor : predecessors) {
        project.link(id(predecessor), id(index));
        followed.set(predecessor);
      }
      if (predecessors.isEmpty()) {
        project.link("1", id(index));
      }
    }
    for (int index = followed.nextClearBit(0);
        index < activities;
        index = followed.nextClearBit(index + 1)) {
      project.link(id(index), id(activities));
    }
  }

  /** Interpolates between the largest demand and the peak of the earliest-start schedule. */
  private int capacity(Network network, int resource) {
    TreeMap<Integer, Integer> changes = new TreeMap<>();
    int least = 1;
    for (int activity = 0; activity < network.size(); activity++) {
      int demand = network.demands()[activity][resource];
      least = Math.max(least, demand);
      changes.merge(network.heads()[activity], demand, Integer::sum);
      changes.merge(
          network.heads()[activity] + network.durations()[activity], -demand, Integer::sum);
    }
    int peak = least;
    int use = 0;
    for (int change : changes.values()) {
      use += change;
      peak = Math.max(peak, use);
    }
    return least + (int) Math.round(resourceStrength * (peak - least));
  }
}

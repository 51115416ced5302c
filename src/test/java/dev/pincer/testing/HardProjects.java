package dev.pincer.testing;

import dev.pincer.generate.Generator;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.testing.MixedProjects.Feature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded projects that are too large to enumerate, and take an engine some search. */
public final class HardProjects {
  private HardProjects() {}

  /** Returns each kind in turn. */
  public static Project any(int seed) {
    return switch (seed % 8) {
      case 0 -> new Generator(13, 3, 0.6, 0.9, 0.2, 7).generate(seed);
      case 1 -> jobShop(seed, 6, 4, 20);
      case 2 -> RandomProjects.create(seed, 12, true);
      case 3 -> stretched(new Generator(10, 2, 0.6, 1, 0.3, 7).generate(seed), seed);
      case 4 -> people(seed, 12, 5);
      case 5 -> stretched(RandomProjects.create(seed, 10, true), seed);
      case 6 -> people(seed, 24, 45);
      default -> new Generator(12, 14, 0.6, 0.4, 0.2, 6).generate(seed);
    };
  }

  /** Each job visits every machine once, in an order of its own. */
  public static Project jobShop(int seed, int jobs, int machines, int longest) {
    Random random = new Random(seed);
    Project.Builder project = Project.builder();
    List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    route.forEach(machine -> project.resource("M" + machine, 1));
    for (int job = 0; job < jobs; job++) {
      Collections.shuffle(route, random);
      for (int step = 0; step < machines; step++) {
        project.activity(
            Activity.builder(job + "." + step)
                .duration(1 + random.nextInt(longest))
                .demand("M" + route.get(step), 1)
                .build());
        if (step > 0) {
          project.link(job + "." + (step - 1), job + "." + step);
        }
      }
    }
    return project.build();
  }

  /** Tasks need several people, some of whom have time off, and a crew that they may share. */
  public static Project people(int seed, int tasks, int people) {
    Random random = new Random(seed);
    Project.Builder project = Project.builder().resource("crew", 6).resource("crane", 3);
    for (int person = 0; person < people; person++) {
      Resource resource = Resource.of("P" + person, 1);
      int from = random.nextInt(15);
      project.resource(
          random.nextInt(3) == 0 ? resource.withCapacityDuring(from, from + 3, 0) : resource);
    }
    for (int task = 0; task < tasks; task++) {
      Activity.Builder activity =
          Activity.builder("t" + task)
              .duration(1 + random.nextInt(8))
              .demand("crew", random.nextInt(3))
              .demand("crane", random.nextInt(4) == 0 ? 2 : 0);
      random
          .ints(0, people)
          .distinct()
          .limit(1 + people / 12 + random.nextInt(2))
          .forEach(person -> activity.demand("P" + person, 1));
      project.activity(activity.build());
      if (task > 0 && random.nextBoolean()) {
        Link.Type type = Link.Type.values()[random.nextInt(4)];
        project.link(Link.of("t" + random.nextInt(task), "t" + task, type, random.nextInt(-2, 3)));
      }
    }
    return project.build();
  }

  /** Makes every time about a thousand times longer, with no common divisor. */
  public static Project stretched(Project project, int seed) {
    Random random = new Random(seed);
    Project.Builder longer = Project.builder();
    for (Resource resource : project.resources()) {
      Resource own = Resource.of(resource.id(), resource.capacity());
      for (Resource.CapacityChange change : resource.changes()) {
        own = own.withCapacityDuring(1000 * change.from(), 1000 * change.to(), change.capacity());
      }
      longer.resource(own);
    }
    for (Activity activity : project.activities()) {
      // A few stay short, which a long booking must not push a step at a time.
      int scale = random.nextInt(6) == 0 ? 1 : 900 + random.nextInt(100);
      Activity.Builder own =
          activity.toBuilder()
              .duration(scale * activity.duration())
              .release(1000 * activity.release());
      activity.deadline().ifPresent(deadline -> own.deadline(1000 * deadline));
      activity.fixedStart().ifPresent(start -> own.fixedStart(1000 * start));
      longer.activity(own.build());
    }
    for (Link link : project.links()) {
      longer.link(Link.of(link.predecessor(), link.successor(), link.type(), 1000 * link.lag()));
    }
    return longer.build();
  }

  /** Returns a project with modes, maximum lags or calendars that takes some search. */
  public static Project mixed(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Feature> features = EnumSet.of(Feature.values()[random.nextInt(3)]);
    features.add(Feature.values()[random.nextInt(3)]);
    Project project = MixedProjects.create(seed, 7 + random.nextInt(5), features);
    if (random.nextInt(4) > 0) {
      return project;
    }
    // People, who get order variables.
    Project.Builder builder = project.toBuilder().resource("person", 1);
    for (Activity activity : project.activities()) {
      int demand = random.nextInt(2);
      builder.replace(
          activity.toBuilder()
              .modes(
                  activity.modes().stream()
                      .map(
                          mode ->
                              mode.toBuilder()
                                  .demand("person", random.nextInt(9) == 0 ? 1 : demand)
                                  .build())
                      .toList())
              .build());
    }
    return builder.build();
  }
}

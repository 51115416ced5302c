package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Contract;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Stage;
import dev.pincer.testing.MixedProjects.Feature;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** Seeded projects that add progress, splits and partial demands to all other constraints. */
public final class LiveProjects {
  private LiveProjects() {}

  /** Returns a project of 2 to 4 activities; it may be infeasible. */
  public static Project any(long seed) {
    SplittableRandom random = new SplittableRandom(17 * seed + 5);
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> random.nextInt(feature == Feature.CALENDARS ? 2 : 3) > 0);
    Project project = MixedProjects.create(seed, 2 + random.nextInt(3), features);
    return changed(project, activity -> live(activity, project.resources(), random))
        .statusTime(random.nextBoolean() ? 0 : random.nextInt(5))
        .build();
  }

  private static Activity live(
      Activity activity, List<Resource> resources, SplittableRandom random) {
    if (activity.modes().size() > 1) {
      return activity;
    }
    Activity.Builder own = activity.toBuilder();
    int duration = activity.duration();
    if (duration > 1 && random.nextInt(4) == 0) {
      own.split(random.nextInt(1, duration), random.nextInt(1, 3));
    }
    while (duration > 0 && !resources.isEmpty() && random.nextInt(5) == 0) {
      int from = random.nextInt(duration);
      String resource = resources.get(random.nextInt(resources.size())).id();
      own.partialDemand(resource, 1, from, random.nextInt(from, duration) + 1);
    }
    int start = random.nextInt(4);
    switch (random.nextInt(6)) {
      case 0 -> own.actuals(Actuals.finished(start, start + random.nextInt(4)));
      case 1, 2 -> own.actuals(Actuals.begun(start, random.nextInt(duration + 2)));
      default -> {}
    }
    return own.build();
  }

  /** Returns such a project with dates that it can seldom meet. */
  public static Project late(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    return changed(
            any(seed),
            activity ->
                switch (random.nextInt(4)) {
                  case 0, 1 -> activity.toBuilder().deadline(random.nextInt(7)).build();
                  case 2 -> activity.toBuilder().fixedStart(random.nextInt(5)).build();
                  default -> activity;
                })
        .build();
  }

  /** Returns a project with a priority of its own for each activity, and some that go late. */
  public static Project ranked(Project project, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return changed(
            project,
            activity ->
                activity.toBuilder()
                    .priority(10 * random.nextInt(99) + project.indexOf(activity.id()))
                    .asLateAsPossible(random.nextInt(3) == 0)
                    .build())
        .build();
  }

  /** Returns such a project with costs and a contract. */
  public static Project paid(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Project project = any(seed);
    Stage.Builder stage = Stage.builder("s").deadline(random.nextInt(8)).payment(100).penalty(3);
    project.activities().stream().skip(1).forEach(activity -> stage.activity(activity.id()));
    return changed(project, activity -> activity.toBuilder().cost(random.nextInt(30)).build())
        .contract(Contract.builder().stage(stage.build()).discountRate(0.05).horizon(12).build())
        .build();
  }

  private static Project.Builder changed(Project project, UnaryOperator<Activity> change) {
    Project.Builder builder = project.toBuilder();
    project.activities().forEach(activity -> builder.replace(change.apply(activity)));
    return builder;
  }
}

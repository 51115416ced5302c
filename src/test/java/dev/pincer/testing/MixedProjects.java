package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded projects that add modes, budgets, maximum lags and calendars to all other constraints. */
public final class MixedProjects {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

  /** What can be added. */
  public enum Feature {
    MODES,
    MAXIMUM_LAGS,
    CALENDARS
  }

  private MixedProjects() {}

  /** Returns a project of 1 to 5 activities with some of the features; it may be infeasible. */
  public static Project any(long seed) {
    int bits = 1 + new SplittableRandom(31 * seed).nextInt(7);
    List<Feature> chosen = new ArrayList<>(List.of(Feature.values()));
    chosen.removeIf(feature -> (bits >> feature.ordinal() & 1) == 0);
    return with(seed, chosen.toArray(new Feature[0]));
  }

  /** Returns a project of 1 to 5 activities with these features; it may be infeasible. */
  public static Project with(long seed, Feature... features) {
    return create(seed, 1 + new SplittableRandom(~seed).nextInt(5), Set.of(features));
  }

  public static Project create(long seed, int size, Set<Feature> features) {
    SplittableRandom random = new SplittableRandom(seed + 1_000_003);
    Project project = RandomProjects.create(seed, size, random.nextInt(3) > 0);
    project = features.contains(Feature.MODES) ? addModes(project, random) : project;
    project = features.contains(Feature.MAXIMUM_LAGS) ? addLags(project, random) : project;
    return features.contains(Feature.CALENDARS) ? addCalendars(project, random) : project;
  }

  private static Project addModes(Project project, SplittableRandom random) {
    Project.Builder builder = project.toBuilder();
    int budgets = random.nextInt(3);
    int[] amounts = new int[budgets];
    for (Activity activity : project.activities()) {
      List<Mode> modes = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); modes.size() < count; ) {
        Mode.Builder mode = activity.modes().get(0).toBuilder().cost(random.nextInt(20));
        if (!modes.isEmpty()) {
          mode.duration(random.nextInt(6));
          for (Resource resource : project.resources()) {
            mode.demand(resource.id(), random.nextInt(resource.capacity() + 2));
          }
        }
        for (int budget = 0; budget < budgets; budget++) {
          mode.use("N" + budget, random.nextInt(6));
        }
        modes.add(mode.build());
      }
      for (int budget = 0; budget < budgets; budget++) {
        amounts[budget] += modes.get(random.nextInt(modes.size())).use("N" + budget);
      }
      builder.replace(activity.toBuilder().modes(modes).build());
    }
    for (int budget = 0; budget < budgets; budget++) {
      builder.budget("N" + budget, Math.max(0, amounts[budget] + random.nextInt(-1, 4)));
    }
    return builder.build();
  }

  private static Project addLags(Project project, SplittableRandom random) {
    Project.Builder builder = project.toBuilder();
    int size = project.activities().size();
    for (Link link : project.links()) {
      if (random.nextInt(size > 7 ? 5 : 2) == 0) {
        int lag = link.lag() + random.nextInt(size > 7 ? 8 : 3);
        builder.maximumLag(Link.of(link.predecessor(), link.successor(), link.type(), lag));
      }
    }
    for (int count = 1 + random.nextInt(1 + size / 2); count > 0; count--) {
      builder.maximumLag(
          Link.of(
              "a" + random.nextInt(size),
              "a" + random.nextInt(size),
              Link.Type.values()[random.nextInt(4)],
              random.nextInt(-1, 3 + size)));
    }
    return builder.build();
  }

  /** All calendars work on Mondays, so that any of them have some time in common. */
  private static Project addCalendars(Project project, SplittableRandom random) {
    Project.Builder builder = Project.builder().calendar(calendar(random));
    builder.calendar("c0", calendar(random)).calendar("c1", calendar(random));
    project.budgets().forEach(builder::budget);
    for (Resource resource : project.resources()) {
      builder.resource(
          random.nextBoolean() ? resource.withCalendar("c" + random.nextInt(2)) : resource);
    }
    for (Activity activity : project.activities()) {
      Activity.Builder own = activity.toBuilder().ignoreResourceCalendars(random.nextInt(8) == 0);
      builder.activity(
          (random.nextInt(3) == 0 ? own.calendar("c" + random.nextInt(2)) : own).build());
    }
    for (Link link : project.links()) {
      builder.link(random.nextInt(3) == 0 ? link.withCalendar("c" + random.nextInt(2)) : link);
    }
    for (Link link : project.maximumLags()) {
      builder.maximumLag(
          random.nextInt(3) == 0 ? link.withCalendar("c" + random.nextInt(2)) : link);
    }
    return builder.build();
  }

  private static WorkCalendar calendar(SplittableRandom random) {
    Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    days.removeIf(day -> day != DayOfWeek.MONDAY && random.nextInt(4) == 0);
    WorkCalendar calendar = WorkCalendar.startingOn(MONDAY).withWorkingDays(days);
    LocalDate date = MONDAY.plusDays(random.nextInt(9));
    return switch (random.nextInt(3)) {
      case 0 -> calendar.withHolidays(List.of(date));
      case 1 -> calendar.withSpecialDays(Map.of(date, calendar.hours(DayOfWeek.MONDAY)));
      default -> calendar;
    };
  }
}

package dev.pincer.model.conflict;

import dev.pincer.model.Activity;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Puts some of a project's constraints together as a project of their own. */
public final class Subproject {
  final Map<String, Resource> resources = new LinkedHashMap<>();
  final Map<String, Integer> budgets = new LinkedHashMap<>();
  final List<Link> links = new ArrayList<>();
  final List<Link> maximumLags = new ArrayList<>();
  OptionalInt horizon = OptionalInt.empty();
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Map<String, Optional<String>> calendarOfResource = new HashMap<>();
  private final Map<Optional<String>, Resource> standIns = new LinkedHashMap<>();
  private final Project whole;

  /**
   * What is kept of an activity.
   *
   * @param demanded the resources for which its demands count
   * @param misfits the modes that it loses
   */
  record Draft(Activity.Builder builder, Set<String> demanded, Set<Mode> misfits) {}

  private Subproject(Project whole) {
    this.whole = whole;
    whole.resources().forEach(each -> calendarOfResource.put(each.id(), each.calendar()));
  }

  /**
   * Returns the project that has only these constraints, unless it would be empty or too large. An
   * activity that they mention keeps the duration and the working time of each mode. A demand or a
   * shortage counts only if its resource's capacity is there too. A budget brings in the other
   * activities that use it, with no duration.
   *
   * @param constraints in the order of {@link Constraints#of}
   */
  public static Optional<Project> of(Project whole, List<Constraint> constraints) {
    Subproject part = new Subproject(whole);
    for (Constraint constraint : constraints) {
      constraint.activities().forEach(part::draft);
      constraint.effect.accept(part);
    }
    try {
      return Optional.of(part.build());
    } catch (InvalidProjectException emptyOrTooLarge) {
      return Optional.empty();
    }
  }

  Draft draft(String id) {
    return drafts.computeIfAbsent(id, this::bare);
  }

  private Draft bare(String id) {
    Activity.Builder activity = Activity.builder(id);
    horizon.ifPresent(activity::deadline);
    return new Draft(activity, new HashSet<>(), new HashSet<>());
  }

  private Project build() {
    Project.Builder project = Project.builder().stepsPerPeriod(whole.stepsPerPeriod());
    if (!whole.calendars().isEmpty()) {
      // Even a calendar that nothing here uses decides which time the steps count.
      project.calendar(whole.calendar().orElseThrow());
      whole.calendars().forEach(project::calendar);
    }
    drafts.forEach(
        (id, draft) -> project.activity(timed(whole.activities().get(whole.indexOf(id)), draft)));
    for (Activity activity : budgets.isEmpty() ? List.<Activity>of() : whole.activities()) {
      List<Mode> modes = activity.modes().stream().map(mode -> uses(mode).build()).toList();
      if (!drafts.containsKey(activity.id())
          && modes.stream().noneMatch(mode -> mode.uses().isEmpty())) {
        project.activity(Activity.builder(activity.id()).modes(modes).build());
      }
    }
    resources.forEach((id, resource) -> project.resource(on(calendarOf(id), resource)));
    standIns.values().forEach(project::resource);
    budgets.forEach(project::budget);
    links.forEach(project::link);
    maximumLags.forEach(project::maximumLag);
    return project.build();
  }

  private Activity timed(Activity activity, Draft draft) {
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      if (!draft.misfits().contains(mode)) {
        Mode.Builder kept = uses(mode).duration(mode.duration());
        for (String resource : mode.demands().keySet()) {
          if (draft.demanded().contains(resource)) {
            kept.demand(resource, mode.demand(resource));
          } else if (dependsOnResources(activity, mode)) {
            kept.demand(standIns.computeIfAbsent(calendarOf(resource), this::standIn).id(), 1);
          }
        }
        modes.add(kept.build());
      }
    }
    activity.calendar().ifPresent(draft.builder()::calendar);
    return draft
        .builder()
        .modes(modes)
        .ignoreResourceCalendars(activity.ignoresResourceCalendars())
        .build();
  }

  private Mode.Builder uses(Mode mode) {
    Mode.Builder kept = Mode.builder();
    budgets.keySet().forEach(id -> kept.use(id, mode.use(id)));
    return kept;
  }

  private boolean dependsOnResources(Activity activity, Mode mode) {
    return !activity.ignoresResourceCalendars()
        && mode.demands().keySet().stream().anyMatch(id -> calendarOf(id).isPresent());
  }

  /**
   * Leaving out a demand would change when its activity works, which could remove schedules. So the
   * demand goes to a resource on the same calendar that has room for everyone.
   */
  private Resource standIn(Optional<String> calendar) {
    StringBuilder id = new StringBuilder(standIns.size() + " calendar");
    while (resources.containsKey(id.toString()) || budgets.containsKey(id.toString())) {
      id.append('\'');
    }
    return on(calendar, Resource.of(id.toString(), drafts.size()));
  }

  private Optional<String> calendarOf(String resource) {
    return calendarOfResource.getOrDefault(resource, Optional.empty());
  }

  private static Resource on(Optional<String> calendar, Resource resource) {
    return calendar.map(resource::withCalendar).orElse(resource);
  }
}

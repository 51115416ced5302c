package dev.pincer.io;

import dev.pincer.io.plan.GivenOptions;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Limits;
import dev.pincer.model.time.StepClock;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies the options to a project from a format that is read without them. */
final class Overrides {
  private Overrides() {}

  static Project apply(Project project, ReadOptions options) {
    Optional<WorkCalendar> saved =
        project
            .calendar()
            .or(() -> GivenOptions.saved(options, Optional.empty(), Optional.empty(), List.of()));
    Optional<WorkCalendar> calendar = saved.map(own -> GivenOptions.own(options, own));
    Project result = project;
    if (!options.capacities().isEmpty()
        || !options.holidays().isEmpty()
        || !calendar.equals(project.calendar())) {
      Project.Builder changed = project.toBuilder();
      setCapacities(project, options, changed);
      calendar.ifPresent(changed::calendar);
      project
          .calendars()
          .forEach(
              (id, other) ->
                  changed.calendar(id, GivenOptions.further(options, other, saved.orElseThrow())));
      result = changed.build();
    }
    Optional<LocalDateTime> status = options.statusDate();
    return status.isEmpty()
        ? result
        : result.toBuilder().statusTime(firstStepFrom(status.get(), result)).build();
  }

  private static void setCapacities(Project project, ReadOptions options, Project.Builder changed) {
    List<String> ids = new ArrayList<>(project.resources().stream().map(Resource::id).toList());
    ids.addAll(project.budgets().keySet());
    Map<String, Integer> given = GivenOptions.capacities(options, ids, id -> id);
    for (Resource resource : project.resources()) {
      changed.replace(
          resource.withCapacity(given.getOrDefault(resource.id(), resource.capacity())));
    }
    project.budgets().forEach((id, amount) -> changed.budget(id, given.getOrDefault(id, amount)));
  }

  /** A step that has begun by then is past. */
  private static int firstStepFrom(LocalDateTime moment, Project project) {
    WorkCalendar own = project.calendar().orElseThrow();
    long seconds = new StepClock(own, project.calendars().values(), 1).secondsBefore(moment);
    long step = -Math.floorDiv(-seconds * project.stepsPerPeriod(), 60L * own.minutesPerPeriod());
    if (step > Limits.HORIZON) {
      throw new InvalidProjectException(
          "the status date is beyond the limit of " + Limits.HORIZON + " steps");
    }
    return (int) step;
  }
}

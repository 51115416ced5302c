package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

/** Tells which steps work by walking through the dates. It shares no code with the solver. */
public final class PlainCalendars {
  private final Project project;
  private final int end;
  private final List<LocalDateTime> steps = new ArrayList<>();

  /** Covers the steps before the end; they must be whole minutes that begin on the hour. */
  public PlainCalendars(Project project, int end) {
    this.project = project;
    this.end = end;
    if (!project.calendars().isEmpty()) {
      WorkCalendar own = project.calendar().orElseThrow();
      List<WorkCalendar> all = new ArrayList<>(project.calendars().values());
      all.add(own);
      int length = own.minutesPerPeriod() / project.stepsPerPeriod();
      int stride = length % 60 == 0 ? 60 : 1;
      int counted = 0;
      for (LocalDateTime at = own.startDate().atStartOfDay();
          steps.size() < end;
          at = at.plusMinutes(stride)) {
        LocalDateTime moment = at;
        if (all.stream().anyMatch(calendar -> works(calendar, moment))) {
          if (counted % length == 0) {
            steps.add(at);
          }
          counted += stride;
        }
      }
    }
  }

  private static boolean works(WorkCalendar calendar, LocalDateTime moment) {
    LocalTime time = moment.toLocalTime();
    return calendar.hoursOn(moment.toLocalDate()).stream()
        .anyMatch(
            shift ->
                !time.isBefore(shift.from())
                    && (time.isBefore(shift.to()) || shift.to().equals(LocalTime.MIDNIGHT)));
  }

  /** Returns when a step begins, for a project with further calendars. */
  public LocalDateTime startOf(int step) {
    return steps.get(step);
  }

  /** Returns whether an activity works in each step. */
  public boolean[] of(Activity activity, Mode mode) {
    List<WorkCalendar> shared = new ArrayList<>();
    activity.calendar().ifPresent(id -> shared.add(project.calendars().get(id)));
    for (Resource resource : project.resources()) {
      if (mode.demand(resource.id()) > 0 && !activity.ignoresResourceCalendars()) {
        resource.calendar().ifPresent(id -> shared.add(project.calendars().get(id)));
        if (resource.calendar().isEmpty() && activity.calendar().isEmpty()) {
          project.calendar().ifPresent(shared::add);
        }
      }
    }
    return inAll(shared);
  }

  /** Returns whether a lag counts each step. */
  public boolean[] of(Link link) {
    return inAll(link.calendar().map(project.calendars()::get).stream().toList());
  }

  private boolean[] inAll(List<WorkCalendar> calendars) {
    List<WorkCalendar> shared =
        calendars.isEmpty() ? project.calendar().stream().toList() : calendars;
    boolean[] working = new boolean[end];
    for (int step = 0; step < end; step++) {
      int index = step;
      working[step] =
          steps.isEmpty() || shared.stream().allMatch(each -> works(each, steps.get(index)));
    }
    return working;
  }
}

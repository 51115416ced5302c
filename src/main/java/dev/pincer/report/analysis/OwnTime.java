package dev.pincer.report.analysis;

import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import dev.pincer.model.time.StepClock;
import java.time.LocalDateTime;
import java.util.List;

/**
 * The working time of a dated project's own calendar, which is what its planner counts. The steps
 * may count more: the weekends and nights in which a further calendar works.
 */
public final class OwnTime {
  private final Project project;
  private final StepClock own;
  private final StepClock all;

  public OwnTime(Project project) {
    this.project = project;
    WorkCalendar calendar = project.calendar().orElseThrow();
    own = new StepClock(calendar, List.of(), project.stepsPerPeriod());
    all = new StepClock(calendar, project.calendars().values(), project.stepsPerPeriod());
  }

  /** Tells whether some steps are not the project's own working time. */
  public boolean skipsSteps() {
    return !own.hours().equals(all.hours());
  }

  /** Returns the time that the steps count. */
  public Hours counted() {
    return all.hours();
  }

  public long minutesBefore(LocalDateTime moment) {
    return own.minutesBefore(moment);
  }

  public long minutesBefore(int step) {
    return own.minutesBefore(project.startOfStep(step));
  }
}

package dev.pincer.io.plan;

import dev.pincer.model.WorkCalendar;

/**
 * A calendar that a resource, a task or a lag names. It reaches the project, with its name as its
 * id, only if it is used and makes a difference. Two that differ need different names.
 */
public record PlanCalendar(String name, WorkCalendar calendar) {
  /** The id of the calendar that is added for elapsed durations and lags. */
  public static final String ELAPSED = "Elapsed time";
}

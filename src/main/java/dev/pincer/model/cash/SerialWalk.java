package dev.pincer.model.cash;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.time.ProjectTimes;
import java.time.LocalDateTime;

/**
 * The time that it takes to do a project's activities one after another. With further calendars,
 * {@link Project#horizon()} allows each activity whole weeks after the last holiday, and work that
 * no stage waits for would be put off for years. So the activities are walked through the
 * calendars.
 */
final class SerialWalk {
  private final Project project;
  private final ProjectTimes times;
  private int time;

  private SerialWalk(Project project) {
    this.project = project;
    times = new ProjectTimes(project);
  }

  static int end(Project project) {
    return project.calendars().isEmpty() ? project.horizon() : new SerialWalk(project).walk();
  }

  private int walk() {
    for (Activity activity : project.activities()) {
      advance(Math.max(activity.release(), activity.fixedStart().orElse(0)));
    }
    project.resources().forEach(each -> each.changes().forEach(change -> advance(change.to())));
    for (Activity activity : project.activities()) {
      int start = time;
      activity.modes().forEach(m -> advance(times.of(activity, m).finish(start, m.duration())));
    }
    project.links().forEach(link -> waitFor(link, link.lag()));
    project.maximumLags().forEach(link -> waitFor(link, -link.lag()));
    // Another order can meet more pauses, and a maximum lag may hold only on some days of the week.
    LocalDateTime spare = project.startOfStep(time).plusWeeks(1L + project.maximumLags().size());
    advance(project.stepsBefore(spare));
    return time;
  }

  private void waitFor(Link link, int lag) {
    advance(times.of(link).finish(time, Math.max(0, lag)));
  }

  private void advance(long to) {
    time = (int) Math.min(project.horizon(), Math.max(time, to));
  }
}

package dev.pincer.check;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.time.ProjectTimes;
import java.util.stream.IntStream;

/** Recomputes the time that a contract with no horizon allows for a project's work. */
final class UsualHorizon {
  private UsualHorizon() {}

  /** With further calendars: the slowest modes in turn, then the lags, then weeks to spare. */
  static int of(Project project) {
    int most = project.horizon();
    if (project.calendars().isEmpty()) {
      return most;
    }
    ProjectTimes times = new ProjectTimes(project);
    int end =
        IntStream.concat(
                project.activities().stream()
                    .mapToInt(each -> Math.max(each.release(), each.fixedStart().orElse(0))),
                project.resources().stream()
                    .flatMap(resource -> resource.changes().stream())
                    .mapToInt(Resource.CapacityChange::to))
            .max()
            .orElseThrow();
    for (Activity activity : project.activities()) {
      int start = end;
      for (Mode mode : activity.modes()) {
        end =
            Math.min(most, Math.max(end, times.of(activity, mode).finish(start, mode.duration())));
      }
    }
    for (Link link : project.links()) {
      end = link.lag() > 0 ? Math.min(most, times.of(link).finish(end, link.lag())) : end;
    }
    for (Link link : project.maximumLags()) {
      end = link.lag() < 0 ? Math.min(most, times.of(link).finish(end, -link.lag())) : end;
    }
    long weeks = 1L + project.maximumLags().size();
    return (int) Math.min(most, project.stepsBefore(project.startOfStep(end).plusWeeks(weeks)));
  }
}

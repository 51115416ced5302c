package dev.pincer.io.msproject.handback;

import dev.pincer.io.msproject.ScheduleDates;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Shape;
import dev.pincer.model.time.WorkingTime;
import java.time.Duration;

/**
 * Finds how long each activity waits beyond what its links, its constraint and its calendar ask.
 */
final class LevellingDelays {
  private static final int TENTH_OF_A_MINUTE = 6;

  private final ScheduleDates dates;
  private final Schedule schedule;
  private final Project project;
  private final int[] earliest;

  LevellingDelays(ScheduleDates dates) {
    this.dates = dates;
    schedule = dates.schedule();
    project = schedule.project();
    // The status date is not among these, since it holds nothing back in Microsoft Project.
    earliest = project.activities().stream().mapToInt(Activity::release).toArray();
    for (Link link : project.links()) {
      int successor = project.indexOf(link.successor());
      earliest[successor] = Math.max(earliest[successor], startAfter(link, successor));
    }
  }

  private int startAfter(Link link, int successor) {
    int from = project.indexOf(link.predecessor());
    int point = link.type().fromFinish() ? schedule.finish(from) : schedule.start(from);
    WorkingTime lag = link.lag() == 0 ? WorkingTime.ALWAYS : dates.timeOf(link);
    int bound = lag.timeOf(lag.workBefore(point) + link.lag());
    int span =
        Shape.remaining(project.activities().get(successor), schedule.mode(successor)).span();
    return link.type().toFinish() ? dates.timeOf(successor).lastStart(bound - 1, span) + 1 : bound;
  }

  /** Returns the delay in tenths of a minute of elapsed time. */
  long of(int index) {
    int free = dates.timeOf(index).nextStart(earliest[index], schedule.mode(index).duration());
    return free >= schedule.start(index)
        ? 0
        : Duration.between(dates.at(free, false), dates.start(index)).toSeconds()
            / TENTH_OF_A_MINUTE;
  }
}

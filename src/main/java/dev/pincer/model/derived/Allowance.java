package dev.pincer.model.derived;

import dev.pincer.model.Activity;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Limits;
import dev.pincer.model.progress.Copies;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.ProjectTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A core project whose schedules are the plans that miss their dates by at most a total.
 *
 * <p>From the end that a date is about, a chain of idle activities leads back in time to a
 * milestone that must meet the date. Each is an octal digit of the lateness: its modes last 0 to 7
 * times a power of 8, and use as much of one budget. Saved certificates are about this project, so
 * its form must never change.
 */
public final class Allowance {
  private static final int BASE = 8;

  /** With more digits than this, no engine would decide anything. */
  private static final int MOST_DIGITS = 400;

  private final Reduction undated;
  private final List<Due> dues;
  private final int total;
  private final int digits;
  private final Project project;

  private Allowance(Reduction undated, List<Due> dues, int total, int digits) {
    this.undated = undated;
    this.dues = dues;
    this.total = total;
    this.digits = digits;
    project = build();
  }

  /**
   * Returns the allowance, unless it would be too large.
   *
   * @param undated the reduction of the project {@link Due#without} its dates
   * @param dues its dates, for the activities of the core
   */
  public static Optional<Allowance> of(Reduction undated, List<Due> dues, long total) {
    int digits = Long.toString(total, BASE).length();
    if (total > Limits.HORIZON || digits * dues.size() > MOST_DIGITS) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Allowance(undated, dues, (int) total, digits));
    } catch (InvalidProjectException beyondLimits) {
      return Optional.empty();
    }
  }

  public Project project() {
    return project;
  }

  private Project build() {
    Project core = undated.core();
    String budget =
        Copies.freshId(
            "lateness",
            id ->
                core.budgets().containsKey(id)
                    || core.resources().stream().anyMatch(own -> own.id().equals(id)));
    Project.Builder builder = core.toBuilder().budget(budget, total);
    String calendar = Copies.freshId("unbroken", core.calendars()::containsKey);
    if (!core.calendars().isEmpty()) {
      builder.calendar(calendar, new ProjectTimes(core).unbroken());
    }
    for (int number = 0; number < dues.size(); number++) {
      Due due = dues.get(number);
      String previous = core.activities().get(due.activity()).id();
      Link.Type type = due.finish() ? Link.Type.FINISH_FINISH : Link.Type.START_FINISH;
      for (int place = 0; place <= digits; place++) {
        String id = Copies.freshId("late " + number + "." + place, own -> core.indexOf(own) >= 0);
        Activity.Builder digit = Activity.builder(id);
        if (place == digits) {
          digit.deadline(due.time());
        } else {
          digit.modes(modes(place, budget));
        }
        builder.activity((core.calendars().isEmpty() ? digit : digit.calendar(calendar)).build());
        builder.link(Link.of(previous, id, type, 0));
        previous = id;
        type = Link.Type.START_FINISH;
      }
    }
    return builder.build();
  }

  private List<Mode> modes(int place, String budget) {
    long weight = (long) Math.pow(BASE, place);
    List<Mode> modes = new ArrayList<>();
    for (long steps = 0; modes.size() < BASE && steps <= total; steps += weight) {
      modes.add(Mode.builder().duration((int) steps).use(budget, (int) steps).build());
    }
    return modes;
  }

  /** Extends a schedule of the core that is within the allowance. */
  public Schedule extend(Schedule ofCore) {
    int[] starts = Arrays.copyOf(ofCore.starts(), project.activities().size());
    int[] modes = Arrays.copyOf(ofCore.modes(), starts.length);
    int index = undated.core().activities().size();
    for (Due due : dues) {
      int time = due.finish() ? ofCore.finish(due.activity()) : ofCore.start(due.activity());
      int rest = due.lateness(ofCore);
      for (int place = 0; place <= digits; place++) {
        modes[index] = rest % BASE;
        rest /= BASE;
        time -= project.activities().get(index).modes().get(modes[index]).duration();
        starts[index++] = time;
      }
    }
    return Schedule.of(project, starts).withModes(modes);
  }
}

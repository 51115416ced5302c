package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Seeded plans in hours, for people on five calendars. */
public final class LargePlans {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

  private LargePlans() {}

  public static Project onCalendars(long seed, int tasks, int people) {
    SplittableRandom random = new SplittableRandom(seed);
    Project.Builder plan =
        Project.builder()
            .calendar(week(DayOfWeek.FRIDAY, 8, 16).withMinutesPerPeriod(480))
            .stepsPerPeriod(8)
            .calendar("c0", week(DayOfWeek.THURSDAY, 8, 16))
            .calendar("c1", week(DayOfWeek.FRIDAY, 8, 12))
            .calendar("c2", week(DayOfWeek.SATURDAY, 6, 14))
            .calendar("c3", week(DayOfWeek.SUNDAY, 10, 20))
            .calendar(
                "c4",
                week(DayOfWeek.FRIDAY, 8, 16)
                    .withHolidays(random.ints(40, 0, 700).mapToObj(MONDAY::plusDays).toList()));
    for (int person = 0; person < people; person++) {
      plan.resource(Resource.of("p" + person, 1).withCalendar("c" + person % 5));
    }
    for (int task = 0; task < tasks; task++) {
      Activity.Builder activity = Activity.builder("t" + task).duration(random.nextInt(1, 41));
      random.ints(1 + random.nextInt(3) / 2, 0, people).forEach(p -> activity.demand("p" + p, 1));
      plan.activity(activity.build());
      if (task >= 100) {
        Link.Type type = Link.Type.values()[random.nextInt(8) == 0 ? random.nextInt(4) : 0];
        int lag = random.nextInt(5) == 0 ? random.nextInt(16) : 0;
        plan.link(Link.of("t" + (task - random.nextInt(1, 100)), "t" + task, type, lag));
      }
    }
    return plan.build();
  }

  private static WorkCalendar week(DayOfWeek lastDay, int from, int to) {
    Map<DayOfWeek, List<WorkCalendar.Shift>> hours = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : EnumSet.range(DayOfWeek.MONDAY, lastDay)) {
      hours.put(day, List.of(new WorkCalendar.Shift(LocalTime.of(from, 0), LocalTime.of(to, 0))));
    }
    return WorkCalendar.startingOn(MONDAY).withWeek(hours);
  }
}

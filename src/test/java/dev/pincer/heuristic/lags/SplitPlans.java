package dev.pincer.heuristic.lags;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded plans of people on five calendars, in which some tasks are rigid chains of pieces. */
public final class SplitPlans {
  private static final int PEOPLE = 50;
  private static final int CALENDARS = 5;
  private static final int BEGUN = 5;

  private SplitPlans() {}

  /** Returns a feasible plan; unless it is rigid, the pieces are only linked. */
  public static Project create(long seed, int tasks, int stepsPerDay, boolean rigid) {
    SplittableRandom random = new SplittableRandom(seed);
    WorkCalendar own = WorkCalendar.startingOn(LocalDate.of(2027, 3, 1));
    Project.Builder builder = Project.builder().calendar(own).stepsPerPeriod(stepsPerDay);
    for (int index = 0; index < CALENDARS; index++) {
      Set<DayOfWeek> days = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY);
      days.remove(DayOfWeek.of(2 + index));
      builder.calendar("c" + index, own.withWorkingDays(days));
    }
    for (int person = 0; person < PEOPLE; person++) {
      builder.resource(Resource.of("p" + person, 1).withCalendar("c" + (person % CALENDARS)));
    }
    String[] lastPieces = new String[tasks];
    for (int task = 0; task < tasks; task++) {
      int person = task < BEGUN ? task : random.nextInt(PEOPLE);
      int pieces = task < BEGUN || random.nextInt(20) == 0 ? 2 + random.nextInt(3) : 1;
      for (int piece = 0; piece < pieces; piece++) {
        String id = task + "." + piece;
        Activity.Builder activity =
            Activity.builder(id)
                .duration(1 + random.nextInt(4 * stepsPerDay))
                .demand("p" + person, 1);
        if (task >= BEGUN && random.nextInt(3) == 0) {
          activity.demand("p" + ((person + CALENDARS * (1 + random.nextInt(4))) % PEOPLE), 1);
        }
        builder.activity((task < BEGUN && piece == 0 ? activity.fixedStart(0) : activity).build());
        if (piece > 0) {
          Link gap =
              Link.of(lastPieces[task], id, Link.Type.FINISH_START, random.nextInt(2) * stepsPerDay)
                  .withCalendar("c" + (person % CALENDARS));
          builder.link(gap);
          if (rigid) {
            builder.maximumLag(gap);
          }
        }
        lastPieces[task] = id;
      }
      for (int link = random.nextInt(3); link > 0 && task >= BEGUN; link--) {
        builder.link(
            Link.of(lastPieces[random.nextInt(Math.max(0, task - 80), task)], task + ".0"));
      }
    }
    return builder.build();
  }
}

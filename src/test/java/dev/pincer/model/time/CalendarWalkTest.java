package dev.pincer.model.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.plan.WorkClock;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the arithmetic of calendars with a walk through the minutes. */
class CalendarWalkTest {
  private static final LocalDate START = LocalDate.of(2027, 3, 3);
  private static final int DAYS = 35;
  private static final int STEP = 30;
  private static final int SAMPLES = 60;

  /** Pairs of minutes: an office day, a short one, both ends of a night, and all day. */
  private static final int[][] DAY_KINDS = {
    {480, 720, 780, 1020}, {450, 690}, {0, 180, 240, 360, 1320, 1440}, {0, 1440}, {}, {}
  };

  /** A calendar as plain numbers. */
  private record Plain(Map<DayOfWeek, int[]> week, Map<LocalDate, int[]> special) {
    static Plain random(SplittableRandom random) {
      Plain plain = new Plain(new EnumMap<>(DayOfWeek.class), new HashMap<>());
      for (DayOfWeek day : DayOfWeek.values()) {
        plain.week.put(day, DAY_KINDS[random.nextInt(day == DayOfWeek.MONDAY ? 4 : 6)]);
      }
      for (int count = random.nextInt(8); count > 0; count--) {
        plain.special.put(START.plusDays(random.nextInt(-3, 15)), DAY_KINDS[random.nextInt(6)]);
      }
      return plain;
    }

    int[] on(LocalDate date) {
      return special.getOrDefault(date, week.get(date.getDayOfWeek()));
    }

    boolean works(LocalDateTime time) {
      int minute = time.getHour() * 60 + time.getMinute();
      boolean works = false;
      for (int edge : on(time.toLocalDate())) {
        works ^= edge <= minute;
      }
      return works;
    }

    WorkCalendar toCalendar() {
      Map<DayOfWeek, List<WorkCalendar.Shift>> usual = new HashMap<>();
      week.forEach((day, edges) -> usual.put(day, shifts(edges)));
      Map<LocalDate, List<WorkCalendar.Shift>> dates = new HashMap<>();
      special.forEach((date, edges) -> dates.put(date, shifts(edges)));
      return WorkCalendar.startingOn(START).withWeek(usual).withSpecialDays(dates);
    }

    private static List<WorkCalendar.Shift> shifts(int[] edges) {
      return IntStream.range(0, edges.length / 2)
          .mapToObj(
              shift ->
                  new WorkCalendar.Shift(
                      LocalTime.MIN.plusMinutes(edges[2 * shift]),
                      LocalTime.MIN.plusMinutes(edges[2 * shift + 1])))
          .toList();
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 15);
  }

  private static List<LocalDateTime> minutes(Plain one, Plain other) {
    List<LocalDateTime> minutes = new ArrayList<>();
    for (int minute = 0; minute < DAYS * 24 * 60; minute++) {
      LocalDateTime time = START.atStartOfDay().plusMinutes(minute);
      if (one.works(time) || other.works(time)) {
        minutes.add(time);
      }
    }
    return minutes;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCalendarCountsItsWorkingDays(int seed) {
    Plain plain = Plain.random(new SplittableRandom(seed));
    WorkCalendar calendar = plain.toCalendar();
    int count = 0;
    for (LocalDate day : START.datesUntil(START.plusDays(DAYS)).toList()) {
      assertThat(calendar.periodsBefore(day)).isEqualTo(count);
      assertThat(calendar.isWorkingDay(day)).isEqualTo(plain.on(day).length > 0);
      if (plain.on(day).length > 0) {
        assertThat(calendar.dateOf(count++)).isEqualTo(day);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void stepsCountTheTimeInWhichAnyCalendarWorks(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Plain own = Plain.random(random);
    Plain other = Plain.random(random);
    List<LocalDateTime> minutes = minutes(own, other);
    // Steps of 40 minutes run across breaks.
    StepClock clock = new StepClock(own.toCalendar(), List.of(other.toCalendar()), 12);
    StepClock fine = new StepClock(own.toCalendar(), List.of(other.toCalendar()), 4800);
    for (int sample = 0; sample < SAMPLES; sample++) {
      int step = random.nextInt(minutes.size() / 40);
      assertThat(clock.startOf(step)).isEqualTo(minutes.get(40 * step));
      assertThat(clock.endBefore(step + 1)).isEqualTo(minutes.get(40 * step + 39).plusMinutes(1));
      int minute = random.nextInt(minutes.size());
      assertThat(fine.stepsBefore(minutes.get(minute).plusSeconds(18))).isEqualTo(10L * minute + 3);
      assertThat(clock.minutesBefore(minutes.get(minute))).isEqualTo(minute);
      assertThat(clock.stepsBefore(minutes.get(minute).plusMinutes(1)))
          .isEqualTo((minute + 1) / 40);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aReadersClockCountsBothWays(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Plain plain = Plain.random(random);
    List<LocalDateTime> minutes = minutes(plain, plain);
    WorkClock clock = new WorkClock(plain.toCalendar());
    for (int sample = 0; sample < SAMPLES; sample++) {
      int from = random.nextInt(minutes.size());
      int to = random.nextInt(1, minutes.size());
      long seconds = 60L * (to - from);
      assertThat(clock.between(minutes.get(from), minutes.get(to).plusSeconds(6)))
          .isEqualTo(seconds + 6);
      assertThat(clock.startAfter(minutes.get(from), seconds)).isEqualTo(minutes.get(to));
      assertThat(clock.finishAfter(minutes.get(from), seconds))
          .isEqualTo(minutes.get(to - 1).plusMinutes(1));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anActivityWorksInTheStepsOfItsCalendar(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Plain own = Plain.random(random);
    Plain other = Plain.random(random);
    List<LocalDateTime> minutes = minutes(own, other);
    int[] working =
        IntStream.range(0, minutes.size() / STEP)
            .filter(step -> other.works(minutes.get(STEP * step)))
            .toArray();
    Activity activity = Activity.builder("a").duration(1).calendar("other").build();
    Project project =
        Project.builder()
            .stepsPerPeriod(480 / STEP)
            .calendar(own.toCalendar())
            .calendar("other", other.toCalendar())
            .activity(activity)
            .build();
    WorkingTime time = new ProjectTimes(project).of(activity, activity.modes().get(0));
    for (int sample = 0; sample < SAMPLES; sample++) {
      int first = random.nextInt(1, working.length - 1);
      int last = random.nextInt(first, working.length - 1);
      int duration = last - first + 1;
      int from = random.nextInt(working[first - 1], working[first]) + 1;
      int until = random.nextInt(working[last], working[last + 1]) + 1;
      assertThat(time.workBefore(from)).isEqualTo(first);
      assertThat(time.works(from)).isEqualTo(from == working[first]);
      assertThat(time.nextStart(from, duration)).isEqualTo(working[first]);
      assertThat(time.finish(from, duration)).isEqualTo(working[last] + 1);
      assertThat(time.lastStart(until, duration)).isEqualTo(working[first]);
      assertThat(time.lastFinish(until, duration)).isEqualTo(working[last] + 1);
    }
  }
}

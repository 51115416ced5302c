package dev.pincer.io.plan;

import dev.pincer.io.ReadOptions;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * How the options go with what a file says, in every format. Each method throws {@link
 * InvalidProjectException} if they do not fit it.
 */
public final class GivenOptions {
  private GivenOptions() {}

  /** Returns the calendar that a file's settings make, if they or the options have a start date. */
  public static Optional<WorkCalendar> saved(
      ReadOptions options,
      Optional<LocalDate> start,
      Optional<Set<DayOfWeek>> week,
      Collection<LocalDate> holidays) {
    Optional<WorkCalendar> result =
        start
            .or(options::startDate)
            .map(WorkCalendar::startingOn)
            .map(
                plain ->
                    plain.withWorkingDays(week.orElse(plain.workingDays())).withHolidays(holidays));
    boolean days = week.isPresent() || options.workingDays().isPresent();
    if (result.isEmpty() && (days || !holidays.isEmpty() || !options.holidays().isEmpty())) {
      throw new InvalidProjectException(
          "working days and holidays need a start date; give --start-date");
    }
    if (result.isEmpty() && options.statusDate().isPresent()) {
      throw new InvalidProjectException("a status date needs a start date; give --start-date");
    }
    return result;
  }

  /**
   * The options replace the start and the week of a project's calendar, and add to its holidays.
   */
  public static WorkCalendar own(ReadOptions options, WorkCalendar saved) {
    return withHolidays(options, saved)
        .withStartDate(options.startDate().orElse(saved.startDate()))
        .withWorkingDays(options.workingDays().orElse(saved.workingDays()));
  }

  /**
   * A further calendar gets the new week if it had the project's. It gets the holidays unless it
   * works on every day of the year, as that of elapsed time does.
   */
  public static WorkCalendar further(ReadOptions options, WorkCalendar saved, WorkCalendar own) {
    boolean sameWeek = saved.workingDays().equals(own.workingDays());
    if (saved.workingDays().size() == DayOfWeek.values().length
        && saved.holidays().isEmpty()
        && !Hours.of(saved).equals(Hours.of(own))) {
      return saved;
    }
    return withHolidays(options, saved)
        .withWorkingDays(
            options.workingDays().filter(days -> sameWeek).orElse(saved.workingDays()));
  }

  private static WorkCalendar withHolidays(ReadOptions options, WorkCalendar saved) {
    Set<LocalDate> daysOff = new HashSet<>(saved.holidays());
    daysOff.addAll(options.holidays());
    return saved.withHolidays(daysOff);
  }

  /** Returns the capacity of each resource that the options name. */
  public static <T> Map<T, Integer> capacities(
      ReadOptions options, List<T> resources, Function<T, String> nameOf) {
    Map<T, Integer> capacities = new LinkedHashMap<>();
    if (options.capacities().isEmpty()) {
      return capacities;
    }
    Names<T> names = new Names<>();
    resources.forEach(resource -> names.add(nameOf.apply(resource), resource));
    for (Map.Entry<String, Integer> given : options.capacities().entrySet()) {
      Optional<T> resource =
          names.find(given.getKey()).or(() -> names.find(Spelling.clean(given.getKey())));
      if (resource.isEmpty()) {
        throw new InvalidProjectException(
            "--capacity names the unknown resource "
                + given.getKey()
                + "; the resources are: "
                + (resources.isEmpty()
                    ? "none"
                    : Spelling.list(resources.stream().map(nameOf).toList())));
      }
      capacities.put(resource.get(), given.getValue());
    }
    return capacities;
  }
}

package dev.pincer.io.table.value;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.words.DateReader;
import dev.pincer.io.table.words.Lists;
import dev.pincer.io.table.words.Phrases;
import dev.pincer.io.table.words.Recurrence;
import dev.pincer.io.table.words.WeekText;
import dev.pincer.model.WorkCalendar.Shift;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads lists of days off or of extra working days: dates, ranges of them, weekdays and days that
 * recur.
 */
public final class DayLists {
  /** A rule with no end is written out for so long. */
  private static final int YEARS = 10;

  private static final int MOST_DAYS = 1_000_000;
  private static final Pattern RANGE = Pattern.compile("\\.{2,3}| - ");
  private static final Pattern WITH_HOURS =
      Pattern.compile(
          "(.*?[^\\s,:])[ ,:]++(\\d\\d?(?::\\d\\d)? ?(?:[ap]m)? ?- ?\\d\\d?[\\d:apm, -]*+)");

  private final Dates dates;
  private final Notes notes;
  private long count;

  /** Days of every week, and single dates. */
  public record Days(Set<DayOfWeek> weekdays, Set<LocalDate> dates) {}

  /** Days that are worked, with their hours, which are empty if they are the usual ones. */
  public record Worked(Days days, List<Shift> hours) {}

  public DayLists(Dates dates, Notes notes) {
    this.dates = dates;
    this.notes = notes;
  }

  /** Reads days off. Rules apply from a first day on. */
  public Days off(Field field, LocalDate first) throws InputException {
    Days days = new Days(EnumSet.noneOf(DayOfWeek.class), new TreeSet<>());
    for (String item : items(field)) {
      if (!add(item, field, first, days) && !addEach(Lists.split(item, ","), field, first, days)) {
        throw unknown(item, field);
      }
    }
    return days;
  }

  /** Reads extra working days, each of which may have its hours after it. */
  public List<Worked> worked(Field field, LocalDate first) throws InputException {
    List<Worked> all = new ArrayList<>();
    for (String item : items(field)) {
      Matcher parts = WITH_HOURS.matcher(item);
      Optional<List<Shift>> hours =
          parts.matches() ? WeekText.shifts(parts.group(2)) : Optional.empty();
      String text = hours.isPresent() ? parts.group(1) : item;
      Days days = new Days(EnumSet.noneOf(DayOfWeek.class), new TreeSet<>());
      if (!add(text, field, first, days) && !addEach(Lists.split(text, ","), field, first, days)) {
        throw unknown(item, field);
      }
      all.add(new Worked(days, hours.orElse(List.of())));
    }
    return all;
  }

  private static List<String> items(Field field) {
    return Dates.isAbsent(field) ? List.of() : Lists.split(Spelling.plain(field.text()), ";\n");
  }

  private static InputException unknown(String item, Field field) {
    return field.error(
        (item.equals(field.text()) ? "" : "has " + Source.quote(item) + ", which ")
            + "is not a date; write it as 2027-03-31, as 2027-08-02..2027-08-13, or as a rule such"
            + " as 25 December or last Friday of the month");
  }

  private boolean addEach(List<String> items, Field field, LocalDate first, Days days)
      throws InputException {
    for (String item : items) {
      if (!add(item, field, first, days)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(String text, Field field, LocalDate first, Days days) throws InputException {
    Optional<LocalDate> date = dates.parse(text, field);
    if (date.isPresent()) {
      if (DateReader.minuteOfDay(text) > 0) {
        notes.add("dates count as whole days, so the time is not used in", text);
      }
      days.dates().add(date.get());
      return true;
    }
    Optional<Set<DayOfWeek>> weekdays = Recurrence.weekly(text);
    weekdays.ifPresent(days.weekdays()::addAll);
    return weekdays.isPresent() || addStretch(text, field, first, days);
  }

  /** Adds "date..date", or a rule that may have "from date" and "until date" after it. */
  private boolean addStretch(String text, Field field, LocalDate first, Days days)
      throws InputException {
    String[] ends = RANGE.split(text, -1);
    Optional<Phrases.Parts> until =
        ends.length == 2
            ? Optional.of(new Phrases.Parts(ends[0].strip(), ends[1].strip()))
            : Phrases.around(text, "range");
    Optional<LocalDate> to = dates.parse(until.map(Phrases.Parts::after).orElse(""), field);
    String head = to.isPresent() ? until.orElseThrow().before() : text;
    Optional<Phrases.Parts> since = Phrases.around(head, "since");
    Optional<LocalDate> from = dates.parse(since.map(Phrases.Parts::after).orElse(head), field);
    String words = from.isPresent() ? since.map(Phrases.Parts::before).orElse("") : head;
    Optional<Predicate<LocalDate>> rule =
        words.isEmpty() && from.isPresent() && to.isPresent()
            ? Optional.of(any -> true)
            : Recurrence.rule(words, from);
    if (rule.isEmpty()) {
      return false;
    }
    if (from.isPresent() && to.isPresent() && to.get().isBefore(from.get())) {
      throw field.error("has a range that ends before it begins");
    }
    if (to.isEmpty()) {
      notes.add("days that recur are counted for " + YEARS + " years from the start", text);
    }
    LocalDate last = to.orElse(first.plusYears(YEARS));
    for (LocalDate day = from.orElse(first); !day.isAfter(last); day = day.plusDays(1)) {
      if (rule.get().test(day)) {
        days.dates().add(day);
      }
      if (++count > MOST_DAYS) {
        throw field.error("takes the days of all ranges and rules above the limit of " + MOST_DAYS);
      }
    }
    return true;
  }
}

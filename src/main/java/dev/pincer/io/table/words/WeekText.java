package dev.pincer.io.table.words;

import dev.pincer.io.plan.Spelling;
import dev.pincer.model.WorkCalendar.Shift;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A working week as people write it: {@code 7 days}, {@code 24 hours}, {@code Mon-Sat}, {@code
 * 07:00-15:30} or {@code Mon-Thu 8-12, 13-17; Fri 8-12}.
 */
public final class WeekText {
  private static final int DAY = 24 * 60;
  private static final int LONGEST = 4_000;
  private static final String TIME = "(\\d\\d?)(?:[:.h](\\d\\d))? ?(?:([ap])\\.?m\\b\\.?|h\\b)?";
  private static final Pattern SHIFT =
      Pattern.compile("(?<![\\d:.])" + TIME + " ?- ?" + TIME + "(?![\\d:])");
  private static final Pattern COUNT =
      Pattern.compile("(\\d\\d?)[- ]?(\\p{L}+)(?:[ /](?:a |per )?(?:week|work ?week|calendar))?");
  private static final Pattern GAP = Pattern.compile("^[\\s,;&:]++|[\\s,;&:]++$");

  private WeekText() {}

  /**
   * Reads a week, if the text has one reading.
   *
   * @param usualDays the days that hours alone apply to
   * @param usualHours the hours of a day that is named without any
   */
  public static Optional<Map<DayOfWeek, List<Shift>>> read(
      String text, Set<DayOfWeek> usualDays, Function<DayOfWeek, List<Shift>> usualHours) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = Spelling.folded(text).strip();
    Map<DayOfWeek, BitSet> week = new EnumMap<>(DayOfWeek.class);
    Matcher shift = SHIFT.matcher(plain);
    Set<DayOfWeek> days = usualDays;
    int at = 0;
    while (shift.find()) {
      String names = GAP.matcher(plain.substring(at, shift.start())).replaceAll("");
      days = names.isEmpty() ? days : days(names).orElse(Set.of());
      if (days.isEmpty() || !add(shift, days, week)) {
        return Optional.empty();
      }
      at = shift.end();
    }
    Map<DayOfWeek, List<Shift>> shifts = new EnumMap<>(DayOfWeek.class);
    week.forEach((day, minutes) -> shifts.put(day, Hours.shiftsOf(minutes)));
    String rest = GAP.matcher(plain.substring(at)).replaceAll("");
    if (rest.isEmpty()) {
      return shifts.isEmpty() ? Optional.empty() : Optional.of(shifts);
    }
    boolean hoursFirst = SHIFT.matcher(plain).lookingAt();
    Optional<Set<DayOfWeek>> others =
        isRoundTheClock(rest) ? Optional.of(EnumSet.allOf(DayOfWeek.class)) : days(rest);
    // In "8-16 Mon-Sat" the days may belong to the hours, or come on top of the usual ones.
    if (others.isEmpty() || hoursFirst || others.get().stream().anyMatch(shifts::containsKey)) {
      return Optional.empty();
    }
    BitSet whole = new BitSet();
    whole.set(0, DAY);
    for (DayOfWeek day : others.get()) {
      shifts.put(day, isRoundTheClock(rest) ? Hours.shiftsOf(whole) : usualHours.apply(day));
    }
    return Optional.of(shifts);
  }

  /** Reads the hours of some days, which "24 hours" does not add to. */
  public static Optional<Map<DayOfWeek, List<Shift>>> hoursOf(String text, Set<DayOfWeek> days) {
    return read(isRoundTheClock(Spelling.folded(text)) ? "0-24" : text, days, day -> List.of())
        .filter(week -> !week.containsValue(List.<Shift>of()));
  }

  /** Reads the shifts of one day, such as {@code 08:00-12:00 13:00-15:00}. */
  public static Optional<List<Shift>> shifts(String text) {
    return hoursOf(text, Set.of(DayOfWeek.MONDAY))
        .filter(week -> week.size() == 1)
        .flatMap(week -> Optional.ofNullable(week.get(DayOfWeek.MONDAY)));
  }

  /** Reads days without hours: their names, or a week of 5, 6 or 7 days from Monday. */
  public static Optional<Set<DayOfWeek>> days(String text) {
    Matcher count = COUNT.matcher(Spelling.folded(text));
    if (count.matches()) {
      int days = Integer.parseInt(count.group(1));
      return days >= 5 && days <= 7 && Language.means(count.group(2), "unit.day")
          ? Optional.of(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(days)))
          : Optional.empty();
    }
    if (text.chars().anyMatch(Character::isDigit)) {
      return Optional.empty();
    }
    if (Language.means(text, "monday_to_friday")) {
      return Optional.of(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    }
    if (Language.means(text, "weekend")) {
      return Optional.of(EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
    }
    return CalendarNames.week(text.replace('/', ',').replace('&', ','))
        .or(
            () ->
                Phrases.around(text, "range")
                    .flatMap(ends -> CalendarNames.week(ends.before() + "-" + ends.after())));
  }

  private static boolean isRoundTheClock(String text) {
    Matcher count = COUNT.matcher(text);
    return text.matches("24 ?[/x×] ?7")
        || (count.matches()
            && count.group(1).equals("24")
            && Language.means(count.group(2), "unit.hour"));
  }

  /** Adds a shift to some days. One that passes midnight goes on into the day after each. */
  private static boolean add(Matcher shift, Set<DayOfWeek> days, Map<DayOfWeek, BitSet> week) {
    int from = minute(shift.group(1), shift.group(2), shift.group(3));
    int to = minute(shift.group(4), shift.group(5), shift.group(6));
    // "9-5" and "9:00-5:00" more likely end in the afternoon than in the next night.
    boolean doubtful = shift.group(6) == null && to > 0 && to < from && from < 13 * 60;
    boolean halfMarked = shift.group(3) == null && shift.group(6) != null && to - from > DAY / 2;
    if (from < 0 || to < 0 || from == DAY || (from == to && from > 0) || doubtful || halfMarked) {
      return false;
    }
    for (DayOfWeek day : days) {
      week.computeIfAbsent(day, key -> new BitSet()).set(from, to > from ? to : DAY);
      if (to > 0 && to < from) {
        week.computeIfAbsent(day.plus(1), key -> new BitSet()).set(0, to);
      }
    }
    return true;
  }

  /** Returns the minutes after midnight, or -1 if there is no such time. */
  private static int minute(String hours, @Nullable String minutes, @Nullable String half) {
    int hour = Integer.parseInt(hours);
    int minute = minutes == null ? 0 : Integer.parseInt(minutes);
    if (minute >= 60 || 60 * hour + minute > DAY || (half != null && hour > 12)) {
      return -1;
    }
    return 60 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + minute;
  }

  /** Writes a weekday as its first three letters. */
  public static String name(DayOfWeek day) {
    return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
  }
}

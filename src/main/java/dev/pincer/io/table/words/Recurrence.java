package dev.pincer.io.table.words;

import dev.pincer.io.plan.Spelling;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Days that come again, such as {@code 25 December} or {@code last Friday of the month}. */
public final class Recurrence {
  private static final int LAST = 5;
  private static final Pattern DAY_OF_MONTH = Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|er|\\.)?");
  private static final Pattern WEEKS = Pattern.compile("([1-9]\\d?) ?(\\p{L}+)");

  private Recurrence() {}

  /** Reads weekdays such as {@code Fri}, {@code Fridays} or {@code every Sat-Sun}. */
  public static Optional<Set<DayOfWeek>> weekly(String text) {
    String days = withoutEvery(text);
    return days.isBlank() || days.chars().anyMatch(Character::isDigit)
        ? Optional.empty()
        : WeekText.days(days).or(() -> WeekText.days(days.replaceAll("(?i)s\\b", "")));
  }

  /**
   * Reads a rule that picks dates.
   *
   * @param first the date that the text gave after "from", which a rule such as "every other
   *     Friday" needs to count its weeks
   */
  public static Optional<Predicate<LocalDate>> rule(String text, Optional<LocalDate> first) {
    String bare = withoutEvery(text);
    return weekly(bare)
        .<Predicate<LocalDate>>map(days -> date -> days.contains(date.getDayOfWeek()))
        .or(() -> first.flatMap(date -> everyFewWeeks(bare, date)))
        .or(() -> inMonths(bare));
  }

  private static String withoutEvery(String text) {
    return Phrases.after(text, "every").orElse(text);
  }

  private static Optional<Predicate<LocalDate>> everyFewWeeks(String text, LocalDate first) {
    Matcher weeks = WEEKS.matcher(text);
    if (weeks.matches() && Language.means(weeks.group(2), "unit.week")) {
      int days = 7 * Integer.parseInt(weeks.group(1));
      return Optional.of(date -> ChronoUnit.DAYS.between(first, date) % days == 0);
    }
    return Phrases.after(text, "other")
        .flatMap(Recurrence::weekly)
        .map(
            days ->
                date ->
                    days.contains(date.getDayOfWeek())
                        && ChronoUnit.WEEKS.between(first, date) % 2 == 0);
  }

  /** Reads a day and then its month, or the word "month" for each of them. */
  private static Optional<Predicate<LocalDate>> inMonths(String text) {
    List<String> words = new ArrayList<>(Phrases.words(text.replace('-', ' ')));
    words.removeIf(word -> Language.means(word, "of") || Language.means(word, "every"));
    if (words.size() == 2 && DAY_OF_MONTH.matcher(words.get(1)).matches()) {
      words.add(words.remove(0));
    }
    if (words.size() < 2) {
      return Optional.empty();
    }
    String last = words.remove(words.size() - 1);
    boolean monthly = Language.means(last, "unit.month");
    int month = monthly || last.length() < 3 ? 0 : CalendarNames.month(last);
    if (!monthly && month == 0) {
      return Optional.empty();
    }
    return dayInMonth(words, monthly ? 31 : Month.of(month).maxLength())
        .map(day -> day.and(date -> monthly || date.getMonthValue() == month));
  }

  private static Optional<Predicate<LocalDate>> dayInMonth(List<String> words, int longest) {
    Matcher number = DAY_OF_MONTH.matcher(words.get(0));
    if (words.size() == 1 && number.matches()) {
      int day = Integer.parseInt(number.group(1));
      return day < 1 || day > longest
          ? Optional.empty()
          : Optional.of(date -> date.getDayOfMonth() == day);
    }
    int position = position(words.get(0));
    if (words.size() != 2 || position == 0) {
      return Optional.empty();
    }
    return weekly(words.get(1))
        .map(
            days ->
                date ->
                    days.contains(date.getDayOfWeek())
                        && (position == LAST
                            ? date.getDayOfMonth() + 7 > date.lengthOfMonth()
                            : (date.getDayOfMonth() + 6) / 7 == position));
  }

  /** Returns 1 for "first" up to 5 for "last", or 0. */
  private static int position(String word) {
    for (Language language : Language.values()) {
      List<List<String>> ordinals = language.groups("ordinals");
      for (int index = 0; index < ordinals.size(); index++) {
        if (ordinals.get(index).contains(Spelling.keyword(word))) {
          return index + 1;
        }
      }
    }
    return 0;
  }
}

package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Dependency;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.PlanCalendar;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Task;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.calendar.TableCalendars;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Language;
import java.util.Optional;
import java.util.Set;

/** Gives links their lags: in working time, elapsed time, a named calendar's time or percent. */
final class Lags {
  private final DraftProject plan;
  private final CellNumbers numbers;
  private final Times times;
  private final TableCalendars calendars;
  private final Set<Task> varying;

  /** Takes the tasks whose duration depends on their mode. */
  Lags(
      DraftProject plan,
      CellNumbers numbers,
      Times times,
      TableCalendars calendars,
      Set<Task> varying) {
    this.plan = plan;
    this.numbers = numbers;
    this.times = times;
    this.calendars = calendars;
    this.varying = varying;
  }

  /** Returns a link between the same ends with a least lag. Either text may be empty. */
  Dependency with(Dependency ends, String lag, String calendar, Field field) throws InputException {
    Times.Span span = span(Spelling.plain(lag), ends.predecessor(), field);
    Dependency link =
        new Dependency(ends.predecessor(), ends.successor(), ends.type(), span.days(), ends.line());
    if (span.elapsed()) {
      return link.inElapsedTime();
    }
    if (calendar.isEmpty()) {
      // As in Microsoft Project.
      return link.on(ends.successor().calendar);
    }
    Optional<PlanCalendar> named = calendars.find(calendar);
    if (named.isEmpty() && !Language.means(calendar, "usual_calendar")) {
      throw field.error(
          "counts a lag on "
              + Source.quote(calendar)
              + ", which is no calendar of a dated project");
    }
    return link.on(named.orElse(null));
  }

  /** Adds the longest lag of a link. */
  void addLongest(Dependency least, String lag, String calendar, Field field)
      throws InputException {
    Dependency longest = with(least, lag, calendar, field);
    if (longest.elapsed() == least.elapsed() && longest.lag().compareTo(least.lag()) < 0) {
      throw field.error("has a longest lag that is less than the least");
    }
    plan.link(longest.asMaximum());
  }

  private Times.Span span(String text, Task predecessor, Field field) throws InputException {
    if (!text.endsWith("%")) {
      return text.isEmpty() ? new Times.Span(Fraction.ZERO, false) : times.span(text, field);
    }
    if (predecessor.isSummary() || varying.contains(predecessor)) {
      throw field.error(
          "has a lag in percent of a "
              + (predecessor.isSummary() ? "summary row" : "task with modes")
              + ", whose length is not fixed; write it in days");
    }
    Fraction percent = numbers.exact(text.substring(0, text.length() - 1).strip(), field);
    return new Times.Span(
        percent.times(Fraction.of(1, 100)).times(predecessor.length()), predecessor.elapsed);
  }
}

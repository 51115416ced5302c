package dev.pincer.io.plan;

import dev.pincer.model.Link;
import org.jspecify.annotations.Nullable;

/**
 * A link between tasks, either of which may be a summary, and the line that states it.
 *
 * @param maximum whether the lag is the most, and not the least, that lies between the two ends
 * @param elapsed whether the lag is in days of 24 hours that run through all days off
 * @param calendar what counts a lag of working time, if not the project's calendar
 */
public record Dependency(
    Task predecessor,
    Task successor,
    Link.Type type,
    Fraction lag,
    int line,
    boolean maximum,
    boolean elapsed,
    @Nullable PlanCalendar calendar) {

  /** Makes a link with a least lag in the project's working time. */
  public Dependency(Task predecessor, Task successor, Link.Type type, Fraction lag, int line) {
    this(predecessor, successor, type, lag, line, false, false, null);
  }

  public Dependency asMaximum() {
    return new Dependency(predecessor, successor, type, lag, line, true, elapsed, calendar);
  }

  public Dependency inElapsedTime() {
    return new Dependency(predecessor, successor, type, lag, line, maximum, true, null);
  }

  public Dependency on(@Nullable PlanCalendar other) {
    return new Dependency(predecessor, successor, type, lag, line, maximum, false, other);
  }

  /** A least lag of 0 only orders two times, which is the same on every calendar. */
  boolean countsTime() {
    return maximum || lag.signum() != 0;
  }
}

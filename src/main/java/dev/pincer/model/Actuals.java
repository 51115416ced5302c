package dev.pincer.model;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What has happened to an activity. It stands, whatever links, capacities or calendars say. */
public final class Actuals {
  private final int start;
  private final OptionalInt finish;
  private final int remainingDuration;

  private Actuals(int start, OptionalInt finish, int remainingDuration) {
    this.start = Require.time(start, "an actual start", null);
    this.finish = finish;
    this.remainingDuration = Require.time(remainingDuration, "a remaining duration", null);
  }

  /**
   * Records work that is over.
   *
   * @throws InvalidProjectException if a time is out of range, or the finish is before the start
   */
  public static Actuals finished(int start, int finish) {
    if (Require.time(finish, "an actual finish", null) < start) {
      throw new InvalidProjectException(
          "an actual finish (" + finish + ") is before its actual start (" + start + ")");
    }
    return new Actuals(start, OptionalInt.of(finish), 0);
  }

  /**
   * Records work that is under way. The rest of the activity's duration counts as done, with no
   * break from the start on.
   *
   * @throws InvalidProjectException if a time is out of range
   */
  public static Actuals begun(int start, int remainingDuration) {
    return new Actuals(start, OptionalInt.empty(), remainingDuration);
  }

  /** Returns when the work started. */
  public int start() {
    return start;
  }

  /** Returns when the work finished, if it has. */
  public OptionalInt finish() {
    return finish;
  }

  /** Returns the working steps that are still to do. */
  public int remainingDuration() {
    return remainingDuration;
  }

  private List<Object> values() {
    return List.of(start, finish, remainingDuration);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Actuals actuals && values().equals(actuals.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Actuals" + values();
  }
}

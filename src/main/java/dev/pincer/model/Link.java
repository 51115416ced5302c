package dev.pincer.model;

import dev.pincer.model.network.Limits;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A distance from an end of one activity to an end of another. It is a minimum among {@link
 * Project#links()}, and a maximum among {@link Project#maximumLags()}.
 */
public final class Link {
  private final String predecessor;
  private final String successor;
  private final Type type;
  private final int lag;
  private final Optional<String> calendar;

  /** Which end of the predecessor holds back which end of the successor. */
  public enum Type {
    /** The successor starts after the predecessor finishes. */
    FINISH_START,
    /** The successor starts after the predecessor starts. */
    START_START,
    /** The successor finishes after the predecessor finishes. */
    FINISH_FINISH,
    /** The successor finishes after the predecessor starts. */
    START_FINISH;

    /** Tells whether the distance is measured from the predecessor's finish. */
    public boolean fromFinish() {
      return this == FINISH_START || this == FINISH_FINISH;
    }

    /** Tells whether the distance is measured to the successor's finish. */
    public boolean toFinish() {
      return this == FINISH_FINISH || this == START_FINISH;
    }
  }

  private Link(
      String predecessor, String successor, Type type, int lag, Optional<String> calendar) {
    this.calendar = calendar;
    this.predecessor = Objects.requireNonNull(predecessor);
    this.successor = Objects.requireNonNull(successor);
    this.type = Objects.requireNonNull(type);
    this.lag = lag;
    if (Math.abs((long) lag) > Limits.HORIZON) {
      throw new InvalidProjectException(
          "the lag from "
              + predecessor
              + " to "
              + successor
              + " is "
              + lag
              + ", beyond the limit of "
              + Limits.HORIZON,
          successor);
    }
  }

  /** Returns a plain precedence: finish to start, with no lag. */
  public static Link of(String predecessor, String successor) {
    return new Link(predecessor, successor, Type.FINISH_START, 0, Optional.empty());
  }

  /** Returns a link with a lag in steps, which may be negative. */
  public static Link of(String predecessor, String successor, Type type, int lag) {
    return new Link(predecessor, successor, type, lag, Optional.empty());
  }

  /** Returns this link with its lag counted on one of {@link Project#calendars()}. */
  public Link withCalendar(String calendarId) {
    return new Link(predecessor, successor, type, lag, Optional.of(calendarId));
  }

  /** Returns the id of the calendar that counts the lag, unless it is the project's own. */
  public Optional<String> calendar() {
    return calendar;
  }

  /** Returns the id of the activity that holds the other back. */
  public String predecessor() {
    return predecessor;
  }

  /** Returns the id of the activity that is held back. */
  public String successor() {
    return successor;
  }

  /** Returns which ends the link joins. */
  public Type type() {
    return type;
  }

  /** Returns the distance in working steps. */
  public int lag() {
    return lag;
  }

  /** Tells whether this is a finish-start link with no lag. */
  public boolean isPlain() {
    return type == Type.FINISH_START && lag == 0;
  }

  private List<Object> values() {
    return List.of(predecessor, successor, type, lag, calendar);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link && values().equals(link.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Link" + values();
  }
}

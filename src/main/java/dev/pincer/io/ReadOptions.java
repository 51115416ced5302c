package dev.pincer.io;

import dev.pincer.io.table.words.Headings;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What a file leaves out or leaves ambiguous. Immutable. */
public final class ReadOptions {
  private final Map<String, Integer> capacities;
  private final Map<String, String> columns;
  private final Optional<LocalDate> startDate;
  private final Optional<LocalDateTime> statusDate;
  private final Optional<Set<DayOfWeek>> workingDays;
  private final Set<LocalDate> holidays;
  private final Optional<DateOrder> dateOrder;
  private final Optional<Charset> encoding;
  private final Consumer<String> notes;

  /** How to read a date such as 01/02/2027. */
  public enum DateOrder {
    /** The first of February. */
    DAY_FIRST,
    /** The second of January. */
    MONTH_FIRST
  }

  private ReadOptions(Builder builder) {
    capacities = Collections.unmodifiableMap(new LinkedHashMap<>(builder.capacities));
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(builder.columns));
    startDate = builder.startDate;
    statusDate = builder.statusDate;
    workingDays = builder.workingDays;
    holidays = Set.copyOf(builder.holidays);
    dateOrder = builder.dateOrder;
    encoding = builder.encoding;
    notes = builder.notes;
  }

  /** Returns the options that add nothing to a file. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the capacities that replace or complete the file's, by resource or budget. */
  public Map<String, Integer> capacities() {
    return capacities;
  }

  /** Returns a table's own headings, each with the heading that it stands for. */
  public Map<String, String> columns() {
    return columns;
  }

  /** Returns the first day of the project. */
  public Optional<LocalDate> startDate() {
    return startDate;
  }

  /** Returns the moment before which nothing new starts, in place of the file's status date. */
  public Optional<LocalDateTime> statusDate() {
    return statusDate;
  }

  /** Returns the working week that replaces the file's. */
  public Optional<Set<DayOfWeek>> workingDays() {
    return workingDays;
  }

  /** Returns the holidays that add to the file's. */
  public Set<LocalDate> holidays() {
    return holidays;
  }

  /** Returns how to read an ambiguous day and month. */
  public Optional<DateOrder> dateOrder() {
    return dateOrder;
  }

  /** Returns the encoding of a text file that has no byte-order mark. */
  public Optional<Charset> encoding() {
    return encoding;
  }

  /** Returns what hears of assumptions and of content that was not used. */
  public Consumer<String> notes() {
    return notes;
  }

  /** Collects options. Each setter matches the getter of the same name. */
  public static final class Builder {
    private final Map<String, Integer> capacities = new LinkedHashMap<>();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Set<LocalDate> holidays = new HashSet<>();
    private Optional<LocalDate> startDate = Optional.empty();
    private Optional<LocalDateTime> statusDate = Optional.empty();
    private Optional<Set<DayOfWeek>> workingDays = Optional.empty();
    private Optional<DateOrder> dateOrder = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private Consumer<String> notes = note -> {};

    private Builder() {}

    /** Adds to {@link ReadOptions#capacities()}. */
    public Builder capacity(String resourceId, int capacity) {
      capacities.put(Objects.requireNonNull(resourceId), capacity);
      return this;
    }

    /**
     * Adds to {@link ReadOptions#columns()}.
     *
     * @param heading as the file has it, in any letter case
     * @param meaning a heading that Pincer knows, such as "Duration" or "Duration (hours)", or
     *     "ignore"
     * @throws IllegalArgumentException if the heading is blank or has another meaning already, or
     *     the meaning is unknown
     */
    public Builder column(String heading, String meaning) {
      Headings.requireMeaning(meaning);
      String key = Headings.comparable(heading);
      if (key.isEmpty()) {
        throw new IllegalArgumentException("the heading that stands for " + meaning + " is empty");
      }
      columns.forEach(
          (other, earlier) -> {
            if (Headings.comparable(other).equals(key) && !earlier.equalsIgnoreCase(meaning)) {
              throw new IllegalArgumentException(
                  "the heading '"
                      + heading
                      + "' cannot stand for both "
                      + earlier
                      + " and "
                      + meaning);
            }
          });
      columns.put(heading, meaning);
      return this;
    }

    /** Sets {@link ReadOptions#startDate()}. */
    public Builder startDate(LocalDate date) {
      startDate = Optional.of(date);
      return this;
    }

    /** Sets {@link ReadOptions#statusDate()} to the beginning of a day. */
    public Builder statusDate(LocalDate date) {
      return statusDate(date.atStartOfDay());
    }

    /** Sets {@link ReadOptions#statusDate()}. */
    public Builder statusDate(LocalDateTime moment) {
      statusDate = Optional.of(moment);
      return this;
    }

    /** Sets {@link ReadOptions#workingDays()}. */
    public Builder workingDays(Set<DayOfWeek> days) {
      workingDays = Optional.of(Set.copyOf(days));
      return this;
    }

    /** Adds to {@link ReadOptions#holidays()}. */
    public Builder holiday(LocalDate date) {
      holidays.add(Objects.requireNonNull(date));
      return this;
    }

    /** Sets {@link ReadOptions#dateOrder()}. */
    public Builder dateOrder(DateOrder order) {
      dateOrder = Optional.of(order);
      return this;
    }

    /** Sets {@link ReadOptions#encoding()}. */
    public Builder encoding(Charset charset) {
      encoding = Optional.of(charset);
      return this;
    }

    /** Sets {@link ReadOptions#notes()}. */
    public Builder notes(Consumer<String> listener) {
      notes = Objects.requireNonNull(listener);
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      return new ReadOptions(this);
    }
  }
}

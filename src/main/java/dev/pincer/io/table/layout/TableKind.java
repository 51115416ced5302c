package dev.pincer.io.table.layout;

import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Headings;
import dev.pincer.io.table.words.Language;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The tables that a file can have, each known by its headings. */
public enum TableKind {
  TASKS,
  RESOURCES,
  STAGES,
  SETTINGS,
  CALENDARS,
  BUDGETS;

  private static final Set<Column> NOT_OF_TASKS =
      EnumSet.of(
          Column.FROM,
          Column.TO,
          Column.ROLE,
          Column.SETTING,
          Column.VALUE,
          Column.BUDGET,
          Column.LIMIT,
          Column.TYPE,
          Column.HOURS);

  /** "Working days" and "Hours" are headings of a duration too. */
  private static final Set<Column> OF_CALENDARS =
      EnumSet.of(Column.DURATION, Column.WEEK, Column.HOURS, Column.DAYS_OFF, Column.EXTRA_DAYS);

  static Optional<TableKind> headedBy(Set<Column> has) {
    if (has.contains(Column.STAGE)
        && has.contains(Column.PAYMENT)
        && !has.contains(Column.DURATION)) {
      return Optional.of(STAGES);
    }
    boolean named = has.contains(Column.ID) || has.contains(Column.NAME);
    boolean supplies =
        (named || has.contains(Column.RESOURCES))
            && (has.contains(Column.CAPACITY) || has.contains(Column.ROLE));
    if ((named || has.contains(Column.OUTLINE_NUMBER))
        && has.contains(Column.DURATION)
        && (!supplies || has.contains(Column.PREDECESSORS))) {
      return Optional.of(TASKS);
    }
    if (supplies) {
      return Optional.of(RESOURCES);
    }
    if (has.contains(Column.SETTING) && has.contains(Column.VALUE)) {
      return Optional.of(SETTINGS);
    }
    return has.contains(Column.PREDECESSORS) ? Optional.empty() : withoutCapacities(has, named);
  }

  private static Optional<TableKind> withoutCapacities(Set<Column> has, boolean named) {
    boolean times = has.stream().anyMatch(OF_CALENDARS::contains);
    if (has.contains(Column.RESOURCES)) {
      boolean own = times || has.contains(Column.CALENDAR);
      return (named ? has.contains(Column.DAYS_OFF) : own)
          ? Optional.of(RESOURCES)
          : Optional.empty();
    }
    if (named) {
      return Optional.empty();
    }
    if (has.contains(Column.CALENDAR) && times) {
      return Optional.of(CALENDARS);
    }
    boolean limited =
        has.contains(Column.LIMIT) || has.contains(Column.CAPACITY) || has.contains(Column.VALUE);
    return has.contains(Column.BUDGET) && limited ? Optional.of(BUDGETS) : Optional.empty();
  }

  /** Among tasks, a heading such as "A" or "Van" is a resource, not a foreign To or From. */
  boolean canHave(Column column) {
    return this != TASKS || !NOT_OF_TASKS.contains(column);
  }

  /** Beside the tasks, "Working days" and "Hours" say when something works, and not how long. */
  Headings.Meaning adapt(Headings.Meaning meaning) {
    if (this == TASKS || meaning.column() != Column.DURATION) {
      return meaning;
    }
    Column column =
        Language.means(meaning.remark(), "unit.day")
            ? Column.WEEK
            : Language.means(meaning.remark(), "unit.hour") ? Column.HOURS : Column.DURATION;
    return new Headings.Meaning(column, meaning.rank(), "");
  }
}

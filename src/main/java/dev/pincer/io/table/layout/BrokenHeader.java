package dev.pincer.io.table.layout;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A row that would start a table if it had one more heading. Its rows are then taken for those of
 * the table above, and the fault that this causes says nothing of the real one.
 */
record BrokenHeader(String sheet, Row row, TableKind kind, String missing) {
  static Optional<BrokenHeader> in(Row row, String sheet, Set<Column> has) {
    if (has.contains(Column.DURATION) || has.contains(Column.PREDECESSORS)) {
      return Optional.empty();
    }
    if (has.contains(Column.RESOURCES) || has.contains(Column.CAPACITY)) {
      String missing = has.contains(Column.CAPACITY) ? "Resource" : "Capacity";
      return Optional.of(new BrokenHeader(sheet, row, TableKind.RESOURCES, missing));
    }
    if (has.contains(Column.PAYMENT) || (has.contains(Column.STAGE) && has.size() > 1)) {
      String missing = has.contains(Column.PAYMENT) ? "Stage" : "Payment";
      return Optional.of(new BrokenHeader(sheet, row, TableKind.STAGES, missing));
    }
    if (has.contains(Column.CALENDAR) || has.contains(Column.DAYS_OFF)) {
      String missing = has.contains(Column.CALENDAR) ? "Working days" : "Calendar";
      return Optional.of(new BrokenHeader(sheet, row, TableKind.CALENDARS, missing));
    }
    if (has.contains(Column.SETTING) || has.equals(Set.of(Column.VALUE))) {
      String missing = has.contains(Column.SETTING) ? "Value" : "Setting";
      return Optional.of(new BrokenHeader(sheet, row, TableKind.SETTINGS, missing));
    }
    return Optional.empty();
  }

  InputException error(Source source) {
    return HeadedTable.error(
        source,
        sheet,
        row,
        "a table of "
            + kind.name().toLowerCase(Locale.ROOT)
            + " seems to start here, but its column "
            + missing
            + " is missing or has no heading (it has "
            + Spelling.list(row.values())
            + "); add it, or give --column \"Your heading="
            + missing
            + "\"");
  }
}

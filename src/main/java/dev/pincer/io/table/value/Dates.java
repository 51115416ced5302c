package dev.pincer.io.table.value;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.layout.Tables;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.DateReader;
import dev.pincer.io.table.words.Language;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the dates in cells, in the light of all the others in the file. */
public final class Dates {
  private static final List<Column> DATED =
      List.of(
          Column.START,
          Column.FINISH,
          Column.RELEASE,
          Column.DEADLINE,
          Column.FIXED_START,
          Column.CONSTRAINT_DATE,
          Column.FROM,
          Column.TO,
          Column.VALUE,
          Column.ACTUAL_START,
          Column.ACTUAL_FINISH);
  private static final List<Column> LISTS =
      List.of(Column.VALUE, Column.DAYS_OFF, Column.EXTRA_DAYS);
  private static final Pattern BETWEEN_DATES = Pattern.compile("[;,\\s]++|\\.{2,3}");

  private final DateReader reader;

  public Dates(Tables tables, ReadOptions options, Notes notes) {
    reader = new DateReader(options.dateOrder(), tables.tasks().languages(), notes::add);
    for (HeadedTable table : tables.all()) {
      for (Row row : table.rows) {
        DATED.forEach(column -> reader.learnFrom(table.peek(row, column).text()));
        LISTS.stream()
            .map(column -> table.peek(row, column).text())
            .filter(text -> text.length() > "Wed 2027-03-31".length())
            .flatMap(BETWEEN_DATES::splitAsStream)
            .forEach(reader::learnFrom);
      }
    }
  }

  /** Tells whether a field for a date is empty or says so, as the Spanish NOD does. */
  public static boolean isAbsent(Field field) {
    return field.saysNothing() || Language.means(field.text(), "no_date");
  }

  /** Reads a field as a date, if it has the form of one. */
  public Optional<LocalDate> parse(Field field) throws InputException {
    return parse(field.text(), field);
  }

  /** Reads all or part of a field as a date, if it has the form of one. */
  Optional<LocalDate> parse(String text, Field field) throws InputException {
    try {
      return text.isEmpty() ? Optional.empty() : reader.read(text);
    } catch (DateTimeException e) {
      throw field.error(
          (text.equals(field.text()) ? "" : "has " + Source.quote(text) + ", which ")
              + e.getMessage());
    }
  }

  /** Reads a text as a date, if it is one without doubt. */
  public Optional<LocalDate> ifClear(String text) {
    try {
      return reader.read(text);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}

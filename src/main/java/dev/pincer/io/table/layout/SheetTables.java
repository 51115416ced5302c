package dev.pincer.io.table.layout;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.sheet.Sheet;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Headings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits one sheet into tables at their header rows. */
final class SheetTables {
  private static final int LONGEST_PREAMBLE = 1_000;

  final List<HeadedTable> tables = new ArrayList<>();

  /** The rows before the first header, which are in no table. */
  final List<Row> above = new ArrayList<>();

  /** The first header that lacks a heading, among the rows of a table. */
  Optional<BrokenHeader> broken = Optional.empty();

  private final Sheet sheet;
  private final Headings headings;
  private final Source source;
  private final Notes notes;

  SheetTables(Sheet sheet, Headings headings, Source source, Notes notes) throws InputException {
    this.sheet = sheet;
    this.headings = headings;
    this.source = source;
    this.notes = notes;
    HeadedTable current = null;
    for (int index = 0; index < sheet.rows().size() && above.size() <= LONGEST_PREAMBLE; index++) {
      Row row = sheet.rows().get(index);
      // Data nearly always has a number, so this is quick, and a task may be called "Duration".
      Optional<HeadedTable> next =
          current != null && hasNumber(row) ? Optional.empty() : headedBy(row);
      if (next.isPresent()) {
        // A printout repeats its header on each page.
        if (current == null || !current.header.values().equals(row.values())) {
          dropCaption(current);
          current = next.get();
          tables.add(current);
        }
      } else if (current == null) {
        above.add(row);
      } else {
        broken = broken.isPresent() ? broken : brokenHeader(index, current);
        add(row, current);
      }
    }
  }

  private Optional<HeadedTable> headedBy(Row row) {
    return HeadedTable.headedBy(row, headings, source, sheet.name());
  }

  private void add(Row row, HeadedTable table) throws InputException {
    if (row.values().size() == 1 && row.cell(0).text().startsWith("# ")) {
      notes.add("rows not used", row.summary());
    } else if (sheet.name().isEmpty() && row.cells().size() > table.header.cells().size()) {
      throw broken.isPresent()
          ? broken.get().error(source)
          : table.error(
              row,
              "the row has more cells than the header on line "
                  + table.header.line()
                  + "; put quotes around a cell that contains the separator, or name the column");
    } else {
      table.rows.add(row);
    }
  }

  private Optional<BrokenHeader> brokenHeader(int index, HeadedTable table) {
    Row row = sheet.rows().get(index);
    if (hasNumber(row) || index + 1 == sheet.rows().size()) {
      return Optional.empty();
    }
    Row next = sheet.rows().get(index + 1);
    Set<Column> has = HeadedTable.meanings(row, headings);
    boolean apart = row.line() > sheet.rows().get(index - 1).line() + 1;
    // A section of the tasks, or the next table's title, may be called Resources too.
    boolean title =
        row.values().size() == 1
            && (startsWithDigit(table.peek(next, Column.DURATION)) || headedBy(next).isPresent());
    // A task called "Resources" may be of the type "Material".
    boolean telling = has.stream().filter(column -> !column.givesWay()).count() > 1;
    return (apart || telling) && !title
        ? BrokenHeader.in(row, sheet.name(), has)
        : Optional.empty();
  }

  /** Returns a header that lacks a heading, among the rows that are in no table. */
  Optional<BrokenHeader> brokenAbove() {
    return above.stream()
        .filter(row -> row.values().size() > 1 && !hasNumber(row))
        .flatMap(
            row -> BrokenHeader.in(row, sheet.name(), HeadedTable.meanings(row, headings)).stream())
        .findFirst();
  }

  /** A lone cell between a blank row and a header is the title of the next table. */
  private void dropCaption(@Nullable HeadedTable table) {
    if (table == null || table.rows.size() < 2) {
      return;
    }
    Row last = table.rows.get(table.rows.size() - 1);
    if (last.values().size() == 1
        && last.line() > table.rows.get(table.rows.size() - 2).line() + 1) {
      table.rows.remove(table.rows.size() - 1);
      notes.add("rows not used", last.summary());
    }
  }

  static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(SheetTables::startsWithDigit);
  }

  private static boolean startsWithDigit(Cell cell) {
    return !cell.isEmpty() && Character.isDigit(cell.text().charAt(0));
  }
}

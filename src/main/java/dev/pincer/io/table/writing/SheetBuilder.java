package dev.pincer.io.table.writing;

import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.sheet.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Collects a table's cells by heading. */
final class SheetBuilder {
  private final String name;
  private final int always;
  private final List<String> headings;
  private final List<Cell[]> rows = new ArrayList<>();

  /** Columns after the first few are left out if they stay empty. */
  SheetBuilder(String name, int always, String... headings) {
    this.name = name;
    this.always = always;
    this.headings = List.of(headings);
  }

  /** Starts a row with its first cells. */
  SheetBuilder row(Cell... first) {
    Cell[] cells = new Cell[headings.size()];
    Arrays.setAll(cells, index -> index < first.length ? first[index] : Cell.EMPTY);
    rows.add(cells);
    return this;
  }

  /** Fills a cell of the last row. */
  SheetBuilder put(String heading, Cell cell) {
    rows.get(rows.size() - 1)[headings.indexOf(heading)] = cell;
    return this;
  }

  /** Adds the sheet to others, unless it has no rows. */
  void addTo(List<Sheet> sheets) {
    if (rows.isEmpty()) {
      return;
    }
    List<Integer> kept =
        IntStream.range(0, headings.size())
            .filter(
                column -> column < always || rows.stream().anyMatch(row -> !row[column].isEmpty()))
            .boxed()
            .toList();
    List<Row> lines = new ArrayList<>();
    lines.add(new Row(1, kept.stream().map(headings::get).map(CellTexts::text).toList(), 0, false));
    for (Cell[] row : rows) {
      lines.add(
          new Row(lines.size() + 1, kept.stream().map(column -> row[column]).toList(), 0, false));
    }
    sheets.add(new Sheet(name, lines));
  }
}

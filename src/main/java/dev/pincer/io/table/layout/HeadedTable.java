package dev.pincer.io.table.layout;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Headings;
import dev.pincer.io.table.words.Language;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A header row and the rows below it. It remembers which columns have been asked for. */
public final class HeadedTable {
  public final TableKind kind;
  public final Row header;
  public final List<Row> rows = new ArrayList<>();

  /** Rows that were taken out of the others, because each is a further mode of a task. */
  public final List<Row> modeRows = new ArrayList<>();

  private final Source source;
  private final String sheet;
  private final Map<Integer, Headings.Meaning> meanings = new HashMap<>();
  private final Map<Column, List<Integer>> columns = new EnumMap<>(Column.class);
  private final BitSet used = new BitSet();
  private final BitSet ignored = new BitSet();

  private HeadedTable(Source source, String sheet, TableKind kind, Row header, Headings headings) {
    this.source = source;
    this.sheet = sheet;
    this.kind = kind;
    this.header = header;
    for (int index = 0; index < header.cells().size(); index++) {
      ignored.set(index, headings.isIgnored(heading(index)));
      Optional<Headings.Meaning> meaning = headings.meaning(heading(index)).map(kind::adapt);
      if (meaning.isPresent() && kind.canHave(meaning.get().column())) {
        meanings.put(index, meaning.get());
        useAs(index, meaning.get().column());
        // A WBS that is said to hold the ids is still the outline.
        if (meaning.get().column() == Column.ID
            && Headings.known(heading(index))
                .filter(usual -> usual.column() == Column.OUTLINE_NUMBER)
                .isPresent()) {
          useAs(index, Column.OUTLINE_NUMBER);
        }
      }
    }
    columns.values().forEach(indices -> indices.sort(Comparator.comparingInt(this::rank)));
  }

  /** Starts a table if the row is a header. */
  static Optional<HeadedTable> headedBy(Row row, Headings headings, Source source, String sheet) {
    return TableKind.headedBy(meanings(row, headings))
        .map(kind -> new HeadedTable(source, sheet, kind, row, headings));
  }

  /** Returns what a row's cells would mean as headings. */
  static Set<Column> meanings(Row row, Headings headings) {
    Set<Column> columns = EnumSet.noneOf(Column.class);
    row.values()
        .forEach(
            text -> headings.meaning(text).ifPresent(meaning -> columns.add(meaning.column())));
    return columns;
  }

  private int rank(int index) {
    return Objects.requireNonNull(meanings.get(index)).rank();
  }

  /** Returns the languages other than English that the headings are most likely in. */
  public Set<Language> languages() {
    return Headings.languagesOf(header.values());
  }

  /** Refuses two columns of which neither is the clear choice. */
  public void requireClearColumns() throws InputException {
    for (Map.Entry<Column, List<Integer>> entry : columns.entrySet()) {
      Column column = entry.getKey();
      List<Integer> indices = entry.getValue();
      boolean matters =
          !column.isList()
              && !column.givesWay()
              && column != Column.START
              && column != Column.FINISH;
      if (matters && indices.size() > 1 && rank(indices.get(0)) == rank(indices.get(1))) {
        List<String> headings = List.of(heading(indices.get(0)), heading(indices.get(1)));
        throw error(
            header, "the columns " + Spelling.list(headings) + " mean the same; rename one");
      }
    }
  }

  public boolean has(Column column) {
    return !indices(column).isEmpty();
  }

  /** Tells whether a column is there under a heading that can hardly mean anything else. */
  public boolean hasClearly(Column column) {
    Headings.Meaning meaning = meanings.get(index(column));
    return meaning != null && meaning.isClear();
  }

  public List<Integer> indices(Column column) {
    return columns.getOrDefault(column, List.of());
  }

  /** Returns the position of a column, or -1. */
  public int index(Column column) {
    return has(column) ? indices(column).get(0) : -1;
  }

  public String heading(int index) {
    return header.cell(index).text();
  }

  /** Returns what may be the unit of a column's numbers, or an empty text. */
  public String remark(int index) {
    return Optional.ofNullable(meanings.get(index)).map(Headings.Meaning::remark).orElse("");
  }

  /**
   * Tells whether nothing has spoken for a column: its heading is unknown, or another is clearer.
   */
  public boolean isSpare(int index) {
    Headings.Meaning meaning = meanings.get(index);
    return !used.get(index)
        && !ignored.get(index)
        && (meaning == null || (!meaning.column().isList() && index(meaning.column()) != index));
  }

  /** Tells whether a column is unread, and its heading {@linkplain Column#givesWay gives way}. */
  public boolean givesWay(int index) {
    Headings.Meaning meaning = meanings.get(index);
    return meaning != null && meaning.column().givesWay() && !used.get(index);
  }

  /** Tells whether a column's heading has a meaning in this table. */
  public boolean isKnown(int index) {
    return meanings.containsKey(index);
  }

  /** Adds a meaning to those of the headings. */
  public void useAs(int index, Column column) {
    columns.computeIfAbsent(column, key -> new ArrayList<>()).add(index);
  }

  /** Returns a column's texts that are not empty, without counting it as used. */
  public List<String> texts(int index) {
    return rows.stream()
        .map(row -> row.cell(index).text())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Takes a column for a resource, whatever its heading seemed to mean. */
  public void claim(int index) {
    columns.values().forEach(indices -> indices.remove(Integer.valueOf(index)));
    used.set(index);
  }

  public void markUsed(int index) {
    used.set(index);
  }

  /** Returns a cell without counting its column as used. */
  public Cell peek(Row row, Column column) {
    return row.cell(index(column));
  }

  public Field field(Row row, Column column) throws InputException {
    return field(row, index(column));
  }

  public Field field(Row row, int index) throws InputException {
    Field field = new Field(this, row, index);
    if (index >= 0) {
      used.set(index);
    }
    if (field.cell().kind() == Cell.Kind.UNREADABLE) {
      throw error(row, field.text());
    }
    if (field.cell().kind() == Cell.Kind.ERROR || Field.isSpreadsheetError(field.text())) {
      throw field.error("is a spreadsheet error or a wrongly formatted cell");
    }
    return field;
  }

  /** Returns the rows, and then those of further modes. */
  public List<Row> allRows() {
    return Stream.concat(rows.stream(), modeRows.stream()).toList();
  }

  /** Returns the columns that hold values and were never asked for. */
  public List<Integer> unused() {
    BitSet filled = new BitSet();
    for (Row row : allRows()) {
      for (int index = 0; index < row.cells().size(); index++) {
        if (!row.cell(index).isEmpty()) {
          filled.set(index);
        }
      }
    }
    filled.andNot(used);
    return filled.stream().boxed().toList();
  }

  public InputException error(Row row, String cause) {
    return error(source, sheet, row, cause);
  }

  static InputException error(Source source, String sheet, Row row, String cause) {
    return source.error(
        row.line(), sheet.isEmpty() ? cause : "in sheet " + Source.quote(sheet) + ", " + cause);
  }
}

package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Task;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Language;
import dev.pincer.io.table.words.Units;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which rows of the task table are tasks, and what their ids are. */
public final class TaskRows {
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(\\d++)[.,]0++");

  private final HeadedTable table;
  private final DraftProject plan;

  public TaskRows(HeadedTable table, DraftProject plan) {
    this.table = table;
    this.plan = plan;
  }

  /** Takes the unit of bare times from the header, or from a row of units below it. */
  public void readUnit(Times times) throws InputException {
    times.takeUnit(
        table.remark(table.index(Column.DURATION)), table.field(table.header, Column.DURATION));
    if (!table.rows.isEmpty() && isUnitsRow(table.rows.get(0))) {
      Row units = table.rows.remove(0);
      Cell unit = table.peek(units, Column.DURATION);
      if (!unit.saysNothing() && !Units.isTimeUnit(unit.text())) {
        throw table
            .field(units, Column.DURATION)
            .error("is not a duration or a unit of time; use min, h, d, w or mo");
      }
      times.takeUnit(unit.saysNothing() ? "" : unit.text(), table.field(units, Column.DURATION));
      plan.notes.add("the row below the header is read as units", units.summary());
    }
  }

  /** Adds the tasks to the plan, and returns the row of each. */
  public Map<Task, Row> read() throws InputException {
    Optional<Column> idColumn = new TaskIds(table, plan).column();
    int position = idColumn.isPresent() ? 0 : firstNumber() - 1;
    Map<Task, Row> tasks = new LinkedHashMap<>();
    boolean decimalIds =
        table.rows.stream()
            .map(row -> table.peek(row, Column.ID).text())
            .allMatch(id -> !id.matches("\\d++[.,].*[1-9].*"));

    for (Row row : table.rows) {
      position++;
      if (isTotal(row) || isCaption(row, idColumn)) {
        plan.notes.add("rows not used", row.summary());
        continue;
      }
      String id =
          idColumn.isPresent() ? table.field(row, idColumn.get()).text() : String.valueOf(position);
      if (id.isEmpty()) {
        throw table.error(
            row,
            "the task has nothing in column "
                + Source.quote(table.heading(table.index(idColumn.orElseThrow())))
                + "; if the row is a further mode of the task above, name that in a Mode column");
      }
      Matcher whole = WHOLE_WITH_POINT.matcher(id);
      id = decimalIds && table.has(Column.ID) && whole.matches() ? whole.group(1) : id;
      tasks.put(plan.addTask(id, table.field(row, Column.NAME).text(), row.line()), row);
    }
    return tasks;
  }

  private boolean isUnitsRow(Row row) {
    String duration = table.peek(row, Column.DURATION).text();
    boolean unnamed =
        table.peek(row, Column.ID).isEmpty() && table.peek(row, Column.NAME).isEmpty();
    return Units.isTimeUnit(duration)
        || (unnamed && !duration.isEmpty() && duration.chars().noneMatch(Character::isDigit));
  }

  private boolean isTotal(Row row) {
    Cell id = table.peek(row, Column.ID);
    Cell name = table.peek(row, Column.NAME);
    boolean labelled = id.isEmpty() ? isTotalLabel(name) : name.isEmpty() && isTotalLabel(id);
    // Where names are the ids, a task may be called Total; it is one if it follows another.
    return labelled
        && (table.peek(row, Column.PREDECESSORS).isEmpty()
            || (table.has(Column.ID) && table.has(Column.NAME)));
  }

  private static boolean isTotalLabel(Cell cell) {
    return Language.means(cell.text(), "total");
  }

  /** A name with no id and nothing else heads a section. An id alone is an export's blank row. */
  private boolean isCaption(Row row, Optional<Column> idColumn) {
    if (row.values().size() != 1 || !table.peek(row, Column.DURATION).isEmpty()) {
      return false;
    }
    return table.has(Column.NAME)
        && (table.has(Column.ID)
            || (idColumn.equals(Optional.of(Column.OUTLINE_NUMBER))
                && table.peek(row, Column.OUTLINE_NUMBER).isEmpty()));
  }

  private int firstNumber() throws InputException {
    int first = new ProjectRow(table, plan).firstNumber();
    plan.notes.add(
        "there is no ID column, so the rows below the header are numbered from "
            + first
            + (first == 0 ? ", the project's summary row" : ""));
    return first;
  }
}

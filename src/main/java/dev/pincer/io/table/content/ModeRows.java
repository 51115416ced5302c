package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that give a task's further modes. They need a Mode column, and repeat the task's id or
 * follow its row with neither id nor name.
 */
public final class ModeRows {
  /** What belongs to the task in whichever mode it is done. */
  private static final Set<Column> OF_THE_TASK =
      EnumSet.complementOf(
          EnumSet.of(
              Column.ID,
              Column.NAME,
              Column.MODE,
              Column.DURATION,
              Column.RESOURCES,
              Column.ASSIGNMENTS,
              Column.COST,
              Column.USES,
              Column.START,
              Column.FINISH));

  private final HeadedTable table;
  private final IdentityHashMap<Row, List<Row>> further = new IdentityHashMap<>();

  /** Takes them out of the table's rows, which leaves one row for each task. */
  public ModeRows(HeadedTable table, Notes notes) throws InputException {
    this.table = table;
    // Without ids, two tasks may well have one name, so it takes more to make them one.
    boolean hasIds = table.has(Column.ID) || table.has(Column.OUTLINE_NUMBER);
    if (hasIds ? !table.has(Column.MODE) : !table.hasClearly(Column.MODE)) {
      return;
    }
    Map<String, Row> byKey = new HashMap<>();
    List<Row> tasks = new ArrayList<>();
    Row above = null;
    for (Row row : table.rows) {
      Row first = !hasIds || key(row).isEmpty() ? continued(above, row) : byKey.get(key(row));
      if (first != null && isMode(row, first)) {
        further.computeIfAbsent(first, any -> new ArrayList<>()).add(row);
        table.modeRows.add(row);
        requireSameTask(first, row);
        above = first;
        if (!hasIds && !table.peek(row, Column.NAME).isEmpty()) {
          notes.add(
              "rows that repeat a name with another mode are one task",
              table.peek(row, Column.NAME).text());
        }
      } else {
        tasks.add(row);
        byKey.putIfAbsent(key(row), row);
        above = row;
      }
    }
    table.rows.clear();
    table.rows.addAll(tasks);
  }

  private String key(Row row) {
    return table.peek(row, table.has(Column.ID) ? Column.ID : Column.OUTLINE_NUMBER).text();
  }

  private @Nullable Row continued(@Nullable Row above, Row row) {
    String name = table.peek(row, Column.NAME).text();
    return above != null && (name.isEmpty() || name.equals(table.peek(above, Column.NAME).text()))
        ? above
        : null;
  }

  /** Two tasks with one id by mistake have the same mode, such as "Auto Scheduled", or none. */
  private boolean isMode(Row row, Row first) throws InputException {
    String mode = table.peek(row, Column.MODE).text();
    String firstMode = table.peek(first, Column.MODE).text();
    if (mode.isEmpty() || mode.equals(firstMode)) {
      return false;
    }
    List<Row> others = further.getOrDefault(first, List.of());
    if (others.size() >= Limits.MODES) {
      throw table.error(row, "the number of modes is above the limit of " + Limits.MODES);
    }
    if (others.stream().anyMatch(other -> table.peek(other, Column.MODE).text().equals(mode))) {
      throw table.field(row, Column.MODE).error("is already a mode of this task");
    }
    return true;
  }

  private void requireSameTask(Row first, Row row) throws InputException {
    for (int index = 0; index < row.cells().size(); index++) {
      Cell cell = row.cell(index);
      if (!cell.saysNothing() && !cell.text().equals(first.cell(index).text()) && isShared(index)) {
        throw new Field(table, row, index)
            .error(
                "differs from line "
                    + first.line()
                    + ", though this row is a further mode of that task; modes differ only in"
                    + " duration, resources, materials and cost");
      }
    }
  }

  private boolean isShared(int index) {
    return index == table.index(Column.NAME)
        || OF_THE_TASK.stream().anyMatch(column -> table.indices(column).contains(index));
  }

  /** Returns a row for each mode. A first row that says nothing of a mode only names the task. */
  List<Row> of(Row first) {
    List<Row> rows = new ArrayList<>(further.getOrDefault(first, List.of()));
    if (rows.isEmpty()
        || Stream.of(Column.MODE, Column.DURATION, Column.RESOURCES, Column.COST, Column.USES)
            .anyMatch(column -> !table.peek(first, column).isEmpty())) {
      rows.add(0, first);
    }
    return rows;
  }

  /** Returns the name of a task's mode at a position. One that only counts the modes is none. */
  String nameOf(Row row, int position) throws InputException {
    String name = further.isEmpty() ? "" : table.field(row, Column.MODE).text();
    return name.equals(String.valueOf(position + 1)) ? "" : name;
  }
}

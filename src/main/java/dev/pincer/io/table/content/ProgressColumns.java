package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Moment;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Task;
import dev.pincer.io.plan.TaskProgress;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Dates;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Language;
import dev.pincer.io.table.words.Unhonoured;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what has happened to a task, and where the old plan had it. */
final class ProgressColumns {
  private static final Fraction PERCENT = Fraction.of(1, 100);

  private final HeadedTable table;
  private final DraftProject plan;
  private final CellNumbers numbers;
  private final Times times;

  /** What a bare 1 means under Complete, if the column shows it. */
  private final Optional<Fraction> unit;

  ProgressColumns(HeadedTable table, DraftProject plan, CellNumbers numbers, Times times) {
    this.table = table;
    this.plan = plan;
    this.numbers = numbers;
    this.times = times;
    unit = findUnit();
  }

  /** A workbook saves 50% as 0.5, and other programs as 50. */
  private Optional<Fraction> findUnit() {
    List<Cell> bare =
        table.rows.stream()
            .map(row -> table.peek(row, Column.COMPLETE))
            .filter(cell -> cell.text().matches("\\d++|\\d*+[.,]\\d++"))
            .toList();
    double[] values =
        bare.stream()
            .mapToDouble(cell -> Double.parseDouble(cell.text().replace(',', '.')))
            .toArray();
    if (Arrays.stream(values).anyMatch(value -> value > 1)) {
      return Optional.of(PERCENT);
    }
    boolean shares =
        Arrays.stream(values).anyMatch(value -> value > 0 && value < 1)
            || bare.stream().allMatch(cell -> cell.kind() == Cell.Kind.NUMBER)
            || !table.heading(table.index(Column.COMPLETE)).matches("(?i).*(?:%|percent).*");
    return shares ? Optional.of(Fraction.ONE) : Optional.empty();
  }

  /** Reads the rows of tasks whose durations and outline are known. */
  void read(Map<Task, Row> rows) throws InputException {
    for (Map.Entry<Task, Row> entry : rows.entrySet()) {
      Task task = entry.getKey();
      task.plannedStart = planned(entry.getValue(), Column.START, Times.Edge.START);
      task.plannedFinish = planned(entry.getValue(), Column.FINISH, Times.Edge.END);
      readProgress(task, entry.getValue());
    }
    if (rows.keySet().stream().noneMatch(task -> !task.isSummary() && task.hasBegun())) {
      rows.keySet().stream()
          .filter(Task::hasBegun)
          .forEach(task -> plan.notes.add("not honoured: progress on the summary rows", task.name));
    }
    readManual(rows);
  }

  /** The old plan binds nothing, so a fault in it does not stop the reading. */
  private @Nullable Moment planned(Row row, Column column, Times.Edge edge) throws InputException {
    Cell cell = table.peek(row, column);
    if (!times.isDated() || cell.saysNothing() || Language.means(cell.text(), "no_date")) {
      return null;
    }
    Optional<Moment> moment = times.ifClear(cell.text(), edge);
    if (moment.isPresent()) {
      table.markUsed(table.index(column));
    } else {
      plan.notes.add("left out of the old plan, since they are not clearly dates", cell.text());
    }
    return moment.orElse(null);
  }

  private void readProgress(Task task, Row row) throws InputException {
    TaskProgress progress = task.progress;
    Field start = table.field(row, Column.ACTUAL_START);
    Field finish = table.field(row, Column.ACTUAL_FINISH);
    progress.actualStart = Dates.isAbsent(start) ? null : times.moment(start, Times.Edge.START);
    progress.actualFinish = Dates.isAbsent(finish) ? null : times.moment(finish, Times.Edge.END);
    progress.complete = share(table.field(row, Column.COMPLETE), task);
    Field remaining = table.field(row, Column.REMAINING);
    Field done = table.field(row, Column.ACTUAL_DURATION);
    if (task.isSummary()) {
      return;
    }
    if (!remaining.saysNothing()) {
      progress.remaining = times.partOf(task, remaining.text(), remaining);
    } else if (!done.saysNothing() && progress.complete.compareTo(Fraction.ONE) < 0) {
      Fraction worked = times.partOf(task, done.text(), done);
      progress.remaining =
          worked.signum() == 0 ? null : task.length().minus(worked).max(Fraction.ZERO);
    }
    if (progress.remaining == null) {
      progress.remaining = wholeDaysLeft(task).orElse(null);
    }
    Fraction left = progress.remaining;
    if (left != null && left.signum() > 0 && task.isFinished()) {
      plan.notes.add("not honoured: the remaining duration of the finished tasks", task.name);
    } else if (left != null && !task.hasBegun() && left.compareTo(task.length()) > 0) {
      plan.notes.add("a longer remaining duration takes the place of the duration of", task.name);
      task.duration = left;
    }
  }

  /** A percentage is rounded: 33% of three days is one day, and leaves no minutes over. */
  private static Optional<Fraction> wholeDaysLeft(Task task) {
    Fraction left = task.length().times(Fraction.ONE.minus(task.progress.complete));
    Fraction slack = task.length().times(Fraction.of(1, 200));
    Fraction whole = Fraction.of(left.minus(Fraction.of(1, 2)).ceiling());
    boolean near = whole.minus(left).max(left.minus(whole)).compareTo(slack) <= 0;
    return near
            && !task.isFinished()
            && task.progress.complete.signum() > 0
            && whole.signum() > 0
            && whole.compareTo(task.length()) < 0
        ? Optional.of(whole)
        : Optional.empty();
  }

  private Fraction share(Field field, Task task) throws InputException {
    String text = Spelling.plain(field.text());
    if (field.saysNothing() || Language.means(text, "no")) {
      return Fraction.ZERO;
    }
    if (!text.matches(CellNumbers.SHAPE + " ?%?")
        || times.ifClear(text, Times.Edge.END).isPresent()) {
      if (Language.means(text, "yes")) {
        return Fraction.ONE;
      }
      plan.notes.add("not honoured: progress that is no percentage, for", task.name);
      return Fraction.ZERO;
    }
    Fraction share = numbers.quantity(text, field);
    if (!text.endsWith("%") && share.signum() > 0 && task.progress.actualFinish == null) {
      share = share.times(unit.orElseThrow(() -> field.error("could be 1% or 100%; write which")));
    }
    if (share.compareTo(Fraction.ONE) > 0 && task.progress.actualFinish == null) {
      throw field.error("is more than 100%");
    }
    return share.min(Fraction.ONE);
  }

  /** The Start of a manually scheduled task is more than the old plan: the planner put it there. */
  private void readManual(Map<Task, Row> rows) throws InputException {
    for (int index = 0; times.isDated() && index < table.header.cells().size(); index++) {
      if (!table.isSpare(index)
          || !Unhonoured.named(table.heading(index)).equals(Optional.of(Unhonoured.MANUAL))
          || !table.has(Column.START)) {
        continue;
      }
      for (Map.Entry<Task, Row> entry : rows.entrySet()) {
        Task task = entry.getKey();
        Moment start = task.plannedStart;
        if (!Unhonoured.MANUAL.isStatedBy(table.field(entry.getValue(), index).text())) {
          continue;
        }
        if (start == null) {
          plan.notes.add("not honoured: manual scheduling with no start, for", task.name);
        } else if (task.isSummary()) {
          plan.constrain(task, Task.Constraint.START_NO_EARLIER_THAN, start);
        } else {
          task.manualStart = start;
        }
      }
    }
  }
}

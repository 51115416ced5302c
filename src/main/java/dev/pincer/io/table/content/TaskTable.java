package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Moment;
import dev.pincer.io.plan.Task;
import dev.pincer.io.plan.TaskMode;
import dev.pincer.io.table.calendar.TableCalendars;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Dates;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Language;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the task table into a plan. */
public final class TaskTable {
  private final HeadedTable table;
  private final DraftProject plan;
  private final CellNumbers numbers;
  private final Times times;

  /** The tasks whose duration depends on their mode. */
  private final Set<Task> varying = new HashSet<>();

  public TaskTable(HeadedTable table, DraftProject plan, CellNumbers numbers, Times times) {
    this.table = table;
    this.plan = plan;
    this.numbers = numbers;
    this.times = times;
  }

  public static boolean isYes(Cell cell) {
    return !cell.isEmpty() && Language.means(cell.text(), "yes");
  }

  public void read(Map<Task, Row> rows, ModeRows modes, Supplies supplies, TableCalendars calendars)
      throws InputException {
    Demands demands = new Demands(table, plan, numbers, supplies, times);
    Priorities priorities = new Priorities(table, plan.notes);
    for (Map.Entry<Task, Row> entry : rows.entrySet()) {
      Task task = entry.getKey();
      readModes(task, entry.getValue(), modes, demands);
      readValues(task, entry.getValue(), calendars);
      task.priority = priorities.of(entry.getValue(), task);
    }
    LinkLists links =
        new LinkLists(
            table, plan, new Lags(plan, numbers, times, calendars, varying), rows.keySet());
    new Summaries(table, plan, rows).nest(links, numbers);
    for (Map.Entry<Task, Row> entry : rows.entrySet()) {
      Task task = entry.getKey();
      Row row = entry.getValue();
      if (task.isSummary() && modes.of(row).size() > 1) {
        throw table.error(row, task + " is a summary, and cannot have modes");
      }
      if (row.hidden()) {
        plan.notes.add(
            task.active && !task.isSummary()
                ? "hidden rows are scheduled like any other"
                : "hidden rows are read like any other",
            task.name);
      }
      if (task.isSummary() && task.calendar != null) {
        plan.notes.add("not honoured: the calendars of the summary rows", task.name);
      }
      readConstraints(task, row);
      readLinks(task, row, links);
      Stretch.readSplits(table.field(row, Column.SPLITS), task, times, plan.notes);
    }
    new ProgressColumns(table, plan, numbers, times).read(rows);
    new UnreadColumns(table, plan.notes).refuseLinks();
    demands.refuseUnread();
    supplies.budgets.noteUnused(rows.keySet());
  }

  private void readModes(Task task, Row first, ModeRows modes, Demands demands)
      throws InputException {
    List<Row> rows = modes.of(first);
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      TaskMode mode = index == 0 ? task : task.addMode(row.line());
      Field duration = table.field(row, Column.DURATION);
      if (!duration.cell().isEmpty()) {
        Times.Span span = times.span(duration.text(), duration);
        if (span.days().signum() < 0) {
          throw duration.error("is negative");
        }
        mode.duration = span.days();
        mode.elapsed = span.elapsed();
      }
      mode.modeName = modes.nameOf(row, index);
      mode.cost = numbers.amount(table.field(row, Column.COST));
      demands.read(row, mode);
      if (!mode.length().equals(task.length())) {
        varying.add(task);
      }
      if (mode.demands.isEmpty() && !task.demands.isEmpty()) {
        plan.notes.add("a mode whose row names no resources holds none, in", task.name);
      }
    }
  }

  private void readValues(Task task, Row row, TableCalendars calendars) throws InputException {
    task.active = flag(table.field(row, Column.ACTIVE), true);
    task.ignoresResourceCalendars = flag(table.field(row, Column.IGNORE_CALENDARS), false);
    task.calendar = calendars.of(task.name, List.of(new Field(table, row, -1))).orElse(null);
  }

  private static boolean flag(Field field, boolean otherwise) throws InputException {
    if (field.cell().isEmpty()) {
      return otherwise;
    }
    if (!isYes(field.cell()) && !Language.means(field.text(), "no")) {
      throw field.error("is neither yes nor no");
    }
    return isYes(field.cell());
  }

  private void readLinks(Task task, Row row, LinkLists links) throws InputException {
    Field maximum = table.field(row, Column.MAX_LAG);
    Optional<Field> longest = Optional.of(maximum).filter(LinkLists::isOneLag);
    if (longest.isPresent()
        && table.indices(Column.PREDECESSORS).stream().allMatch(at -> row.cell(at).saysNothing())) {
      throw maximum.error("has no predecessor to count from; name one in this row");
    }
    for (Column column : List.of(Column.PREDECESSORS, Column.SUCCESSORS)) {
      for (int index : table.indices(column)) {
        links.read(table.field(row, index), task, column == Column.SUCCESSORS, longest);
      }
    }
    if (longest.isEmpty() && !maximum.saysNothing()) {
      links.readLongest(maximum, task);
    }
  }

  private void readConstraints(Task task, Row row) throws InputException {
    constrain(task, Task.Constraint.START_NO_EARLIER_THAN, table.field(row, Column.RELEASE));
    constrain(task, Task.Constraint.FINISH_NO_LATER_THAN, table.field(row, Column.DEADLINE));
    constrain(task, Task.Constraint.MUST_START_ON, table.field(row, Column.FIXED_START));
    Field type = table.field(row, Column.CONSTRAINT_TYPE);
    Field date = table.field(row, Column.CONSTRAINT_DATE);
    if (type.saysNothing()) {
      if (!Dates.isAbsent(date)) {
        throw date.error("has no constraint type");
      }
      return;
    }
    Task.Constraint constraint =
        Task.Constraint.BY_CODE.stream()
            .filter(kind -> Language.means(type.text(), Language.key("constraint", kind)))
            .findFirst()
            .orElseThrow(
                () -> type.error("is not a constraint type such as Start No Earlier Than"));
    if (!constraint.hasTime()) {
      plan.constrain(task, constraint, Fraction.ZERO);
    } else if (Dates.isAbsent(date)) {
      throw type.error("has no constraint date");
    } else {
      constrain(task, constraint, date);
    }
  }

  private void constrain(Task task, Task.Constraint constraint, Field field) throws InputException {
    if (Dates.isAbsent(field)) {
      return;
    }
    Moment moment =
        times.moment(field, constraint.isOnFinish() ? Times.Edge.END : Times.Edge.START);
    plan.constrain(task, constraint, moment);
    if (!constraint.isLowerBound() || !times.isBeforeStart(moment)) {
      return;
    }
    // As in Microsoft Project, whose column this is; but a start date that the user gives stands.
    if (constraint == Task.Constraint.START_NO_EARLIER_THAN
        && field.column() == table.index(Column.CONSTRAINT_DATE)
        && plan.source.options().startDate().isEmpty()) {
      task.mayStartFrom = moment;
    } else {
      plan.notes.add("earliest dates before the project's start hold nothing back", field.text());
    }
  }
}

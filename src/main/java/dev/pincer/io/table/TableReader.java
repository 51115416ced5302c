package dev.pincer.io.table;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Task;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.calendar.TableCalendars;
import dev.pincer.io.table.content.Budgets;
import dev.pincer.io.table.content.ModeRows;
import dev.pincer.io.table.content.Settings;
import dev.pincer.io.table.content.StageTables;
import dev.pincer.io.table.content.Supplies;
import dev.pincer.io.table.content.TaskRows;
import dev.pincer.io.table.content.TaskTable;
import dev.pincer.io.table.content.UnreadColumns;
import dev.pincer.io.table.layout.DelimitedText;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.layout.TableKind;
import dev.pincer.io.table.layout.Tables;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.sheet.Sheet;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Dates;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.workbook.WorkbookSheets;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Limits;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a project from a task table and the tables that go with it. */
public final class TableReader {
  private final DraftProject plan;
  private final Tables tables;
  private final CellNumbers numbers;

  private TableReader(Source source) throws InputException {
    plan = new DraftProject(source);
    tables = new Tables(sheets(source), source, plan.notes);
    numbers = new CellNumbers(tables.all(), plan.notes);
  }

  /** Reads CSV, TSV or a workbook, whichever the content is, and applies the options. */
  public static Project read(Source source) throws InputException {
    TableReader reader = new TableReader(source);
    try {
      return reader.read();
    } catch (InputException e) {
      throw reader.tables.explain(e);
    } catch (ArithmeticException e) {
      throw source.error(0, "a time is too large or has too many decimals to be counted exactly");
    }
  }

  private List<Sheet> sheets(Source source) throws InputException {
    String start = HexFormat.of().formatHex(source.bytes(), 0, Math.min(4, source.bytes().length));
    if (start.equals("d0cf11e0")) {
      throw source.error(
          0, "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
    }
    return start.equals("504b0304")
        ? WorkbookSheets.read(source, plan.notes)
        : List.of(DelimitedText.read(source));
  }

  private Project read() throws InputException {
    if (!tables.tasks().has(Column.MODE)) {
      requireAtMost(Limits.ACTIVITIES, "tasks", List.of(Column.DURATION), "");
    }
    requireAtMost(Limits.LINKS, "links", List.of(Column.PREDECESSORS, Column.SUCCESSORS), ";,");
    requireAtMost(
        Sheet.Allowance.VALUES, "demands", List.of(Column.RESOURCES, Column.ASSIGNMENTS), ";,\n");
    for (HeadedTable table : tables.all()) {
      table.requireClearColumns();
    }
    Dates dates = new Dates(tables, plan.source.options(), plan.notes);
    Settings settings = new Settings(tables.of(TableKind.SETTINGS));
    settings.readStep(plan, numbers);
    HeadedTable tasks = tables.tasks();
    TableCalendars calendars = new TableCalendars(tables.of(TableKind.CALENDARS), plan, dates);
    Optional<WorkCalendar> calendar = settings.readCalendar(plan, tasks, dates, numbers, calendars);
    Times times = new Times(plan, numbers, dates, calendar, tasks.languages());
    if (settings.statesHours() || statesCalendars()) {
      times.useExactTimes();
    }
    TaskRows taskRows = new TaskRows(tasks, plan);
    taskRows.readUnit(times);
    Supplies supplies = readSupplies(settings, times);
    ModeRows modes = new ModeRows(tasks, plan.notes);
    Map<Task, Row> rows = taskRows.read();
    new TaskTable(tasks, plan, numbers, times).read(rows, modes, supplies, calendars);
    supplies.readCalendars(calendars);
    calendars.noteUnused();
    settings.readMoments(plan, times);
    boolean hasStages = !tables.of(TableKind.STAGES).isEmpty();
    if (hasStages) {
      new StageTables(tables, plan, numbers, times).read(rows);
    }
    settings.readTerms(plan, numbers, times, hasStages);
    if (plan.lacksCapacities()) {
      tables.refuseUnreadCapacities();
    }
    tables.all().forEach(table -> new UnreadColumns(table, plan.notes).note());
    return plan.toProject();
  }

  private boolean statesCalendars() {
    return tables.all().stream()
        .anyMatch(
            table -> table.rows.stream().anyMatch(row -> TableCalendars.isStatedIn(table, row)));
  }

  /** Reads the resources and the budgets, and finds their columns among the tasks'. */
  private Supplies readSupplies(Settings settings, Times times) throws InputException {
    Budgets budgets = new Budgets(plan, numbers, tables.tasks());
    Supplies supplies = new Supplies(plan, numbers, budgets);
    for (HeadedTable table : tables.of(TableKind.RESOURCES)) {
      supplies.readTable(table, times);
    }
    for (HeadedTable table : tables.of(TableKind.BUDGETS)) {
      budgets.readTable(table);
    }
    if (settings.budget().isPresent()) {
      budgets.readSetting(settings.budget().get());
    }
    budgets.readRow();
    budgets.findColumns();
    supplies.findColumns(tables.tasks());
    return supplies;
  }

  /** Counts the items in some columns, which is much quicker than reading up to the limit. */
  private void requireAtMost(int limit, String what, List<Column> columns, String separators)
      throws InputException {
    HeadedTable table = tables.tasks();
    List<Integer> indices =
        columns.stream()
            .flatMap(
                column ->
                    table.indices(column).stream().limit(column.isList() ? Long.MAX_VALUE : 1))
            .toList();
    long count = 0;
    for (Row row : table.rows) {
      for (int index : indices) {
        String text = row.cell(index).text();
        count += text.isEmpty() ? 0 : 1;
        for (int i = 0; i < text.length(); i++) {
          count += separators.indexOf(text.charAt(i)) >= 0 ? 1 : 0;
        }
      }
      if (count > limit) {
        throw table.error(row, "the number of " + what + " is above the limit of " + limit);
      }
    }
  }
}

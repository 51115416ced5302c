package dev.pincer.report;

import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.Usage;
import dev.pincer.report.content.BudgetTable;
import dev.pincer.report.content.CashTables;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.DisplayText;
import dev.pincer.report.content.ReportTable;
import dev.pincer.report.content.ResultSummary;
import dev.pincer.report.content.ScheduleTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The result as a workbook. Numbers and dates keep their types, and text is never a formula. */
final class WorkbookReport {
  private static final int LONGEST_CELL = 32_767;
  private static final int MOST_ROWS = 1_048_575;
  private static final int WIDEST_COLUMN = 70;

  /** A workbook reads {@code _x0041_} as the letter A unless the underscore is itself escaped. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private WorkbookReport() {}

  static byte[] write(ResultSummary summary, String instance) {
    Result result = summary.result();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "Pincer", null)) {
      add(workbook, "Schedule", ScheduleTable.of(summary));
      add(workbook, "Summary", summary(summary, instance));
      if (result.schedule().isPresent()) {
        Schedule schedule = result.schedule().get();
        if (!result.project().resources().isEmpty()) {
          add(workbook, "Resource use", usage(schedule));
        }
        if (!result.project().budgets().isEmpty()) {
          add(workbook, "Budgets", BudgetTable.of(schedule));
        }
        if (result.project().contract().isPresent()) {
          add(workbook, "Stages", CashTables.stages(schedule));
          add(workbook, "Totals", CashTables.totals(schedule));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static ReportTable summary(ResultSummary summary, String instance) {
    Result result = summary.result();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Project", instance));
    summary.facts().forEach((label, value) -> rows.add(List.of(label, value)));
    rows.add(List.of("What is proved", summary.sentence()));
    result.notes().forEach(note -> rows.add(List.of("Note", note)));
    result.conflict().forEach(constraint -> rows.add(List.of("Conflict", constraint)));
    summary.broken().sentences().forEach(text -> rows.add(List.of("Broken constraint", text)));
    summary.whatIf().forEach(text -> rows.add(List.of("What if", text)));
    return new ReportTable(List.of("Item", "Value"), rows);
  }

  private static ReportTable usage(Schedule schedule) {
    Clock clock = new Clock(schedule.project());
    List<String> header = new ArrayList<>(List.of("Resource", "From", "To", "Used", "Capacity"));
    if (clock.hasDates()) {
      header.addAll(List.of("First day", "Last day"));
    }
    if (clock.showsTimes()) {
      header.addAll(List.of("From time", "To time"));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Usage usage : Usage.of(schedule).values()) {
      for (int piece = 0; piece < usage.pieces(); piece++) {
        List<Object> row = new ArrayList<>(List.of(usage.resource().id()));
        row.add(clock.at(usage.from(piece)));
        row.add(clock.at(usage.to(piece)));
        row.add(BigDecimal.valueOf(usage.used(piece)));
        row.add(BigDecimal.valueOf(usage.capacity(piece)));
        if (clock.hasDates()) {
          row.add(clock.beginning(usage.from(piece)).date());
          row.add(clock.ending(usage.to(piece)).date());
        }
        if (clock.showsTimes()) {
          row.add(clock.beginning(usage.from(piece)).time());
          row.add(clock.ending(usage.to(piece)).time());
        }
        rows.add(row);
      }
      if (rows.size() > MOST_ROWS) {
        return new ReportTable(
            List.of("Note"),
            List.of(List.of("The use of resources has more rows than a sheet holds.")));
      }
    }
    return new ReportTable(header, rows);
  }

  private static void add(Workbook workbook, String name, ReportTable table) {
    Worksheet sheet = workbook.newWorksheet(name);
    for (int column = 0; column < table.header().size(); column++) {
      sheet.value(0, column, table.header().get(column));
      sheet
          .style(0, column)
          .bold()
          .fillColor("E8EDF3")
          .horizontalAlignment(table.isNumeric(column) ? "right" : "left")
          .set();
      int width = table.header().get(column).length();
      for (int row = 0; row < table.rows().size(); row++) {
        Object cell = table.rows().get(row).get(column);
        put(sheet, row + 1, column, cell);
        width = Math.max(width, DisplayText.width(ReportTable.text(cell)));
      }
      sheet.width(column, Math.min(width, WIDEST_COLUMN) + 3);
    }
    sheet.freezePane(0, 1);
  }

  private static void put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof BigDecimal number) {
      sheet.value(row, column, number);
    } else if (cell instanceof LocalDate date && hasSerialNumber(date)) {
      sheet.value(row, column, date);
      sheet.style(row, column).format("yyyy-mm-dd").horizontalAlignment("left").set();
    } else if (!cell.toString().isEmpty()) {
      String text = DisplayText.plain(cell.toString());
      if (text.length() > LONGEST_CELL) {
        text = DisplayText.plain(text.substring(0, LONGEST_CELL - 1)) + "…";
      }
      sheet.value(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
    }
  }

  private static boolean hasSerialNumber(LocalDate date) {
    return date.getYear() > 1900 && date.getYear() <= 9999;
  }
}

package dev.pincer.report;

import dev.pincer.io.support.CsvText;
import dev.pincer.model.Result;
import dev.pincer.report.content.ReportTable;
import dev.pincer.report.content.ResultSummary;
import dev.pincer.report.content.ScheduleTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;

/** The schedule as comma-separated values. */
final class CsvReport {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private CsvReport() {}

  static String write(ResultSummary summary) {
    ReportTable table = withNotes(ScheduleTable.of(summary), summary);
    StringBuilder out = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(out, CsvText.format())) {
      printer.printRecord(table.header());
      for (List<Object> row : table.rows()) {
        printer.printRecord(
            row.stream()
                .map(
                    cell ->
                        cell instanceof String text ? CsvText.guard(text) : ReportTable.text(cell))
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Excel reads UTF-8 only after the mark; scripts are better off without it.
    boolean ascii = out.chars().allMatch(character -> character < 128);
    return (ascii ? out : out.insert(0, BYTE_ORDER_MARK)).toString();
  }

  /** Scripts take every row for an activity, so the notes get a last column and no row. */
  private static ReportTable withNotes(ReportTable table, ResultSummary summary) {
    Result result = summary.result();
    if (result.notes().isEmpty()) {
      return table;
    }
    List<String> header = new ArrayList<>(table.header());
    header.add("About this result");
    String about = summary.sentence() + " Note: " + String.join(". Note: ", result.notes());
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      List<Object> longer = new ArrayList<>(row);
      longer.add(rows.isEmpty() ? about : "");
      rows.add(longer);
    }
    return new ReportTable(header, rows);
  }
}

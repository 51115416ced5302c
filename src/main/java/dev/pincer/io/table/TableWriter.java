package dev.pincer.io.table;

import dev.pincer.io.plan.PlanCalendar;
import dev.pincer.io.plan.ReadBack;
import dev.pincer.io.support.CsvText;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.sheet.Sheet;
import dev.pincer.io.table.writing.ProjectSheets;
import dev.pincer.model.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a whole project as tables. Each method throws {@link IllegalArgumentException} if the
 * project would not be read back as it is.
 */
public final class TableWriter {
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F]|_(?=x\\p{XDigit}{4}_)");

  private TableWriter() {}

  /** Writes the tables one below another, with a blank line between them. */
  public static byte[] text(Project project, char separator) throws IOException {
    return verified(project, "a table", sheets -> text(sheets, separator));
  }

  private static byte[] text(List<Sheet> sheets, char separator) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        CsvText.format().builder().setDelimiter(separator).get().print(text)) {
      for (Sheet sheet : sheets) {
        if (!text.isEmpty()) {
          printer.println();
        }
        for (Row row : sheet.rows()) {
          printer.printRecord(row.cells().stream().map(cell -> CsvText.guard(cell.text())));
        }
      }
    }
    // Without the mark, Excel takes UTF-8 for the local code page.
    String mark = text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
    return (mark + text).getBytes(StandardCharsets.UTF_8);
  }

  /** Writes a sheet for each table. */
  public static byte[] workbook(Project project) throws IOException {
    return verified(project, "a workbook", TableWriter::workbook);
  }

  private static byte[] workbook(List<Sheet> sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Pincer", null)) {
      for (Sheet sheet : sheets) {
        Worksheet worksheet = workbook.newWorksheet(sheet.name());
        for (Row row : sheet.rows()) {
          for (int column = 0; column < row.cells().size(); column++) {
            put(worksheet, row.line() - 1, column, row.cell(column));
          }
        }
        worksheet.range(0, 0, 0, sheet.rows().get(0).cells().size() - 1).style().bold().set();
        worksheet.freezePane(0, 1);
      }
    }
    return bytes.toByteArray();
  }

  private interface Format {
    byte[] write(List<Sheet> sheets) throws IOException;
  }

  private static byte[] verified(Project project, String name, Format format) throws IOException {
    if (project.calendars().containsKey(PlanCalendar.ELAPSED)) {
      try {
        return verified(project, name, format, true);
      } catch (IllegalArgumentException e) {
        // The calendar is not the one that the reader would add, so it has to be spelt out.
        return verified(project, name, format, false);
      }
    }
    return verified(project, name, format, false);
  }

  private static byte[] verified(Project project, String name, Format format, boolean elapsed)
      throws IOException {
    return ReadBack.verified(
        format.write(ProjectSheets.of(project, elapsed)), project, name, TableReader::read);
  }

  private static void put(Worksheet worksheet, int row, int column, Cell cell) {
    if (cell.kind() == Cell.Kind.NUMBER) {
      worksheet.value(row, column, new BigDecimal(cell.text()));
    } else if (cell.kind() == Cell.Kind.DATE) {
      worksheet.value(row, column, LocalDate.parse(cell.text()));
      worksheet.style(row, column).format("yyyy-mm-dd").set();
    } else if (!cell.isEmpty()) {
      worksheet.value(
          row,
          column,
          NEEDS_ESCAPE
              .matcher(cell.text())
              .replaceAll(
                  found ->
                      "_x"
                          + HexFormat.of().withUpperCase().toHexDigits(found.group().charAt(0))
                          + "_"));
    }
  }
}

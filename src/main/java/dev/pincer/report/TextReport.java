package dev.pincer.report;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.StartOrder;
import dev.pincer.report.content.ActivityText;
import dev.pincer.report.content.BudgetTable;
import dev.pincer.report.content.CashTables;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.DisplayText;
import dev.pincer.report.content.ReportTable;
import dev.pincer.report.content.ResultSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The report for a terminal. Every solve prints it, so it uses no lambda, pattern or formatter. */
final class TextReport {
  /** A longer cell is printed whole, but does not widen every other row. */
  private static final int WIDEST_COLUMN = 60;

  private TextReport() {}

  static String write(ResultSummary summary, String instance) {
    Result result = summary.result();
    StringBuilder out = new StringBuilder();
    out.append(DisplayText.plain(instance)).append(": ").append(summary.size()).append("\n\n");
    if (result.schedule().isPresent()) {
      Schedule schedule = result.schedule().get();
      append(out, schedule(schedule, summary));
      if (!result.project().budgets().isEmpty()) {
        append(out, BudgetTable.of(schedule));
      }
      if (result.project().contract().isPresent()) {
        append(out, CashTables.stages(schedule));
        append(out, CashTables.totals(schedule));
      }
    }
    if (summary.movement().isPresent()) {
      ReportTable moved = summary.movement().get().table();
      if (!moved.rows().isEmpty()) {
        append(out.append("What moved:\n"), moved);
      }
    }
    list(out, "These cannot all hold", result.conflict());
    list(out, "Broken constraints", summary.broken().sentences());
    list(out, "What if", summary.whatIf());
    Map<String, String> facts = summary.facts();
    int width = 0;
    for (String label : facts.keySet()) {
      width = Math.max(width, label.length());
    }
    for (Map.Entry<String, String> fact : facts.entrySet()) {
      out.append(fact.getKey()).append(" ".repeat(width + 2 - fact.getKey().length()));
      out.append(DisplayText.plain(fact.getValue())).append('\n');
    }
    out.append('\n').append(DisplayText.plain(summary.sentence())).append('\n');
    for (String note : result.notes()) {
      out.append("Note: ").append(DisplayText.plain(note)).append('\n');
    }
    return out.toString();
  }

  private static void list(StringBuilder out, String title, List<String> items) {
    if (!items.isEmpty()) {
      out.append(title).append(":\n");
      for (String item : items) {
        out.append("  - ").append(DisplayText.plain(item)).append('\n');
      }
      out.append('\n');
    }
  }

  private static ReportTable schedule(Schedule schedule, ResultSummary summary) {
    Project project = schedule.project();
    Clock clock = summary.clock();
    boolean named = ActivityText.hasNames(project);
    boolean withModes = ActivityText.hasModes(project);
    boolean withRemarks =
        ActivityText.hasProgress(project) || !summary.result().relaxed().isEmpty();
    List<String> header = new ArrayList<>(named ? List.of("ID", "Activity") : List.of("Activity"));
    header.addAll(List.of("Start", "Finish"));
    header.addAll(clock.hasDates() ? List.of("Start date", "Finish date") : List.of());
    header.addAll(withModes ? List.of("Mode") : List.of());
    header.addAll(withRemarks ? List.of("Remarks") : List.of());
    int[] modes = schedule.modes();
    List<List<Object>> rows = new ArrayList<>();
    for (int index : StartOrder.of(schedule)) {
      Activity activity = project.activities().get(index);
      List<Object> row = new ArrayList<>();
      row.add(activity.id());
      if (named) {
        row.add(activity.name());
      }
      row.add(clock.at(schedule.start(index)));
      row.add(clock.at(schedule.finish(index)));
      if (clock.hasDates()) {
        row.add(clock.show(clock.start(schedule, index)));
        row.add(clock.show(clock.finish(schedule, index)));
      }
      if (withModes) {
        row.add(ActivityText.mode(activity, modes[index]));
      }
      if (withRemarks) {
        row.add(remarks(schedule, index, summary));
      }
      rows.add(row);
    }
    return new ReportTable(header, rows);
  }

  private static String remarks(Schedule schedule, int index, ResultSummary summary) {
    Activity activity = schedule.project().activities().get(index);
    String progress = ActivityText.progress(schedule, index, summary.clock());
    String broken = summary.broken().mark(activity.id());
    return progress + (progress.isEmpty() || broken.isEmpty() ? "" : "; ") + broken;
  }

  private static void append(StringBuilder out, ReportTable table) {
    List<List<?>> lines = new ArrayList<>();
    lines.add(table.header());
    lines.addAll(table.rows());
    int[] widths = new int[table.header().size()];
    boolean[] numeric = new boolean[widths.length];
    for (int column = 0; column < widths.length; column++) {
      numeric[column] = table.isNumeric(column);
      for (List<?> line : lines) {
        int width = DisplayText.width(DisplayText.plain(ReportTable.text(line.get(column))));
        widths[column] = Math.max(widths[column], Math.min(width, WIDEST_COLUMN));
      }
    }
    for (List<?> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = DisplayText.plain(ReportTable.text(line.get(column)));
        String padding = " ".repeat(Math.max(0, widths[column] - DisplayText.width(cell)));
        text.append(numeric[column] ? padding : cell)
            .append(numeric[column] ? cell : padding)
            .append("  ");
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
    out.append('\n');
  }
}

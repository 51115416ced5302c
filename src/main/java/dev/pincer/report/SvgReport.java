package dev.pincer.report;

import dev.pincer.model.Result;
import dev.pincer.report.analysis.ScheduleAnalysis;
import dev.pincer.report.chart.Arrows;
import dev.pincer.report.chart.CashFigure;
import dev.pincer.report.chart.ChartRow;
import dev.pincer.report.chart.Figure;
import dev.pincer.report.chart.Figures;
import dev.pincer.report.chart.Gantt;
import dev.pincer.report.chart.Markup;
import dev.pincer.report.chart.Plot;
import dev.pincer.report.chart.Symbol;
import dev.pincer.report.chart.TimeAxis;
import dev.pincer.report.content.BudgetTable;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.DisplayText;
import dev.pincer.report.content.ResultSummary;
import java.util.List;
import java.util.stream.Collectors;

/** The result as one picture: the page's charts, one below the other. */
final class SvgReport {
  private static final int MARGIN = 24;
  private static final int LINE = 19;
  private static final int DEEPEST_INDENT = 6;

  /** A generous width of one letter, since the viewer's font is unknown. */
  private static final double LETTER = 7;

  private final Markup out = new Markup();
  private final ResultSummary summary;
  private final int chartLeft;
  private final int width;
  private int y = MARGIN;

  private SvgReport(ResultSummary summary) {
    this.summary = summary;
    chartLeft = summary.clock().showsTimes() ? 520 : 440;
    width = chartLeft + Plot.WIDTH + 36;
  }

  static String write(ResultSummary summary, String instance) {
    SvgReport report = new SvgReport(summary);
    report.body(summary.result(), instance);
    int height = report.y + MARGIN;
    Markup svg = new Markup().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        report.width,
        "height",
        height,
        "viewBox",
        "0 0 " + report.width + " " + height);
    svg.element("title", instance).open("style").raw(Markup.resource("chart.css")).close();
    Arrows.defineHead(svg);
    svg.empty("rect", "width", "100%", "height", "100%", "fill", "#fff");
    return svg.raw(report.out.toString()).close().raw("\n").toString();
  }

  private void body(Result result, String instance) {
    y += LINE;
    out.label("title", MARGIN, y, DisplayText.shorten(DisplayText.plain(instance), 70));
    y += 6;
    paragraph("", summary.sentence());
    result.notes().forEach(note -> paragraph("", "Note: " + note));
    paragraph(
        "muted",
        summary.facts().entrySet().stream()
            .map(fact -> fact.getKey() + ": " + fact.getValue())
            .collect(Collectors.joining(" · ")));
    list("These cannot all hold", result.conflict());
    list("Broken constraints", summary.broken().sentences());
    list("What if", summary.whatIf());
    ScheduleAnalysis.of(result).ifPresent(this::schedule);
    Figures.bounds(result)
        .ifPresent(figure -> figures("Bounds during the search", List.of(figure)));
  }

  private void schedule(ScheduleAnalysis plan) {
    Gantt gantt = new Gantt(plan, summary);
    Arrows arrows = new Arrows(plan.schedule(), gantt);
    heading("Schedule");
    legend(gantt);
    y += 10;
    viewport(TimeAxis.HEIGHT);
    gantt.axis().drawLabels(out, 1);
    out.close();
    y += TimeAxis.HEIGHT;
    labels(gantt);
    int height = gantt.rows() * Gantt.ROW;
    viewport(height);
    gantt.axis().drawGrid(out, height);
    arrows.drawWhole(out);
    gantt.drawBars(out, 0, gantt.rows());
    out.close();
    y += height;
    if (arrows.crowded()) {
      paragraph(
          "muted",
          "Only the links with no room to spare are shown. " + arrows.omission().orElse(""));
    }
    gantt.caveats().forEach(caveat -> paragraph("muted", caveat));
    figures("Resources", Figures.resources(plan, gantt.axis()));
    list(
        "Budgets",
        BudgetTable.of(plan.schedule()).rows().stream()
            .map(row -> row.get(0) + ": " + row.get(2) + " of " + row.get(1) + " used")
            .toList());
    if (plan.schedule().project().contract().isPresent()) {
      figures("Cash flow", List.of(CashFigure.of(plan.schedule(), gantt.axis())));
    }
  }

  private void legend(Gantt gantt) {
    int x = chartLeft;
    for (Symbol symbol : gantt.legend()) {
      int length = 44 + (int) (LETTER * symbol.meaning().length());
      if (x + length > width) {
        x = chartLeft;
        y += LINE;
      }
      symbol.drawSample(out, x, y - 10);
      out.label("muted", x + 24, y, symbol.meaning());
      x += length;
    }
  }

  private void list(String title, List<String> items) {
    if (!items.isEmpty()) {
      heading(title);
      items.forEach(item -> paragraph("", "• " + item));
    }
  }

  private void labels(Gantt gantt) {
    Clock clock = summary.clock();
    int finish = chartLeft - 28;
    int start = finish - (clock.showsTimes() ? 116 : clock.hasDates() ? 80 : 64);
    int letters = (int) ((2 * start - finish - MARGIN) / LETTER);
    out.label("muted", MARGIN, y - 9, "Activity");
    out.label("muted end", start, y - 9, "Start").label("muted end", finish, y - 9, "Finish");
    out.line("rule", MARGIN, y, chartLeft + Plot.WIDTH, y);
    for (int row = 0; row < gantt.rows(); row++) {
      int top = y + row * Gantt.ROW;
      if (row % 2 == 1) {
        out.empty(
            "rect",
            "class",
            "stripe",
            "x",
            MARGIN,
            "y",
            top,
            "width",
            chartLeft + Plot.WIDTH - MARGIN,
            "height",
            Gantt.ROW);
      }
      ChartRow own = gantt.row(row);
      int indent = 2 * Math.min(own.depth(), DEEPEST_INDENT);
      String mode = gantt.text().mode(own);
      String name = DisplayText.plain(gantt.label(row) + (mode.isEmpty() ? "" : ", " + mode));
      out.label(
          gantt.style(row),
          MARGIN + (int) (LETTER * indent),
          top + 15,
          DisplayText.shorten(name, letters - indent));
      out.label("tick end", start, top + 15, gantt.text().start(own));
      out.label("tick end", finish, top + 15, gantt.text().finish(own)).raw("\n");
    }
  }

  private void figures(String title, List<Figure> figures) {
    if (figures.isEmpty()) {
      return;
    }
    heading(title);
    y += 6;
    for (Figure figure : figures) {
      out.label(
          "strong", MARGIN, y + LINE, DisplayText.shorten(DisplayText.plain(figure.title()), 42));
      for (int line = 0; line < figure.captions().size(); line++) {
        out.label("muted", MARGIN, y + (line + 2) * LINE, figure.captions().get(line));
      }
      viewport(figure.plot().height());
      figure.plot().draw(out);
      out.close().raw("\n");
      y += figure.plot().height();
    }
  }

  private void viewport(int height) {
    out.open(
        "svg",
        "x",
        chartLeft,
        "y",
        y,
        "width",
        Plot.WIDTH,
        "height",
        height,
        "overflow",
        "visible");
  }

  private void heading(String text) {
    y += 2 * LINE;
    out.label("section", MARGIN, y, text);
  }

  /** SVG does not wrap text by itself. */
  private void paragraph(String style, String text) {
    int letters = (int) ((width - 2 * MARGIN) / LETTER);
    String rest = DisplayText.plain(text).strip();
    while (!rest.isEmpty()) {
      int end = rest.length();
      if (DisplayText.width(rest) > letters) {
        end = DisplayText.shorten(rest, letters).length() - 1;
        int space = rest.lastIndexOf(' ', end);
        end = space > 0 ? space : end;
      }
      y += LINE;
      out.label(style, MARGIN, y, rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
  }
}

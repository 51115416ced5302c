package dev.pincer.report.page;

import dev.pincer.model.Schedule;
import dev.pincer.report.chart.Arrows;
import dev.pincer.report.chart.ChartRow;
import dev.pincer.report.chart.Gantt;
import dev.pincer.report.chart.Markup;
import dev.pincer.report.chart.Symbol;
import dev.pincer.report.chart.TimeAxis;
import dev.pincer.report.content.ActivityText;
import dev.pincer.report.content.Clock;
import java.util.List;

/**
 * The Gantt chart of a page. It is a table, so that names can be searched and read aloud and the
 * time scale repeats on every printed sheet. Bars are drawn in blocks, between which a page may
 * break.
 */
public final class HtmlGantt {
  private static final int ROWS_PER_BLOCK = 10;
  private static final List<Integer> ZOOMS = List.of(1, 4, 16);

  private final Markup out;
  private final Gantt gantt;
  private final Arrows arrows;
  private final List<PrintSheet> sheets;
  private final boolean named;

  public HtmlGantt(Markup out, Schedule schedule, Gantt gantt) {
    this.out = out;
    this.gantt = gantt;
    arrows = new Arrows(schedule, gantt);
    sheets = PrintSheet.of(gantt, ROWS_PER_BLOCK);
    named = ActivityText.hasNames(schedule.project());
  }

  public void write() {
    out.open(
        "section", "id", "gantt", "class", arrows.crowded() ? "hide-loose" : "", "data-zoom", 1);
    out.open("div", "class", "heading").element("h2", "Schedule").open("ul", "class", "legend");
    for (Symbol symbol : gantt.legend()) {
      out.open("li").open("svg", "width", Symbol.SAMPLE, "height", Gantt.BAR);
      symbol.drawSample(out, 0, 0);
      out.close().text(symbol.meaning()).close();
    }
    out.close().close();
    controls();
    out.element("p", "", "id", "detail", "aria-live", "polite");
    out.open("div", "class", "scroller", "tabindex", 0);
    out.open("table", "class", sheets.size() > 1 ? "gantt in-sheets" : "gantt");
    header();
    List<Markup> links = arrows.inBlocks(gantt.rows(), ROWS_PER_BLOCK);
    for (PrintSheet sheet : sheets) {
      if (sheets.size() > 1) {
        sheetHeader(sheet);
      }
      for (int first = sheet.firstRow(); first < sheet.endRow(); first += ROWS_PER_BLOCK) {
        block(sheet, first, links.get(first / ROWS_PER_BLOCK));
      }
    }
    out.close().close();
    out.open("p", "class", "aside");
    out.text(
        "Cannot slip: a delay moves the end or breaks a constraint, even if others give way as much."
            + " Free slack: the delay that moves nothing else. ");
    out.element("span", "Only the links with no room to spare are shown. ", "class", "loose-note");
    gantt.caveats().forEach(caveat -> out.text(caveat + " "));
    arrows.omission().ifPresent(out::text);
    out.close().close();
  }

  /** They stay hidden unless the script runs. */
  private void controls() {
    out.open("div", "id", "controls", "hidden", "hidden");
    out.empty(
        "input",
        "id",
        "find",
        "type",
        "search",
        "placeholder",
        "Find an activity or resource",
        "aria-label",
        "Find an activity or resource");
    out.element("output", "", "id", "found");
    out.open("label")
        .empty(
            "input",
            "id",
            "all-links",
            "type",
            "checkbox",
            "checked",
            arrows.crowded() ? "" : "checked");
    out.text(" All links").close();
    out.open("label").text("Zoom ").open("select", "id", "zoom");
    ZOOMS.forEach(zoom -> out.element("option", zoom + "×", "value", zoom));
    out.close().close().close();
  }

  private void header() {
    out.open("thead").open("tr").open("th", "class", "labels", "scope", "col");
    headings();
    out.close().open("th", "class", "time", "scope", "col").open("svg", "height", TimeAxis.HEIGHT);
    Arrows.defineHead(out);
    for (int zoom : ZOOMS) {
      out.open("g", "class", "scale zoom-" + zoom);
      gantt.axis().drawLabels(out, zoom);
      out.close();
    }
    out.close().close().close().close().raw("\n");
  }

  /** Writes the row that heads a printed sheet in place of the table's header. */
  private void sheetHeader(PrintSheet sheet) {
    out.open("tbody", "class", "sheet-head", "style", sheet.style()).open("tr");
    out.open("th", "class", "labels");
    headings();
    out.close().open("td", "class", "time").open("svg", "height", TimeAxis.HEIGHT);
    gantt.axis().drawLabels(out, sheet.ticks());
    out.close().close().close().close().raw("\n");
  }

  private void block(PrintSheet sheet, int first, Markup links) {
    int end = Math.min(gantt.rows(), first + ROWS_PER_BLOCK);
    out.open("tbody", "style", sheet.style());
    for (int row = first; row < end; row++) {
      ChartRow own = gantt.row(row);
      out.open("tr")
          .open(
              "th",
              "class",
              ("labels " + gantt.style(row)).strip(),
              "scope",
              "row",
              "data-row",
              row,
              "title",
              own.name());
      labels(row);
      out.close();
      if (row == first) {
        int height = (end - first) * Gantt.ROW;
        out.open("td", "class", "time", "rowspan", end - first).open("svg", "height", height);
        gantt.axis().drawGrid(out, height);
        for (int time : sheet.ticks()) {
          out.line("grid echo", gantt.axis().x(time), 0, gantt.axis().x(time), height);
        }
        out.raw(links.toString());
        gantt.drawBars(out, first, end);
        out.close().close();
      }
      out.close().raw("\n");
    }
    out.close();
  }

  private void headings() {
    name("ID", "Activity", 0);
    times("Start", "Finish");
  }

  private void labels(int row) {
    ChartRow own = gantt.row(row);
    name(own.id(), gantt.label(row), own.depth());
    if (!gantt.text().mode(own).isEmpty()) {
      out.element("span", gantt.text().mode(own), "class", "mode");
    }
    times(gantt.text().start(own), gantt.text().finish(own));
  }

  private void name(String id, String name, int depth) {
    out.open("div");
    if (named) {
      out.element("span", id, "class", "id");
    }
    out.element("span", name, "class", "name", "style", depth == 0 ? "" : "--depth:" + depth);
  }

  private void times(String start, String finish) {
    Clock clock = gantt.clock();
    String time = clock.showsTimes() ? "when hour" : clock.hasDates() ? "when day" : "when";
    out.element("span", start, "class", time).element("span", finish, "class", time).close();
  }
}

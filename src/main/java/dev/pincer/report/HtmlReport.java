package dev.pincer.report;

import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.ScheduleAnalysis;
import dev.pincer.report.chart.CashFigure;
import dev.pincer.report.chart.Figures;
import dev.pincer.report.chart.Gantt;
import dev.pincer.report.chart.Markup;
import dev.pincer.report.content.ActivityText;
import dev.pincer.report.content.BudgetTable;
import dev.pincer.report.content.CashTables;
import dev.pincer.report.content.ReportTable;
import dev.pincer.report.content.ResultSummary;
import dev.pincer.report.page.HtmlGantt;
import dev.pincer.report.page.Page;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The result as one page that needs no network. */
final class HtmlReport {
  private HtmlReport() {}

  static String write(ResultSummary summary, String instance) {
    Result result = summary.result();
    Markup out = new Markup();
    out.open("div", "class", labelWidth(summary));
    out.open("header").open("div", "class", "heading").element("h1", instance);
    out.element("span", summary.status(), "class", "status " + summary.status());
    if (!result.relaxed().isEmpty()) {
      out.element("span", "relaxed", "class", "status relaxed");
    }
    out.element("span", summary.size(), "class", "size").close();
    out.element("p", summary.sentence(), "id", "proved");
    // The heading names the file already.
    Pattern file = Pattern.compile("^(?:\\S*[/\\\\])?" + Pattern.quote(instance) + "\\.\\w+: ");
    Page.notes(out, result.notes(), note -> file.matcher(note).replaceFirst(""));
    out.open("dl");
    summary
        .facts()
        .forEach(
            (label, value) -> {
              if (!label.equals("Status")) {
                out.open("div").element("dt", label).element("dd", value).close();
              }
            });
    out.close().close().raw("\n");
    list(out, "conflict", "These cannot all hold", result.conflict());
    list(out, "broken", "Broken constraints", summary.broken().sentences());
    list(out, "what-if", "What if", summary.whatIf());
    Optional<ScheduleAnalysis> plan = ScheduleAnalysis.of(result);
    plan.ifPresent(found -> schedule(out, found, summary));
    Figures.bounds(result)
        .ifPresent(
            figure -> {
              out.open("section", "id", "bounds").element("h2", "Bounds during the search");
              Page.figure(out, figure);
              out.close();
            });

    return Page.of(instance, out.close(), plan.isPresent() ? Markup.resource("gantt.js") : "");
  }

  /** Benchmark instances have only numbers for names, which leaves more room for the charts. */
  private static String labelWidth(ResultSummary summary) {
    Project project = summary.result().project();
    if (summary.clock().showsTimes()
        || (summary.clock().hasDates() && ActivityText.hasModes(project))) {
      return "long-names";
    }
    boolean numbers =
        project.calendar().isEmpty()
            && !ActivityText.hasNames(project)
            && project.activities().stream().allMatch(activity -> activity.id().length() <= 8)
            && project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .allMatch(mode -> mode.name().isEmpty());
    return numbers ? "short-names" : "";
  }

  private static void schedule(Markup out, ScheduleAnalysis plan, ResultSummary summary) {
    Schedule schedule = plan.schedule();
    Gantt gantt = new Gantt(plan, summary);
    new HtmlGantt(out, schedule, gantt).write();
    if (!plan.usage().isEmpty()) {
      out.open("section", "id", "resources")
          .open("div", "class", "heading")
          .element("h2", "Resources");
      out.element(
              "span",
              "The dashed line is the capacity; dark parts are fully used.",
              "class",
              "size")
          .close();
      Figures.resources(plan, gantt.axis()).forEach(figure -> Page.figure(out, figure));
      out.close();
    }
    table(out, "budgets", "Budgets", BudgetTable.of(schedule));
    summary.movement().ifPresent(movement -> table(out, "moved", "What moved", movement.table()));
    if (schedule.project().contract().isPresent()) {
      out.open("section", "id", "cash").element("h2", "Cash flow");
      Page.figure(out, CashFigure.of(schedule, gantt.axis()));
      Page.table(out, CashTables.stages(schedule));
      Page.table(out, CashTables.totals(schedule));
      out.close();
    }
  }

  private static void table(Markup out, String id, String title, ReportTable table) {
    if (!table.rows().isEmpty()) {
      Page.table(out.open("section", "id", id).element("h2", title), table);
      out.close();
    }
  }

  private static void list(Markup out, String id, String title, List<String> items) {
    if (!items.isEmpty()) {
      out.open("section", "id", id).element("h2", title).open("ul");
      items.forEach(item -> out.element("li", item));
      out.close().close();
    }
  }
}

package dev.pincer.report.content;

import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.cash.StageFlow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A schedule's account under its project's contract. Times are in periods. */
public final class CashTables {
  private CashTables() {}

  public static ReportTable stages(Schedule schedule) {
    Clock clock = new Clock(schedule.project());
    List<String> header =
        new ArrayList<>(
            List.of(
                "Stage",
                "Deadline",
                "Completion",
                "Lateness",
                "Payment",
                "Penalty",
                "Present value"));
    if (clock.hasDates()) {
      header.add("Completed on");
    }
    List<List<Object>> rows = new ArrayList<>();
    for (StageFlow flow : CashFlow.of(schedule).stages()) {
      List<Object> row = new ArrayList<>();
      row.add(flow.stage().id());
      row.add(clock.periods(flow.stage().deadline()));
      row.add(clock.periods(flow.completion()));
      row.add(clock.periods(flow.lateness()));
      row.addAll(List.of(money(flow.payment()), money(flow.penalty()), money(flow.presentValue())));
      if (clock.hasDates()) {
        row.add(clock.ending(flow.completion()).date());
      }
      rows.add(row);
    }
    return new ReportTable(header, rows);
  }

  /** Returns the totals. The net amount is the payments less the penalties and the costs. */
  public static ReportTable totals(Schedule schedule) {
    CashFlow cash = CashFlow.of(schedule);
    double payments = 0;
    double penalties = 0;
    double income = 0;
    for (StageFlow flow : cash.stages()) {
      payments += flow.payment();
      penalties += flow.penalty();
      income += flow.presentValue();
    }
    return new ReportTable(
        List.of("Totals", "Payments", "Penalties", "Costs", "Net"),
        List.of(
            List.of(
                "As paid",
                money(payments),
                money(penalties),
                money(cash.costs()),
                money(payments - penalties - cash.costs())),
            List.of(
                "Present value",
                money(income + discountedPenalties(schedule, cash)),
                money(discountedPenalties(schedule, cash)),
                money(cash.discountedCosts()),
                money(cash.npv()))));
  }

  private static double discountedPenalties(Schedule schedule, CashFlow cash) {
    Project project = schedule.project();
    double rate = project.contract().orElseThrow().discountRate() / project.stepsPerPeriod();
    double sum = 0;
    for (StageFlow flow : cash.stages()) {
      sum += flow.penalty() * StrictMath.exp(-rate * flow.completion());
    }
    return sum;
  }

  private static Object money(double amount) {
    String text = DisplayText.fixed(amount, 2);
    return Double.isFinite(amount) ? new BigDecimal(text) : text;
  }
}

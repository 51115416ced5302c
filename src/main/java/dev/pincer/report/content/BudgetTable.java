package dev.pincer.report.content;

import dev.pincer.model.Schedule;
import dev.pincer.model.derived.Headcount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How much of each budget the chosen modes use up, in the units that were written. */
public final class BudgetTable {
  private BudgetTable() {}

  public static ReportTable of(Schedule schedule) {
    List<List<Object>> rows = new ArrayList<>();
    for (Map.Entry<String, Integer> budget : schedule.project().budgets().entrySet()) {
      long used = 0;
      for (int index = 0; index < schedule.project().activities().size(); index++) {
        used += schedule.mode(index).use(budget.getKey());
      }
      long amount = budget.getValue();
      int unit = Headcount.unit(budget.getKey());
      rows.add(
          List.of(
              Headcount.name(budget.getKey()),
              Clock.ratio(amount, unit),
              Clock.ratio(used, unit),
              Clock.ratio(amount - used, unit)));
    }
    return new ReportTable(List.of("Budget", "Amount", "Used", "Left"), rows);
  }
}

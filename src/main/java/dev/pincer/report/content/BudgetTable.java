package dev.pincer.report.content;

import dev.pincer.model.Schedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How much of each budget the chosen modes use up. */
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
      rows.add(
          List.of(
              budget.getKey(),
              BigDecimal.valueOf(amount),
              BigDecimal.valueOf(used),
              BigDecimal.valueOf(amount - used)));
    }
    return new ReportTable(List.of("Budget", "Amount", "Used", "Left"), rows);
  }
}

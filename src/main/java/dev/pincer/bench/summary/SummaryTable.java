package dev.pincer.bench.summary;

import dev.pincer.bench.csv.Cells;
import dev.pincer.bench.plan.CampaignPlan;
import dev.pincer.bench.plan.RunKey;
import dev.pincer.io.support.ControlCodes;
import dev.pincer.io.support.CsvText;
import dev.pincer.model.Objective;
import dev.pincer.report.content.ReportTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The table with one row for each set and method. */
final class SummaryTable {
  private static final int CSV_DECIMALS = 6;
  private static final Column RUNS = count("runs", measured -> true);

  private final List<Column> columns;
  private final List<Column> proofColumns;
  private final List<List<Measured>> rows = new ArrayList<>();

  SummaryTable(CampaignPlan plan, List<Measured> runs, Confirmations confirmations) {
    columns = columns(plan.objective());
    proofColumns = proofColumns(plan, confirmations);
    columns.addAll(proofColumns);
    if (runs.stream().anyMatch(measured -> !measured.run().hasSchedule())) {
      columns.add(count("infeasible proved", Measured::provedInfeasible));
      columns.add(count("decided", measured -> measured.proved() || measured.provedInfeasible()));
      columns.add(count("no answer", Measured::unanswered));
    }
    Map<String, Map<String, List<Measured>>> sets = new LinkedHashMap<>();
    for (Measured measured : runs) {
      RunKey key = measured.run().key();
      sets.computeIfAbsent(key.instance().set(), set -> new HashMap<>())
          .computeIfAbsent(key.method(), method -> new ArrayList<>())
          .add(measured);
    }
    for (Map<String, List<Measured>> set : sets.values()) {
      plan.methods().keySet().stream().map(set::get).filter(Objects::nonNull).forEach(rows::add);
    }
  }

  private static List<Column> columns(Objective objective) {
    List<Column> columns = new ArrayList<>();
    columns.add(RUNS);
    if (objective == Objective.NPV) {
      columns.add(mean("npv", 2, measured -> measured.run().npv()));
      columns.add(mean("npv bound", 2, measured -> measured.known().upper()));
      columns.add(mean("npv gap", 2, Measured::valueGap));
      columns.add(new Column("gap %", 2, SummaryTable::valueGapPercent));
      columns.add(mean("makespan", 2, measured -> measured.run().makespan()));
    } else {
      columns.add(mean("makespan", 2, measured -> measured.run().makespan()));
      columns.add(mean("above best %", 2, Measured::aboveBest));
      columns.add(mean("below best %", 2, Measured::belowBest));
      columns.add(mean("gap %", 2, Measured::gap));
      columns.add(mean("above critical path %", 2, Measured::aboveCriticalPath));
    }
    columns.add(count("optima found", Measured::foundOptimum));
    columns.add(count("optima proved", Measured::proved));
    if (objective == Objective.MAKESPAN) {
      columns.add(count("optima certified", Measured::certified));
    }
    columns.add(mean("schedules", 0, measured -> (double) measured.run().schedules()));
    columns.add(mean("seconds", 3, measured -> measured.run().seconds()));
    columns.add(
        new Column(
            "most seconds",
            3,
            runs -> known(runs, measured -> measured.run().seconds()).max().orElse(Double.NaN)));
    return columns;
  }

  /** These come last, so that the other columns have the same places in every campaign. */
  private static List<Column> proofColumns(CampaignPlan plan, Confirmations confirmations) {
    List<Column> columns = new ArrayList<>();
    if (plan.hasFlag("certify") && plan.objective() == Objective.MAKESPAN) {
      columns.add(count("bounds certified", Measured::boundCertified));
      columns.add(mean("certified gap %", 2, Measured::certifiedGap));
    }
    if (plan.hasFlag(Confirmations.FLAG)) {
      columns.add(count("bounds confirmed", confirmations::confirms));
      columns.add(count("optima confirmed", run -> run.proved() && confirmations.confirms(run)));
    }
    return columns;
  }

  /** A ratio of sums, because a single value near zero would swamp a mean of ratios. */
  private static double valueGapPercent(List<Measured> runs) {
    List<Measured> bounded = runs.stream().filter(run -> Double.isFinite(run.valueGap())).toList();
    return bounded.isEmpty()
        ? Double.NaN
        : Measured.percent(
            known(bounded, Measured::valueGap).sum(),
            known(bounded, run -> Math.abs(run.known().upper())).sum());
  }

  private static Column count(String heading, Predicate<Measured> test) {
    return new Column(heading, 0, runs -> (double) runs.stream().filter(test).count());
  }

  private static Column mean(String heading, int decimals, ToDoubleFunction<Measured> measure) {
    return new Column(heading, decimals, runs -> known(runs, measure).average().orElse(Double.NaN));
  }

  private static DoubleStream known(List<Measured> runs, ToDoubleFunction<Measured> measure) {
    return runs.stream().mapToDouble(measure).filter(Double::isFinite);
  }

  /** Returns the columns on certificates and confirmations, if the campaign asked for any. */
  Optional<ReportTable> proofs() {
    List<Column> shown = new ArrayList<>(List.of(RUNS));
    shown.addAll(proofColumns);
    List<String> headings = new ArrayList<>(List.of("Set", "Method"));
    shown.forEach(column -> headings.add(column.title()));
    List<List<Object>> table = new ArrayList<>();
    for (List<Measured> runs : rows) {
      RunKey key = runs.get(0).run().key();
      List<Object> cells = new ArrayList<>(List.of(key.instance().set(), key.method()));
      for (Column column : shown) {
        String cell = Cells.rounded(column.value.applyAsDouble(runs), column.decimals);
        cells.add(cell.isEmpty() ? "" : new BigDecimal(cell));
      }
      table.add(cells);
    }
    return proofColumns.isEmpty()
        ? Optional.empty()
        : Optional.of(new ReportTable(headings, table));
  }

  String csv() {
    return table(true).stream().map(Cells::csvLine).collect(Collectors.joining());
  }

  String markdown() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : table(false)) {
      lines.add(
          row.stream().map(SummaryTable::escape).collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    lines.add(1, "| --- | --- |" + " ---: |".repeat(columns.size()) + "\n");
    return String.join("", lines);
  }

  /** Keeps Markdown from taking names for markup. */
  static String escape(String text) {
    return ControlCodes.line(text)
        .replaceAll("[\\\\`*\\[\\]<>|&~$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
  }

  /** Lays the table out for a terminal, with each heading over two lines. */
  String text() {
    List<List<String>> table = table(false);
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (String heading : table.remove(0)) {
      int space = heading.replace(" %", "").lastIndexOf(' ');
      above.add(heading.substring(0, Math.max(0, space)).replace("critical", "crit."));
      below.add(heading.substring(space + 1));
    }
    table.addAll(0, List.of(above, below));
    int[] widths = new int[above.size()];
    for (List<String> row : table) {
      Arrays.setAll(widths, index -> Math.max(widths[index], row.get(index).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : table) {
      List<String> cells = new ArrayList<>();
      for (int index = 0; index < widths.length; index++) {
        String padding = " ".repeat(widths[index] - row.get(index).length());
        cells.add(index < 2 ? row.get(index) + padding : padding + row.get(index));
      }
      text.append(String.join("  ", cells)).append('\n');
    }
    return text.toString();
  }

  private List<List<String>> table(boolean csv) {
    List<List<String>> table = new ArrayList<>();
    List<String> headings = new ArrayList<>(List.of("set", "method"));
    for (Column column : columns) {
      headings.add(csv ? column.heading.replace(" %", "").replace(' ', '_') : column.heading);
    }
    table.add(headings);
    for (List<Measured> runs : rows) {
      RunKey key = runs.get(0).run().key();
      List<String> cells = new ArrayList<>(List.of(key.instance().set(), key.method()));
      cells.replaceAll(csv ? CsvText::guard : ControlCodes::line);
      for (Column column : columns) {
        int decimals = csv && column.decimals > 0 ? CSV_DECIMALS : column.decimals;
        String cell = Cells.rounded(column.value.applyAsDouble(runs), decimals);
        cells.add(cell.isEmpty() && !csv ? "-" : cell);
      }
      table.add(cells);
    }
    return table;
  }

  private record Column(String heading, int decimals, ToDoubleFunction<List<Measured>> value) {
    String title() {
      return Character.toUpperCase(heading.charAt(0)) + heading.substring(1);
    }
  }
}

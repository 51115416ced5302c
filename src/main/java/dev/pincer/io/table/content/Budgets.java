package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Names;
import dev.pincer.io.plan.PlanBudget;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Task;
import dev.pincer.io.plan.TaskMode;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Language;
import dev.pincer.io.table.words.Lists;
import dev.pincer.model.network.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads budgets, and what tasks use of them: their cost, a column of that name, or a material. */
public final class Budgets {
  /** A rate such as "3 t/day" does not fit, since it depends on the duration. */
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?:\\p{Sc} ?)?(" + CellNumbers.SHAPE + ") ?[\\p{L}\\p{Sc}]*+[23²³]?");

  private static final Pattern MULTIPLE =
      Pattern.compile(
          "(?i).*\\d ?(?:k|t€|teur|tsd|mio|mil|mln|mn|bn|millions?|thousand)\\W*|.*\\dm\\W*|.*\\d (?-i:M)\\W*");
  private static final Pattern REMARK = Pattern.compile(" ?[(\\[][^()\\[\\]]*+[)\\]]$");

  private final DraftProject plan;
  private final CellNumbers numbers;
  private final HeadedTable tasks;
  private final List<PlanBudget> budgets = new ArrayList<>();
  private final Map<Integer, PlanBudget> byColumn = new LinkedHashMap<>();
  private final Set<PlanBudget> listed = new HashSet<>();
  private final Names<String> unlimited = new Names<>();

  public Budgets(DraftProject plan, CellNumbers numbers, HeadedTable tasks) {
    this.plan = plan;
    this.numbers = numbers;
    this.tasks = tasks;
  }

  public void readTable(HeadedTable table) throws InputException {
    Column limit =
        Stream.of(Column.LIMIT, Column.CAPACITY)
            .filter(table::has)
            .findFirst()
            .orElse(Column.VALUE);
    for (Row row : table.rows) {
      String name = table.field(row, Column.BUDGET).text();
      if (name.isEmpty()) {
        throw table.error(row, "the budget has no name");
      }
      add(name, table.field(row, limit));
    }
  }

  /** Adds a budget, or a material that is not limited if the field is empty. */
  void add(String name, Field limit) throws InputException {
    if (plan.budgetNames().hasExactly(name)) {
      throw limit.error("is a second limit for " + Source.quote(name));
    }
    if (limit.saysNothing()) {
      unlimited.add(name, name);
      plan.notes.add("materials and budgets with no limit are not counted", name);
      return;
    }
    PlanBudget budget = plan.addBudget(name, limit.row().line());
    budget.amount = amount(limit.text(), limit);
    budgets.add(budget);
  }

  /** Reads the setting that limits the costs. */
  public void readSetting(Field limit) throws InputException {
    add(tasks.has(Column.COST) ? tasks.heading(tasks.index(Column.COST)) : "Budget", limit);
  }

  /** Takes out a row labelled Budget, whose numbers limit the columns that they stand in. */
  public void readRow() throws InputException {
    for (Row row : tasks.rows.stream().filter(this::isBudgetRow).toList()) {
      for (int index = 0; index < row.cells().size(); index++) {
        if (!row.cell(index).saysNothing() && !isLabel(row.cell(index))) {
          add(tasks.heading(index), new Field(tasks, row, index));
        }
      }
      tasks.rows.remove(row);
    }
  }

  /** A summary may be called Budget too, but it has an id or tasks below it. */
  private boolean isBudgetRow(Row row) {
    Cell id = tasks.peek(row, Column.ID);
    Cell name = tasks.peek(row, Column.NAME);
    boolean apart =
        (tasks.has(Column.ID) && tasks.has(Column.NAME))
            || row.equals(tasks.rows.get(tasks.rows.size() - 1));
    return apart
        && (id.isEmpty() ? isLabel(name) : name.isEmpty() && isLabel(id))
        && tasks.peek(row, Column.DURATION).isEmpty()
        && row.values().size() > 1;
  }

  private static boolean isLabel(Cell cell) {
    return !cell.isEmpty() && Language.means(cell.text(), "budget_row");
  }

  /** Claims the columns that budgets are named after, unless the tasks list them by name. */
  public void findColumns() throws InputException {
    for (PlanBudget budget : budgets) {
      int index = byColumn.containsValue(budget) ? -1 : columnOf(budget.name);
      if (index >= 0 && !isListed(budget.name)) {
        if (byColumn.put(index, budget) != null) {
          throw plan.source.error(
              budget.line, "column " + Source.quote(tasks.heading(index)) + " has two budgets");
        }
        if (index != tasks.index(Column.COST)) {
          tasks.claim(index);
        }
      }
    }
  }

  private int columnOf(String name) {
    for (int index = 0; index < tasks.header.cells().size(); index++) {
      String heading = tasks.heading(index);
      if ((tasks.isSpare(index) || tasks.givesWay(index) || index == tasks.index(Column.COST))
          && Stream.of(heading, REMARK.matcher(heading).replaceFirst(""))
              .anyMatch(text -> Spelling.folded(text).equals(Spelling.folded(name)))) {
        return index;
      }
    }
    return Language.means(name, "column.cost") ? tasks.index(Column.COST) : -1;
  }

  private boolean isListed(String name) {
    return tasks.texts(tasks.index(Column.USES)).stream()
        .flatMap(list -> Lists.split(list, ";\n").stream())
        .anyMatch(item -> item.startsWith(name + "[") || item.startsWith(Lists.quote(name)));
  }

  boolean hasColumn(int index) {
    return byColumn.containsKey(index);
  }

  boolean isEmpty() {
    return budgets.isEmpty();
  }

  boolean has(String name) {
    return plan.budgetNames().has(name) || unlimited.has(name);
  }

  void readColumns(Row row, TaskMode mode) throws InputException {
    for (Map.Entry<Integer, PlanBudget> column : byColumn.entrySet()) {
      Field field = tasks.field(row, column.getKey());
      if (column.getKey() == tasks.index(Column.COST)) {
        use(column.getValue(), Fraction.of(withoutNoise(mode.cost, field)), mode, field);
      } else if (!field.saysNothing()) {
        use(column.getValue(), amount(field.text(), field), mode, field);
      }
    }
  }

  /** A program may have saved a sum with binary noise. */
  private static BigDecimal withoutNoise(double cost, Field field) throws InputException {
    if (cost > Limits.QUANTITY) {
      throw field.error("is above the limit of " + Limits.QUANTITY + " for a budget");
    }
    return BigDecimal.valueOf(cost).setScale(6, RoundingMode.HALF_EVEN);
  }

  /** Reads a material that a list names. */
  void use(String name, String amount, TaskMode mode, Field field) throws InputException {
    Optional<PlanBudget> budget = plan.budgetNames().find(name);
    if (budget.isPresent()) {
      listed.add(budget.get());
      use(budget.get(), amount(amount, field), mode, field);
    } else if (plan.budgetNames().has(name)) {
      throw field.error("names " + Source.quote(name) + ", which several budgets are called");
    } else if (!unlimited.has(name)) {
      plan.notes.add("not honoured: materials that no budget names", name);
    }
  }

  private static void use(PlanBudget budget, Fraction amount, TaskMode mode, Field field)
      throws InputException {
    if (amount.signum() > 0 && mode.uses.put(budget, amount) != null) {
      throw field.error("uses " + Source.quote(budget.name) + " a second time; give one amount");
    }
  }

  private Fraction amount(String text, Field field) throws InputException {
    Matcher parts = WITH_UNIT.matcher(Spelling.plain(CellNumbers.withoutCurrency(text)));
    // "40k" must not become 40.
    if (!parts.matches() || MULTIPLE.matcher(text).matches()) {
      throw field.error("is not an amount; write it in full, as in 40000 or 12 t");
    }
    return numbers.quantity(parts.group(1), field);
  }

  /** Names the budgets that limit nothing, and the costs that no budget sees. */
  void noteUnused(Collection<Task> all) {
    budgets.stream()
        .filter(budget -> !listed.contains(budget) && !byColumn.containsValue(budget))
        .forEach(
            budget ->
                plan.notes.add("not honoured: budgets that no column or task names", budget.name));
    for (Task task : all) {
      if (hasColumn(tasks.index(Column.COST)) && task.hasCostOfItsOwn()) {
        plan.notes.add(
            "not honoured: costs beyond those of their tasks, on the summary rows", task.name);
      } else if (task.isSummary() && !hasColumn(tasks.index(Column.COST)) && !task.uses.isEmpty()) {
        plan.notes.add("what a summary uses counts as the total of its tasks, in", task.name);
      }
    }
  }
}

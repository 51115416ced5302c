package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Moment;
import dev.pincer.io.plan.Supply;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.calendar.TableCalendars;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Dates;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads resources and their capacities, from their table or from a column for each. */
public final class Supplies {
  private final DraftProject plan;
  private final CellNumbers numbers;
  final Budgets budgets;
  final Map<String, Supply> byId = new HashMap<>();
  final Map<Integer, Supply> byColumn = new LinkedHashMap<>();

  /** Each resource's rows, by the field of its name. */
  private final Map<Supply, List<Field>> rows = new LinkedHashMap<>();

  private final List<Row> idleChanges = new ArrayList<>();

  public Supplies(DraftProject plan, CellNumbers numbers, Budgets budgets) {
    this.budgets = budgets;
    this.plan = plan;
    this.numbers = numbers;
  }

  /** Reads a table whose rows give a usual capacity or, with From or To, a change. */
  public void readTable(HeadedTable table, Times times) throws InputException {
    Column naming =
        table.has(Column.RESOURCES)
            ? Column.RESOURCES
            : table.has(Column.NAME) ? Column.NAME : Column.ID;
    boolean counts = table.has(Column.CAPACITY) || table.has(Column.ROLE);
    for (Row row : table.rows) {
      if (!counts && !TableCalendars.isStatedIn(table, row)) {
        plan.notes.add("rows not used", row.summary());
        continue;
      }
      String name = table.field(row, naming).text();
      Field capacity = table.field(row, Column.CAPACITY);
      Field from = table.field(row, table.has(Column.FROM) ? Column.FROM : Column.START);
      Field to = table.field(row, table.has(Column.TO) ? Column.TO : Column.FINISH);
      if (name.isEmpty()) {
        throw table.error(row, "the resource has no name");
      }
      boolean change = !Dates.isAbsent(from) || !Dates.isAbsent(to);
      if (Language.means(table.peek(row, Column.TYPE).text(), "material")) {
        readMaterial(name, table.field(row, Column.TYPE), capacity, change);
        continue;
      }
      // Two rows that differ in letter case and each give a usual capacity are two resources.
      Supply supply =
          change || !counts || plan.supplyNames().hasExactly(name)
              ? named(name, row)
              : plan.addSupply(name, row.line());
      byId.put(table.field(row, Column.ID).text(), supply);
      rows.computeIfAbsent(supply, key -> new ArrayList<>()).add(table.field(row, naming));
      if (change) {
        if (!counts) {
          throw table.error(row, "a change from one date to another needs a Capacity column");
        }
        readChange(supply, capacity, from, to, times);
      } else if (counts && !table.has(Column.CAPACITY)) {
        supply.capacity = Fraction.ONE;
        plan.notes.add("resources in a table with no capacities count as one person each", name);
      } else if (!capacity.saysNothing()) {
        setCapacity(supply, capacity);
      }
    }
  }

  private void readMaterial(String name, Field type, Field limit, boolean change)
      throws InputException {
    if (change) {
      throw type.error("is a budget for the whole project, which cannot have From or To");
    }
    if (!limit.saysNothing()) {
      plan.notes.add("materials are used up, so their capacity is a budget for all tasks", name);
    }
    budgets.add(name, limit);
  }

  private void readChange(Supply supply, Field capacity, Field from, Field to, Times times)
      throws InputException {
    Moment first =
        Dates.isAbsent(from) ? Moment.after(Fraction.ZERO) : times.moment(from, Times.Edge.START);
    Moment last = Dates.isAbsent(to) ? null : times.moment(to, Times.Edge.END);
    Fraction start = plan.periodsUntil(first).max(Fraction.ZERO);
    Fraction end = last == null ? null : plan.periodsUntil(last).max(Fraction.ZERO);
    if (end != null && end.compareTo(start) < 0) {
      throw to.error("is before the start of the change");
    }
    if (start.equals(end)) {
      idleChanges.add(from.row());
    } else if (supply.isChanged(start, end)) {
      throw from.table()
          .error(
              from.row(),
              "this change of " + Source.quote(supply.name) + " overlaps an earlier one");
    }
    plan.change(
        supply, first, last, numbers.quantity(capacity.text(), capacity), from.row().line());
  }

  /** Gives the resources their calendars. Do this when the tasks have theirs. */
  public void readCalendars(TableCalendars calendars) throws InputException {
    for (Map.Entry<Supply, List<Field>> entry : rows.entrySet()) {
      entry.getKey().calendar = calendars.of(entry.getKey().name, entry.getValue()).orElse(null);
    }
    if (!calendars.isAnyUsed()) {
      idleChanges.forEach(
          row ->
              plan.notes.add(
                  "capacity changes that cover no working time are not used", row.summary()));
    }
  }

  private void setCapacity(Supply supply, Field field) throws InputException {
    Fraction capacity = numbers.quantity(field.text(), field);
    if (supply.capacity != null && !supply.capacity.equals(capacity)) {
      throw field.error(
          "is a second capacity for "
              + Source.quote(supply.name)
              + "; give a change a From and a To");
    }
    supply.capacity = capacity;
  }

  /** Takes out the capacity row, and claims the columns that it or another source names. */
  public void findColumns(HeadedTable table) throws InputException {
    List<Row> capacityRows =
        table.rows.stream().filter(row -> isCapacityRow(table, row)).limit(2).toList();
    if (capacityRows.size() > 1) {
      throw table.error(capacityRows.get(1), "this is a second row of capacities");
    }
    table.rows.removeAll(capacityRows);
    for (int index = 0; index < table.header.cells().size(); index++) {
      String name = table.heading(index);

      Cell capacity = capacityRows.isEmpty() ? Cell.EMPTY : capacityRows.get(0).cell(index);
      boolean hasCapacity = !capacity.isEmpty() && Character.isDigit(capacity.text().charAt(0));
      // Passing over a capacity that cannot be read would drop its resource.
      boolean mayHaveCapacity = hasCapacity || isUnreadable(capacity);
      boolean free =
          table.isKnown(index)
              ? (table.isSpare(index)
                      || table.givesWay(index)
                      || table.indices(Column.RESOURCES).contains(index))
                  && (holdsNumbers(table, index) || hasUnreadable(table, index))
              : table.isSpare(index);
      if (budgets.hasColumn(index) && hasCapacity) {
        throw table
            .field(capacityRows.get(0), index)
            .error("is a capacity, but the column has a budget");
      } else if (index == table.index(Column.COST) && capacity.text().matches(".*\\d.*")) {
        budgets.add(name, table.field(capacityRows.get(0), index));
        budgets.findColumns();
      } else if (free && !name.isEmpty() && (mayHaveCapacity || plan.knowsSupply(name))) {
        Supply supply = named(table.field(table.header, index).text(), table.header);
        table.claim(index);
        byColumn.put(index, supply);
        if (mayHaveCapacity) {
          setCapacity(supply, table.field(capacityRows.get(0), index));
        }
      } else if (hasCapacity
          && !table.indices(Column.ID).contains(index)
          && (table.isKnown(index) || name.isEmpty())) {
        throw table
            .field(capacityRows.get(0), index)
            .error("is a capacity, but the heading is not a resource's name; rename the column");
      }
    }
  }

  private static boolean hasUnreadable(HeadedTable table, int index) {
    return table.rows.stream().anyMatch(row -> isUnreadable(row.cell(index)));
  }

  private static boolean isUnreadable(Cell cell) {
    return cell.kind() == Cell.Kind.UNREADABLE;
  }

  /** Tells whether a column holds nothing but numbers, and at least one. */
  public static boolean holdsNumbers(HeadedTable table, int index) {
    List<Cell> cells =
        table.rows.stream()
            .map(row -> row.cell(index))
            .filter(cell -> !cell.saysNothing())
            .toList();
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> cell.text().matches("[\\d.,]++ ?%?"));
  }

  /** A summary row has no duration either, and may be called Capacity or be marked Available. */
  private static boolean isCapacityRow(HeadedTable table, Row row) {
    String duration = table.peek(row, Column.DURATION).text();
    if (!duration.isEmpty()) {
      return isCapacityLabel(duration);
    }
    String id = table.peek(row, Column.ID).text();
    String name = table.peek(row, Column.NAME).text();
    if (id.isEmpty() && name.isEmpty()) {
      return row.values().stream().anyMatch(Supplies::isCapacityLabel);
    }
    boolean numbers =
        IntStream.range(0, row.cells().size())
            .filter(
                index ->
                    table.isSpare(index)
                        || table.givesWay(index)
                        || table.indices(Column.RESOURCES).contains(index))
            .mapToObj(row::cell)
            .anyMatch(cell -> cell.text().matches("\\d.*") || isUnreadable(cell));
    return (isCapacityLabel(id) || isCapacityLabel(name))
        && (numbers || id.isEmpty() || name.isEmpty());
  }

  private static boolean isCapacityLabel(String text) {
    return Language.means(text, "capacity_row");
  }

  Supply named(String name, Row row) throws InputException {
    Optional<Supply> known = plan.supplyNames().find(name);
    return known.isPresent() ? known.get() : plan.addSupply(name, row.line());
  }
}

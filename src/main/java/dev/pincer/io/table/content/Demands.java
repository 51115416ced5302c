package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Supply;
import dev.pincer.io.plan.Task;
import dev.pincer.io.plan.TaskMode;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Lists;
import dev.pincer.io.table.words.Phrases;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what tasks ask for: a column for each resource, or lists such as {@code Crew[2];Lift}. */
final class Demands {
  private static final String AMOUNT = "(?<amount>[\\d.,]++ ?%?)";
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile("(?s)(?<name>.*)\\[(?<amount>[^\\[\\]]*+)]"),
          Pattern.compile("(?s)(?<name>.*)\\(" + AMOUNT + "\\)"),
          Pattern.compile("(?s)(?<name>.*)(?:[:*=×]| x) ?" + AMOUNT),
          Pattern.compile("(?s)" + AMOUNT + "(?:[x×*] |[×*]|(?<= ))(?<name>.+)"));
  private static final Pattern ASSIGNMENT = Pattern.compile("(\\d++):(\\d++(?:[.,]\\d{1,2})?)");
  private static final int LONGEST_ITEM = 1_000;

  /** An item of a list, with its amount as it is written. */
  private record Asked(String name, String amount) {}

  private final HeadedTable table;
  private final DraftProject plan;
  private final CellNumbers numbers;
  private final Supplies supplies;
  private final Budgets budgets;
  private final Times times;

  Demands(
      HeadedTable table, DraftProject plan, CellNumbers numbers, Supplies supplies, Times times) {
    this.times = times;
    budgets = supplies.budgets;
    this.table = table;
    this.plan = plan;
    this.numbers = numbers;
    this.supplies = supplies;
  }

  void read(Row row, TaskMode task) throws InputException {
    budgets.readColumns(row, task);
    if (!budgets.isEmpty()) {
      readUses(table.field(row, Column.USES), task);
    }
    for (Map.Entry<Integer, Supply> column : supplies.byColumn.entrySet()) {
      Field field = table.field(row, column.getKey());
      if (field.text().equalsIgnoreCase("x")) {
        plan.notes.add("an x in a resource's column counts as 1");
        add(task, column.getValue(), Fraction.ONE, field);
      } else if (!field.cell().isEmpty() && !field.text().equals("-")) {
        add(task, column.getValue(), numbers.quantity(field.text(), field), field);
      }
    }
    // GanttProject lists the names too, but only its assignments have the shares.
    Field assignments = table.field(row, Column.ASSIGNMENTS);
    if (!assignments.saysNothing()) {
      readAssignments(assignments, task);
      return;
    }
    for (int index : table.indices(Column.RESOURCES)) {
      Field field = table.field(row, index);
      if (!field.saysNothing() || plan.knowsSupply(field.text())) {
        readList(field, task);
      } else if (field.text().matches("\\p{L}{2}")) {
        plan.notes.add("read as no resource, though they could be initials", field.text());
      }
    }
  }

  private void readUses(Field field, TaskMode task) throws InputException {
    for (String piece : Lists.split(field.saysNothing() ? "" : field.text(), ";\n")) {
      for (String item : isOneItem(piece) ? List.of(piece) : Lists.split(piece, ",")) {
        Asked asked = asked(item, field);
        budgets.use(asked.name(), asked.amount(), task, field);
      }
    }
  }

  private void readList(Field field, TaskMode task) throws InputException {
    List<String> pieces = Lists.split(field.text(), ";\n");
    for (String piece : pieces) {
      List<String> items = isOneItem(piece) ? List.of(piece) : Lists.split(piece, ",");
      int known = plan.supplies().size();
      for (String item : items) {
        readItem(item, task, field);
      }
      // With no capacities to check them against, "Smith, Jo;Lee, Al" would be four people.
      if (pieces.size() > 1
          && items.size() > 1
          && plan.supplies().size() > known
          && plan.lacksCapacities()) {
        throw field.error(
            "separates new names with both ; and a comma; use only ; and put a name that has a comma in quotes");
      }
    }
  }

  /** Refuses a column that was not read although it seems to ask for resources of the file. */
  void refuseUnread() throws InputException {
    if (table.has(Column.RESOURCES) || table.has(Column.ASSIGNMENTS)) {
      return;
    }
    List<String> idle =
        plan.supplies().stream()
            .filter(supply -> !supplies.byColumn.containsValue(supply))
            .map(supply -> supply.name)
            .toList();
    for (int index : idle.isEmpty() ? List.<Integer>of() : table.unused()) {
      boolean listsThem =
          table.rows.stream()
              .flatMap(row -> Lists.split(row.cell(index).text(), ";,").stream())
              .anyMatch(item -> plan.supplyNames().has(item.split("\\[", 2)[0].strip()));
      if (table.isSpare(index)
          && !table.isKnown(index)
          && (listsThem || Supplies.holdsNumbers(table, index))) {
        throw table.error(
            table.header,
            "no column asks for "
                + Spelling.list(idle)
                + ", and column "
                + Source.quote(table.heading(index))
                + " is not read; call it Resources if it lists them, name it after one, or remove it");
      }
    }
  }

  private void readAssignments(Field field, TaskMode task) throws InputException {
    for (String item : Lists.split(field.text(), ";")) {
      Matcher parts = ASSIGNMENT.matcher(item);
      Supply supply = parts.matches() ? supplies.byId.get(parts.group(1)) : null;
      if (supply == null) {
        throw field.error("is not a list such as 1:100.00 of ids from the resource table");
      }
      add(task, supply, numbers.quantity(parts.group(2) + "%", field), field);
    }
  }

  /** A comma separates items, except in a known name such as "Smith, Jo". */
  private boolean isOneItem(String piece) {
    int bracket = piece.indexOf('[');
    boolean endsThere = bracket > 0 && piece.indexOf(']') == piece.length() - 1;
    return !piece.contains(",")
        || isKnown(piece)
        || (endsThere && isKnown(piece.substring(0, bracket).strip()));
  }

  private boolean isKnown(String name) {
    return plan.knowsSupply(name) || budgets.has(name);
  }

  private void readItem(String item, TaskMode task, Field field) throws InputException {
    // Only a unit tells "Crane for 2 days" from a name such as "Room for 2".
    Optional<Phrases.Parts> partly =
        Phrases.around(isKnown(item) ? "" : item, "for")
            .filter(parts -> !parts.before().isEmpty() && !parts.after().matches(CellNumbers.SHAPE))
            .filter(parts -> Stretch.in(parts.after()).isPresent());
    Asked asked = asked(partly.map(Phrases.Parts::before).orElse(item), field);
    if (partly.isEmpty() && budgets.has(asked.name()) && !plan.supplyNames().has(asked.name())) {
      budgets.use(asked.name(), asked.amount(), task, field);
      return;
    }
    if (asked.amount().chars().anyMatch(Character::isLetter)) {
      throw field.error(
          "has an amount with a unit, as materials do; name it in a table of Budget and Limit");
    }
    Fraction amount = numbers.quantity(asked.amount(), field);
    Supply supply = supplies.named(asked.name(), field.row());
    if (partly.isEmpty()) {
      add(task, supply, amount, field);
    } else if (task instanceof Task whole) {
      Stretch stretch = Stretch.in(partly.get().after()).orElseThrow();
      Fraction from = times.partOf(whole, stretch.offset(), field);
      Fraction to = from.plus(times.partOf(whole, stretch.length(), field));
      whole.partialDemands.add(new Task.Stint(supply, amount, from, to));
    } else {
      throw field.error("needs a resource for part of a task, which then can have only one mode");
    }
  }

  private Asked asked(String item, Field field) throws InputException {
    if (item.length() > LONGEST_ITEM) {
      throw field.error("has a name longer than the limit of " + LONGEST_ITEM + " characters");
    }
    Optional<Lists.Quoted> quoted = Lists.unquote(item);
    String name = quoted.map(Lists.Quoted::name).orElse(item);
    String amount = "1";
    if (quoted.isPresent() ? !quoted.get().rest().isEmpty() : !isKnown(item)) {
      String text = quoted.map(Lists.Quoted::rest).orElse(item).replace('（', '(').replace('）', ')');
      Optional<Matcher> form =
          FORMS.stream().map(pattern -> pattern.matcher(text)).filter(Matcher::matches).findFirst();
      if (quoted.isPresent() && (form.isEmpty() || !form.get().group("name").isBlank())) {
        throw field.error("has text after a name in quotes; separate resources with ;");
      }
      if (form.isPresent()) {
        name = quoted.isPresent() ? name : form.get().group("name").strip();
        amount = form.get().group("amount");
      }
    }
    if (name.isEmpty()) {
      throw field.error("has an amount with no resource's name");
    }
    return new Asked(name, amount);
  }

  private void add(TaskMode task, Supply supply, Fraction amount, Field field)
      throws InputException {
    if (amount.signum() > 0 && task.demands.put(supply, amount) != null) {
      throw field.error(
          "asks for "
              + Source.quote(supply.name)
              + " a second time; give one amount, as in Crew[2]");
    }
  }
}

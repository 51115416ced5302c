package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Dependency;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Task;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.content.LinkItems.Item;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.LinkCodes;
import dev.pincer.io.table.words.Lists;
import dev.pincer.model.Link;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lists of predecessors or successors, such as {@code 2;5}, {@code 3SS+1 day} or a name. */
final class LinkLists {
  private static final Pattern DECIMAL = Pattern.compile("(\\d++)[.,](\\d++)");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private final DraftProject plan;
  private final Lags lags;
  private final LinkCodes codes;
  private final LinkItems reader;

  /** For each text such as 1.2 that is an id of another kind, the heading of its column. */
  private final Map<String, String> otherIds = new HashMap<>();

  LinkLists(HeadedTable table, DraftProject plan, Lags lags, Collection<Task> tasks) {
    this.plan = plan;
    this.lags = lags;
    codes = new LinkCodes(table.languages(), new Citations(table).cells());
    reader = new LinkItems(tasks, codes);
    List<Integer> columns = new ArrayList<>(table.indices(Column.OUTLINE_NUMBER));
    columns.addAll(TaskIds.candidates(table));
    columns.forEach(
        index -> table.texts(index).forEach(id -> otherIds.putIfAbsent(id, table.heading(index))));
  }

  /** Finds a task by its id, or else by its name. */
  Optional<Task> find(String text) {
    return reader.find(text);
  }

  /** Reads a list. A longest lag, if there is one, applies to each predecessor that has none. */
  void read(Field field, Task task, boolean successors, Optional<Field> longest)
      throws InputException {
    if (field.cell().isEmpty() || (field.saysNothing() && find(field.text()).isEmpty())) {
      List<String> letters = reader.letters(field.text());
      if (!letters.isEmpty()) {
        throw field.error("could mean none; leave it empty, or write " + String.join(";", letters));
      }
      return;
    }
    for (Item item : items(field)) {
      Task predecessor = successors ? task : item.task();
      Task successor = successors ? item.task() : task;
      Dependency ends =
          new Dependency(predecessor, successor, type(item, field), Fraction.ZERO, task.line);
      Dependency least = lags.with(ends, item.lag(), item.calendar(), field);
      plan.link(least);
      if (!item.longest().isEmpty()) {
        lags.addLongest(least, item.longest(), item.calendar(), field);
      } else if (!successors && longest.isPresent()) {
        lags.addLongest(least, longest.get().text(), item.calendar(), longest.get());
      }
    }
  }

  /** Tells whether a cell of maximum lags is one time for all of its row's predecessors. */
  static boolean isOneLag(Field field) {
    return LagRange.isLag(Spelling.plain(field.text()));
  }

  /** Reads links whose lag is a maximum, and which set no minimum. */
  void readLongest(Field field, Task task) throws InputException {
    for (Item item : items(field)) {
      if (item.lag().isEmpty() == item.longest().isEmpty()) {
        throw field.error("is neither a time such as 2d nor a list of links such as 3SS+2d");
      }
      Dependency ends =
          new Dependency(item.task(), task, type(item, field), Fraction.ZERO, task.line);
      plan.link(lags.with(ends, item.lag() + item.longest(), item.calendar(), field).asMaximum());
    }
  }

  private Link.Type type(Item item, Field field) throws InputException {
    if (item.code().equalsIgnoreCase("EB")) {
      plan.notes.add(
          "EB is read as in Microsoft Project, as 'Einde na begin' (start-finish); BE is finish-start");
    }
    return codes
        .type(item.code())
        .orElseThrow(
            () ->
                field.error(
                    "has the type "
                        + item.code()
                        + ", whose meaning depends on the language; write SS or FF"));
  }

  private List<Item> items(Field field) throws InputException {
    Matcher decimal = DECIMAL.matcher(field.text());
    boolean surelyText = field.cell().kind() == Cell.Kind.TEXT && field.text().contains(",");
    if (decimal.matches() && !surelyText && !reader.ids.has(field.text())) {
      if (otherIds.containsKey(field.text())) {
        throw unknown(List.of(field.text()), field);
      }
      return fromDecimal(decimal.group(1), decimal.group(2), field);
    }
    List<Item> items = new ArrayList<>();
    for (String written : Lists.split(field.text(), ";\n")) {
      String piece = lettersApart(written, field);
      Optional<Item> whole = reader.read(piece);
      List<String> parts = Lists.split(piece, ",");
      Optional<List<Item>> several =
          parts.size() > 1 || whole.isEmpty() ? all(parts) : Optional.empty();
      if (whole.isPresent() && several.isPresent()) {
        throw field.error(
            "could be one link or several; separate links with ; and give each lag a unit");
      }
      items.addAll(
          whole
              .map(List::of)
              .or(() -> several)
              .or(() -> all(Lists.split(piece, ", &")))
              .orElseThrow(() -> unknown(parts, field)));
    }
    return items;
  }

  /** Puts commas between letters that were run together, as textbooks do with AB. */
  private String lettersApart(String piece, Field field) throws InputException {
    if (piece.contains("\"") || find(piece).isPresent()) {
      return piece;
    }
    List<String> parts = new ArrayList<>();
    boolean changed = false;
    for (String part : Lists.split(piece, ",")) {
      List<String> letters = reader.letters(part);
      if (!letters.isEmpty()) {
        if (reader.read(part).isPresent()) {
          throw field.error(
              "could be one link with a type or several; write "
                  + part.charAt(0)
                  + " "
                  + part.substring(1)
                  + " or "
                  + String.join(";", letters));
        }
        plan.notes.add("letters that are run together are read as lists of tasks", part);
        changed = true;
      }
      parts.addAll(letters.isEmpty() ? List.of(part) : letters);
    }
    return changed ? String.join(",", parts) : piece;
  }

  private InputException unknown(List<String> parts, Field field) {
    String part =
        parts.stream().filter(text -> reader.read(text).isEmpty()).findFirst().orElse(field.text());
    if (reader.ids.has(part) || reader.names.has(part)) {
      return field.error(
          "names " + Source.quote(part) + ", which several tasks are called; use an id");
    }
    if (otherIds.containsKey(part)) {
      return field.error(
          "names "
              + Source.quote(part)
              + ", which is no task's id, but is in column "
              + Source.quote(otherIds.get(part))
              + "; if the links go by that column, give --column \"Its heading=ID\"");
    }
    return field.error(
        (part.equals(field.text()) ? "" : "has " + Source.quote(part) + ", which ")
            + "is not a task's id or name, or a link such as 3FS+2 days or 3 within 2 days");
  }

  /** A spreadsheet takes the list 2,50 for a number and saves it as 2,5 or 2.5. */
  private List<Item> fromDecimal(String whole, String decimals, Field field) throws InputException {
    List<String> readings = new ArrayList<>();
    if (decimals.chars().allMatch(digit -> digit == '0')) {
      readings.add(whole);
    }
    // Had it been a number, it would have lost a last zero.
    int zeros = decimals.endsWith("0") && field.text().contains(",") ? 0 : 4;
    for (int lost = 0; lost <= zeros; lost++) {
      readings.add(whole + ";" + decimals + "0".repeat(lost));
    }
    if (GROUPED.matcher(field.text()).matches()) {
      readings.add(whole + decimals);
    }
    readings.removeIf(
        reading ->
            !Lists.split(reading, ";").stream().allMatch(id -> reader.ids.find(id).isPresent()));
    if (readings.size() != 1) {
      throw field.error(
          readings.isEmpty()
              ? "is not a task's id or a list of ids"
              : "may be a list that a spreadsheet took for a number; write "
                  + String.join(" or ", readings));
    }
    if (field.text().contains(".") && readings.get(0).contains(";")) {
      plan.notes.add(
          "decimals are read as lists of tasks", field.text() + " as " + readings.get(0));
    }
    return all(Lists.split(readings.get(0), ";")).orElseThrow();
  }

  private Optional<List<Item>> all(List<String> parts) {
    List<Item> items = new ArrayList<>();
    for (String part : parts) {
      Optional<Item> item = reader.read(part);
      if (item.isEmpty()) {
        return Optional.empty();
      }
      items.add(item.get());
    }
    return Optional.of(items);
  }
}

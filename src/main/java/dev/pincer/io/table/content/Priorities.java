package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Task;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Language;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the Priority column. Microsoft Project counts from 0 to 1000 with the highest first, but in
 * a list of small numbers people mean 1 to come first.
 */
final class Priorities {
  private static final int HIGHEST = 1000;
  private static final int USUAL = 500;
  private static final int MOST_RANKS = 99;
  private static final int FIRST_RANK = 900;
  private static final Pattern NUMBER = Pattern.compile("(?i)p? ?(\\d{1,4})(?:[.,]0++)?");
  private static final Map<String, Integer> NAMED =
      Map.of(
          "highest", 900, "higher", 800, "high", 700, "medium", USUAL, "low", 300, "lower", 200,
          "lowest", 100);

  private final HeadedTable table;
  private final Notes notes;
  private final boolean ranks;
  private final boolean alike;

  Priorities(HeadedTable table, Notes notes) {
    this.table = table;
    this.notes = notes;
    int index = table.index(Column.PRIORITY);
    List<String> texts = table.texts(index);
    boolean scaled = table.remark(index).contains(String.valueOf(HIGHEST));
    alike = !scaled && texts.size() == table.rows.size() && new HashSet<>(texts).size() == 1;
    ranks = !scaled && texts.stream().allMatch(text -> number(text).orElse(0) <= MOST_RANKS);
  }

  /** Returns a task's priority from 0 to 1000. One that every task has prefers none. */
  int of(Row row, Task task) throws InputException {
    if (alike || table.peek(row, Column.PRIORITY).isEmpty()) {
      return USUAL;
    }
    Field field = table.field(row, Column.PRIORITY);
    Optional<Integer> number = number(field.text()).filter(value -> value <= HIGHEST);
    if (number.isPresent() && ranks) {
      notes.add(
          "priorities below 100 are read as ranks, with 1 before 2 and both before none (for the"
              + " other way, call the column 'Priority (0-1000)')");
      return FIRST_RANK - number.get();
    }
    Optional<Integer> priority =
        number.or(
            () ->
                NAMED.entrySet().stream()
                    .filter(named -> Language.means(field.text(), "priority." + named.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst());
    if (priority.isEmpty() && !field.saysNothing()) {
      notes.add(
          "not honoured: priorities that are neither 0 to 1000 nor a word such as High, for",
          task.name);
    }
    return priority.orElse(USUAL);
  }

  private static Optional<Integer> number(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches() ? Optional.of(Integer.valueOf(number.group(1))) : Optional.empty();
  }
}

package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.layout.TableKind;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Unhonoured;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Accounts for every column and hidden row that has been passed over, in a note or a refusal. */
public final class UnreadColumns {
  private static final Pattern ABOUT_LINKS =
      Pattern.compile(
          "pred[ei]c|preced|d[ei]pend|prereq|vorgang.?r|suc+es+or|voorafga|voorgang|opvolg|afhankel");
  private static final Set<Column> BINDING =
      EnumSet.of(
          Column.RELEASE,
          Column.DEADLINE,
          Column.FIXED_START,
          Column.CONSTRAINT_TYPE,
          Column.CONSTRAINT_DATE,
          Column.MAX_LAG,
          Column.ACTUAL_START,
          Column.ACTUAL_FINISH,
          Column.SPLITS,
          Column.CALENDAR);

  private final HeadedTable table;
  private final Notes notes;

  public UnreadColumns(HeadedTable table, Notes notes) {
    this.table = table;
    this.notes = notes;
  }

  /** A plan that has lost links gets a wrong answer, so a note is not enough for these columns. */
  void refuseLinks() throws InputException {
    boolean linked = table.has(Column.PREDECESSORS) || table.has(Column.SUCCESSORS);
    for (int index : table.unused()) {
      String heading = "column " + Source.quote(table.heading(index));
      if (table.indices(Column.LAG).contains(index)) {
        throw table.error(
            table.header,
            heading
                + " cannot be read; write each link's type and lag with its predecessor, as in 3SS+2d");
      }
      if (table.indices(Column.CAPACITY).contains(index)) {
        throw table.error(
            table.header,
            heading
                + " is among the tasks' columns; put the resource table below them or on its own sheet");
      }
      if (!linked && seemsToHoldLinks(index)) {
        throw table.error(
            table.header,
            heading
                + " seems to hold links; call it Predecessors or Successors, in the file or with --column");
      }
    }
    if (!linked) {
      notes.add("there is no Predecessors column, so no task waits for another");
    }
  }

  private boolean seemsToHoldLinks(int index) {
    return table.isSpare(index)
        && ABOUT_LINKS.matcher(Spelling.keyword(table.heading(index))).find();
  }

  public void note() {
    if (table.kind != TableKind.TASKS) {
      table.rows.stream()
          .filter(Row::hidden)
          .forEach(row -> notes.add("hidden rows are read like any other", row.summary()));
    }
    for (int index : table.unused()) {
      String heading =
          table.heading(index).isEmpty() ? "column " + (index + 1) : table.heading(index);
      if (noteUnhonoured(index, heading)) {
        continue;
      }
      if (table.kind != TableKind.TASKS) {
        notes.add(
            table.indices(Column.DAYS_OFF).contains(index)
                ? "not honoured: columns that mean the same as another"
                : "columns not used beside the tasks",
            heading);
      } else if (index == table.index(Column.STAGE)) {
        notes.add(
            "columns not used without a table of Stage, Deadline, Payment and Penalty", heading);
      } else if (seemsToHoldLinks(index)) {
        notes.add("not honoured: what may be further links, in the columns", heading);
      } else if (BINDING.stream().anyMatch(column -> table.indices(column).contains(index))) {
        notes.add("not honoured: columns that mean the same as another", heading);
      } else if ((table.isSpare(index) || table.givesWay(index))
          && Supplies.holdsNumbers(table, index)) {
        notes.add(
            "columns of numbers not used (if one is a resource, give --capacity NAME=N)", heading);
      } else if (!(table.has(Column.ASSIGNMENTS) && index == table.index(Column.RESOURCES))) {
        notes.add("columns not used", heading);
      }
    }
  }

  /** Names the rows in which a column asks for something, and tells whether there are any. */
  private boolean noteUnhonoured(int index, String heading) {
    Optional<Unhonoured> kind = Unhonoured.named(heading).filter(any -> table.isSpare(index));
    if (kind.isEmpty()) {
      return false;
    }
    List<Row> stating =
        table.rows.stream()
            .filter(row -> !row.cell(index).saysNothing() && states(kind.get(), row, index))
            .toList();
    String note =
        "not honoured: " + kind.get().subject() + " in column " + Source.quote(heading) + ", for";
    stating.forEach(row -> notes.add(note, label(row)));
    return !stating.isEmpty();
  }

  private boolean states(Unhonoured kind, Row row, int index) {
    String text = row.cell(index).text();
    return kind.isStatedBy(text)
        && (kind != Unhonoured.STATUS
            || Stream.of(Column.COMPLETE, Column.ACTUAL_START, Column.ACTUAL_FINISH)
                .allMatch(column -> table.peek(row, column).saysNothing()));
  }

  private String label(Row row) {
    return Stream.of(Column.NAME, Column.ID, Column.RESOURCES)
        .map(column -> table.peek(row, column).text())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("line " + row.line());
  }
}

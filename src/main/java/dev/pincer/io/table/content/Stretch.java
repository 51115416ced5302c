package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Task;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Language;
import dev.pincer.io.table.words.Lists;
import dev.pincer.io.table.words.Phrases;
import java.util.List;
import java.util.Optional;

/**
 * Some time within a task as it is written, such as "2d after 3d": a length, and where it begins.
 */
record Stretch(String length, String offset) {
  /** Reads a text in which the offset may be left out, and is then 0. */
  static Optional<Stretch> in(String text) {
    Stretch stretch =
        Phrases.around(Spelling.plain(text), "after")
            .map(parts -> new Stretch(parts.before(), parts.after()))
            .orElse(new Stretch(Spelling.plain(text), "0"));
    return Times.isSpan(stretch.length) && Times.isSpan(stretch.offset)
        ? Optional.of(stretch)
        : Optional.empty();
  }

  /** Reads the breaks in a task. A mere Yes says too little to keep them. */
  static void readSplits(Field field, Task task, Times times, Notes notes) throws InputException {
    if (field.saysNothing() || Language.means(field.text(), "no")) {
      return;
    }
    List<Optional<Stretch>> breaks =
        Lists.split(field.text(), ";\n").stream()
            .map(item -> in(item).filter(stretch -> !stretch.offset.equals("0")))
            .toList();
    if (task.isSummary() || breaks.contains(Optional.<Stretch>empty())) {
      notes.add("not honoured: splits that are not written as in '2d after 3d', for", task.name);
      return;
    }
    for (Optional<Stretch> each : breaks) {
      Stretch stretch = each.orElseThrow();
      task.splits.add(
          new Task.Gap(
              times.partOf(task, stretch.offset, field),
              times.partOf(task, stretch.length, field)));
    }
  }
}

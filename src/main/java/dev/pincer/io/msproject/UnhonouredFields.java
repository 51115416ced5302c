package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Task;

/** Notes what a file says of its tasks that shapes Microsoft Project's plan and not Pincer's. */
final class UnhonouredFields {
  private UnhonouredFields() {}

  static void note(SavedTask saved, Notes notes) throws InputException {
    Task task = saved.task;
    Element element = saved.element;
    if (!task.active) {
      return;
    }
    if (element.flag("IsSubproject", false) || element.flag("ExternalTask", false)) {
      notes.add("not honoured: the other files behind the tasks", task.name);
    }
    if (task.isSummary() && element.optionalNumber("FixedCost").orElse(0) != 0) {
      notes.add("not honoured: fixed costs on the summary rows", task.name);
    }
    if (TaskList.priority(saved) == TaskList.HIGHEST_PRIORITY && !task.hasBegun()) {
      notes.add(
          "not honoured: 'do not level'; a priority of 1000 is only the highest in the tasks",
          task.name);
    }
  }
}

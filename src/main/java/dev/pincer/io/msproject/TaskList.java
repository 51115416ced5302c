package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Task;
import dev.pincer.model.Activity;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the rows of a file into the draft's outline. */
final class TaskList {
  static final int HIGHEST_PRIORITY = 1000;

  private static final Set<Integer> ELAPSED_FORMATS =
      Set.of(4, 6, 8, 10, 12, 20, 36, 38, 40, 42, 44, 52);

  private final DraftProject plan;
  private final Calendars calendars;
  private final boolean written;
  private final Map<Task, SavedTask> tasks = new LinkedHashMap<>();
  private final Map<Integer, Optional<SavedTask>> byUid = new HashMap<>();
  private final Map<String, Integer> uids = new HashMap<>();

  /** Reads a file, which has ids in a field of its own if Pincer has written it. */
  TaskList(Element root, DraftProject plan, Calendars calendars, boolean written)
      throws InputException {
    this.plan = plan;
    this.calendars = calendars;
    this.written = written;
    Map<Task, Integer> levels = new HashMap<>();
    List<Element> rows = inRowOrder(root.all("Tasks", "Task"));
    for (Element element : rows) {
      int uid = element.integer("UID", -1);
      if (uid < 0 || byUid.put(uid, Optional.empty()) != null) {
        throw element.invalid("UID", "a number that only this task has");
      }
      int level = element.integer("OutlineLevel", 1);
      // Task 0 is the project itself.
      boolean project = uid == 0 && (level == 0 || element.flag("Summary", false));
      if (!element.flag("IsNull", false)
          && (!project || (rows.size() > 1 && binds(element, root)))) {
        SavedTask saved = add(element, project && written ? "Project row" : idOf(element, uid));
        levels.put(saved.task, project ? Integer.MIN_VALUE : level);
        byUid.put(uid, Optional.of(saved));
        uids.put(saved.task.id, uid);
      }
    }
    plan.nestByLevel(task -> levels.getOrDefault(task, 1));
    readPriorities();
  }

  static boolean isElapsed(int format) {
    return ELAPSED_FORMATS.contains(format);
  }

  /** Tells whether the project's own row has a date or a resource that binds its tasks. */
  private static boolean binds(Element row, Element root) throws InputException {
    return row.recordedMoment("Deadline").isPresent()
        || row.optionalNumber("ConstraintType").orElse(0) > 1
        || root.all("Assignments", "Assignment").stream()
            .anyMatch(
                assignment ->
                    assignment.text("TaskUID").equals("0")
                        && assignment.optionalNumber("ResourceUID").orElse(0) > 0);
  }

  /** The outline follows the row numbers, which some programs do not write in order. */
  private static List<Element> inRowOrder(List<Element> tasks) throws InputException {
    Map<Element, Integer> rows = new HashMap<>();
    for (Element task : tasks) {
      task.require(rows.size(), Limits.ACTIVITIES, "tasks");
      rows.put(task, task.integer("ID", rows.size()));
    }
    return tasks.stream()
        .sorted(Comparator.comparingInt(task -> rows.getOrDefault(task, 0)))
        .toList();
  }

  private String idOf(Element element, int uid) {
    String id = element.has("ID") ? element.text("ID") : String.valueOf(uid);
    for (Element field : element.all("ExtendedAttribute")) {
      if (written && field.text("FieldID").equals(Marks.ID_FIELD) && field.has("Value")) {
        id = field.text("Value");
      }
    }
    return id;
  }

  private SavedTask add(Element element, String id) throws InputException {
    Task task = plan.addTask(id, element.text("Name"), element.line);
    SavedTask saved = new SavedTask(task, element);
    task.active = element.flag("Active", true);
    // Costs are in hundredths.
    task.cost =
        element
            .number(element.has("Cost") ? "Cost" : "FixedCost", 0)
            .movePointLeft(2)
            .doubleValue();
    if (element.has("Duration")) {
      saved.seconds = element.seconds("Duration");
      task.elapsed = saved.seconds > 0 && isElapsed(element.integer("DurationFormat", 0));
      task.duration = calendars.span(saved.seconds, task.elapsed);
    } else if (element.flag("Milestone", false)) {
      task.duration = Fraction.ZERO;
    }
    task.plannedStart = saved.start().map(calendars::moment).orElse(null);
    task.plannedFinish = saved.finish().map(calendars::moment).orElse(null);
    tasks.put(task, saved);
    return saved;
  }

  /** Equal priorities put no task before another, and some programs write 0 for all. */
  private void readPriorities() {
    boolean differ =
        all().stream()
                .filter(saved -> saved.task.active)
                .filter(
                    saved -> !saved.task.isSummary() || priority(saved) != Activity.USUAL_PRIORITY)
                .mapToInt(TaskList::priority)
                .distinct()
                .count()
            > 1;
    if (differ || written) {
      all().forEach(saved -> saved.task.priority = priority(saved));
    }
  }

  static int priority(SavedTask saved) {
    double given = saved.element.optionalNumber("Priority").orElse(Activity.USUAL_PRIORITY);
    return (int) Math.max(0, Math.min(HIGHEST_PRIORITY, given));
  }

  Collection<SavedTask> all() {
    return tasks.values();
  }

  /** Returns a task's summaries, from the nearest up. */
  List<SavedTask> above(SavedTask saved) throws InputException {
    List<SavedTask> above = new ArrayList<>();
    for (Task row : plan.summariesOf(saved.task)) {
      Optional.ofNullable(tasks.get(row)).ifPresent(above::add);
    }
    return above;
  }

  Map<String, Integer> uids() {
    return uids;
  }

  /** Returns the task whose UID is in a field, unless that is a blank row. */
  Optional<SavedTask> named(Element element, String field) throws InputException {
    Optional<SavedTask> task = byUid.get(element.integer(field, -1));
    if (task == null) {
      throw element.invalid(field, "the UID of a task");
    }
    return task;
  }
}

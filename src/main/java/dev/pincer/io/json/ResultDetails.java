package dev.pincer.io.json;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.derived.BreachText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks what a result file states and a {@link Result} does not hold: the time step, capacities,
 * names, dates and fields of other programs. Reading a result skips this, because a schedule is a
 * fair warm start for a project whose capacities or dates have changed.
 */
public final class ResultDetails {
  /** They say how the result came about, and nothing about the project or the schedule. */
  private static final List<String> ABOUT_THE_RUN =
      List.of("instance", "lowerBoundSource", "method", "seed", "seconds", "schedules", "notes");

  private static final int MOST_FIELDS_SHOWN = 10;

  private final Result result;
  private final Project project;
  private final ResultDates calendar;
  private final List<String> problems = new ArrayList<>();
  private final Set<String> matching = new LinkedHashSet<>();
  private final Set<String> unconfirmed = new LinkedHashSet<>();
  private final List<String> aboutTheRun = new ArrayList<>();

  private ResultDetails(Result result) {
    this.result = result;
    project = result.project();
    calendar = new ResultDates(project);
  }

  /** Reads a result, as {@link ResultReader} does, and compares the rest of its file. */
  public static ResultDetails read(Source source, Project project, Path file)
      throws InputException {
    JsonNode root = JsonNode.parse(source);
    ResultDetails details = new ResultDetails(ResultReader.read(root, source, project, file));
    details.checkStep(root);
    details.checkCapacities(root);
    for (JsonNode entry : root.items("activities")) {
      details.checkActivity(entry);
    }
    details.checkBreachTexts(root.items("relaxed"));
    details.listTheRest(root);
    return details;
  }

  public Result result() {
    return result;
  }

  /** Returns the statements that contradict the project. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** Returns the statements that agree with the project, provided that there is no problem. */
  public List<String> confirmed() {
    return matching.isEmpty()
        ? List.of()
        : List.of("these agree with the project: " + String.join(", ", matching));
  }

  /** Returns the statements that the project says nothing about. */
  public List<String> unconfirmed() {
    return List.copyOf(unconfirmed);
  }

  /** Returns the names of the file's fields that only describe the run. */
  public List<String> aboutTheRun() {
    return List.copyOf(aboutTheRun);
  }

  private void checkStep(JsonNode root) throws InputException {
    JsonNode steps = root.find("stepsPerPeriod");
    if (steps != null) {
      compare("the time step", "stepsPerPeriod", steps, project.stepsPerPeriod(), "");
    }
  }

  private void checkCapacities(JsonNode root) throws InputException {
    JsonNode stated = root.find("capacities");
    if (stated == null || !stated.isObject()) {
      return;
    }
    Map<String, Integer> capacities = new HashMap<>();
    for (Resource resource : project.resources()) {
      capacities.put(resource.id(), resource.capacity());
    }
    for (String id : stated.fields().keySet()) {
      Integer capacity = capacities.get(id);
      if (capacity != null && stated.has(id)) {
        String hint = "; repeat any --capacity that it was solved with";
        compare("capacities", "the capacity of " + id, stated.get(id), capacity, hint);
      }
    }
  }

  private void checkActivity(JsonNode entry) throws InputException {
    int index = project.indexOf(entry.get("id").text());
    Activity activity = project.activities().get(index);
    String of = " of activity " + activity.id();
    JsonNode name = entry.find("name");
    if (name != null && name.isText()) {
      if (activity.name().equals(activity.id()) && !name.text().equals(activity.id())) {
        unconfirmed.add("the names of activities that have none in the project");
      } else {
        compare("names", "the name" + of, name.text(), activity.name(), "");
      }
    }
    Schedule schedule = result.schedule().orElseThrow();
    JsonNode modeName = entry.find("modeName");
    if (modeName != null && modeName.isText()) {
      compare("names", "the modeName" + of, modeName.text(), schedule.mode(index).name(), "");
    }
    Map<String, String> dates = datesFor(entry, schedule, index);
    for (String field : ResultDates.FIELDS) {
      JsonNode date = entry.find(field);
      if (date != null && date.isText()) {
        String stated = date.text();
        String right = dates.get(field);
        if (right != null) {
          compare("dates", "the " + field + of, stated, right, " by its calendar");
        } else if (project.calendar().isPresent()) {
          unconfirmed.add("the " + field + " of activities that have none");
        } else {
          unconfirmed.add("the dates, since the project has no calendar; give --start-date");
        }
      }
    }
  }

  /** The end of the work before a milestone is the same step, so a result may give that too. */
  private Map<String, String> datesFor(JsonNode entry, Schedule schedule, int index)
      throws InputException {
    Map<String, String> atEnd = calendar.all(schedule, index, true);
    for (Map.Entry<String, String> field : atEnd.entrySet()) {
      JsonNode date = entry.find(field.getKey());
      if (date != null && date.isText() && !date.text().equals(field.getValue())) {
        return calendar.all(schedule, index);
      }
    }
    return atEnd;
  }

  /** Another program may choose other words, so a text that differs is not rejected. */
  private void checkBreachTexts(List<JsonNode> entries) throws InputException {
    for (int index = 0; index < entries.size(); index++) {
      String right = BreachText.of(project, result.relaxed().get(index));
      if (!entries.get(index).text("text", right).equals(right)) {
        unconfirmed.add("the words in which the broken constraints are described");
      }
    }
  }

  private void compare(String kind, String what, JsonNode stated, int right, String hint)
      throws InputException {
    if (stated.isNumber()) {
      double number = stated.number();
      String text = number == (int) number ? String.valueOf((int) number) : String.valueOf(number);
      compare(kind, what, text, String.valueOf(right), hint);
    }
  }

  private void compare(String kind, String what, String stated, String right, String hint) {
    matching.add(kind);
    if (!stated.equals(right)) {
      problems.add(
          what
              + " is "
              + Source.quote(stated)
              + ", but the project gives "
              + Source.quote(right)
              + hint);
    }
  }

  /** Whatever nothing has read is unchecked, so a field that is added later cannot slip through. */
  private void listTheRest(JsonNode root) throws InputException {
    for (String field : ABOUT_THE_RUN) {
      if (root.has(field)) {
        aboutTheRun.add(field);
      }
    }
    Set<String> unread = root.unread();
    unread.removeAll(ABOUT_THE_RUN);
    if (!unread.isEmpty()) {
      unconfirmed.add(
          "fields that match nothing in the format or the project: "
              + unread.stream()
                  .limit(MOST_FIELDS_SHOWN)
                  .map(Source::quote)
                  .collect(Collectors.joining(", "))
              + (unread.size() > MOST_FIELDS_SHOWN ? " and more" : ""));
    }
  }
}

package dev.pincer.io.json;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Contract;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Stage;
import dev.pincer.model.WorkCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Pincer's own project format, which {@code models/project.schema.json} describes. */
public final class ProjectReader {
  private final Project.Builder project = Project.builder();
  private final Map<String, Integer> lineOfActivity = new HashMap<>();
  private final Set<String> calendarIds = new HashSet<>();
  private int line;

  private ProjectReader() {}

  public static Project read(Source source) throws InputException {
    ProjectReader reader = new ProjectReader();
    try {
      return reader.read(JsonNode.parse(source));
    } catch (InvalidProjectException e) {
      throw source.error(
          reader.line > 0 ? reader.line : e.activityId().map(reader.lineOfActivity::get).orElse(0),
          String.valueOf(e.getMessage()));
    }
  }

  private Project read(JsonNode root) throws InputException {
    root.requireFormat(ProjectWriter.FORMAT);
    if (root.has("status")) {
      throw root.error("this is a result, not a project");
    }
    root.allowOnly(
        "$schema",
        "format",
        "stepsPerPeriod",
        "statusTime",
        "calendar",
        "calendars",
        "resources",
        "budgets",
        "activities",
        "links",
        "maximumLags",
        "contract");
    project.stepsPerPeriod(root.intValue("stepsPerPeriod", 1));
    if (root.has("statusTime")) {
      line = root.get("statusTime").line();
      project.statusTime(root.get("statusTime").intValue());
    }
    calendars(root);
    for (JsonNode node : root.items("resources")) {
      project.resource(resource(enter(node, "id", "capacity", "changes", "calendar")));
    }
    Set<String> budgetIds = new HashSet<>();
    for (JsonNode node : root.items("budgets")) {
      project.budget(
          newId(enter(node, "id", "amount"), budgetIds, "budgets"), node.get("amount").intValue());
    }
    for (JsonNode node : root.get("activities").items()) {
      line = node.line();
      Activity activity = ProjectActivities.read(node);
      lineOfActivity.put(activity.id(), line);
      project.activity(activity);
    }
    for (JsonNode node : root.items("links")) {
      enter(node, "from", "to", "type", "lag", "maxLag", "calendar");
      project.link(link(node, node.intValue("lag", 0)));
      if (node.has("maxLag")) {
        project.maximumLag(link(node, node.get("maxLag").intValue()));
      }
    }
    for (JsonNode node : root.items("maximumLags")) {
      enter(node, "from", "to", "type", "maxLag", "calendar");
      project.maximumLag(link(node, node.get("maxLag").intValue()));
    }
    if (root.has("contract")) {
      project.contract(contract(enter(root.get("contract"), "discountRate", "horizon", "stages")));
    }
    line = 0;
    return project.build();
  }

  /** Checks an object's fields, and makes it the place that the model's complaints point to. */
  private JsonNode enter(JsonNode node, String... fields) throws InputException {
    node.allowOnly(fields);
    line = node.line();
    return node;
  }

  private static String newId(JsonNode node, Set<String> ids, String kind) throws InputException {
    String id = node.get("id").text();
    if (!ids.add(id)) {
      throw node.error("two " + kind + " have the id " + Source.quote(id));
    }
    return id;
  }

  private void calendars(JsonNode root) throws InputException {
    List<JsonNode> others = root.items("calendars");
    if (!root.has("calendar")) {
      if (!others.isEmpty()) {
        throw others.get(0).error("'calendars' needs a 'calendar' with the project's start date");
      }
      return;
    }
    line = root.get("calendar").line();
    WorkCalendar own = ProjectCalendars.readOwn(root.get("calendar"));
    project.calendar(own);
    for (JsonNode node : others) {
      line = node.line();
      project.calendar(
          newId(node, calendarIds, "calendars"), ProjectCalendars.readFurther(node, own));
    }
  }

  private String calendarOf(JsonNode node) throws InputException {
    String id = node.get("calendar").text();
    if (!calendarIds.contains(id)) {
      throw node.error("there is no calendar " + Source.quote(id) + " in 'calendars'");
    }
    return id;
  }

  private Resource resource(JsonNode node) throws InputException {
    Resource resource = Resource.of(node.get("id").text(), node.get("capacity").intValue());
    for (JsonNode change : node.items("changes")) {
      enter(change, "from", "to", "capacity");
      resource =
          resource.withCapacityDuring(
              change.get("from").intValue(),
              change.get("to").intValue(),
              change.get("capacity").intValue());
    }
    return node.has("calendar") ? resource.withCalendar(calendarOf(node)) : resource;
  }

  private Link link(JsonNode node, int lag) throws InputException {
    int type = ProjectWriter.LINK_TYPES.indexOf(node.text("type", "FS"));
    if (type < 0) {
      throw node.error("a link's type must be one of " + ProjectWriter.LINK_TYPES);
    }
    for (String end : List.of("from", "to")) {
      if (!lineOfActivity.containsKey(node.get(end).text())) {
        throw node.error(
            "the link names the unknown activity " + Source.quote(node.get(end).text()));
      }
    }
    Link link =
        Link.of(
            node.get("from").text(),
            node.get("to").text(),
            List.of(Link.Type.values()).get(type),
            lag);
    return node.has("calendar") ? link.withCalendar(calendarOf(node)) : link;
  }

  private Contract contract(JsonNode node) throws InputException {
    Contract.Builder contract = Contract.builder().discountRate(node.get("discountRate").number());
    if (node.has("horizon")) {
      contract.horizon(node.get("horizon").intValue());
    }
    for (JsonNode entry : node.get("stages").items()) {
      enter(entry, "id", "activities", "deadline", "payment", "penalty");
      Stage.Builder stage =
          Stage.builder(entry.get("id").text())
              .deadline(entry.get("deadline").intValue())
              .payment(entry.get("payment").number())
              .penalty(entry.number("penalty", 0));
      entry.texts("activities").forEach(stage::activity);
      contract.stage(stage.build());
    }
    line = node.line();
    return contract.build();
  }
}

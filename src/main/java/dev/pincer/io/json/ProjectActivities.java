package dev.pincer.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pincer.io.InputException;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Mode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** An activity in a project's JSON. The fields of an only mode stand in the activity itself. */
final class ProjectActivities {
  private static final String[] FIELDS = {
    "id",
    "name",
    "duration",
    "demands",
    "uses",
    "cost",
    "modes",
    "release",
    "deadline",
    "fixedStart",
    "calendar",
    "ignoreResourceCalendars",
    "actualStart",
    "actualFinish",
    "remainingDuration",
    "priority",
    "asLateAsPossible",
    "splits",
    "partialDemands"
  };

  private ProjectActivities() {}

  static Activity read(JsonNode node) throws InputException {
    node.allowOnly(FIELDS);
    String id = node.get("id").text();
    Activity.Builder activity =
        Activity.builder(id)
            .name(node.text("name", id))
            .release(node.intValue("release", 0))
            .priority(node.intValue("priority", Activity.USUAL_PRIORITY))
            .asLateAsPossible(isSet(node, "asLateAsPossible"))
            .ignoreResourceCalendars(isSet(node, "ignoreResourceCalendars"));
    if (node.has("modes")) {
      activity.modes(readModes(node));
    } else {
      activity.duration(node.get("duration").intValue()).cost(node.number("cost", 0));
      readAmounts(node, "demands", activity::demand);
      readAmounts(node, "uses", activity::use);
    }
    if (node.has("deadline")) {
      activity.deadline(node.get("deadline").intValue());
    }
    if (node.has("fixedStart")) {
      activity.fixedStart(node.get("fixedStart").intValue());
    }
    if (node.has("calendar")) {
      activity.calendar(node.get("calendar").text());
    }
    if (node.has("actualStart") || node.has("actualFinish") || node.has("remainingDuration")) {
      activity.actuals(readActuals(node));
    }
    for (JsonNode split : node.items("splits")) {
      split.allowOnly("after", "length");
      activity.split(split.get("after").intValue(), split.get("length").intValue());
    }
    for (JsonNode demand : node.items("partialDemands")) {
      demand.allowOnly("resource", "amount", "from", "to");
      activity.partialDemand(
          demand.get("resource").text(),
          demand.get("amount").intValue(),
          demand.get("from").intValue(),
          demand.get("to").intValue());
    }
    return activity.build();
  }

  private static boolean isSet(JsonNode node, String name) throws InputException {
    return node.has(name) && node.get(name).booleanValue();
  }

  private static List<Mode> readModes(JsonNode activity) throws InputException {
    for (String field : List.of("duration", "demands", "uses", "cost")) {
      if (activity.has(field)) {
        throw activity.get(field).error("with 'modes', '" + field + "' belongs in each mode");
      }
    }
    List<Mode> modes = new ArrayList<>();
    for (JsonNode node : activity.items("modes")) {
      node.allowOnly("name", "duration", "demands", "uses", "cost");
      Mode.Builder mode =
          Mode.builder()
              .name(node.text("name", ""))
              .duration(node.get("duration").intValue())
              .cost(node.number("cost", 0));
      readAmounts(node, "demands", mode::demand);
      readAmounts(node, "uses", mode::use);
      modes.add(mode.build());
    }
    return modes;
  }

  private static void readAmounts(JsonNode node, String name, ObjIntConsumer<String> amounts)
      throws InputException {
    if (node.has(name)) {
      for (Map.Entry<String, JsonNode> amount : node.get(name).fields().entrySet()) {
        amounts.accept(amount.getKey(), amount.getValue().intValue());
      }
    }
  }

  private static Actuals readActuals(JsonNode node) throws InputException {
    int start = node.get("actualStart").intValue();
    if (node.has("actualFinish") == node.has("remainingDuration")) {
      throw node.error("'actualStart' needs either 'actualFinish' or 'remainingDuration'");
    }
    return node.has("actualFinish")
        ? Actuals.finished(start, node.get("actualFinish").intValue())
        : Actuals.begun(start, node.get("remainingDuration").intValue());
  }

  static void write(JsonGenerator json, Activity activity) throws IOException {
    json.writeStringField("id", activity.id());
    if (!activity.name().equals(activity.id())) {
      json.writeStringField("name", activity.name());
    }
    Mode first = activity.modes().get(0);
    boolean listed = activity.modes().size() > 1 || !first.name().isEmpty();
    if (listed) {
      ProjectWriter.array(json, "modes", activity.modes(), ProjectActivities::writeMode);
    } else {
      writeWork(json, first);
    }
    if (activity.release() != 0) {
      json.writeNumberField("release", activity.release());
    }
    ProjectWriter.optional(json, "deadline", activity.deadline());
    ProjectWriter.optional(json, "fixedStart", activity.fixedStart());
    if (!listed && first.cost() != 0) {
      JsonText.number(json, "cost", first.cost());
    }
    ProjectWriter.optional(json, "calendar", activity.calendar());
    if (activity.ignoresResourceCalendars()) {
      json.writeBooleanField("ignoreResourceCalendars", true);
    }
    if (activity.actuals().isPresent()) {
      writeActuals(json, activity.actuals().get());
    }
    if (activity.priority() != Activity.USUAL_PRIORITY) {
      json.writeNumberField("priority", activity.priority());
    }
    if (activity.isAsLateAsPossible()) {
      json.writeBooleanField("asLateAsPossible", true);
    }
    if (!activity.splits().isEmpty()) {
      ProjectWriter.array(json, "splits", activity.splits(), ProjectActivities::writeSplit);
    }
    if (!activity.partialDemands().isEmpty()) {
      ProjectWriter.array(
          json, "partialDemands", activity.partialDemands(), ProjectActivities::writePartialDemand);
    }
  }

  private static void writeMode(JsonGenerator json, Mode mode) throws IOException {
    if (!mode.name().isEmpty()) {
      json.writeStringField("name", mode.name());
    }
    writeWork(json, mode);
    if (mode.cost() != 0) {
      JsonText.number(json, "cost", mode.cost());
    }
  }

  private static void writeWork(JsonGenerator json, Mode mode) throws IOException {
    json.writeNumberField("duration", mode.duration());
    writeAmounts(json, "demands", mode.demands());
    writeAmounts(json, "uses", mode.uses());
  }

  private static void writeAmounts(JsonGenerator json, String name, Map<String, Integer> amounts)
      throws IOException {
    if (!amounts.isEmpty()) {
      json.writeObjectFieldStart(name);
      for (Map.Entry<String, Integer> amount : amounts.entrySet()) {
        json.writeNumberField(amount.getKey(), amount.getValue());
      }
      json.writeEndObject();
    }
  }

  private static void writeActuals(JsonGenerator json, Actuals actuals) throws IOException {
    json.writeNumberField("actualStart", actuals.start());
    ProjectWriter.optional(json, "actualFinish", actuals.finish());
    if (actuals.finish().isEmpty()) {
      json.writeNumberField("remainingDuration", actuals.remainingDuration());
    }
  }

  private static void writeSplit(JsonGenerator json, Activity.Split split) throws IOException {
    json.writeNumberField("after", split.after());
    json.writeNumberField("length", split.length());
  }

  private static void writePartialDemand(JsonGenerator json, Activity.PartialDemand demand)
      throws IOException {
    json.writeStringField("resource", demand.resource());
    json.writeNumberField("amount", demand.amount());
    json.writeNumberField("from", demand.from());
    json.writeNumberField("to", demand.to());
  }
}

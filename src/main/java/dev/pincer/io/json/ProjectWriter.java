package dev.pincer.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.ProjectFeature;
import dev.pincer.io.support.Source;
import dev.pincer.model.Contract;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Stage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Writes Pincer's own project format, which holds all of the model. Defaults are left out. */
public final class ProjectWriter {
  /** The newest. A project is written in the oldest format that holds it. */
  static final int FORMAT = 2;

  /** In the order of {@link Link.Type}. */
  static final List<String> LINK_TYPES = List.of("FS", "SS", "FF", "SF");

  private ProjectWriter() {}

  /**
   * Returns a project's file.
   *
   * @throws IllegalArgumentException if it would pass a limit of the reader
   */
  public static byte[] write(Project project) {
    String text = JsonText.object(json -> writeFields(json, project));
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    try {
      JsonNode.requireWithinLimits(new Source("it", content, ReadOptions.defaults()), text);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "as JSON the project would be too large to read again; on reading " + e.getMessage(), e);
    }
    return content;
  }

  private static void writeFields(JsonGenerator json, Project project) throws IOException {
    json.writeNumberField("format", ProjectFeature.formatOf(project));
    if (project.stepsPerPeriod() != 1) {
      json.writeNumberField("stepsPerPeriod", project.stepsPerPeriod());
    }
    if (project.statusTime() != 0) {
      json.writeNumberField("statusTime", project.statusTime());
    }
    ProjectCalendars.write(json, project);
    array(json, "resources", project.resources(), ProjectWriter::resource);
    if (!project.budgets().isEmpty()) {
      array(json, "budgets", project.budgets().entrySet(), ProjectWriter::budget);
    }
    array(json, "activities", project.activities(), ProjectActivities::write);
    array(json, "links", project.links(), ProjectWriter::link);
    if (!project.maximumLags().isEmpty()) {
      array(json, "maximumLags", project.maximumLags(), ProjectWriter::maximumLag);
    }
    if (project.contract().isPresent()) {
      Contract contract = project.contract().get();
      json.writeObjectFieldStart("contract");
      JsonText.number(json, "discountRate", contract.discountRate());
      optional(json, "horizon", contract.horizon());
      array(json, "stages", contract.stages(), ProjectWriter::stage);
      json.writeEndObject();
    }
  }

  interface Part<T> {
    void write(JsonGenerator json, T item) throws IOException;
  }

  static <T> void array(JsonGenerator json, String name, Collection<T> items, Part<T> part)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      part.write(json, item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void resource(JsonGenerator json, Resource resource) throws IOException {
    json.writeStringField("id", resource.id());
    json.writeNumberField("capacity", resource.capacity());
    optional(json, "calendar", resource.calendar());
    if (!resource.changes().isEmpty()) {
      array(
          json,
          "changes",
          resource.changes(),
          (same, change) -> {
            same.writeNumberField("from", change.from());
            same.writeNumberField("to", change.to());
            same.writeNumberField("capacity", change.capacity());
          });
    }
  }

  private static void budget(JsonGenerator json, Map.Entry<String, Integer> budget)
      throws IOException {
    json.writeStringField("id", budget.getKey());
    json.writeNumberField("amount", budget.getValue());
  }

  private static void link(JsonGenerator json, Link link) throws IOException {
    ends(json, link);
    if (!link.isPlain()) {
      distance(json, link, "lag");
    }
    optional(json, "calendar", link.calendar());
  }

  private static void maximumLag(JsonGenerator json, Link link) throws IOException {
    ends(json, link);
    distance(json, link, "maxLag");
    optional(json, "calendar", link.calendar());
  }

  private static void ends(JsonGenerator json, Link link) throws IOException {
    json.writeStringField("from", link.predecessor());
    json.writeStringField("to", link.successor());
  }

  private static void distance(JsonGenerator json, Link link, String name) throws IOException {
    json.writeStringField(
        "type", LINK_TYPES.get(Arrays.asList(Link.Type.values()).indexOf(link.type())));
    json.writeNumberField(name, link.lag());
  }

  private static void stage(JsonGenerator json, Stage stage) throws IOException {
    json.writeStringField("id", stage.id());
    JsonText.texts(json, "activities", stage.activities());
    json.writeNumberField("deadline", stage.deadline());
    JsonText.number(json, "payment", stage.payment());
    JsonText.number(json, "penalty", stage.penalty());
  }

  static void optional(JsonGenerator json, String name, Optional<String> value) throws IOException {
    if (value.isPresent()) {
      json.writeStringField(name, value.get());
    }
  }

  static void optional(JsonGenerator json, String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsInt());
    }
  }
}

package dev.pincer.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pincer.model.Activity;
import dev.pincer.model.Breach;
import dev.pincer.model.Certificate;
import dev.pincer.model.Objective;
import dev.pincer.model.Progress;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.WhatIf;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.derived.BreachText;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.progress.Reduction;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes a result. Its times are in periods, so a plan in half days shows 2.5. */
public final class ResultWriter {
  /** The newest format. A result that needs nothing of it is written in format 1. */
  static final int FORMAT = 2;

  private final Result result;
  private final Project project;
  private final JsonGenerator json;

  private ResultWriter(Result result, JsonGenerator json) {
    this.result = result;
    this.json = json;
    project = result.project();
  }

  public static String write(Result result, String instance) {
    return write(result, instance, null);
  }

  /** Writes a result whose proof, if a name is given, has been saved under it. */
  public static String write(Result result, String instance, @Nullable String proofFile) {
    return JsonText.object(json -> new ResultWriter(result, json).writeFields(instance, proofFile));
  }

  private void writeFields(String instance, @Nullable String proofFile) throws IOException {
    json.writeNumberField("format", needsNewestFormat() ? FORMAT : 1);
    json.writeStringField("instance", instance);
    json.writeStringField("objective", word(result.objective()));
    json.writeStringField("status", word(result.status()));
    if (result.schedule().isPresent()) {
      time("makespan", result.schedule().get().makespan());
    } else {
      json.writeNullField("makespan");
    }
    time("lowerBound", result.lowerBound());
    json.writeStringField("lowerBoundSource", result.lowerBoundSource());
    time("certifiedLowerBound", result.certifiedLowerBound());
    if (result.objective() == Objective.NPV) {
      writeValue();
    }
    json.writeNumberField("seconds", milliseconds(result.seconds()));
    json.writeStringField("method", result.method());
    json.writeNumberField("seed", result.seed());
    json.writeNumberField("schedules", result.schedules());
    json.writeNumberField("stepsPerPeriod", project.stepsPerPeriod());
    json.writeObjectFieldStart("capacities");
    for (Resource resource : project.resources()) {
      json.writeNumberField(resource.id(), resource.capacity());
    }
    json.writeEndObject();
    JsonText.texts(json, "confirmedBy", result.confirmedBy());
    JsonText.texts(json, "conflict", result.conflict());
    JsonText.texts(json, "notes", result.notes());
    if (result.latenessBound().isPresent() || !result.relaxed().isEmpty()) {
      writeRelaxed();
    }
    if (!result.whatIf().isEmpty()) {
      writeWhatIf();
    }
    json.writeArrayFieldStart("activities");
    if (result.schedule().isPresent()) {
      writeActivities(result.schedule().get());
    }
    json.writeEndArray();
    Project subject = Subject.of(result);
    json.writeArrayFieldStart("certificates");
    for (Certificate certificate : result.certificates()) {
      CertificateJson.write(json, certificate, subject, proofFile);
    }
    json.writeEndArray();
    writeHistory();
  }

  private void writeValue() throws IOException {
    optional("npv", result.npv(), 1);
    optional("npvUpperBound", result.npvUpperBound(), 1);
    if (result.horizon().isPresent()) {
      time("horizon", result.horizon().getAsInt());
    }
  }

  /** Tells whether the result or its project has anything that format 1 does not know. */
  private boolean needsNewestFormat() {
    return result.certificates().stream().anyMatch(DerivationCertificate.class::isInstance)
        || result.latenessBound().isPresent()
        || !result.relaxed().isEmpty()
        || !result.whatIf().isEmpty()
        || !Reduction.isCore(project)
        || project.activities().stream().anyMatch(ResultWriter::hasChoices)
        || !project.budgets().isEmpty()
        || !project.maximumLags().isEmpty()
        || !project.calendars().isEmpty()
        || ResultDates.hasUnevenDays(project);
  }

  private static boolean hasChoices(Activity activity) {
    return activity.modes().size() > 1
        || activity.priority() != Activity.USUAL_PRIORITY
        || activity.isAsLateAsPossible();
  }

  private void writeRelaxed() throws IOException {
    time("lateness", result.lateness());
    time("latenessBound", result.latenessBound().orElse(0));
    json.writeArrayFieldStart("relaxed");
    for (Breach breach : result.relaxed()) {
      json.writeStartObject();
      json.writeStringField("constraint", word(breach.kind()));
      json.writeStringField("activity", breach.activity());
      if (breach.resource().isPresent()) {
        json.writeStringField("resource", breach.resource().get());
        json.writeNumberField("amount", breach.amount());
      } else {
        time("amount", breach.amount());
      }
      json.writeStringField("text", BreachText.of(project, breach));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeWhatIf() throws IOException {
    json.writeArrayFieldStart("whatIf");
    for (WhatIf entry : result.whatIf()) {
      json.writeStartObject();
      json.writeStringField("resource", entry.resource());
      json.writeNumberField("capacity", entry.capacity());
      json.writeStringField("status", word(entry.status()));
      if (entry.makespan().isPresent()) {
        time("makespan", entry.makespan().getAsInt());
      } else {
        json.writeNullField("makespan");
      }
      time("lowerBound", entry.lowerBound());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Returns a constant as the file spells it. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void writeActivities(Schedule schedule) throws IOException {
    ResultDates dates = new ResultDates(project);
    int[] modes = schedule.modes();
    for (int index = 0; index < modes.length; index++) {
      Activity activity = project.activities().get(index);
      json.writeStartObject();
      json.writeStringField("id", activity.id());
      if (!activity.name().equals(activity.id())) {
        json.writeStringField("name", activity.name());
      }
      if (activity.modes().size() > 1) {
        json.writeNumberField("mode", modes[index] + 1);
        if (!schedule.mode(index).name().isEmpty()) {
          json.writeStringField("modeName", schedule.mode(index).name());
        }
      }
      time("start", schedule.start(index));
      if (ResultDates.isUnderWay(activity)) {
        time("resume", schedule.resume(index));
      }
      time("finish", schedule.finish(index));
      for (Map.Entry<String, String> date : dates.written(schedule, index).entrySet()) {
        json.writeStringField(date.getKey(), date.getValue());
      }
      json.writeEndObject();
    }
  }

  private void writeHistory() throws IOException {
    int scale = result.objective() == Objective.NPV ? 1 : project.stepsPerPeriod();
    json.writeArrayFieldStart("history");
    for (Progress progress : result.history()) {
      json.writeStartObject();
      json.writeNumberField("seconds", milliseconds(progress.seconds()));
      optional("best", progress.best(), scale);
      optional("bound", progress.bound(), scale);
      json.writeStringField("source", progress.source());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void optional(String name, OptionalDouble value, int scale) throws IOException {
    if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
      JsonText.number(json, name, value.getAsDouble() / scale);
    } else {
      json.writeNullField(name);
    }
  }

  private void time(String name, long steps) throws IOException {
    JsonText.number(json, name, (double) steps / project.stepsPerPeriod());
  }

  private static double milliseconds(double seconds) {
    return Math.rint(seconds * 1000) / 1000;
  }
}

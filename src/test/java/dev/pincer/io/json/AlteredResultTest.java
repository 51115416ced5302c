package dev.pincer.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.check.Checker;
import dev.pincer.check.Verdict;
import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.ResultFiles;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.testing.Claims;
import dev.pincer.testing.HardProjects;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Alters each value that the writer writes. A field counts as a claim unless it is named here, so a
 * new one fails this test until it is checked.
 */
class AlteredResultTest {
  private static final Path RELEASED = Path.of("src/test/resources/format-1");
  private static final Path NEWER = Path.of("src/test/resources/format-2");
  private static final Set<String> ABOUT_THE_RUN =
      Set.of(
          "format",
          "instance",
          "lowerBoundSource",
          "method",
          "seed",
          "seconds",
          "schedules",
          "notes",
          "history.seconds",
          "history.source");

  /** Bounds and evidence, which stay true when they are altered in one direction or by little. */
  private static final String MAY_STAY_TRUE =
      "(whatIf.)?lowerBound|certifiedLowerBound|history.best|history.bound|certificates\\..*";

  private record Value(String field, String text, int from, int to) {
    List<String> alterations() {
      if (text.equals("null")) {
        return List.of("-1000", "1000");
      } else if (text.equals("[]")) {
        return List.of("[\"altered\"]");
      } else if (field.endsWith("status")) {
        return others("\"optimal\"", "\"feasible\"", "\"infeasible\"", "\"unknown\"");
      } else if (field.equals("objective")) {
        return others("\"makespan\"", "\"npv\"");
      } else if (text.startsWith("\"")) {
        return List.of("\"1" + text.substring(1));
      }
      return DoubleStream.of(1, -1, 1000, -1000)
          .mapToObj(change -> String.valueOf(Double.parseDouble(text) + change))
          .toList();
    }

    /** An optimal schedule is a feasible one too. */
    private List<String> others(String... choices) {
      return Stream.of(choices)
          .filter(choice -> !choice.equals(text))
          .filter(choice -> !(text + choice).equals("\"optimal\"\"feasible\""))
          .toList();
    }
  }

  static Stream<Named<Result>> results() throws IOException {
    List<Named<Result>> all = new ArrayList<>();
    for (String name :
        "critical-path resource-work clique weighting refutation misfit project".split(" ", -1)) {
      Project project = ProjectFiles.read(RELEASED.resolve(name + ".json"));
      all.add(Named.of(name, ResultFiles.read(RELEASED.resolve(name + ".result.json"), project)));
    }
    Project dated = ProjectFiles.read(RELEASED.resolve("project.json"));
    Project late =
        dated.toBuilder()
            .activity(Activity.builder("d").duration(4).demand("Crane", 2).deadline(6).build())
            .activity(Activity.builder("e").duration(4).demand("Crane", 1).deadline(6).build())
            .build();
    Options.Builder idle = options().method("idle", (project, context) -> {});
    all.add(solved("dated", dated, options()));
    all.add(solved("feasible", Claims.crowded(), options().method("serial:lft")));
    all.add(solved("cross-checked", Claims.crowded(), options().certify(true).crossCheck(true)));
    all.add(solved("derived", HardProjects.jobShop(1, 5, 4, 9), options().certify(true)));
    all.add(solved("infeasible", late, options()));
    all.add(solved("unknown", dated, idle));
    all.add(solved("unknown value", dated, idle.objective(Objective.NPV)));
    all.add(solved("infeasible value", late, options().objective(Objective.NPV)));
    all.add(
        solved(
            "feasible value",
            dated,
            options().objective(Objective.NPV).method("genetic").schedules(50)));
    for (String name : List.of("under-way", "late")) {
      Project project = ProjectFiles.read(NEWER.resolve(name + ".json"));
      all.add(Named.of(name, ResultFiles.read(NEWER.resolve(name + ".result.json"), project)));
    }
    return all.stream();
  }

  private static Options.Builder options() {
    return Options.builder().threads(1).timeLimit(Duration.ofMinutes(5));
  }

  private static Named<Result> solved(String name, Project project, Options.Builder options) {
    return Named.of(name, Pincer.solve(project, options.build()));
  }

  @ParameterizedTest
  @MethodSource("results")
  void everyAlteredClaimIsRejectedOrListed(Result result) throws IOException {
    String json = ResultFiles.toJson(result, "instance");
    List<String> honest = doubts(json, result.project());
    assertThat(honest).allMatch(doubt -> doubt.contains("rests on the word of"));
    List<String> missed = new ArrayList<>();
    for (Value value : values(json)) {
      List<String> unnoticed = new ArrayList<>();
      for (String other : value.alterations()) {
        String altered = json.substring(0, value.from) + other + json.substring(value.to);
        if (honest.containsAll(doubts(altered, result.project()))) {
          unnoticed.add(other);
        }
      }
      int allowed = value.field.matches(MAY_STAY_TRUE) ? value.alterations().size() - 1 : 0;
      // Where there is no schedule, every bound on its value holds.
      boolean vacuous =
          result.objective() == Objective.NPV
              && result.status() == Status.INFEASIBLE
              && value.field.equals("history.bound");
      if (unnoticed.size() > allowed && !vacuous && !ABOUT_THE_RUN.contains(value.field)) {
        missed.add(value.field + " from " + value.text + " to " + unnoticed);
      }
    }
    assertThat(missed).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("results")
  void aFieldAddedToAnyObjectIsListed(Result result) {
    String json = ResultFiles.toJson(result, "instance");
    for (int at = json.indexOf('{'); at >= 0; at = json.indexOf('{', at + 1)) {
      String altered = json.substring(0, at + 1) + "\"gap\": 0," + json.substring(at + 1);
      assertThat(doubts(altered, result.project())).anyMatch(doubt -> doubt.contains("gap'"));
    }
  }

  /** Returns all that is rejected or not confirmed. */
  private static List<String> doubts(String json, Project project) {
    Source source = new Source("r", json.getBytes(StandardCharsets.UTF_8), ReadOptions.defaults());
    try {
      ResultDetails details = ResultDetails.read(source, project, Path.of("r.json"));
      Verdict verdict = Checker.checkRelaxed(details.result());
      return Stream.of(
              verdict.problems(), verdict.unconfirmed(), details.problems(), details.unconfirmed())
          .flatMap(List::stream)
          .toList();
    } catch (InputException e) {
      return List.of(e.getMessage());
    }
  }

  private static List<Value> values(String json) throws IOException {
    List<Value> values = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json.toCharArray())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int from = (int) parser.currentTokenLocation().getCharOffset();
        String field =
            parser.getParsingContext().pathAsPointer().toString().replaceAll("/\\d+", "");
        field = field.replaceFirst("/", "").replace('/', '.');
        if (token.isScalarValue()) {
          parser.finishToken();
          int to =
              token == JsonToken.VALUE_STRING
                  ? (int) parser.currentLocation().getCharOffset()
                  : from + parser.getTextLength();
          values.add(new Value(field, json.substring(from, to), from, to));
        } else if (json.startsWith("[]", from)) {
          values.add(new Value(field, "[]", from, from + 2));
        }
      }
    }
    return values;
  }
}

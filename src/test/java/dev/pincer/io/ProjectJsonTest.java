package dev.pincer.io;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.pincer.io.json.ProjectWriter;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import dev.pincer.testing.MixedProjects;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Format 2 of a project's JSON. */
class ProjectJsonTest {
  static final Path MIXED = ParserFuzzer.DERIVED.resolve("mixed.json");
  private static final LocalDate START = LocalDate.of(2027, 3, 1);

  private static Project read(String text) throws InputException {
    return ProjectFiles.read(
        new Source("p.json", text.getBytes(StandardCharsets.UTF_8), ReadOptions.defaults()),
        "json");
  }

  private static String written(Project project) {
    return new String(ProjectWriter.write(project), StandardCharsets.UTF_8);
  }

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Path.of("models/project.schema.json")));
  }

  private static List<Shift> hours(int from, int to) {
    return List.of(new Shift(LocalTime.of(from, 0), LocalTime.of(to, 0)));
  }

  @Test
  void storedProjectOpensWhole() throws IOException {
    Link wait = Link.of("fit", "dry", Link.Type.FINISH_START, 1).withCalendar("Always");
    Mode.Builder fast = Mode.builder().name("Two fitters").duration(3).demand("Fitter", 2);
    Mode slow = Mode.builder().duration(6).demand("Fitter", 1).build();
    Project expected =
        Project.builder()
            .stepsPerPeriod(2)
            .statusTime(4)
            .calendar(
                WorkCalendar.startingOn(START)
                    .withWeek(Map.of(MONDAY, hours(8, 16), FRIDAY, hours(8, 12)))
                    .withHolidays(List.of(START.plusDays(7)))
                    .withSpecialDays(Map.of(START.plusDays(5), hours(8, 12))))
            .calendar(
                "Always",
                WorkCalendar.startingOn(START)
                    .withWeek(Map.of(MONDAY, hours(0, 0)))
                    .withWorkingDays(EnumSet.allOf(DayOfWeek.class)))
            .resource("Fitter", 2)
            .resource(Resource.of("Dryer", 1).withCalendar("Always"))
            .budget("Money", 900)
            .activity(
                Activity.builder("survey")
                    .duration(1)
                    .use("Money", 50)
                    .actuals(Actuals.finished(2, 3))
                    .build())
            .activity(
                Activity.builder("strip")
                    .duration(3)
                    .demand("Fitter", 1)
                    .actuals(Actuals.begun(3, 2))
                    .build())
            .activity(
                Activity.builder("fit")
                    .modes(List.of(fast.use("Money", 800).cost(7.5).build(), slow))
                    .priority(900)
                    .build())
            .activity(
                Activity.builder("dry")
                    .duration(4)
                    .calendar("Always")
                    .ignoreResourceCalendars(true)
                    .split(1, 2)
                    .partialDemand("Dryer", 1, 2, 4)
                    .build())
            .activity(Activity.builder("bill").asLateAsPossible(true).build())
            .link("strip", "fit")
            .link(wait)
            .maximumLag(Link.of("fit", "dry", wait.type(), 4).withCalendar("Always"))
            .build();
    assertThat(ProjectFiles.read(MIXED)).isEqualTo(expected);
    assertThat(written(expected)).isEqualToNormalizingNewlines(Files.readString(MIXED));
    assertThat(schema().validate(written(expected), InputFormat.JSON)).isEmpty();
  }

  @Test
  void mixedProjectsRoundTripAndFollowTheSchema() throws IOException {
    Schema schema = schema();
    for (int seed = 0; seed < 100; seed++) {
      Project project = MixedProjects.any(seed);
      assertThat(read(written(project))).isEqualTo(project);
      assertThat(schema.validate(written(project), InputFormat.JSON)).isEmpty();
    }
  }

  @Test
  void projectWithNothingNewIsWrittenAsBefore() throws IOException {
    Path stored = ParserFuzzer.FIXTURES.resolve("project.json");
    assertThat(written(ProjectFiles.read(stored))).isEqualTo(Files.readString(stored));
  }

  @Test
  void maximumOnALinkKeepsItsMinimumWhateverFormatIsDeclared() throws InputException {
    Project project =
        read(
            """
            {"format": 1, "activities": [{"id": "a", "duration": 1}, {"id": "b", "duration": 1}],
             "links": [{"from": "a", "to": "b", "maxLag": 2}]}""");
    assertThat(project.links()).containsExactly(Link.of("a", "b"));
    assertThat(project.maximumLags()).containsExactly(Link.of("a", "b", Link.Type.FINISH_START, 2));
    assertThat(written(project)).contains("\"format\": 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "\"priority\": 900 # \"duration\": 2 # line 19: with 'modes', 'duration' belongs in each mode",
        "\"priority\": 900 # \"priority\": 1001 # line 19: the priority of activity fit",
        "\"cost\": 7.5 # \"costs\": 7.5 # line 19: unknown field 'costs'",
        "\"Money\": 50 # \"Cash\": 50 # line 17: activity survey uses the unknown budget Cash",
        "\"actualStart\": 2, # `` # line 17: the field 'actualStart' is missing",
        "`, \"remainingDuration\": 2` # `` # line 18: 'actualStart' needs either",
        "\"amount\": 900} # \"amount\": 9}, {\"id\": \"Money\", \"amount\": 1} # line 14: two budgets",
        "\"maxLag\": 4 # \"lag\": 4 # line 28: unknown field 'lag'",
        "\"id\": \"Always\" # \"id\": \"Ever\" # line 11: there is no calendar 'Always'",
        "08:00-16:00 # 22:00-06:00 # line 5: the shift 22:00-06:00 does not end after",
        "08:00-16:00 # 8 to 4 # line 5: '8 to 4' is not a shift",
        "2027-03-06 # 2027-03-08 # line 5: 2027-03-08 is both a holiday and a special day",
        "\"hours\": { # \"workingDays\": [], \"hours\": { # line 5: these 'hours' name the working days"
      })
  void faultsNameTheirLine(String right, String wrong, String message) throws IOException {
    String text = Files.readString(MIXED).replace(right, wrong);
    assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
  }
}

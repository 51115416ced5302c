package dev.pincer.io.msproject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.Pincer;
import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.NotedProject;
import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small plans as Microsoft Project saves them, each with one thing that planners rely on. */
class LiveCasesTest {
  private static NotedProject read(String name) throws InputException {
    return NotedProject.read(
        Path.of("src/test/resources/dev/pincer/io/msproject", name + ".xml"),
        notes -> ReadOptions.builder().notes(notes).build());
  }

  private static LocalDateTime finish(Result result) {
    return result.project().endOfStep(result.schedule().orElseThrow().makespan() - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "started-early,2027-03-04T17:00",
    "task-before-start,2027-02-16T17:00",
    "manual-summary,2027-04-06T17:00",
    "split-task,2027-03-05T17:00",
    "summary-start-link,2027-03-03T17:00",
    "uneven-days,2027-03-05T17:00",
    "nine-hour-day,2027-03-02T09:00",
    "priority,2027-03-05T17:00"
  })
  void endsWhenItShould(String name, LocalDateTime expected) throws InputException {
    NotedProject read = read(name);
    Result result = Pincer.solve(read.project(), SolvedXml.QUICK);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(finish(result)).isEqualTo(expected);
    assertThat(read.notes()).noneMatch(note -> note.matches(".*(not honoured|shorter plan).*"));
  }

  @ParameterizedTest
  @CsvSource({"late-deadline,2027-03-05T17:00,1,DEADLINE", "200-percent,2027-03-03T17:00,0,Roofer"})
  void hasAPlanOnlyWhenRelaxed(String name, LocalDateTime expected, int lateness, String broken)
      throws InputException {
    Project project = read(name).project();
    assertThat(Pincer.solve(project, SolvedXml.QUICK).status()).isEqualTo(Status.INFEASIBLE);
    Result result = Pincer.solve(project, SolvedXml.QUICK.toBuilder().relax(true).build());
    assertThat(finish(result)).isEqualTo(expected);
    assertThat(result.lateness()).isEqualTo(lateness);
    assertThat(result.relaxed()).singleElement().asString().contains(broken);
  }

  @Test
  void theHigherPriorityGoesFirst() throws InputException {
    Schedule schedule =
        Pincer.solve(read("priority").project(), SolvedXml.QUICK).schedule().orElseThrow();
    assertThat(schedule.starts()).containsExactly(2, 0);
  }

  @Test
  void theOldPlanTravelsBesideTheProject() throws InputException {
    OldPlan old = read("manual-summary").oldPlan();
    assertThat(old.summaries())
        .containsExactly(new OldPlan.SummaryRow("1", "Fit-out", 0, List.of("2")));
    assertThat(old.starts()).containsEntry("2", LocalDateTime.of(2027, 4, 5, 8, 0));
    assertThat(old.finish()).contains(LocalDateTime.of(2027, 4, 6, 17, 0));
    assertThat(old.xml().orElseThrow().uids()).isEqualTo(Map.of("1", 1, "2", 2));
  }

  @Test
  void theStatusDateOptionHoldsInJsonToo(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.json");
    ProjectFiles.write(read("late-deadline").project(), file);
    assertThat(Files.readString(file)).doesNotContain("status");
    ReadOptions.Builder options = ReadOptions.builder().statusDate(LocalDate.of(2027, 3, 8));
    assertThat(ProjectFiles.read(file, options.build()).statusTime()).isEqualTo(5);
    options.statusDate(LocalDateTime.of(2027, 3, 8, 9, 0));
    assertThat(ProjectFiles.read(file, options.build()).statusTime()).isEqualTo(6);
  }
}

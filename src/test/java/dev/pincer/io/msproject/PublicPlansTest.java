package dev.pincer.io.msproject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.Pincer;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.NotedProject;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With resources to spare, a plan must be the one that Microsoft Project saved. */
class PublicPlansTest {
  private static final int PLENTY = 1_000_000;

  @Test
  void everyTaskEndsAsSaved() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(SharedData.path("plans/mpxj"))) {
      files = all.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
    }
    List<String> misses = new ArrayList<>();
    for (Path file : files) {
      NotedProject read =
          NotedProject.read(file, notes -> ReadOptions.builder().notes(notes).build());
      Project project = read.oldPlan().withClockHours(lifted(read.project()));
      Schedule schedule = Pincer.solve(project, SolvedXml.QUICK).schedule().orElseThrow();
      assertThat(project.endOfStep(schedule.makespan() - 1))
          .as("%s %s", file, read.notes())
          .isEqualTo(read.oldPlan().finish().orElseThrow());
      for (int index = 0; index < project.activities().size(); index++) {
        String id = project.activities().get(index).id();
        LocalDateTime saved = read.oldPlan().finishes().get(id);
        if (project.stepsBefore(saved) != schedule.finish(index)) {
          misses.add(file.getFileName() + " " + id);
        }
      }
    }
    assertThat(files).hasSizeGreaterThan(50);
    // Its finish is tied to a morning, which the night shift's steps part from the evening before.
    assertThat(misses).containsExactly("sample.xml 19");
  }

  private static Project lifted(Project project) {
    Project.Builder lifted = project.toBuilder();
    for (Resource resource : project.resources()) {
      Resource ample = Resource.of(resource.id(), PLENTY);
      lifted.replace(resource.calendar().map(ample::withCalendar).orElse(ample));
    }
    return lifted.build();
  }
}

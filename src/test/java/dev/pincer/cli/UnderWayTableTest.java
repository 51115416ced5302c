package dev.pincer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a planner is told about a table with progress. */
class UnderWayTableTest {
  @TempDir private Path folder;

  private Outcome solve(String table) throws IOException {
    return Outcome.run("solve", Files.writeString(folder.resolve("plan.csv"), table));
  }

  @Test
  void begunTasksKeepTheirStartsWithoutAStartDate() throws IOException {
    Outcome outcome =
        solve(
            """
            Task,Duration,Predecessors,% complete,Start
            Dig,4,,100%,2027-03-01
            Pour,4,Dig,25%,2027-03-05
            Cure,2,Pour,0%,2027-03-11
            """);
    assertThat(outcome.out())
        .containsPattern("Pour .* 2027-03-05 +2027-03-10")
        .containsPattern("Finish date +2027-03-12");
  }

  @Test
  void oneTasksWorkOnASaturdayIsNotAnothers() throws IOException {
    Outcome outcome =
        solve(
            """
            Task,Duration,% complete,Actual start,Actual finish
            Dig,3,100%,2027-03-05,
            Tidy,1,100%,2027-03-06,2027-03-06

            Setting,Value
            Status date,2027-03-15
            """);
    assertThat(outcome.out())
        .containsPattern("Dig .* 2027-03-05 +2027-03-09")
        .containsPattern("Tidy .* 2027-03-06 +2027-03-06");
  }

  @ParameterizedTest
  @CsvSource({"Pat, Pat", "Pat;Sam, Pat and Sam", "Al, of the project"})
  void aConflictNamesTheCalendarsOfASplitTask(String people, String calendar) throws IOException {
    Outcome outcome =
        solve(
            """
            Task,Duration,Resources,Deadline,Splits
            Paint,4,%s,2027-03-04,1d after 2d
            Sweep,1,Pat;Sam,,

            Resource,Capacity,Days off
            Al,1,
            Pat,1,2027-03-04
            Sam,1,2027-03-05

            Setting,Value
            Start date,2027-03-01
            """
                .formatted(people));
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.out()).contains("lasts 2 on calendar " + calendar);
  }
}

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

/** Tables are read, and answered, in the words and units that a planner uses. */
class PlannersWordsTest {
  @TempDir private Path folder;

  private String solve(String table, String option) throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), table);
    return Outcome.run("solve", plan, "--start-date", "2027-03-01", option).out();
  }

  @ParameterizedTest
  @CsvSource({
    "Mon/Wed/Fri, 2027-03-05",
    "Mon & Thu, 2027-03-08",
    "weekends, 2027-03-13",
    "Weekdays 8-12, 2027-03-08"
  })
  void weeks(String week, String finish) throws IOException {
    String table = "Task,Duration,Resources\nPaint,3,Al\n\nResource,Capacity,Calendar\nAl,1,";
    assertThat(solve(table + week, "--quiet")).containsPattern("Finish date +" + finish);
  }

  @Test
  void furtherHeadings() throws IOException {
    String table =
        """
        ID,Duration,Predecessors,Maximum wait,Date started,Date completed
        1,1,,,2027-03-02,2027-03-04
        2,1,1,2,,
        """;
    assertThat(solve(table, "--quiet"))
        .contains("1 maximum lag")
        .containsPattern("2027-03-02 +2027-03-04 +done");
  }

  @Test
  void aBudgetWithCentsIsShownInWholeUnits() throws IOException {
    assertThat(solve("Task,Duration,Cost\nPaint,3,400.25\n\nBudget,Limit\nCost,1000\n", "--quiet"))
        .containsPattern("Cost +1000 +400.25 +599.75");
  }

  @Test
  void oneFewerOfHalfAPersonIsNobody() throws IOException {
    String table = "Task,Duration,Resources\nPaint,3,Bo[50%]\n\nResource,Capacity\nBo,50%\n";
    assertThat(solve(table, "--what-if")).contains("; one fewer leaves no schedule");
  }

  @Test
  void aDeadlineBeforeAllWorkIsNotTheEndOfTheFirstDay() throws IOException {
    assertThat(solve("Task,Duration,Deadline\nPaint,1,2027-02-26\n", "--relax"))
        .contains("1 working day late: its deadline is the beginning of 2027-03-01");
  }
}

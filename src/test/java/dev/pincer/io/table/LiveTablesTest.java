package dev.pincer.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.io.InputException;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small plans with calendars and the dates that a planner expects of them, all in March 2027. */
class LiveTablesTest {
  private static final String START = "~~Setting,Value~Start date,2027-03-01";

  private static Schedule solve(String text) throws InputException {
    Project project = new TableFiles().read((text + START).replace('~', '\n'));
    Result result = Pincer.solve(project, Options.builder().threads(1).build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.schedule().orElseThrow();
  }

  private static LocalDateTime finish(Schedule schedule, String id) {
    return schedule.project().endOfStep(schedule.finish(id) - 1);
  }

  @Test
  void concreteCuresOverTheWeekend() throws InputException {
    Schedule plan =
        solve("ID,Task,Duration,Predecessors~1,Pour the slab,4,~2,Strip the forms,1,1FS+4 edays");
    assertThat(finish(plan, "2")).isEqualTo("2027-03-09T17:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      From,To~Painter,1,,~Painter,0,2027-03-02,2027-03-02 | 2027-03-09T17:00
      Days off~Painter,1,2027-03-02                       | 2027-03-08T17:00
      Calendar~Painter,1,Own~~Calendar,Days off~Own,2 March | 2027-03-08T17:00
      """)
  void aTaskAvoidsNoCapacityButPausesForADayOff(String painter, String finish)
      throws InputException {
    Schedule plan =
        solve(
            "ID,Task,Duration,Resources~1,Varnish the hull,5,Painter~~Resource,Capacity,"
                + painter);
    assertThat(finish(plan, "1")).isEqualTo(finish);
  }

  @Test
  void aSundayNeedsACalendarThatWorksOnIt() throws InputException {
    String text =
        "ID,Task,Duration,Predecessors,Fixed start,Calendar~1,Rehearse,5,,,"
            + "~2,Switch over,1,1,2027-03-07,7 days~3,Review,1,2,,";
    Schedule plan = solve(text);
    assertThat(finish(plan, "2")).isEqualTo("2027-03-07T17:00");
    assertThat(finish(plan, "3")).isEqualTo("2027-03-08T17:00");
    assertThatThrownBy(() -> solve(text.replace("7 days", "")))
        .hasMessageContainingAll("line 3", "not a working day", "calendar");
  }

  @Test
  void aDeliveryComesAsLateAsPossible() throws InputException {
    Schedule plan =
        solve(
            "ID,Task,Duration,Predecessors,Constraint type~1,Build the plinth,10,,"
                + "~2,Statue arrives,0,,As Late As Possible~3,Mount,2,1;2FS+1d,");
    assertThat(finish(plan, "2")).isEqualTo("2027-03-11T17:00");
    assertThat(finish(plan, "3")).isEqualTo("2027-03-16T17:00");
  }

  @Test
  void shortTasksEndAtAClockTime() throws InputException {
    Schedule plan =
        solve(
            "ID,Task,Duration,Resources~1,Stocktake,3h,Clerk;Storekeeper~2,Phone the bank,30 min,Clerk"
                + "~~Resource,Capacity~Clerk,1~Storekeeper,1");
    assertThat(plan.project().endOfStep(plan.makespan() - 1)).isEqualTo("2027-03-01T11:30");
  }
}

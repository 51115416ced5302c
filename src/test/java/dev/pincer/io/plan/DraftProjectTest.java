package dev.pincer.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.Source;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What both readers rely on and Microsoft Project XML cannot say. */
class DraftProjectTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
  private static final WorkCalendar WEEK = WorkCalendar.startingOn(MONDAY);

  private final List<String> notes = new ArrayList<>();
  private final DraftProject plan =
      new DraftProject(
          new Source("plan", new byte[0], ReadOptions.builder().notes(notes::add).build()));

  private Task task(String id, int days) throws InputException {
    Task task = plan.addTask(id, id, 1);
    task.duration = Fraction.of(days);
    return task;
  }

  @Test
  void onlyABudgetThatIsUsedInFractionsIsScaled() throws InputException {
    PlanBudget money = plan.addBudget("Money", 1);
    money.amount = Fraction.of(10_010, 100);
    PlanBudget steel = plan.addBudget("Steel", 1);
    steel.amount = Fraction.of(15, 2);
    Task task = task("a", 3);
    task.uses.put(money, Fraction.of(49, 4));
    TaskMode slow = task.addMode(2);
    slow.duration = Fraction.of(6);
    slow.uses.put(steel, Fraction.of(7));
    Project project = plan.toProject();
    assertThat(project.budgets()).isEqualTo(Map.of("Money (1/4 units)", 400, "Steel", 7));
    assertThat(project.activities().get(0).modes())
        .extracting(Mode::uses)
        .containsExactly(Map.of("Money (1/4 units)", 49), Map.of("Steel", 7));
    assertThat(notes).singleElement().asString().endsWith("'Money (1/4 units)'");
  }

  @Test
  void aMaximumLagToASummarysFinishBindsEachOfItsTasks() throws InputException {
    Task delivery = task("delivery", 0);
    Task summary = task("pour", 0);
    plan.nest(task("a", 1), summary);
    plan.nest(task("b", 1), summary);
    plan.link(
        new Dependency(delivery, summary, Link.Type.FINISH_FINISH, Fraction.of(2), 1).asMaximum());
    assertThat(plan.toProject().maximumLags())
        .extracting(Link::successor)
        .containsExactly("a", "b");
  }

  @Test
  void wholeElapsedDaysStayWholeSteps() throws InputException {
    plan.useCalendar(WEEK);
    task("cure", 9).elapsed = true;
    Project project = plan.toProject();
    assertThat(project.stepsPerPeriod()).isOne();
    assertThat(project.endOfStep(8).toLocalDate()).isEqualTo(MONDAY.plusDays(8));
  }

  @Test
  void aTaskIsFixedToASundayOnlyIfItWorksThen() throws InputException {
    plan.useCalendar(WEEK);
    Task task = task("a", 1);
    plan.constrain(task, Task.Constraint.MUST_START_ON, Moment.startOf(MONDAY.plusDays(6)));
    assertThatThrownBy(plan::toProject).hasMessageContaining("not a working day");
    task.calendar =
        plan.furtherCalendar("Always", WEEK.withWorkingDays(EnumSet.allOf(DayOfWeek.class)));
    plan.constrain(task("b", 1), Task.Constraint.START_NO_EARLIER_THAN, Fraction.of(5));
    Project project = plan.toProject();
    assertThat(project.activities().get(0).fixedStart()).hasValue(6);
    assertThat(project.activities().get(1).release()).isEqualTo(7);
  }

  @Test
  void workBeforeTheStartMovesEveryOtherTime() throws InputException {
    plan.useCalendar(WEEK);
    Task early = task("early", 4);
    early.progress.actualStart = Moment.startOf(MONDAY.minusDays(4));
    early.progress.complete = Fraction.of(1, 4);
    plan.constrain(task("later", 1), Task.Constraint.FINISH_NO_LATER_THAN, Fraction.of(3));
    Supply crew = plan.addSupply("Crew", 1);
    crew.capacity = Fraction.ONE;
    plan.change(crew, Fraction.ONE, Fraction.of(2), Fraction.ZERO, 1);
    plan.status = Moment.startOf(MONDAY.plusDays(1));
    Project project = plan.toProject();
    assertThat(project.calendar()).contains(WEEK.withStartDate(MONDAY.minusDays(4)));
    assertThat(project.activities().get(0).actuals()).contains(Actuals.begun(0, 3));
    assertThat(project.activities().get(1).release()).isEqualTo(2);
    assertThat(project.activities().get(1).deadline()).hasValue(5);
    assertThat(project.resources().get(0).capacityAt(3)).isZero();
    assertThat(project.statusTime()).isEqualTo(3);
  }

  @Test
  void whatCannotBeSaidIsRefused() throws InputException {
    Task task = task("a", 1);
    task.elapsed = true;
    assertThatThrownBy(plan::toProject).hasMessageContaining("--start-date");
    task.elapsed = false;
    task.addMode(2).duration = Fraction.of(2);
    plan.constrain(task, Task.Constraint.MUST_FINISH_ON, Fraction.of(4));
    assertThatThrownBy(plan::toProject).hasMessageContaining("modes of different durations");
  }
}

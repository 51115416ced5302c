package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Contract;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Stage;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Limits;
import dev.pincer.model.time.Hours;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Builds a plan's project, in the coarsest units in which its times and shares are whole. */
final class WholeNumbers {
  private final DraftProject plan;
  private final Outline outline;
  private final PlanTimes times;
  private final List<Outline.Joined> links;
  private final Quantities quantities;
  private int line;

  WholeNumbers(DraftProject plan, Outline outline) throws InputException {
    this.plan = plan;
    this.outline = outline;
    List<Task> activities =
        plan.tasks.stream().filter(task -> task.active && !task.isSummary()).toList();
    times = PlanTimes.of(plan, activities);
    links = outline.links(times.axis.isUniform());
    new SummaryResources(plan, outline, times).keepApart(links);
    if (times.steps() > 1) {
      plan.notes.add(
          "times are counted in steps of 1/" + times.steps() + " day, so that nothing is rounded");
    }
    quantities = new Quantities(plan, activities, times);
  }

  /** Returns the project's calendar with its real hours. */
  Optional<WorkCalendar> calendar() {
    return times.calendar();
  }

  Project withRealHours(Project project) {
    return calendar().equals(project.calendar())
        ? project
        : project.toBuilder().calendar(calendar().orElseThrow()).build();
  }

  Project toProject() throws InputException {
    try {
      Project.Builder project = Project.builder().stepsPerPeriod((int) times.steps());
      plan.supplies.forEach(supply -> project.resource(toResource(supply)));
      for (PlanBudget budget : plan.budgets) {
        line = budget.line;
        project.budget(
            quantities.idOf(budget),
            quantities.units(budget, Objects.requireNonNull(budget.amount)));
      }
      tellEarlyTasks();
      times.tasks.forEach(task -> project.activity(toActivity(task)));
      links.forEach(link -> addLink(link, project));
      line = 0;
      if (!plan.payments.isEmpty()) {
        project.contract(toContract());
      }
      if (times.status != null) {
        project.statusTime(times.step(times.status));
      }
      times.calendar().map(this::withoutIdleHours).ifPresent(project::calendar);
      times.axis.calendars().ifPresent(used -> used.further().forEach(project::calendar));
      return ManualTasks.pin(project.build(), plan);
    } catch (InvalidProjectException e) {
      int at = e.activityId().map(plan.tasksById::get).map(task -> task.line).orElse(line);
      throw plan.source.error(at, String.valueOf(e.getMessage()));
    } catch (ArithmeticException e) {
      throw plan.source.error(
          line,
          "a time is above the limit of "
              + Limits.HORIZON
              + " steps, or a quantity above that of "
              + Limits.QUANTITY);
    }
  }

  private void tellEarlyTasks() {
    for (TaskTimes task : times.tasks) {
      if (task.first().signum() < 0) {
        plan.notes.add(
            "the plan is counted from "
                + times.calendar().orElseThrow().startDate()
                + ", for the dates before the project's start of",
            task.task.name);
      }
    }
  }

  /** In a plan of whole and equal days the hours never show, and older versions can read it. */
  private WorkCalendar withoutIdleHours(WorkCalendar calendar) {
    boolean equalDays =
        calendar.specialDays().isEmpty()
            && Hours.of(calendar).minutesPerWeek()
                == calendar.workingDays().size() * calendar.minutesPerPeriod();
    if (plan.keepsHours || times.steps() > 1 || !times.axis.isUniform() || !equalDays) {
      return calendar;
    }
    return WorkCalendar.startingOn(calendar.startDate())
        .withWorkingDays(calendar.workingDays())
        .withHolidays(calendar.holidays());
  }

  private Optional<String> calendarOf(Object user) {
    return times.axis.calendars().flatMap(used -> used.idOf(user));
  }

  private Resource toResource(Supply supply) {
    Resource resource =
        times
            .timelineOf(supply)
            .toResource(
                quantities.idOf(supply),
                Objects.requireNonNull(supply.capacity),
                amount ->
                    quantities.units(supply, amount.minus(supply.reserved).max(Fraction.ZERO)),
                times.steps());
    return calendarOf(supply).map(resource::withCalendar).orElse(resource);
  }

  private void addLink(Outline.Joined joined, Project.Builder project) {
    Dependency stated = joined.stated();
    line = stated.line();
    Link plain =
        Link.of(
            joined.from().id,
            joined.to().id,
            stated.type(),
            times.length(stated.lag(), stated.elapsed()));
    Link link = calendarOf(stated).map(plain::withCalendar).orElse(plain);
    if (stated.maximum()) {
      project.maximumLag(link);
    } else {
      project.link(link);
    }
  }

  private Activity toActivity(TaskTimes own) {
    Task task = own.task;
    List<Mode> modes = new ArrayList<>();
    task.modes.forEach(mode -> modes.add(toMode(mode)));
    line = task.line;
    Activity.Builder activity =
        Activity.builder(task.id)
            .name(task.name)
            .modes(modes)
            .priority(task.priority)
            .asLateAsPossible(task.asLateAsPossible)
            .datedAtEndOfWork(own.isDatedAtEndOfWork());
    Optional.ofNullable(own.release).map(times::step).ifPresent(activity::release);
    Optional.ofNullable(own.deadline).map(times::step).ifPresent(activity::deadline);
    Optional.ofNullable(own.fixedStart).map(times::step).ifPresent(activity::fixedStart);
    own.recorded.map(this::toActuals).ifPresent(activity::actuals);
    calendarOf(task).ifPresent(activity::calendar);
    activity.ignoreResourceCalendars(
        times.axis.calendars().filter(used -> used.ignoresResources(task)).isPresent());
    for (Task.Gap gap : times.splitsOf(task)) {
      activity.split(times.length(gap.after(), false), times.length(gap.length(), false));
    }
    for (Task.Stint stint : task.partialDemands) {
      activity.partialDemand(
          quantities.idOf(stint.supply()),
          quantities.units(stint.supply(), stint.amount()),
          times.length(stint.from(), task.elapsed),
          times.length(stint.to(), task.elapsed));
    }
    return activity.build();
  }

  private Actuals toActuals(Recorded past) {
    int start = times.step(past.start());
    return past.finish()
        .map(finish -> Actuals.finished(start, times.step(finish)))
        .orElseGet(() -> Actuals.begun(start, times.length(past.remaining(), false)));
  }

  private Mode toMode(TaskMode mode) {
    line = mode.line;
    Mode.Builder built =
        Mode.builder()
            .name(mode.modeName)
            .duration(times.length(mode.length(), mode.elapsed))
            .cost(mode.cost);
    mode.demands.forEach(
        (supply, amount) ->
            built.demand(quantities.idOf(supply), quantities.units(supply, amount)));
    mode.uses.forEach(
        (budget, amount) -> built.use(quantities.idOf(budget), quantities.units(budget, amount)));
    return built.build();
  }

  private Contract toContract() throws InputException {
    Contract.Builder contract = Contract.builder().discountRate(plan.discountRate);
    for (DraftProject.Payment payment : plan.payments) {
      Stage.Builder stage =
          Stage.builder(payment.id())
              .deadline(times.step(times.axis.position(payment.deadline(), true)))
              .payment(payment.amount())
              .penalty(payment.penalty());
      payment
          .tasks()
          .forEach(task -> outline.leaves(task).forEach(leaf -> stage.activity(leaf.id)));
      contract.stage(stage.build());
    }
    times.horizon().map(times::step).ifPresent(contract::horizon);
    return contract.build();
  }
}

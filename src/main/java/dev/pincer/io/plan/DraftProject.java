package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.io.support.OldPlan;
import dev.pincer.io.support.Source;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Limits;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What a reader has found so far. {@link #toProject()} completes it from the options. */
public final class DraftProject {
  private static final int USUAL_MINUTES = 480;
  private static final int DEEPEST = 50;

  public final Source source;
  public final Notes notes = new Notes();
  public double discountRate;
  public @Nullable Fraction horizon;

  /** Takes the place of {@link #horizon}. */
  public @Nullable Moment horizonMoment;

  /** When the project starts, if that is later than the beginning of its first day. */
  public @Nullable Moment start;

  /** The file's status date, before which nothing new starts. The options override it. */
  public @Nullable Moment status;

  /** Whether the file's dates have times of day, so that elapsed durations must keep them. */
  public boolean hasTimesOfDay;

  /** Whether the calendar keeps its hours even in a plan of whole and equal days. */
  public boolean keepsHours = true;

  public OldPlan.@Nullable Xml xml;

  /** The steps per period that the file asks for; its times may need a multiple. */
  public int leastSteps = 1;

  final List<Task> tasks = new ArrayList<>();
  final List<Dependency> dependencies = new ArrayList<>();
  final List<Supply> supplies = new ArrayList<>();
  final List<PlanBudget> budgets = new ArrayList<>();
  final List<Payment> payments = new ArrayList<>();
  final Map<String, Task> tasksById = new HashMap<>();
  @Nullable WorkCalendar calendar;
  private final Names<Supply> supplyNames = new Names<>();
  private final Names<PlanBudget> budgetNames = new Names<>();
  private final Names<Integer> givenCapacities = new Names<>();
  private @Nullable WorkCalendar givenCalendar;
  private @Nullable WorkClock clock;
  private int changes;

  /** A stage of the contract, and the tasks that have been put in it. */
  public record Payment(
      String id, Moment deadline, double amount, double penalty, List<Task> tasks) {
    public Payment(String id, Fraction deadline, double amount, double penalty, List<Task> tasks) {
      this(id, Moment.after(deadline), amount, penalty, tasks);
    }
  }

  public DraftProject(Source source) {
    this.source = source;
    source
        .options()
        .capacities()
        .forEach((name, capacity) -> givenCapacities.add(Spelling.clean(name), capacity));
  }

  /** Sets the calendar from what the file says, where the options do not say otherwise. */
  public Optional<WorkCalendar> useCalendar(
      Optional<LocalDate> start, Optional<Set<DayOfWeek>> week, Collection<LocalDate> holidays)
      throws InputException {
    try {
      GivenOptions.saved(source.options(), start, week, holidays).ifPresent(this::setCalendar);
    } catch (InvalidProjectException e) {
      throw source.error(0, String.valueOf(e.getMessage()));
    }
    return Optional.ofNullable(calendar);
  }

  /** Sets a calendar that may have hours of its own, and returns it with the options applied. */
  public WorkCalendar useCalendar(WorkCalendar saved) throws InputException {
    try {
      return setCalendar(saved);
    } catch (InvalidProjectException e) {
      throw source.error(0, String.valueOf(e.getMessage()));
    }
  }

  private WorkCalendar setCalendar(WorkCalendar saved) {
    WorkCalendar changed = GivenOptions.own(source.options(), saved);
    givenCalendar = saved;
    calendar = changed;
    clock = new WorkClock(changed);
    return changed;
  }

  /** Applies the options to a further calendar. Set the project's own first. */
  public PlanCalendar furtherCalendar(String name, WorkCalendar saved) {
    return new PlanCalendar(
        name,
        givenCalendar == null
            ? saved
            : GivenOptions.further(source.options(), saved, givenCalendar));
  }

  /** Returns the periods of the project's own calendar from its start; negative before that. */
  public Fraction periodsUntil(Moment moment) {
    LocalDateTime time = moment.time();
    if (time == null || calendar == null || clock == null) {
      return moment.offset();
    }
    return Fraction.of(
        clock.between(calendar.startDate().atStartOfDay(), time), 60L * minutesPerPeriod());
  }

  /** Dates a moment of a plan that has a calendar. A finish lies before a break, a start after. */
  LocalDateTime timeOf(Moment moment, boolean finish) {
    LocalDateTime time = moment.time();
    if (time != null) {
      return time;
    }
    WorkClock own = Objects.requireNonNull(clock);
    LocalDateTime first = Objects.requireNonNull(calendar).startDate().atStartOfDay();
    long seconds = moment.offset().times(Fraction.of(60L * minutesPerPeriod())).ceiling();
    return finish && seconds > 0 ? own.finishAfter(first, seconds) : own.startAfter(first, seconds);
  }

  int minutesPerPeriod() {
    return calendar == null ? USUAL_MINUTES : calendar.minutesPerPeriod();
  }

  @Nullable Moment statusMoment() {
    return source.options().statusDate().map(Moment::at).orElse(status);
  }

  public Task addTask(String id, String name, int line) throws InputException {
    Task task = new Task(id, name, line);
    Task other = tasksById.putIfAbsent(id, task);
    if (other != null) {
      throw source.error(
          line, "the id " + Source.quote(id) + " is already used on line " + other.line);
    }
    requireAtMost(tasks.size() + 1, Limits.ACTIVITIES, "tasks", line);
    tasks.add(task);
    return task;
  }

  /** Puts a task below a summary. Do this before adding constraints. */
  public void nest(Task task, Task summary) {
    task.parent = summary;
    summary.children.add(task);
  }

  /** Puts every task that has no summary below one for the whole project. */
  public void nestAllBelow(Task project) {
    tasks.stream()
        .filter(task -> task.parent == null && !task.equals(project))
        .forEach(task -> nest(task, project));
  }

  /** Puts each task below the last one before it that has a lower level. */
  public void nestByLevel(ToIntFunction<Task> level) {
    Deque<Task> open = new ArrayDeque<>();
    for (Task task : tasks) {
      while (!open.isEmpty() && level.applyAsInt(open.element()) >= level.applyAsInt(task)) {
        open.pop();
      }
      if (!open.isEmpty()) {
        nest(task, open.element());
      }
      open.push(task);
    }
  }

  /** Returns the summaries above a task, from the nearest up. */
  public List<Task> summariesOf(Task task) throws InputException {
    List<Task> summaries = new ArrayList<>();
    for (Task above = task.parent; above != null; above = above.parent) {
      summaries.add(above);
      if (summaries.size() > DEEPEST) {
        throw source.error(
            task.line,
            task + " is its own parent, or is nested beyond the limit of " + DEEPEST + " levels");
      }
    }
    return summaries;
  }

  /** Adds a constraint at some periods after the project's start. */
  public void constrain(Task task, Task.Constraint constraint, Fraction time)
      throws InputException {
    constrain(task, constraint, Moment.after(time));
  }

  /**
   * Adds a constraint. One that fixes a task before the project's start puts it there; one that
   * only holds it back does not, unless it has {@link Task#mayStartFrom}.
   */
  public void constrain(Task task, Task.Constraint constraint, Moment time) throws InputException {
    if (!constraint.hasTime()) {
      task.asLateAsPossible = constraint == Task.Constraint.AS_LATE_AS_POSSIBLE;
      return;
    }
    if (task.isSummary()
        && constraint != Task.Constraint.START_NO_EARLIER_THAN
        && constraint != Task.Constraint.FINISH_NO_LATER_THAN) {
      throw source.error(
          task.line,
          "summary "
              + task
              + " can have only a release time or a deadline; move its constraint to a task");
    }
    task.limits.add(new Task.DateLimit(constraint, time));
  }

  public void link(Dependency dependency) throws InputException {
    requireAtMost(dependencies.size() + 1, Limits.LINKS, "links", dependency.line());
    dependencies.add(dependency);
  }

  public void addPayment(Payment payment) {
    payments.add(payment);
  }

  public Supply addSupply(String name, int line) throws InputException {
    requireAtMost(supplies.size() + 1, Limits.RESOURCES, "resources", line);
    Supply supply = new Supply(name);
    supplies.add(supply);
    supplyNames.add(name, supply);
    return supply;
  }

  public PlanBudget addBudget(String name, int line) throws InputException {
    requireAtMost(budgets.size() + 1, Limits.RESOURCES, "budgets", line);
    PlanBudget budget = new PlanBudget(name, line);
    budgets.add(budget);
    budgetNames.add(name, budget);
    return budget;
  }

  /** Returns the budgets that have been added, by name. */
  public Names<PlanBudget> budgetNames() {
    return budgetNames;
  }

  public List<Supply> supplies() {
    return Collections.unmodifiableList(supplies);
  }

  /** Returns the resources that have been added, by name. */
  public Names<Supply> supplyNames() {
    return supplyNames;
  }

  /** Tells whether the file so far or the options name a resource. */
  public boolean knowsSupply(String name) {
    return supplyNames.has(name) || givenCapacities.has(name);
  }

  /** Tells whether a resource has a capacity from neither the file nor the options. */
  public boolean lacksCapacities() {
    return supplies.stream()
        .anyMatch(supply -> supply.capacity == null && !givenCapacities.has(supply.name));
  }

  /** Changes a capacity for a while, or for good if the end is null. */
  public void change(Supply supply, Fraction from, @Nullable Fraction to, Fraction amount, int line)
      throws InputException {
    change(supply, Moment.after(from), to == null ? null : Moment.after(to), amount, line);
  }

  /** Changes a capacity from one moment to another, or for good if the end is null. */
  public void change(Supply supply, Moment from, @Nullable Moment to, Fraction amount, int line)
      throws InputException {
    requireAtMost(++changes, Limits.CAPACITY_CHANGES, "capacity changes", line);
    supply.changes.add(new Supply.Change(from, to, amount));
    supply.soFar.change(periodsUntil(from), to == null ? null : periodsUntil(to), amount);
  }

  private void requireAtMost(int count, int limit, String what, int line) throws InputException {
    if (count > limit) {
      throw source.error(line, "the number of " + what + " is above the limit of " + limit);
    }
  }

  /** Builds the project and tells the notes. */
  public Project toProject() throws InputException {
    return toProject(null);
  }

  /** The same, with a review that sees the project with its real hours and may add notes. */
  public Project toProject(@Nullable Consumer<Project> review) throws InputException {
    Outline outline = complete();
    WholeNumbers numbers = new WholeNumbers(this, outline);
    Project project = numbers.toProject();
    if (review != null) {
      review.accept(numbers.withRealHours(project));
    }
    notes.tell(source);
    if (source.options().notes() instanceof OldPlan.Listener listener) {
      listener.oldPlan(OldPlans.of(this, outline, numbers.calendar()));
    }
    return project;
  }

  /** Builds the project with its real hours, and tells nothing. A draft is built only once. */
  public Project toTrialProject() throws InputException {
    WholeNumbers numbers = new WholeNumbers(this, complete());
    return numbers.withRealHours(numbers.toProject());
  }

  private Outline complete() throws InputException {
    if (tasks.isEmpty()) {
      throw source.error(0, "the file has no tasks");
    }
    Capacities.complete(this);
    return new Outline(this);
  }
}

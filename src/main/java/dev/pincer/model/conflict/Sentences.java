package dev.pincer.model.conflict;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.network.Periods;
import dev.pincer.model.time.ProjectTimes;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The words for each kind of constraint. Times are in periods, with dates where there are any. */
public final class Sentences {
  private static final int LONGEST_CYCLE_SHOWN = 30;

  private final Project project;
  private final ProjectTimes times;

  Sentences(Project project) {
    this.project = project;
    times = new ProjectTimes(project);
  }

  /**
   * Returns what a conflict comes to, where a figure says it.
   *
   * @param part the conflict as a {@link Subproject}
   */
  public static Optional<String> headline(Project part) {
    return LagCycle.of(part).map(cycle -> tooLong(part, cycle)).or(() -> overspent(part));
  }

  private static String tooLong(Project part, LagCycle cycle) {
    List<String> ids = cycle.activities();
    return "this cycle of lags is too long by "
        + Periods.format(part, cycle.excess())
        + (ids.size() > LONGEST_CYCLE_SHOWN
            ? ""
            : ": " + String.join(" -> ", ids) + " -> " + ids.get(0));
  }

  private static Optional<String> overspent(Project part) {
    long least = LeastUse.ofLastBudget(part).orElse(Long.MAX_VALUE);
    if (least == Long.MAX_VALUE || least <= LeastUse.lastAmount(part)) {
      return Optional.empty();
    }
    List<String> others = new ArrayList<>(part.budgets().keySet());
    String needs = " uses at least " + least + " of budget " + others.remove(others.size() - 1);
    return Optional.of(
        switch (others.size()) {
          case 0 -> "this budget cannot hold: the work" + needs;
          case 1 ->
              "these two budgets cannot both hold: any choice of modes within budget "
                  + others.get(0)
                  + needs;
          default ->
              "these budgets cannot all hold: any choice of modes within budgets "
                  + listed(others, " and ")
                  + needs;
        });
  }

  /** Says that an activity of one mode needs more of a resource than there ever is. */
  public static String excess(Activity activity, Resource resource) {
    return label(activity) + excess(activity.modes().get(0), resource);
  }

  private static String excess(Mode mode, Resource resource) {
    return " needs "
        + mode.demand(resource.id())
        + " of resource "
        + resource.id()
        + ", whose capacity is "
        + resource.peakCapacity();
  }

  static String misfit(Activity activity, int position, Resource resource) {
    return label(activity)
        + " cannot use "
        + modeLabel(activity, position)
        + ", which"
        + excess(activity.modes().get(position), resource);
  }

  /** Takes, for each mode, a resource of which it needs too much. */
  static String noModeFits(Activity activity, List<Resource> scarce) {
    return IntStream.range(0, scarce.size())
        .mapToObj(i -> modeLabel(activity, i) + excess(activity.modes().get(i), scarce.get(i)))
        .collect(Collectors.joining("; ", "no mode of " + label(activity) + " fits: ", ""));
  }

  static String budget(String id, int amount) {
    return "all activities together may use at most " + amount + " of budget " + id;
  }

  String horizon(int step) {
    return "all work must finish by the horizon of " + end(step);
  }

  String capacity(Resource resource) {
    StringBuilder text =
        new StringBuilder(
            "resource " + resource.id() + " has a capacity of " + resource.capacity());
    resource.changes().forEach(change -> text.append(", but ").append(change(change)));
    return text.toString();
  }

  String shortage(Resource resource, Resource.CapacityChange change) {
    return "resource " + resource.id() + " is down to " + change(change);
  }

  String duration(Activity activity) {
    return lasts(activity) + byMode(activity);
  }

  String demand(Activity activity, Resource resource) {
    return lasts(activity)
        + " and needs "
        + eachMode(activity, mode -> Integer.toString(mode.demand(resource.id())))
        + " of resource "
        + resource.id()
        + byMode(activity);
  }

  String release(Activity activity) {
    return label(activity) + " cannot start before " + start(activity.release());
  }

  String fixedStart(Activity activity, int step) {
    return label(activity) + " has its start fixed at " + start(step);
  }

  String deadline(Activity activity, int step) {
    return label(activity) + " has its deadline at " + end(step);
  }

  String link(Link link) {
    return label(link.successor())
        + (link.type().toFinish() ? " cannot finish until " : " cannot start until ")
        + label(link.predecessor())
        + (link.type().fromFinish() ? " finishes" : " starts")
        + (link.lag() == 0 ? "" : ", with a lag of " + lag(link, link.lag()));
  }

  String maximumLag(Link link) {
    String distance =
        link.lag() < 0
            ? "at least " + lag(link, -link.lag()) + " before "
            : "at most " + lag(link, link.lag()) + " after ";
    return label(link.successor())
        + (link.type().toFinish() ? " must finish " : " must start ")
        + distance
        + label(link.predecessor())
        + (link.type().fromFinish() ? " finishes" : " starts");
  }

  private String lag(Link link, int steps) {
    return Periods.format(project, steps)
        + link.calendar().map(id -> " on calendar " + id).orElse("");
  }

  /** Names the calendars once if all modes share them, and not at all if that is the project's. */
  private String lasts(Activity activity) {
    Set<Set<String>> used =
        activity.modes().stream()
            .filter(mode -> mode.duration() > 0)
            .map(mode -> times.calendarsOf(activity, mode))
            .collect(Collectors.toSet());
    Function<Mode, String> own =
        mode -> used.size() > 1 && mode.duration() > 0 ? on(times.calendarsOf(activity, mode)) : "";
    boolean sharesOther = used.size() == 1 && !used.contains(Set.of(""));
    return label(activity)
        + " lasts "
        + eachMode(activity, mode -> Periods.format(project, mode.duration()) + own.apply(mode))
        + (sharesOther ? on(used.iterator().next()) : "");
  }

  private static String on(Set<String> calendars) {
    return " on "
        + listed(
            calendars.stream()
                .map(id -> id.isEmpty() ? "the project's calendar" : "calendar " + id)
                .toList(),
            " and ");
  }

  private static String eachMode(Activity activity, Function<Mode, String> value) {
    return listed(activity.modes().stream().map(value).toList(), " or ");
  }

  private static String byMode(Activity activity) {
    return activity.modes().size() == 1 ? "" : ", by its mode";
  }

  private static String listed(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + conjunction + items.get(last);
  }

  private static String modeLabel(Activity activity, int position) {
    String number = Integer.toString(position + 1);
    String name = activity.modes().get(position).name();
    return "mode " + number + (name.isEmpty() || name.equals(number) ? "" : " (" + name + ")");
  }

  private String label(String activityId) {
    return label(project.activities().get(project.indexOf(activityId)));
  }

  private static String label(Activity activity) {
    return "activity "
        + activity.id()
        + (activity.name().equals(activity.id()) ? "" : " (" + activity.name() + ")");
  }

  private String change(Resource.CapacityChange change) {
    return change.capacity() + " from " + start(change.from()) + " to " + end(change.to());
  }

  private String start(int step) {
    return Periods.format(project, step) + date(step, project::startOfStep);
  }

  private String end(int step) {
    return step == 0
        ? start(0)
        : Periods.format(project, step) + date(step - 1, project::endOfStep);
  }

  /** Where the steps count several calendars, only the clock tells a reader the part of the day. */
  private String date(int step, IntFunction<LocalDateTime> moment) {
    if (project.calendar().isEmpty()) {
      return "";
    }
    if (project.calendars().isEmpty() || project.stepsPerPeriod() == 1) {
      return " (" + project.startOfStep(step).toLocalDate() + ")";
    }
    LocalDateTime time = moment.apply(step);
    return " (" + time.toLocalDate() + " " + time.toLocalTime() + ")";
  }
}

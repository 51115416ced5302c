package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Tries every place of every activity of a project with progress, splits and partial demands,
 * walking through the steps one by one. It shares no code with the solver or the checker.
 */
public final class LiveEnumeration {
  /** Covers the calendar for any past work. */
  private static final int MARGIN = 60;

  /** One way to place an activity, with what it holds by resource and step. */
  public record Place(int mode, int start, int resume, int finish, int lateness, int[][] use) {}

  /** A place for each activity. */
  public record Plan(List<Place> places) {
    public int makespan() {
      return places.stream().mapToInt(Place::finish).max().orElseThrow();
    }

    public int lateness() {
      return places.stream().mapToInt(Place::lateness).sum();
    }

    public Schedule toSchedule(Project project) {
      return Schedule.of(project, places.stream().mapToInt(Place::start).toArray())
          .withModes(places.stream().mapToInt(Place::mode).toArray())
          .withResumes(places.stream().mapToInt(Place::resume).toArray());
    }
  }

  private final Project project;
  private final int end;
  private final PlainCalendars calendars;
  private final int[][] free;
  private final List<List<Place>> places = new ArrayList<>();
  private final List<boolean[]> lagSteps = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Place> chosen = new ArrayList<>();

  /** Takes the plans that finish by the end, and that miss no date unless they are relaxed. */
  public LiveEnumeration(Project project, int end, boolean relaxed) {
    this.project = project;
    this.end = end;
    calendars = new PlainCalendars(project, end + MARGIN);
    free =
        project.resources().stream()
            .map(resource -> IntStream.range(0, end).map(resource::capacityAt).toArray())
            .toArray(int[][]::new);
    for (Activity activity : project.activities()) {
      places.add(placesOf(activity).stream().filter(own -> relaxed || own.lateness == 0).toList());
    }
    links.addAll(project.links());
    links.addAll(project.maximumLags());
    links.forEach(link -> lagSteps.add(calendars.of(link)));
  }

  private List<Place> placesOf(Activity activity) {
    List<Place> found = new ArrayList<>();
    int earliest = Math.max(project.statusTime(), activity.release());
    int done = 0;
    if (activity.actuals().isPresent()) {
      Actuals actuals = activity.actuals().get();
      done = activity.duration() - actuals.remainingDuration();
      earliest = Math.max(project.statusTime(), recordPast(activity, actuals, done));
      if (activity.isFinished()) {
        int finish = actuals.finish().getAsInt();
        int[][] none = new int[free.length][end];
        return finish > end
            ? found
            : List.of(new Place(0, actuals.start(), actuals.start(), finish, 0, none));
      }
    }
    int fixed = activity.actuals().isPresent() ? -1 : activity.fixedStart().orElse(-1);
    for (int index = 0; index < activity.modes().size(); index++) {
      Mode mode = activity.modes().get(index);
      boolean[] works = works(activity, mode);
      for (int resume = Math.max(earliest, fixed); resume <= end; resume++) {
        List<Integer> steps = walk(activity, works, resume, done, mode.duration());
        int finish = steps.isEmpty() ? resume : steps.get(steps.size() - 1) + 1;
        if (finish <= end && (steps.isEmpty() || steps.get(0) == resume)) {
          int lateness = Math.max(0, finish - activity.deadline().orElse(finish));
          lateness += fixed >= project.statusTime() ? resume - fixed : 0;
          int start = activity.actuals().map(Actuals::start).orElse(resume);
          found.add(
              new Place(index, start, resume, finish, lateness, use(activity, mode, steps, done)));
        }
      }
    }
    return found;
  }

  /** Takes from the capacities what past work holds, and returns when the rest can go on. */
  private int recordPast(Activity activity, Actuals actuals, int done) {
    Mode mode = activity.modes().get(0);
    boolean[] works = works(activity, mode);
    List<Integer> steps = walk(activity, works, actuals.start(), 0, done);
    int[][] use = use(activity, mode, steps, 0);
    for (int resource = 0; resource < free.length; resource++) {
      int whole = mode.demand(project.resources().get(resource).id());
      for (int time = actuals.start(); time < Math.min(end, actuals.finish().orElse(end)); time++) {
        int held = activity.isFinished() && activity.isUniform() ? whole : use[resource][time];
        free[resource][time] = Math.max(0, free[resource][time] - held);
      }
    }
    int time = steps.isEmpty() ? actuals.start() : steps.get(steps.size() - 1) + 1;
    for (int rest = splitAfter(activity, done); rest > 0 && time < works.length; time++) {
      rest -= works[time] ? 1 : 0;
    }
    return time;
  }

  private boolean[] works(Activity activity, Mode mode) {
    Mode.Builder all = mode.toBuilder();
    activity.partialDemands().forEach(part -> all.demand(part.resource(), 1));
    return calendars.of(activity, all.build());
  }

  private static int splitAfter(Activity activity, int work) {
    return activity.splits().stream()
        .filter(own -> own.after() == work)
        .mapToInt(Activity.Split::length)
        .sum();
  }

  /** Returns the step in which each unit of some work is done. */
  private static List<Integer> walk(
      Activity activity, boolean[] works, int time, int from, int to) {
    List<Integer> steps = new ArrayList<>();
    int idle = 0;
    for (int step = time; from + steps.size() < to; step++) {
      if ((step >= works.length || works[step]) && idle-- == 0) {
        steps.add(step);
        idle = splitAfter(activity, from + steps.size());
      }
    }
    return steps;
  }

  /** A demand lasts through a pause of the calendar, but not through a split. */
  private int[][] use(Activity activity, Mode mode, List<Integer> steps, int done) {
    List<Activity.PartialDemand> demands = new ArrayList<>(activity.partialDemands());
    mode.demands()
        .forEach(
            (id, amount) ->
                demands.add(new Activity.PartialDemand(id, amount, 0, mode.duration())));
    List<String> ids = project.resources().stream().map(resource -> resource.id()).toList();
    int[][] use = new int[free.length][end];
    for (Activity.PartialDemand demand : demands) {
      int last = Math.min(demand.to(), done + steps.size()) - 1;
      for (int work = Math.max(done, demand.from()); work <= last; work++) {
        int step = steps.get(work - done);
        boolean goesOn = work < last && splitAfter(activity, work + 1) == 0;
        int until = Math.min(end, goesOn ? steps.get(work + 1 - done) : step + 1);
        for (; step < until; step++) {
          use[ids.indexOf(demand.resource())][step] += demand.amount();
        }
      }
    }
    return use;
  }

  private void forEach(Consumer<Plan> visitor) {
    if (chosen.size() == places.size()) {
      if (project.budgets().entrySet().stream()
          .allMatch(own -> used(own.getKey()) <= own.getValue())) {
        visitor.accept(new Plan(List.copyOf(chosen)));
      }
      return;
    }
    for (Place place : places.get(chosen.size())) {
      chosen.add(place);
      if (IntStream.range(0, links.size()).allMatch(this::holds)) {
        if (occupy(place, 1)) {
          forEach(visitor);
        }
        occupy(place, -1);
      }
      chosen.remove(chosen.size() - 1);
    }
  }

  /** Returns all plans. */
  public List<Plan> plans() {
    List<Plan> plans = new ArrayList<>();
    if (places.stream().noneMatch(List::isEmpty)) {
      forEach(plans::add);
    }
    return plans;
  }

  private int used(String budget) {
    return IntStream.range(0, chosen.size())
        .map(
            index ->
                project.activities().get(index).modes().get(chosen.get(index).mode).use(budget))
        .sum();
  }

  private boolean occupy(Place place, int sign) {
    for (int resource = 0; resource < free.length; resource++) {
      for (int time = place.resume; time < place.finish; time++) {
        free[resource][time] -= sign * place.use[resource][time];
      }
    }
    return sign < 0 || Arrays.stream(free).flatMapToInt(Arrays::stream).allMatch(left -> left >= 0);
  }

  private boolean holds(int number) {
    Link link = links.get(number);
    int from = project.indexOf(link.predecessor());
    int to = project.indexOf(link.successor());
    if (Math.max(from, to) != chosen.size() - 1 || isPast(to, link.type().toFinish())) {
      return true;
    }
    int first = link.type().fromFinish() ? chosen.get(from).finish : chosen.get(from).start;
    int second = link.type().toFinish() ? chosen.get(to).finish : chosen.get(to).start;
    int between = counted(number, first, second);
    if (number < project.links().size()) {
      return between >= link.lag() && (link.lag() < 0 || second >= first);
    }
    return between <= link.lag()
        || (isPast(from, link.type().fromFinish())
            && counted(number, first, project.statusTime()) > link.lag());
  }

  private int counted(int link, int from, int to) {
    return from > to
        ? -counted(link, to, from)
        : (int) IntStream.range(from, to).filter(step -> lagSteps.get(link)[step]).count();
  }

  private boolean isPast(int index, boolean finish) {
    Activity activity = project.activities().get(index);
    return finish ? activity.isFinished() : activity.actuals().isPresent();
  }
}

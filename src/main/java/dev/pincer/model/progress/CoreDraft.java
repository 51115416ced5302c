package dev.pincer.model.progress;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Contract;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Stage;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Builds the core of a project. Saved certificates are about it, so the order and the ids of what
 * it adds must never change.
 */
final class CoreDraft {
  private final Project project;
  private final ProjectTimes times;
  private final History history;
  private final Project.Builder core;
  private final List<Activity> added = new ArrayList<>();
  private final Set<String> addedIds = new HashSet<>();
  private final Map<WorkCalendar, String> calendarIds = new HashMap<>();
  private final Map<String, String> startMarkers = new HashMap<>();

  /** For each activity, the positions of its pieces; the first is its own. */
  final int[][] pieces;

  /** For each activity, the position of the piece that it finishes with. */
  final int[] lasts;

  CoreDraft(Project project, ProjectTimes times) {
    this.project = project;
    this.times = times;
    history = new History(project, times);
    core = Copies.frame(project);
    pieces = new int[project.activities().size()][];
    lasts = new int[pieces.length];
  }

  /**
   * Returns an activity's remaining work. The splits of one that holds nothing make no difference
   * to others, and so need no pieces.
   */
  static Shape shapeOf(Activity activity) {
    Shape shape = Shape.remaining(activity, activity.modes().get(0));
    return activity.demands().isEmpty()
        ? new Shape(List.of(new Shape.Piece(0, shape.span(), Map.of())), shape.extras())
        : shape;
  }

  Project build() {
    project.resources().forEach(resource -> core.resource(history.left(resource)));
    for (int index = 0; index < pieces.length; index++) {
      Activity activity = project.activities().get(index);
      pieces[index] = new int[] {index};
      lasts[index] = index;
      core.activity(activity.isFinished() ? finished(activity) : unfinished(index, activity));
    }
    for (Link link : project.links()) {
      if (!history.isSettled(link)) {
        core.link(moved(link));
      }
    }
    for (Link link : project.maximumLags()) {
      if (!history.isSettled(link) && !history.hasRunOut(link)) {
        core.maximumLag(moved(link));
      }
    }
    added.forEach(core::activity);
    project.contract().map(this::moved).ifPresent(core::contract);
    return core.build();
  }

  /** It lasts from its actual start to its actual finish, on a calendar that never pauses. */
  private Activity finished(Activity activity) {
    Actuals actuals = activity.actuals().orElseThrow();
    Activity.Builder past =
        Activity.builder(activity.id())
            .name(activity.name())
            .fixedStart(actuals.start())
            .duration(actuals.finish().orElseThrow() - actuals.start())
            .cost(activity.cost());
    activity.modes().get(0).uses().forEach(past::use);
    if (!project.calendars().isEmpty()) {
      past.calendar(idOf(times.unbroken(), "of finished work"));
    }
    return past.build();
  }

  private Activity unfinished(int index, Activity activity) {
    WorkingTime time = times.of(activity, activity.modes().get(0));
    Activity.Builder first = Copies.bare(activity);
    OptionalInt fixedStart = History.fixedStart(project, activity);
    fixedStart.ifPresent(first::fixedStart);
    if (activity.actuals().isPresent()) {
      first.release(Shape.earliestResume(activity, time, project.statusTime())).cost(0);
      if (activity.cost() > 0) {
        startMarker(activity);
      }
    } else {
      first.release(Math.max(activity.release(), project.statusTime()));
    }
    Shape shape = shapeOf(activity);
    first.duration(shape.stretches().get(0).length());
    if (shape.stretches().size() == 1) {
      activity.deadline().ifPresent(first::deadline);
    }
    if (!activity.isUniform()) {
      Optional<String> calendar = calendarOf(activity);
      calendar.ifPresent(id -> first.calendar(id).ignoreResourceCalendars(true));
      addPieces(index, shape, time, calendar);
    }
    return first.build();
  }

  /** Ties each further piece to the first, or fixes it where that spares a maximum lag. */
  private void addPieces(int index, Shape shape, WorkingTime time, Optional<String> calendar) {
    Activity activity = project.activities().get(index);
    OptionalInt fixedStart = History.fixedStart(project, activity);
    List<Shape.Piece> all = shape.pieces();
    pieces[index] = new int[all.size()];
    pieces[index][0] = index;
    for (int number = 1; number < all.size(); number++) {
      Shape.Piece piece = all.get(number);
      pieces[index][number] = pieces.length + added.size();
      Activity.Builder own = part(activity, "part " + (number + 1)).duration(piece.length());
      piece.demands().forEach(own::demand);
      calendar.ifPresent(id -> own.calendar(id).ignoreResourceCalendars(true));
      fixedStart.ifPresent(start -> own.fixedStart(piece.start(time, start)));
      if (number == shape.stretches().size() - 1) {
        lasts[index] = pieces[index][number];
        activity.deadline().ifPresent(own::deadline);
      }
      Link plain = Link.of(activity.id(), add(own), Link.Type.START_START, piece.offset());
      Link tie = calendar.map(plain::withCalendar).orElse(plain);
      core.link(tie);
      if (fixedStart.isEmpty()) {
        core.maximumLag(tie);
      }
    }
  }

  /** Returns the id of a milestone at the actual start, which bears the cost. */
  private String startMarker(Activity begun) {
    int start = begun.actuals().orElseThrow().start();
    return startMarkers.computeIfAbsent(
        begun.id(), id -> add(part(begun, "actual start").fixedStart(start).cost(begun.cost())));
  }

  private Activity.Builder part(Activity whole, String what) {
    String id =
        Copies.freshId(
            whole.id() + ", " + what, own -> project.indexOf(own) >= 0 || addedIds.contains(own));
    addedIds.add(id);
    return Activity.builder(id).name(whole.name().equals(whole.id()) ? id : whole.name());
  }

  private String add(Activity.Builder part) {
    Activity activity = part.build();
    added.add(activity);
    return activity.id();
  }

  private Optional<String> calendarOf(Activity activity) {
    Mode mode = activity.modes().get(0);
    if (project.calendars().isEmpty()) {
      return Optional.empty();
    }
    Set<String> ids = times.calendarsOf(activity, mode);
    String first = ids.iterator().next();
    if (ids.size() == 1 && !first.isEmpty()) {
      return Optional.of(first);
    }
    List<String> names = ids.stream().map(id -> id.isEmpty() ? "of the project" : id).toList();
    return Optional.of(idOf(times.calendarOf(activity, mode), String.join(" and ", names)));
  }

  /** A conflict shows the name after the word "calendar". */
  private String idOf(WorkCalendar calendar, String name) {
    String id = calendarIds.get(calendar);
    if (id == null) {
      id =
          Copies.freshId(
              name, own -> project.calendars().containsKey(own) || calendarIds.containsValue(own));
      calendarIds.put(calendar, id);
      core.calendar(id, calendar);
    }
    return id;
  }

  private Link moved(Link link) {
    return Copies.between(
        end(link.predecessor(), link.type().fromFinish()),
        end(link.successor(), link.type().toFinish()),
        link);
  }

  /** Returns the id of the core's activity that has the same start, or the same finish. */
  private String end(String id, boolean finish) {
    int index = project.indexOf(id);
    Activity activity = project.activities().get(index);
    if (finish) {
      return lasts[index] == index ? id : added.get(lasts[index] - pieces.length).id();
    }
    return activity.actuals().isEmpty() || activity.isFinished() ? id : startMarker(activity);
  }

  private Contract moved(Contract contract) {
    Contract.Builder moved = Contract.builder().discountRate(contract.discountRate());
    contract.horizon().ifPresent(moved::horizon);
    for (Stage stage : contract.stages()) {
      Stage.Builder own = Stage.builder(stage.id()).deadline(stage.deadline());
      stage.activities().forEach(id -> own.activity(end(id, true)));
      moved.stage(own.payment(stage.payment()).penalty(stage.penalty()).build());
    }
    return moved.build();
  }
}

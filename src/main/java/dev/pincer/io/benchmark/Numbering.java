package dev.pincer.io.benchmark;

import dev.pincer.model.Activity;
import dev.pincer.model.Contract;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Stage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Replaces a project's ids and names with numbers, and keeps all else. */
public final class Numbering {
  private final Project project;
  private final IntFunction<String> ids;
  private final int first;
  private final Map<String, String> columnIds = new HashMap<>();
  private final Project.Builder numbered = Project.builder();

  private Numbering(Project project, IntFunction<String> ids, int first) {
    this.project = project;
    this.ids = ids;
    this.first = first;
  }

  /** Numbers the activities from 1. */
  public static Project apply(Project project, boolean addDummies) {
    return apply(project, addDummies, "sm");
  }

  /** Numbers the activities as the format with this extension does. */
  public static Project apply(Project project, boolean addDummies, String extension) {
    Numbering numbering = new Numbering(project, ids(extension), addDummies ? 1 : 0);
    if (addDummies) {
      numbering.numbered.activity(Activity.builder(numbering.ids.apply(0)).build());
    }
    numbering.copyResources();
    numbering.copyTheRest();
    if (addDummies) {
      numbering.addSinkAndLinks();
    }
    return numbering.numbered.build();
  }

  /** Returns the id that a format gives to the activity at each position. */
  static IntFunction<String> ids(String extension) {
    String prefix = extension.equals("rcmp") ? "1:" : "";
    int lowest = extension.equals("sch") ? 0 : 1;
    return index -> prefix + (index + lowest);
  }

  /** Tells whether a project has these ids, no names, and the columns R1..Rk and N1..Nk. */
  static boolean fits(Project project, IntFunction<String> ids) {
    List<Activity> activities = project.activities();
    return areNumbered(activities.stream().map(Activity::id).toList(), ids)
        && areNumbered(activities.stream().map(Activity::name).toList(), ids)
        && areNumbered(
            project.resources().stream().map(Resource::id).toList(), index -> "R" + (index + 1))
        && areNumbered(List.copyOf(project.budgets().keySet()), index -> "N" + (index + 1));
  }

  private static boolean areNumbered(List<String> actual, IntFunction<String> expected) {
    return IntStream.range(0, actual.size())
        .allMatch(index -> actual.get(index).equals(expected.apply(index)));
  }

  private String number(String id) {
    return ids.apply(project.indexOf(id) + first);
  }

  private String column(String id) {
    return columnIds.getOrDefault(id, id);
  }

  private void copyResources() {
    for (Resource old : project.resources()) {
      Resource resource = Resource.of("R" + (columnIds.size() + 1), old.capacity());
      for (Resource.CapacityChange change : old.changes()) {
        resource = resource.withCapacityDuring(change.from(), change.to(), change.capacity());
      }
      columnIds.put(old.id(), resource.id());
      numbered.resource(old.calendar().map(resource::withCalendar).orElse(resource));
    }
    for (Map.Entry<String, Integer> budget : project.budgets().entrySet()) {
      columnIds.put(budget.getKey(), "N" + (columnIds.size() - project.resources().size() + 1));
      numbered.budget(column(budget.getKey()), budget.getValue());
    }
  }

  private void copyTheRest() {
    numbered.stepsPerPeriod(project.stepsPerPeriod()).statusTime(project.statusTime());
    project.calendar().ifPresent(numbered::calendar);
    project.calendars().forEach(numbered::calendar);
    project.contract().ifPresent(contract -> numbered.contract(renumber(contract, this::number)));
    project.activities().forEach(activity -> numbered.activity(copy(activity)));
    project.links().forEach(link -> numbered.link(copy(link)));
    project.maximumLags().forEach(link -> numbered.maximumLag(copy(link)));
  }

  private Activity copy(Activity old) {
    Activity.Builder activity =
        Activity.builder(number(old.id()))
            .modes(old.modes().stream().map(this::copy).toList())
            .release(old.release())
            .ignoreResourceCalendars(old.ignoresResourceCalendars())
            .priority(old.priority())
            .asLateAsPossible(old.isAsLateAsPossible());
    old.deadline().ifPresent(activity::deadline);
    old.fixedStart().ifPresent(activity::fixedStart);
    old.calendar().ifPresent(activity::calendar);
    old.actuals().ifPresent(activity::actuals);
    old.splits().forEach(split -> activity.split(split.after(), split.length()));
    for (Activity.PartialDemand demand : old.partialDemands()) {
      activity.partialDemand(
          column(demand.resource()), demand.amount(), demand.from(), demand.to());
    }
    return activity.build();
  }

  private Mode copy(Mode old) {
    Mode.Builder mode = Mode.builder().duration(old.duration()).cost(old.cost());
    old.demands().forEach((id, amount) -> mode.demand(column(id), amount));
    old.uses().forEach((id, amount) -> mode.use(column(id), amount));
    return mode.build();
  }

  private Link copy(Link old) {
    Link link = Link.of(number(old.predecessor()), number(old.successor()), old.type(), old.lag());
    return old.calendar().map(link::withCalendar).orElse(link);
  }

  /** Only a finish-start link with no lead keeps all of one activity before all of another. */
  private void addSinkAndLinks() {
    String sink = ids.apply(project.activities().size() + 1);
    numbered.activity(Activity.builder(sink).build());
    Set<String> preceded = new HashSet<>();
    Set<String> followed = new HashSet<>();
    for (Link link : project.links()) {
      if (link.type() == Link.Type.FINISH_START && link.lag() >= 0) {
        followed.add(link.predecessor());
        preceded.add(link.successor());
      }
    }
    for (Activity activity : project.activities()) {
      if (!preceded.contains(activity.id())) {
        numbered.link(ids.apply(0), number(activity.id()));
      }
      if (!followed.contains(activity.id())) {
        numbered.link(number(activity.id()), sink);
      }
    }
  }

  private static Contract renumber(Contract old, UnaryOperator<String> number) {
    Contract.Builder contract = Contract.builder().discountRate(old.discountRate());
    old.horizon().ifPresent(contract::horizon);
    for (Stage oldStage : old.stages()) {
      Stage.Builder stage =
          Stage.builder(oldStage.id())
              .deadline(oldStage.deadline())
              .payment(oldStage.payment())
              .penalty(oldStage.penalty());
      oldStage.activities().stream().map(number).forEach(stage::activity);
      contract.stage(stage.build());
    }
    return contract.build();
  }
}

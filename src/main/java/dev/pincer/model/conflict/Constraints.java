package dev.pincer.model.conflict;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.conflict.Constraint.Kind;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Takes a project apart. */
public final class Constraints {
  private final Sentences words;
  private final Map<String, Resource> peaks = new HashMap<>();
  private final List<Constraint> all = new ArrayList<>();

  private Constraints(Project project) {
    words = new Sentences(project);
  }

  /**
   * Lists a project's constraints: the horizon, then those of resources, budgets, activities, links
   * and maximum lags.
   *
   * @param horizon the step by which all work must finish, if the objective sets one
   */
  public static List<Constraint> of(Project project, OptionalInt horizon) {
    Constraints list = new Constraints(project);
    horizon.ifPresent(list::addHorizon);
    project.resources().forEach(list::addResource);
    project.budgets().forEach(list::addBudget);
    project.activities().forEach(list::addActivity);
    project.links().forEach(list::addLink);
    project.maximumLags().forEach(list::addMaximumLag);
    return list.all;
  }

  private void addHorizon(int step) {
    OptionalInt deadline = OptionalInt.of(Math.min(step, Limits.HORIZON));
    add(Kind.HORIZON, () -> words.horizon(step), part -> part.horizon = deadline);
  }

  /** A rise in capacity stays with its resource, since leaving it out would remove schedules. */
  private void addResource(Resource resource) {
    String id = resource.id();
    peaks.put(id, Resource.of(id, resource.peakCapacity()));
    Resource raised = withRisesOnly(resource);
    add(Kind.CAPACITY, id, () -> words.capacity(raised), part -> part.resources.put(id, raised));
    for (Resource.CapacityChange change : resource.changes()) {
      if (change.capacity() < resource.capacity()) {
        add(
            Kind.SHORTAGE,
            id,
            () -> words.shortage(resource, change),
            part -> part.resources.computeIfPresent(id, (key, old) -> changed(old, change)));
      }
    }
  }

  private static Resource withRisesOnly(Resource resource) {
    Resource raised = Resource.of(resource.id(), resource.capacity());
    for (Resource.CapacityChange change : resource.changes()) {
      raised = change.capacity() > resource.capacity() ? changed(raised, change) : raised;
    }
    return raised;
  }

  private static Resource changed(Resource resource, Resource.CapacityChange change) {
    return resource.withCapacityDuring(change.from(), change.to(), change.capacity());
  }

  private void addBudget(String id, int amount) {
    add(Kind.BUDGET, () -> Sentences.budget(id, amount), part -> part.budgets.put(id, amount));
  }

  private void addActivity(Activity activity) {
    String id = activity.id();
    add(Kind.DURATION, () -> words.duration(activity), part -> {}, id);
    if (activity.modes().size() > 1) {
      addMisfits(activity);
    }
    activity.modes().stream()
        .filter(mode -> mode.duration() > 0)
        .flatMap(mode -> mode.demands().keySet().stream())
        .distinct()
        .forEach(resource -> addDemand(activity, peak(resource)));
    if (activity.release() > 0) {
      addDate(id, () -> words.release(activity), own -> own.release(activity.release()));
    }
    if (activity.fixedStart().isPresent()) {
      int start = activity.fixedStart().getAsInt();
      addDate(id, () -> words.fixedStart(activity, start), own -> own.fixedStart(start));
    }
    if (activity.deadline().isPresent()) {
      int deadline = activity.deadline().getAsInt();
      add(
          Kind.DATE,
          () -> words.deadline(activity, deadline),
          part ->
              part.draft(id).builder().deadline(Math.min(deadline, part.horizon.orElse(deadline))),
          id);
    }
  }

  private void addMisfits(Activity activity) {
    String id = activity.id();
    List<Optional<Resource>> lacking = activity.modes().stream().map(this::lacking).toList();
    if (lacking.stream().allMatch(Optional::isPresent)) {
      List<Resource> scarce = lacking.stream().map(Optional::orElseThrow).toList();
      add(
          Kind.MISFIT,
          () -> Sentences.noModeFits(activity, scarce),
          part -> scarce.forEach(peak -> keepDemand(part, id, peak)),
          id);
      return;
    }
    for (int index = 0; index < lacking.size(); index++) {
      int position = index;
      Mode mode = activity.modes().get(position);
      lacking
          .get(position)
          .ifPresent(
              peak ->
                  add(
                      Kind.MISFIT,
                      () -> Sentences.misfit(activity, position, peak),
                      part -> part.draft(id).misfits().add(mode),
                      id));
    }
  }

  /** Returns a resource of which a mode needs more than there ever is. */
  private Optional<Resource> lacking(Mode mode) {
    return mode.demands().keySet().stream()
        .map(this::peak)
        .filter(peak -> mode.duration() > 0 && mode.demand(peak.id()) > peak.capacity())
        .findFirst();
  }

  private Resource peak(String resource) {
    return Objects.requireNonNull(peaks.get(resource));
  }

  private static void keepDemand(Subproject part, String activity, Resource peak) {
    part.resources.putIfAbsent(peak.id(), peak);
    part.draft(activity).demanded().add(peak.id());
  }

  /** The sentence of a demand that can never be met states the capacity too. */
  private void addDemand(Activity activity, Resource peak) {
    boolean excess = activity.modes().size() == 1 && activity.demand(peak.id()) > peak.capacity();
    add(
        Kind.DEMAND,
        peak.id(),
        () -> excess ? Sentences.excess(activity, peak) : words.demand(activity, peak),
        part -> {
          if (excess || part.resources.containsKey(peak.id())) {
            keepDemand(part, activity.id(), peak);
          }
        },
        activity.id());
  }

  private void addDate(String id, Supplier<String> sentence, Consumer<Activity.Builder> date) {
    add(Kind.DATE, sentence, part -> date.accept(part.draft(id).builder()), id);
  }

  private void addLink(Link link) {
    add(
        Kind.LINK,
        () -> words.link(link),
        part -> part.links.add(link),
        link.predecessor(),
        link.successor());
  }

  private void addMaximumLag(Link link) {
    add(
        Kind.LINK,
        () -> words.maximumLag(link),
        part -> part.maximumLags.add(link),
        link.predecessor(),
        link.successor());
  }

  private void add(
      Kind kind, Supplier<String> sentence, Consumer<Subproject> effect, String... activities) {
    add(kind, "", sentence, effect, activities);
  }

  private void add(
      Kind kind,
      String resource,
      Supplier<String> sentence,
      Consumer<Subproject> effect,
      String... activities) {
    all.add(new Constraint(kind, resource, List.of(activities), sentence, effect));
  }
}

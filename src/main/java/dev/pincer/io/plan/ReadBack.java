package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads what a writer has produced and compares it with the project. Planners' formats are read
 * forgivingly, so this is the sure way to find a name or a constraint that would not survive.
 */
public final class ReadBack {
  private ReadBack() {}

  /** A reader of the format that was written. */
  public interface FormatReader {
    Project read(Source source) throws InputException;
  }

  /**
   * Returns the content if it holds the project, apart from spaces around names.
   *
   * @throws IllegalArgumentException naming the first part that it does not hold
   */
  public static byte[] verified(
      byte[] content, Project project, String format, FormatReader reader) {
    Project copy;
    try {
      copy = reader.read(new Source("it", content, ReadOptions.defaults()));
    } catch (InputException e) {
      throw new IllegalArgumentException(
          format + " cannot hold this project, so use .json; on reading " + e.getMessage(), e);
    }
    Optional<String> lost = difference(project, copy);
    if (lost.isPresent()) {
      throw new IllegalArgumentException(
          format + " cannot hold " + lost.get() + " unchanged; use .json");
    }
    return content;
  }

  private static Optional<String> difference(Project project, Project copy) {
    SameTimes same = new SameTimes(project, copy);
    if (!same.inSteps()) {
      return Optional.of(project.calendars().isEmpty() ? "the calendar" : "the calendars");
    }
    if (!project.budgets().equals(copy.budgets())) {
      return Optional.of("the budgets");
    }
    Set<Resource> resources =
        copy.resources().stream().map(ReadBack::essence).collect(Collectors.toSet());
    for (Resource resource : project.resources()) {
      if (!resources.contains(essence(resource))) {
        return Optional.of("resource " + Source.quote(resource.id()));
      }
    }
    for (Activity activity : project.activities()) {
      int index = copy.indexOf(activity.id());
      if (index < 0
          || !essence(copy.activities().get(index)).equals(essence(activity))
          || !same.inWork(activity, copy.activities().get(index))) {
        return Optional.of("activity " + Source.quote(activity.id()));
      }
    }
    if (!same.inLinks()) {
      return Optional.of("the links");
    }
    if (!same.inMaximumLags()) {
      return Optional.of("the maximum lags");
    }
    if (project.statusTime() != copy.statusTime()) {
      return Optional.of("the status date");
    }
    return project.contract().equals(copy.contract())
        ? Optional.empty()
        : Optional.of("the contract");
  }

  /** Leaves out the calendars, names that tell no modes apart, and what progress has overtaken. */
  private static Activity essence(Activity activity) {
    String name = Spelling.clean(activity.name()).replace("\r\n", "\n");
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      boolean telling =
          activity.modes().size() > 1 && !mode.name().equals(String.valueOf(modes.size() + 1));
      modes.add(mode.toBuilder().name(telling ? Spelling.clean(mode.name()) : "").build());
    }
    Activity.Builder essence = activity.toBuilder();
    if (activity.actuals().isPresent()) {
      essence.release(0).fixedStart(0).asLateAsPossible(false);
    }
    if (activity.isFinished()) {
      essence.deadline(0);
    }
    return essence
        .name(name.isEmpty() ? activity.id() : name)
        .modes(modes)
        .calendar("any")
        .ignoreResourceCalendars(false)
        .build();
  }

  /** Leaves out the changes that change nothing. */
  private static Resource essence(Resource resource) {
    Resource result = Resource.of(resource.id(), resource.capacity());
    for (Resource.CapacityChange change : resource.changes()) {
      if (change.capacity() != resource.capacity()) {
        result = result.withCapacityDuring(change.from(), change.to(), change.capacity());
      }
    }
    return result;
  }
}

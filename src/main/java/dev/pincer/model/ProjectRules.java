package dev.pincer.model;

import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that span several parts of a project. */
final class ProjectRules {
  private static final int LONGEST_CYCLE_SHOWN = 30;

  private ProjectRules() {}

  static void validate(Project project) {
    if (project.activities().isEmpty()) {
      throw new InvalidProjectException("the project has no activities");
    }
    Require.atMost(
        project.activities().size() * project.resources().size(),
        Limits.DEMAND_CELLS,
        "the number of activities times the number of resources",
        null);
    Require.atMost(
        project.resources().stream().mapToInt(resource -> resource.changes().size()).sum(),
        Limits.CAPACITY_CHANGES,
        "the number of capacity changes",
        null);
    requireFewModes(project);
    requireKnownIds(project);
    project.links().forEach(link -> requireKnownEnds(project, link));
    project.maximumLags().forEach(link -> requireKnownEnds(project, link));
    requireKnownCalendars(project);
    requireNoCycle(project);
  }

  private static void requireFewModes(Project project) {
    long modes = project.activities().stream().mapToLong(each -> each.modes().size()).sum();
    long columns = Math.max(1, project.resources().size() + project.budgets().size());
    Require.atMost(
        (int) Math.min(Integer.MAX_VALUE, modes * columns),
        Limits.DEMAND_CELLS,
        "the number of modes times the number of resources and budgets",
        null);
  }

  private static void requireKnownIds(Project project) {
    Set<String> resourceIds = new HashSet<>();
    project.resources().forEach(resource -> resourceIds.add(resource.id()));
    for (String budgetId : project.budgets().keySet()) {
      if (resourceIds.contains(budgetId)) {
        throw new InvalidProjectException("a resource and a budget have the id " + budgetId);
      }
    }
    for (Activity activity : project.activities()) {
      for (Mode mode : activity.modes()) {
        requireAmong(resourceIds, mode.demands().keySet(), "resource", activity.id());
        requireAmong(project.budgets().keySet(), mode.uses().keySet(), "budget", activity.id());
      }
      for (Activity.PartialDemand demand : activity.partialDemands()) {
        requireAmong(resourceIds, List.of(demand.resource()), "resource", activity.id());
      }
    }
    for (Stage stage : project.contract().map(Contract::stages).orElse(List.of())) {
      for (String activityId : stage.activities()) {
        if (project.indexOf(activityId) < 0) {
          throw new InvalidProjectException(
              "stage " + stage.id() + " has the unknown activity " + activityId);
        }
      }
    }
  }

  private static void requireAmong(
      Set<String> known, Collection<String> used, String kind, String activityId) {
    for (String id : used) {
      if (!known.contains(id)) {
        throw new InvalidProjectException(
            "activity " + activityId + " uses the unknown " + kind + " " + id, activityId);
      }
    }
  }

  private static void requireKnownEnds(Project project, Link link) {
    if (project.indexOf(link.successor()) < 0) {
      throw new InvalidProjectException(
          "activity " + link.predecessor() + " has the unknown successor " + link.successor(),
          link.predecessor());
    }
    if (project.indexOf(link.predecessor()) < 0) {
      throw new InvalidProjectException(
          "activity " + link.successor() + " has the unknown predecessor " + link.predecessor(),
          link.successor());
    }
    link.calendar().ifPresent(id -> requireCalendar(project, id, link.successor()));
  }

  private static void requireKnownCalendars(Project project) {
    if (!project.calendars().isEmpty() && project.calendar().isEmpty()) {
      throw new InvalidProjectException("further calendars need the project to have its own");
    }
    for (Activity activity : project.activities()) {
      activity.calendar().ifPresent(id -> requireCalendar(project, id, activity.id()));
    }
    for (Resource resource : project.resources()) {
      if (!resource.calendar().map(project.calendars()::containsKey).orElse(true)) {
        throw new InvalidProjectException(
            "resource " + resource.id() + " has the unknown calendar " + resource.calendar().get());
      }
    }
  }

  private static void requireCalendar(Project project, String id, String activityId) {
    requireAmong(project.calendars().keySet(), List.of(id), "calendar", activityId);
  }

  /** Searches depth first with its own stack, because a chain may be as long as the project. */
  private static void requireNoCycle(Project project) {
    List<Link> links = project.links();
    int count = project.activities().size();
    int[] pendingLink = new int[count];
    Arrays.fill(pendingLink, -1);
    int[] nextLink = new int[links.size()];
    for (int link = links.size() - 1; link >= 0; link--) {
      int predecessor = project.indexOf(links.get(link).predecessor());
      nextLink[link] = pendingLink[predecessor];
      pendingLink[predecessor] = link;
    }
    int[] path = new int[count];
    int[] depthOnPath = new int[count];
    for (int root = 0; root < count; root++) {
      int depth = 0;
      path[depth++] = root;
      depthOnPath[root] = depth;
      while (depth > 0) {
        int activity = path[depth - 1];
        int link = pendingLink[activity];
        if (link < 0) {
          depthOnPath[activity] = 0;
          depth--;
          continue;
        }
        pendingLink[activity] = nextLink[link];
        int successor = project.indexOf(links.get(link).successor());
        if (depthOnPath[successor] > 0) {
          throw cycle(project, Arrays.copyOfRange(path, depthOnPath[successor] - 1, depth));
        }
        path[depth++] = successor;
        depthOnPath[successor] = depth;
      }
    }
  }

  private static InvalidProjectException cycle(Project project, int[] members) {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < Math.min(members.length, LONGEST_CYCLE_SHOWN); i++) {
      ids.add(project.activities().get(members[i]).id());
    }
    if (members.length > ids.size()) {
      ids.add("(" + (members.length - ids.size()) + " more)");
    }
    ids.add(ids.get(0));
    return new InvalidProjectException(
        "the links form a cycle: " + String.join(" -> ", ids), ids.get(0));
  }
}

package dev.pincer.model.network;

import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** A project's links and maximum lags, as exact ties and as arcs that hold in every mode. */
final class Precedence {
  /** The length of an arc that says nothing, because a pause may make up any distance. */
  private static final int VACUOUS = -Limits.HORIZON;

  /** The links in the project's order, and then the maximum lags. */
  final List<Tie> ties = new ArrayList<>();

  final Arcs predecessors;
  final Arcs successors;
  final Arcs allPredecessors;
  final Arcs allSuccessors;
  final int[] order;
  private final int links;
  private final IndexedMode[][] modes;

  Precedence(
      Project project, ProjectTimes times, int grain, IndexedMode[][] modes, int[] durations) {
    this.modes = modes;
    links = project.links().size();
    for (Link link : project.links()) {
      // No working time may lie between two times that are in the wrong order.
      WorkingTime time = link.lag() == 0 ? WorkingTime.ALWAYS : times.of(link);
      ties.add(new Tie(source(project, link), target(project, link), link.lag() / grain, time));
    }
    for (Link link : project.maximumLags()) {
      int lag = -link.lag() / grain;
      ties.add(new Tie(target(project, link), source(project, link), lag, times.of(link)));
    }
    int[] from = new int[ties.size()];
    int[] to = new int[from.length];
    int[] lags = new int[from.length];
    for (int index = 0; index < lags.length; index++) {
      Tie tie = ties.get(index);
      from[index] = Tie.activityOf(tie.from());
      to[index] = Tie.activityOf(tie.to());
      lags[index] = distance(tie, durations);
    }
    int size = durations.length;
    allPredecessors = Arcs.group(size, to, from, lags);
    allSuccessors = Arcs.group(size, from, to, lags);
    boolean same = links == lags.length;
    predecessors = same ? allPredecessors : Arcs.group(size, Arrays.copyOf(to, links), from, lags);
    successors = same ? allSuccessors : Arcs.group(size, Arrays.copyOf(from, links), to, lags);
    order = sortTopologically(size);
  }

  private static int source(Project project, Link link) {
    return 2 * project.indexOf(link.predecessor()) + (link.type().fromFinish() ? 1 : 0);
  }

  private static int target(Project project, Link link) {
    return 2 * project.indexOf(link.successor()) + (link.type().toFinish() ? 1 : 0);
  }

  /** Returns the least distance between the two starts. */
  private int distance(Tie tie, int[] durations) {
    if (tie.lag() <= 0 && !tie.time().isContinuous()) {
      return VACUOUS;
    }
    int longest = 0;
    if (Tie.isFinish(tie.to())) {
      for (IndexedMode mode : Modes.usable(modes[Tie.activityOf(tie.to())])) {
        if (!mode.time().isContinuous()) {
          return VACUOUS;
        }
        longest = Math.max(longest, mode.duration());
      }
    }
    return tie.lag()
        + (Tie.isFinish(tie.from()) ? durations[Tie.activityOf(tie.from())] : 0)
        - longest;
  }

  private int[] sortTopologically(int size) {
    int[] waiting = new int[size];
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    for (int activity = 0; activity < size; activity++) {
      waiting[activity] = predecessors.count(activity);
      if (waiting[activity] == 0) {
        ready.add(activity);
      }
    }
    int[] sorted = new int[size];
    for (int position = 0; position < size; position++) {
      int activity = ready.remove();
      sorted[position] = activity;
      for (int arc = successors.first()[activity]; arc < successors.first()[activity + 1]; arc++) {
        if (--waiting[successors.other()[arc]] == 0) {
          ready.add(successors.other()[arc]);
        }
      }
    }
    return sorted;
  }

  /**
   * Returns the earliest time of each point that the releases and links allow, with each activity
   * in whichever mode is the earliest for it. Maximum lags are left out.
   */
  int[] earliestPoints(int[] releases) {
    List<List<Tie>> leaving = new ArrayList<>();
    int[] earliest = new int[2 * releases.length];
    for (int activity = 0; activity < releases.length; activity++) {
      leaving.add(new ArrayList<>());
      earliest[Tie.startOf(activity)] = releases[activity];
    }
    ties.subList(0, links).forEach(tie -> leaving.get(Tie.activityOf(tie.from())).add(tie));
    for (int activity : order) {
      int start = Limits.HORIZON + 1;
      int finish = Limits.HORIZON + 1;
      for (IndexedMode mode : Modes.usable(modes[activity])) {
        int own = mode.nextStart(earliest[Tie.startOf(activity)], earliest[Tie.finishOf(activity)]);
        start = Math.min(start, own);
        finish = Math.min(finish, mode.finish(own));
      }
      earliest[Tie.startOf(activity)] = start;
      earliest[Tie.finishOf(activity)] = finish;
      for (Tie tie : leaving.get(activity)) {
        int time = Math.min(Limits.HORIZON + 1, tie.earliest(earliest[tie.from()]));
        earliest[tie.to()] = Math.max(earliest[tie.to()], time);
      }
    }
    return earliest;
  }
}

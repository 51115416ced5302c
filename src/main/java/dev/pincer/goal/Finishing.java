package dev.pincer.goal;

import dev.pincer.heuristic.placing.Wish;
import dev.pincer.heuristic.placing.WishSearch;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Network;
import dev.pincer.model.progress.Copies;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.List;
import java.util.Optional;

/**
 * Chooses, among the schedules that are no longer than a given one, one that suits the priorities,
 * the begun work and the tasks that go late. After a local search, the engines settle each wish in
 * turn, if the project is small.
 */
public final class Finishing {
  private static final int MOST_ACTIVITIES_FOR_ENGINES = 200;

  /** Of the time left, so that one hard question does not keep the easy ones from being asked. */
  private static final double QUESTION_SHARE = 0.5;

  private final Project project;
  private final Budget budget;
  private final long seed;
  private final int end;
  private Schedule best;

  /** The project with each wish so far fixed where it was settled. */
  private Project settled;

  private Finishing(Schedule schedule, Budget budget, long seed) {
    this.budget = budget;
    this.seed = seed;
    project = schedule.project();
    settled = project;
    end = schedule.makespan();
    best = schedule;
  }

  /** Takes a feasible schedule of the core, or of a project that begins with its activities. */
  public static Schedule apply(Reduction reduction, Schedule schedule, Budget budget, long seed) {
    List<Wish> wishes = Wish.allOf(reduction.project(), schedule);
    Schedule moved = new WishSearch(reduction, schedule, wishes).improve(budget);
    if (wishes.isEmpty() || moved.project().activities().size() > MOST_ACTIVITIES_FOR_ENGINES) {
      return moved;
    }
    Finishing exact = new Finishing(moved, budget, seed);
    for (int index = 0; index < wishes.size() && !budget.expired(); index++) {
      exact.settle(wishes.get(index));
    }
    return new WishSearch(reduction, exact.best, wishes).tidy();
  }

  /**
   * The local search has often found the best start, so the first question is for one step more.
   */
  private void settle(Wish wish) {
    Network network = Network.inSteps(settled, end);
    int task = wish.task();
    int limit =
        wish.late()
            ? network.latestFinishes()[task] - network.durations()[task]
            : network.heads()[task];
    int hoped = wish.cost(limit);
    int asked = wish.cost(best.start(task)) - 1;
    while (hoped <= asked && !budget.expired()) {
      Optional<Schedule> found = ask(wish, wish.cost(asked));
      if (found.isPresent()) {
        best = found.get();
      } else {
        hoped = asked + 1;
      }
      asked = Math.floorDiv(hoped + wish.cost(best.start(task)) - 1, 2);
    }
    Activity fixed =
        settled.activities().get(task).toBuilder().fixedStart(best.start(task)).build();
    settled = settled.toBuilder().replace(fixed).build();
  }

  /** Looks for a schedule in which a task starts by a time, or from it on if it goes late. */
  private Optional<Schedule> ask(Wish wish, int time) {
    Activity activity = settled.activities().get(wish.task());
    Project.Builder question = settled.toBuilder();
    if (wish.late()) {
      question.replace(activity.toBuilder().release(time).build());
    } else {
      String marker = Copies.freshId("started", id -> project.indexOf(id) >= 0);
      question.activity(Activity.builder(marker).deadline(time).build());
      question.link(Link.of(activity.id(), marker, Link.Type.START_START, 0));
    }
    return Inquiry.of(
            question.build(), end, budget.slice(QUESTION_SHARE * budget.secondsLeft()), seed)
        .schedule()
        .map(found -> Subject.cut(found, project));
  }
}

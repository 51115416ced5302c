package dev.pincer;

import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import java.util.Optional;

/** A heuristic of your own, which Pincer runs, checks and measures like its own methods. */
@FunctionalInterface
public interface Heuristic {
  /**
   * Offers schedules of the project that it is given, until it has no more or the context says to
   * stop. That project states any progress, splits and partial demands as ordinary activities: each
   * activity keeps its index, and further pieces follow.
   */
  void search(Project project, Context context);

  /**
   * What Pincer gives a running heuristic. Only Pincer implements this interface. An activity is
   * known by its index in {@link Project#activities()}.
   */
  interface Context {
    /** Returns the seed for all random choices. */
    long seed();

    /** Tells whether the time or schedule budget is spent, or a schedule is known to be optimal. */
    boolean shouldStop();

    /**
     * Counts a schedule against the budget, checks it and keeps it if it is the best so far.
     *
     * @throws IllegalArgumentException if the schedule is not feasible
     */
    void offer(Schedule schedule);

    /** Returns a new array of the activities that have a link of any type to this one. */
    default int[] predecessors(int activity) {
      throw new UnsupportedOperationException("predecessors");
    }

    /** Returns a new array of the activities that have a link of any type from this one. */
    default int[] successors(int activity) {
      throw new UnsupportedOperationException("successors");
    }

    /**
     * Starts each activity of a list in turn as early as it fits, and keeps the schedule if it is
     * the best so far; there is no need to offer it. Each pass counts against the budget. Where
     * activities have several modes, Pincer chooses them; to choose your own, use {@link #offer}.
     *
     * @param list every activity once, each after its predecessors
     * @param justify whether right and left passes then try to improve the schedule
     * @return a feasible schedule; nothing if the list misses a deadline, a fixed start, a maximum
     *     lag or the horizon, if the modes overspend, or if the budget is spent
     * @throws IllegalArgumentException if the list is not such an order
     */
    default Optional<Schedule> decode(int[] list, boolean justify) {
      throw new UnsupportedOperationException("decode");
    }

    /** Returns the makespan in steps, or the negated net present value: lower is better. */
    default double cost(Schedule schedule) {
      throw new UnsupportedOperationException("cost");
    }
  }
}

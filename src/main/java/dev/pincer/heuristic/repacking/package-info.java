/**
 * Simulated annealing for long projects whose resources are scarce. Internal: not part of the
 * public API.
 *
 * <p>The makespan of such a project is a sum of many small local losses, and decoding a whole list
 * to try one change wastes nearly all of its work. Here no activity starts before the one ahead of
 * it in the list, so all that the rest of a list sees of the past is the activities that still run.
 * Soon after a change those are the same as before, only earlier or later by some steps, and then
 * so is everything that follows. A trial thus places a handful of activities at any project size.
 *
 * <p>Few changes alter the makespan, so the energy also rewards the squared use of the resources.
 * Two half-empty steps are then worse than a full and an empty one, which can be cut out.
 */
@NullMarked
package dev.pincer.heuristic.repacking;

import org.jspecify.annotations.NullMarked;

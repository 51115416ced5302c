/**
 * Local search for what matters besides the makespan: lateness, priorities and going late. It keeps
 * the modes of the schedule that it starts from, and moves the pieces of a split task as one.
 */
@NullMarked
package dev.pincer.heuristic.placing;

import org.jspecify.annotations.NullMarked;

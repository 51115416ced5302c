/**
 * Internal: not part of the public API. A project as planners write it, shared by the readers of
 * tables and of Microsoft Project XML: times in fractions of a day, shares of a resource, and
 * summary tasks. {@link dev.pincer.io.plan.DraftProject} turns it into the model's whole numbers
 * without rounding: tasks of 1.5 and 2 days become 3 and 4 steps, at 2 steps a period.
 *
 * <p>Dates stay {@link dev.pincer.io.plan.Moment moments} until the whole file is read, because the
 * steps count the time of every calendar that is used and may have to reach back before the
 * project's start.
 */
@NullMarked
package dev.pincer.io.plan;

import org.jspecify.annotations.NullMarked;

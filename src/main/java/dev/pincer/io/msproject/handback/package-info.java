/**
 * Internal: not part of the public API. Hands a Microsoft Project file back with a schedule's
 * dates.
 *
 * <p>Microsoft Project works out a task's dates again when it opens a file. What holds a levelled
 * task in place is a levelling delay, as after its own levelling. A constraint would do so too, but
 * a task has only one, and the next run could not tell it from the planner's.
 */
@NullMarked
package dev.pincer.io.msproject.handback;

import org.jspecify.annotations.NullMarked;

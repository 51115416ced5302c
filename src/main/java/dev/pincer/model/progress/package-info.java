/**
 * Plans that are under way, or whose tasks are split or staffed in part. Internal: not part of the
 * public API.
 *
 * <p>No search knows of these things. {@link dev.pincer.model.progress.Reduction} states such a
 * project as a <em>core</em> project that has none of them, with the same schedules and makespans.
 * A five-day task that began on day 0 and has three days left, on day 4, is a milestone fixed at 0
 * and a three-day task released at 4. Bounds, certificates and conflicts are about the core.
 */
@NullMarked
package dev.pincer.model.progress;

import org.jspecify.annotations.NullMarked;

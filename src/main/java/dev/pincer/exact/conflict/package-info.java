/**
 * Helps {@link dev.pincer.exact.Conflicts}. Internal: not part of the public API.
 *
 * <p>Most conflicts lie in a small part of a project that takes no search to find: a chain of links
 * to a missed date, or a group of activities that maximum lags tie to each other.
 */
@NullMarked
package dev.pincer.exact.conflict;

import org.jspecify.annotations.NullMarked;

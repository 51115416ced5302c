/**
 * The indexed form of a project that searches work on. Internal: not part of the public API.
 *
 * <p>Every link becomes an arc {@code start[to] >= start[from] + lag}, a fixed start becomes a
 * release time and a deadline, and a varying capacity becomes its peak less fixed outages. Modes
 * and calendars make an arc's length vary, so the exact form of a link is a {@link
 * dev.pincer.model.network.Tie}.
 */
@NullMarked
package dev.pincer.model.network;

import org.jspecify.annotations.NullMarked;

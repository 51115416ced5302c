/**
 * The genetic search for projects with maximum lags. Internal: not part of the public API.
 *
 * <p>As without such lags, a population of left-justified schedules breeds right-justified ones and
 * the other way round. What differs is that a list may fail to decode, so founders take one cycle
 * structure after another, and children stay close to their fathers.
 */
@NullMarked
package dev.pincer.heuristic.lags;

import org.jspecify.annotations.NullMarked;

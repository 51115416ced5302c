/**
 * Bounds for projects with modes and budgets. Internal: not part of the public API.
 *
 * <p>An activity can always do less work in another mode, unless a budget forbids it. So each
 * budget gets a price, and each activity is charged for its cheapest mode in work and priced use
 * together. Two activities each do either 6 units of work for nothing, or 2 for one coin, and there
 * is one coin. At a price of 4 every mode costs 6, so the work is at least 6 + 6 - 4.
 */
@NullMarked
package dev.pincer.bound.modes;

import org.jspecify.annotations.NullMarked;

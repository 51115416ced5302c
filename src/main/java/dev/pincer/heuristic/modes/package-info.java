/**
 * Choosing modes under budgets, apart from any schedule. Internal: not part of the public API.
 *
 * <p>Everything that a mode takes is given a price in time: its duration by how critical the
 * activity is, its work by how busy the resources are, and its uses by how tight the budgets are.
 * If 100 more of a budget would shorten the project by 5, then a mode that uses 20 more costs 1.
 */
@NullMarked
package dev.pincer.heuristic.modes;

import org.jspecify.annotations.NullMarked;

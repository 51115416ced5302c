/**
 * The projects that relaxed plans and other capacities are about. Internal: not part of the public
 * API.
 *
 * <p>Each question is put as an ordinary project, so that the engines and certificates need to know
 * nothing of it. "Is there a plan that is at most 3 late in all?" is the project without its
 * deadlines, and with a budget of 3 from which an {@link dev.pincer.model.derived.Allowance} buys
 * time for each of them.
 */
@NullMarked
package dev.pincer.model.derived;

import org.jspecify.annotations.NullMarked;

/**
 * The weighting bound. Internal: not part of the public API.
 *
 * <p>If no set of activities that can run at once weighs more than W, the makespan is at least the
 * sum of weight times duration, divided by W. Three activities of length 2 that each need 2 of a
 * capacity of 5 have a work bound of 12 / 5; but at most two run at once, so the weights 1, 1, 1
 * and W = 2 give 3. The best weights are the duals of the linear program that covers each duration
 * with such sets (Mingozzi et al.). They are rounded to integers and W is found exactly, so no
 * floating-point number is trusted.
 *
 * <p>With modes, each mode has a weight, and the program also mixes the modes within the budgets.
 * Its duals then price the budgets too, as {@link dev.pincer.bound.modes} explains.
 */
@NullMarked
package dev.pincer.bound.weighting;

import org.jspecify.annotations.NullMarked;

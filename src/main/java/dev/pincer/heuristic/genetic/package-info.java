/**
 * Population search. Internal: not part of the public API.
 *
 * <p>For the makespan there are two populations, one justified left and one right. A child of two
 * left-justified parents is listed by finish time and decoded backward, so the one pass that builds
 * it also justifies it, and it joins the other population. A population refuses a child that lies
 * close to a better member; that distance shrinks to nothing as the budget runs out, so the search
 * converges just in time whatever the budget.
 *
 * <p>With modes, the pass also lets some activities choose again. Say that a parent leaves task A
 * two steps of float, and B none. A takes a slower mode that ends in time and saves money, and the
 * next pass can spend that on a faster mode for B.
 */
@NullMarked
package dev.pincer.heuristic.genetic;

import org.jspecify.annotations.NullMarked;

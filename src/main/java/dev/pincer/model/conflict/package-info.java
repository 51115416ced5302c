/**
 * Internal: not part of the public API. A project taken apart into constraints that each have a
 * sentence. A conflict is a list of such sentences, and says that the project made of these
 * constraints alone has no schedule. Leaving a constraint out never removes a schedule, so the
 * whole project then has none either. A first line may say what the conflict comes to, such as by
 * how much a cycle of lags is too long.
 */
@NullMarked
package dev.pincer.model.conflict;

import org.jspecify.annotations.NullMarked;

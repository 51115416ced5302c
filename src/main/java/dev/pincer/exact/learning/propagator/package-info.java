/**
 * What the learning engine knows of scheduling. Internal: not part of the public API.
 *
 * <p>Variable {@code a} is the start of activity {@code a}, and the order variables follow. A
 * flexible network then has a Boolean for each mode and a finish for each activity. Each propagator
 * narrows windows and, when asked, names the causes and the one step of the checker that repeats
 * the inference. An inference that no rule of docs/certificates.md repeats does not belong here.
 */
@NullMarked
package dev.pincer.exact.learning.propagator;

import org.jspecify.annotations.NullMarked;

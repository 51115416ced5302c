/**
 * Turns activity lists into schedules. Internal: not part of the public API.
 *
 * <p>An <em>activity list</em> holds every activity once, predecessors first. The serial scheme
 * puts each in turn at its earliest feasible start; the parallel scheme walks through time and
 * starts what fits. Backward passes do the same on the mirrored network and take lists with
 * successors first.
 *
 * <p>{@link dev.pincer.decode.Decoder} is for classic networks. {@link
 * dev.pincer.decode.ModeDecoder} and its {@link dev.pincer.decode.SerialPass} know modes, and work
 * that pauses: it starts in a working step, and keeps its resources until it finishes.
 *
 * <p>The speed comes from packing. With capacities 5 and 2, the free capacity of a step is the word
 * {@code [1]101 [1]10}, where each bracket is a guard bit. Subtracting the demands 3 and 3 gives
 * {@code [1]010 [0]11}: the second field borrowed from its guard, so the activity does not fit. One
 * subtraction and one mask test every resource.
 */
@NullMarked
package dev.pincer.decode;

import org.jspecify.annotations.NullMarked;

/**
 * Turns activity lists into schedules under maximum lags. Internal: not part of the public API.
 *
 * <p>The serial scheme puts each activity at its earliest fit. If that is too long after one that
 * is already placed, it <em>pushes</em> that one: it gives it a later release, takes back all that
 * was placed since, and goes on from there. Say that Pour must start within 2 of Mix, which is at
 * 0, and that the crew is busy until 5. Mix is then released at 3.
 *
 * <p>Pushing gets nowhere if Mix also pushes the work that keeps the crew busy. Lags and waits for
 * resources then form a cycle, and the scheme breaks it by changing the list, so that one of the
 * waiting activities goes first.
 *
 * <p>Everything is stated on the starts and finishes of {@link dev.pincer.model.network.Tie ties},
 * so it is exact for all modes and calendars.
 */
@NullMarked
package dev.pincer.decode.lags;

import org.jspecify.annotations.NullMarked;

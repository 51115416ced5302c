/**
 * From calendars to steps. Internal: not part of the public API.
 *
 * <p>A project's steps count the time in which any of its calendars works. With one calendar every
 * step is a working step, and an activity finishes its duration after it starts. With several, each
 * calendar is a {@link dev.pincer.model.time.WorkingTime}: the steps in which it works. If one task
 * works on Sundays, then Sunday is a step, and a two-day task of the ordinary week that starts on a
 * Friday finishes three steps later.
 */
@NullMarked
package dev.pincer.model.time;

import org.jspecify.annotations.NullMarked;

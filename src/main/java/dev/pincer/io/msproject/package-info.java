/**
 * Internal: not part of the public API. Microsoft Project's XML interchange format. A period is a
 * working day of the project's calendar. A file's saved dates are the old plan: they constrain
 * nothing, but are the only record of splits and of how assignments lie. Whatever affects Microsoft
 * Project's schedule and has no place in the model gets a note that starts with "not honoured".
 */
@NullMarked
package dev.pincer.io.msproject;

import org.jspecify.annotations.NullMarked;

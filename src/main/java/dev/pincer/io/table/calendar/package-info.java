/**
 * Internal: not part of the public API. The calendars of a task table. Each is stated as a change
 * to another: the project's to the usual week, a named one to the project's, and a resource's or a
 * task's to the one that it names.
 */
@NullMarked
package dev.pincer.io.table.calendar;

import org.jspecify.annotations.NullMarked;

/**
 * Internal: not part of the public API. Lays a project out as the tables that the reader takes, in
 * the plainest form that says the same. A column or a table with nothing in it is left out.
 */
@NullMarked
package dev.pincer.io.table.writing;

import org.jspecify.annotations.NullMarked;

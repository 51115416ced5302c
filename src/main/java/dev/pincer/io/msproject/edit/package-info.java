/**
 * Internal: not part of the public API. Changes values in an XML file and leaves every other byte
 * as it is. A parser and a serialiser would lose the file's encoding, quotes, references and line
 * ends, so this finds where the elements lie and splices the new text in.
 */
@NullMarked
package dev.pincer.io.msproject.edit;

import org.jspecify.annotations.NullMarked;

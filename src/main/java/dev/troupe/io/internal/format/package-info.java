/** A reader and a writer for each text format. Not part of the public API. */
@NullMarked
package dev.troupe.io.internal.format;

import org.jspecify.annotations.NullMarked;

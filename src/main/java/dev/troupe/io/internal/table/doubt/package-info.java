/** Checks for signs that a table was not read as its author meant, and words the warnings. */
@NullMarked
package dev.troupe.io.internal.table.doubt;

import org.jspecify.annotations.NullMarked;

/** The signs that a table was not read as its author meant it. */
@NullMarked
package dev.troupe.io.internal.table.doubt;

import org.jspecify.annotations.NullMarked;

/** What a table's columns hold, and which give the weight and the direction. */
@NullMarked
package dev.troupe.io.internal.table.column;

import org.jspecify.annotations.NullMarked;

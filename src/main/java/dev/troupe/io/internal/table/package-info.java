/**
 * Decides from a sample of rows what a table holds, and reports its doubts. {@link
 * dev.troupe.io.internal.table.LayoutDetector} is the way in. Not part of the public API.
 */
@NullMarked
package dev.troupe.io.internal.table;

import org.jspecify.annotations.NullMarked;

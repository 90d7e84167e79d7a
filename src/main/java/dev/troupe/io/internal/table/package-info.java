/**
 * Detects a table's layout from a sample of its rows. Start at {@link
 * dev.troupe.io.internal.table.LayoutDetector}. Here the "ends" are the source and target of an
 * edge, and a "doubt" is a warning that a guess may be wrong. Not part of the public API.
 */
@NullMarked
package dev.troupe.io.internal.table;

import org.jspecify.annotations.NullMarked;

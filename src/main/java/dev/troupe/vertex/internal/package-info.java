/**
 * Runs a user's code on some vertices. Read {@link dev.troupe.vertex.internal.RangeStepper} first,
 * which takes one range of vertices through a round of a vertex program.
 */
@NullMarked
package dev.troupe.vertex.internal;

import org.jspecify.annotations.NullMarked;

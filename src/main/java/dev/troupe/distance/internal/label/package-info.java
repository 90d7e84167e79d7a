/** Pruned searches, and the labels that they fill. */
@NullMarked
package dev.troupe.distance.internal.label;

import org.jspecify.annotations.NullMarked;

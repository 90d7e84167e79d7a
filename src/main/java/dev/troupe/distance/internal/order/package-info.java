/** The orders in which vertices become hubs. */
@NullMarked
package dev.troupe.distance.internal.order;

import org.jspecify.annotations.NullMarked;

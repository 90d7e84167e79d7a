/** The scores that {@code rank} and {@code report} compare, and what they cost. */
@NullMarked
package dev.troupe.launch.internal.rank;

import org.jspecify.annotations.NullMarked;

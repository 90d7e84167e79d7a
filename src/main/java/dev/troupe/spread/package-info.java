/** The results of simulated outbreaks, and of choosing vertices by them. */
@NullMarked
package dev.troupe.spread;

import org.jspecify.annotations.NullMarked;

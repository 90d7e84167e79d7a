/** Simulated outbreaks. Not part of the public API. */
@NullMarked
package dev.troupe.spread.internal;

import org.jspecify.annotations.NullMarked;

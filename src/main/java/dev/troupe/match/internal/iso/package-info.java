/** Isomorphism by colour refinement and individualization. */
@NullMarked
package dev.troupe.match.internal.iso;

import org.jspecify.annotations.NullMarked;

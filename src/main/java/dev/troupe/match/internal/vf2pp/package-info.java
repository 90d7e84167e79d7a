/** VF2++ as published: its matching order, its state and its cutting rules. */
@NullMarked
package dev.troupe.match.internal.vf2pp;

import org.jspecify.annotations.NullMarked;

/**
 * Pruned landmark labelling (Akiba, Iwata, Yoshida 2013) and its orders. Not part of the public
 * API.
 */
@NullMarked
package dev.troupe.distance.internal;

import org.jspecify.annotations.NullMarked;

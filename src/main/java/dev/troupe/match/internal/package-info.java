/**
 * VF2++ (Jüttner, Madarasi 2018): one search loop, and the guides that order and prune it. Not part
 * of the public API.
 */
@NullMarked
package dev.troupe.match.internal;

import org.jspecify.annotations.NullMarked;

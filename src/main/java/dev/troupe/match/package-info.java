/** What a search for a pattern, or for an isomorphism, finds. */
@NullMarked
package dev.troupe.match;

import org.jspecify.annotations.NullMarked;

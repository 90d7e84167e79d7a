/** Louvain. */
@NullMarked
package dev.troupe.communities.internal;

import org.jspecify.annotations.NullMarked;

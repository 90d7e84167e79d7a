/**
 * Louvain, betweenness within communities, and distances to their anchors. Not part of the public
 * API.
 */
@NullMarked
package dev.troupe.glr.internal;

import org.jspecify.annotations.NullMarked;

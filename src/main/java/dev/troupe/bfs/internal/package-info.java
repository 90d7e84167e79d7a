/**
 * The steps of direction-optimizing BFS (Beamer, Asanović, Patterson 2012). Not part of the public
 * API.
 */
@NullMarked
package dev.troupe.bfs.internal;

import org.jspecify.annotations.NullMarked;

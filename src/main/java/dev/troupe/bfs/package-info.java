/** What a breadth-first search finds. */
@NullMarked
package dev.troupe.bfs;

import org.jspecify.annotations.NullMarked;

/**
 * Direction-optimizing breadth-first search (Beamer, Asanović, Patterson 2012): the depth and a
 * parent of every vertex that a source reaches.
 *
 * <p>A top-down step scans the arcs that leave the frontier. A bottom-up step lets each unvisited
 * vertex look for a parent in the frontier, which is cheaper when the frontier is wide. A search
 * takes O(n + m) time if it stays top-down, and 8 bytes per vertex.
 *
 * <p>Read {@link DirectionSwitchRule}, {@link SharedBfsState} and {@link PackedBfsTree} first, and
 * then {@link TopDownStep} and {@link BottomUpStep}. {@link FrontierExpander}, {@link PackedRows}
 * and {@link SequentialLevels} are there for speed. {@link PartitionedStep} is the form for a
 * cluster, and {@link BfsTreeVerifier} checks a result.
 */
@NullMarked
package dev.troupe.bfs.internal;

import org.jspecify.annotations.NullMarked;

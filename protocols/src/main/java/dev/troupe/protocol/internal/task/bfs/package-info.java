/** The task for one step of a partitioned BFS. */
@NullMarked
package dev.troupe.protocol.internal.task.bfs;

import org.jspecify.annotations.NullMarked;

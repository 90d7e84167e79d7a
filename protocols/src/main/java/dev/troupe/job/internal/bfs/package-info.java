/** BFS level by level, on arrays that the workers share or on ranges that nodes hold. */
@NullMarked
package dev.troupe.job.internal.bfs;

import org.jspecify.annotations.NullMarked;

/** Expected Force, in batches of vertices. */
@NullMarked
package dev.troupe.actors.internal.algorithm.exf;

import org.jspecify.annotations.NullMarked;

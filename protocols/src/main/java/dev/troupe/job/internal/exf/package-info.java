/** Expected Force, in batches of vertices. */
@NullMarked
package dev.troupe.job.internal.exf;

import org.jspecify.annotations.NullMarked;

/**
 * The two ways to write an algorithm of your own: a {@link dev.troupe.vertex.VertexFunction}, and a
 * {@link dev.troupe.vertex.VertexProgram}. {@code dev.troupe.job.VertexJobs} makes jobs of them.
 */
@NullMarked
package dev.troupe.vertex;

import org.jspecify.annotations.NullMarked;

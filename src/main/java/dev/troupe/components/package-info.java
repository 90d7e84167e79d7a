/** The components of a graph, as the result of a job. */
@NullMarked
package dev.troupe.components;

import org.jspecify.annotations.NullMarked;

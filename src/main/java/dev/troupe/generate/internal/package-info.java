/** Graphs that only tests and benchmarks need. */
@NullMarked
package dev.troupe.generate.internal;

import org.jspecify.annotations.NullMarked;

/** The benchmarks behind the figures in the manual. */
@NullMarked
package dev.troupe.bench.internal.suite;

import org.jspecify.annotations.NullMarked;

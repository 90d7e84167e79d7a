/** Benchmarks of the command line beside its peers. Not part of the public API. */
@NullMarked
package dev.troupe.bench.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Benchmarks that compare Troupe with other implementations, called peers. Not part of the public
 * API.
 */
@NullMarked
package dev.troupe.bench.internal;

import org.jspecify.annotations.NullMarked;

/** Experiments that vary one setting, and write a table and a plot. */
@NullMarked
package dev.troupe.bench.internal.study;

import org.jspecify.annotations.NullMarked;

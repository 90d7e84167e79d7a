/** Reads and writes Parquet. Only this package uses the Parquet library, which is optional. */
@NullMarked
package dev.troupe.io.internal.parquet;

import org.jspecify.annotations.NullMarked;

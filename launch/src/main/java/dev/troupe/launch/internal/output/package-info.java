/** Results as CSV, JSON or a table. Not part of the public API. */
@NullMarked
package dev.troupe.launch.internal.output;

import org.jspecify.annotations.NullMarked;

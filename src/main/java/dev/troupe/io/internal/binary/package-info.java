/** Troupe's own checksummed files. Not part of the public API. */
@NullMarked
package dev.troupe.io.internal.binary;

import org.jspecify.annotations.NullMarked;

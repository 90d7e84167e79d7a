/** Small tools that several packages share. Not part of the public API. */
@NullMarked
package dev.troupe.internal;

import org.jspecify.annotations.NullMarked;

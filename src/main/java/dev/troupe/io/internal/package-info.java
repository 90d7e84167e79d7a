/** Opening, recognising and replacing files. Not part of the public API. */
@NullMarked
package dev.troupe.io.internal;

import org.jspecify.annotations.NullMarked;

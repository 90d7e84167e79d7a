/** Text as rows of fields, for every reader of lines. Not part of the public API. */
@NullMarked
package dev.troupe.io.internal.text;

import org.jspecify.annotations.NullMarked;

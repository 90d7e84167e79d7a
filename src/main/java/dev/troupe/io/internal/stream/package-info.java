/** Files as streams of bytes: unpacked on the way in, and written whole or not at all. */
@NullMarked
package dev.troupe.io.internal.stream;

import org.jspecify.annotations.NullMarked;

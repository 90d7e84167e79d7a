/** Reading and writing graph files. */
@NullMarked
package dev.troupe.io;

import org.jspecify.annotations.NullMarked;

/** The library's main entry point, which exposes no Akka type. */
@NullMarked
package dev.troupe;

import org.jspecify.annotations.NullMarked;

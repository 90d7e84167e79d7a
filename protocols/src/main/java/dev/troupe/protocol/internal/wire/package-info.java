/** What crosses the network, and how it becomes bytes. Not part of the public API. */
@NullMarked
package dev.troupe.protocol.internal.wire;

import org.jspecify.annotations.NullMarked;

/** The conversation between a coordinator and its workers. Not part of the public API. */
@NullMarked
package dev.troupe.protocol.internal;

import org.jspecify.annotations.NullMarked;

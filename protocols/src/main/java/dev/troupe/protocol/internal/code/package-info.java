/**
 * How a vertex function or a vertex program reaches a node: as the name of a class that the node
 * has registered, and the values of its settings.
 */
@NullMarked
package dev.troupe.protocol.internal.code;

import org.jspecify.annotations.NullMarked;

/** Nodes, clients and the links between them. Not part of the public API. */
@NullMarked
package dev.troupe.actors.internal.cluster;

import org.jspecify.annotations.NullMarked;

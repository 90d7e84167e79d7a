/** A worker node: its sessions with clients, and its membership of the cluster. */
@NullMarked
package dev.troupe.actors.internal.cluster.node;

import org.jspecify.annotations.NullMarked;

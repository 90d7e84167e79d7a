/** How a client finds a cluster's nodes and keeps a link to each. */
@NullMarked
package dev.troupe.actors.internal.cluster.client;

import org.jspecify.annotations.NullMarked;

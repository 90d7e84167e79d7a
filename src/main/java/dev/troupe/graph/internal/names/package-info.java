/** The names of vertices: how they are collected, ordered, stored and looked up. */
@NullMarked
package dev.troupe.graph.internal.names;

import org.jspecify.annotations.NullMarked;

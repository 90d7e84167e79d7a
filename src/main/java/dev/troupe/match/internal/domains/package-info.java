/**
 * Forward checking on bit matrices, for small and hard searches, after the Glasgow Subgraph Solver
 * (McCreesh, Prosser 2015).
 */
@NullMarked
package dev.troupe.match.internal.domains;

import org.jspecify.annotations.NullMarked;

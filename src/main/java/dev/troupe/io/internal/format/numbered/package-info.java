/**
 * The formats whose vertices are numbers: METIS, DIMACS, Matrix Market, LAD, graph6 and labelled
 * graphs.
 */
@NullMarked
package dev.troupe.io.internal.format.numbered;

import org.jspecify.annotations.NullMarked;

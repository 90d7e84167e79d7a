/**
 * Subgraph matching and isomorphism by VF2++ (Jüttner, Madarasi 2018): the one-to-one maps of a
 * pattern's vertices that keep its edges and labels.
 *
 * <p>A backtracking search gives one pattern vertex after another an <em>image</em> in the target.
 * Its time can be exponential in the pattern's size. One loop serves four kinds of search state,
 * which differ in how they order the vertices and prune.
 *
 * <p>Read {@code search.Backtracker} and {@code search.SearchState} first, and then {@code
 * vf2pp.Vf2ppState}, the algorithm as published. The package {@code domains} takes over small, hard
 * searches, {@code count} counts small patterns without listing them, and {@code iso} compares
 * whole graphs and finds their symmetries. This package holds what all of them use.
 */
@NullMarked
package dev.troupe.match.internal;

import org.jspecify.annotations.NullMarked;

package dev.troupe.match.internal.iso;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.MatchingOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * For isomorphism: refines the colours of both graphs after each choice, which settles most other
 * vertices and subsumes VF2++'s cutting rules. Once a component is matched, no other way of
 * matching it is tried, as none could help the rest.
 *
 * <p>It also prunes by the automorphisms that fix the vertices above a level. Suppose that they
 * move the level's vertex among s of the c in its cell. If any of the candidates leads to an
 * isomorphism, then s of them do, so it is enough to try c - s + 1.
 */
final class IndividualizationRefinement extends SearchState {
  private final MatchingOrder order;
  private final int[] orbitSizes;
  private final OrderedPartition cells;
  private final ColourRefinement refinement;

  /** By level: the place in the order of its vertex. */
  private final IntArrayList places = new IntArrayList();

  private int depth;
  private boolean newComponent;

  IndividualizationRefinement(IsoProblem problem) {
    order = problem.order();
    orbitSizes = problem.orbitSizes();
    cells = new OrderedPartition(problem.first().colours(), problem.second().colours());
    refinement = new ColourRefinement(problem.first(), problem.second(), cells);
  }

  @Override
  public int selectVertex() {
    newComponent = false;
    int place = depth == 0 ? 0 : places.getInt(depth - 1) + 1;
    for (; place < order.vertices().length; place++, steps++) {
      newComponent |= Bitmaps.get(order.componentStarts(), place);
      int size = cells.size(cells.cellOf[0][order.vertices()[place]]);
      if (size > 1) {
        places.size(depth);
        places.add(place);
        return depth < orbitSizes.length ? size - orbitSizes[depth] + 1 : size;
      }
    }
    return COMPLETE;
  }

  int selectedVertex() {
    return order.vertices()[places.getInt(depth)];
  }

  /**
   * The second graph's vertices in the cell of the selected vertex, by their numbers as candidates.
   */
  int[] candidates() {
    int cell = cells.cellOf[0][selectedVertex()];
    return Arrays.copyOfRange(cells.vertexAt[1], cells.start[cell], cells.end[cell]);
  }

  /**
   * The number as a candidate of the selected vertex itself, where a graph is compared with itself.
   */
  int ownCandidate() {
    return cells.placeOf[1][selectedVertex()] - cells.start[cells.cellOf[0][selectedVertex()]];
  }

  @Override
  public boolean beginsComponent() {
    return newComponent;
  }

  @Override
  public boolean assign(int candidate) {
    int u = selectedVertex();
    int cell = cells.cellOf[0][u];
    int last = cells.end[cell] - 1;
    cells.checkpoint();
    cells.move(0, u, last);
    cells.move(1, cells.vertexAt[1][cells.start[cell] + candidate], last);
    refinement.enqueue(cells.splitOff(cell, last));
    boolean agree = refinement.run();
    steps += refinement.drainSteps();
    depth++;
    if (!agree) {
      unassign();
    }
    return agree;
  }

  @Override
  public void unassign() {
    cells.restore();
    depth--;
  }

  @Override
  public int[] images() {
    return SlicedLoops.map(cells.placeOf[0].length, v -> cells.vertexAt[1][cells.placeOf[0][v]]);
  }
}

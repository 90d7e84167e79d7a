package dev.troupe.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RangeBlockTest {

  @Property(tries = 200, seed = "1")
  void packedRowsComeBackForTargetsOfAnySize(@ForAll long seed) {
    Random random = new Random(seed);
    int[] offsets = new int[random.nextInt(1, 40)];
    IntArrayList targets = new IntArrayList();
    for (int row = 1; row < offsets.length; row++) {
      int bound = Integer.MAX_VALUE >>> random.nextInt(31);
      random.ints(random.nextInt(20), 0, bound).sorted().distinct().forEach(targets::add);
      offsets[row] = targets.size();
    }
    Adjacency rows =
        new Adjacency(
            offsets,
            targets.toIntArray(),
            random.nextBoolean() ? null : new double[targets.size()]);

    assertThat(RangeBlock.Packed.of(rows).rows()).usingRecursiveComparison().isEqualTo(rows);
  }
}

package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateAndConvertTest extends CommandTest {
  @ParameterizedTest
  @CsvSource({
    "kronecker --scale 5 --edge-factor 0,32,0",
    "gnm --vertices 30 --edges 40,30,40",
    "regular -n 10 --degree 3,10,15",
    "newman-watts -n 10 -k 4 --probability 0,10,20",
    "barabasi-albert -n 10 --attach 2,10,16",
    "holme-kim -n 10 --attach 3 -p 0.5,10,21",
    "grid --rows 3 --columns 4,12,17",
    "complete -n 5,5,10"
  })
  void eachModelTakesItsFlags(String model, int vertices, int edges) {
    run("generate " + model + " -o ~g.tgraph").lines();

    assertThat(run("info ~g.tgraph").lines()).contains("vertices," + vertices, "edges," + edges);
  }

  @Test
  void seedShuffleAndConnectedTakeEffect() {
    String tree = "generate gnm -n 50 -m 49 --connected -o -";

    assertThat(run("info -", run(tree).out()).lines()).contains("vertices,50", "components,1");
    assertThat(run(tree).out())
        .isEqualTo(run(tree).out())
        .isNotEqualTo(run(tree + " --shuffle").out())
        .isNotEqualTo(run(tree + " --random-seed 2").out());
  }

  @Test
  void aMissingOrForeignFlagIsRefused() {
    run("generate grid --rows 3 -o ~g.txt").failsWith(2, "--columns");
    run("generate complete -n 3 --scale 2 -o ~g.txt").failsWith(2, "takes no --scale");
    run("generate complete -n 3 -o ~g.xyz").failsWith(2, "names no format");
  }

  @Test
  void convertMergesAndSaysWhatIsLost() {
    Result result = run("convert - - --to metis --merge sum --quiet", "a b 1/b a 2/b b 1");

    assertThat(result.lines()).containsExactly("2 1 1", "2 3", "1 3");
    assertThat(result.err()).contains("no names", "no self-loops");
    assertThat(run("convert - - --no-weights", "1 2 5/2 3").lines()).containsExactly("1 2", "2 3");
  }
}

package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.testing.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The user's classes are compiled into a folder that is on no class path of the tests. */
class ComputeTest extends WithNodes {
  private static final String SOURCE =
      """
      package org.example;

      import dev.troupe.graph.*;
      import dev.troupe.vertex.*;
      import java.util.function.*;

      public class Mine {
        public record Strength(double[] offsets) implements VertexFunction {
          public IntToDoubleFunction forWorker(Graph graph) {
            ArcCursor arcs = graph.cursor();
            return v -> {
              double sum = offsets[v];
              for (arcs.out(v); arcs.next(); ) {
                sum += arcs.weight();
              }
              return sum;
            };
          }
        }

        record Doubling(int rounds) implements VertexProgram.OfLong {
          public long first(Vertex vertex) {
            return vertex.out().degree();
          }

          public long step(Vertex vertex, IntToLongFunction last) {
            return Math.addExact(Math.multiplyExact(2, last.applyAsLong(vertex.index())), 1);
          }

          public boolean isDone(Round round) {
            return round.number() == rounds;
          }
        }
      }
      """;

  private static final String COMPUTE =
      "compute ~g.txt --class-path ~classes --class org.example.Mine.";

  @BeforeEach
  void compile() throws IOException {
    write("g.txt", "a b 0.5/b c 2");
    Path source = Files.writeString(folder.resolve("Mine.java"), SOURCE);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    folder.resolve("classes").toString(),
                    source.toString()))
        .isZero();
  }

  @Test
  void aFunctionAndAProgramRunWithTheirSettings() {
    assertThat(run(COMPUTE + "Strength --weighted --set offsets=[NaN,1,-Infinity]").lines())
        .containsExactly("vertex,value", "a,", "b,3.5", "c,-inf");
    assertThat(run(COMPUTE + "Doubling --set rounds=60 --top 1").lines())
        .containsExactly("vertex,value", "b," + (3 * (1L << 60) - 1));
  }

  @Test
  void aWrongClassOrSettingIsNamedAndSoIsAnExceptionOfTheCode() {
    run(COMPUTE + "Missing").failsWith(2, "no class", "--class-path");
    run("compute ~g.txt --class java.lang.String").failsWith(2, "neither");
    run(COMPUTE + "Doubling").failsWith(2, "--set rounds=VALUE");
    run(COMPUTE + "Doubling --set round=1").failsWith(2, "no setting \"round\"; it has rounds");
    run(COMPUTE + "Doubling --set rounds=1 --set rounds=2").failsWith(2, "given twice");
    run(COMPUTE + "Doubling --set rounds=1.5").failsWith(2, "\"1.5\" is no int");
    run(COMPUTE + "Doubling --set rounds=70")
        .failsWith(3, "Mine$Doubling threw in round 62", "overflow");
    run("node --class-path ~classes").failsWith(2, "--register");
  }

  @Test
  void aNodeRunsTheClassesThatItHasRegisteredAndNoOther() throws Exception {
    int port = Ports.free();
    nodes.add(
        new NodeUnderTest(
            port,
            process(
                "node --port "
                    + port
                    + " --memory-budget 1 --class-path ~classes --register org.example.Mine.Doubling")));
    nodes.get(0).await("is up");

    assertThat(run(COMPUTE + "Doubling --set rounds=2 --cluster " + addresses()).lines())
        .containsExactly("vertex,value", "a,7", "b,11", "c,7");
    run(COMPUTE + "Strength --set offsets=[0,0,0] --cluster " + addresses())
        .failsWith(2, addresses(), "Mine$Strength is not registered");
  }
}

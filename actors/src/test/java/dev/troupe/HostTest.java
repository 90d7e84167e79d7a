package dev.troupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.testing.Ports;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Troupe within a program that has Akka settings and older libraries of its own. */
class HostTest {
  /** The build copies Jackson 2.11 and Kryo 5.6 here. */
  private static final Path HOST_LIBRARIES = Path.of("target/host-libraries");

  static final class Host {
    private Host() {}

    public static void main(String[] args) throws IOException {
      Path json = Path.of(args[0], "graph.json");
      Graphs.write(TestGraphs.of("a-b b-\uD83D\uDE00"), json);
      Graph graph = Graphs.read(json);
      System.out.println(Files.readString(json).contains("\"id\": \"\uD83D\uDE00\""));
      try (Troupe local = Troupe.local();
          Node node = Node.start(Settings.defaults().workers(1).port(Ports.free()));
          Troupe client = Troupe.cluster(node.address())) {
        System.out.println(local.run(BreadthFirst.from(graph, "a")).depth(2));
        System.out.println(client.run(BreadthFirst.from(graph, "a")).depth(2));
      }
    }
  }

  @Test
  void theHostsPropertiesDefaultsAndLibrariesBreakNothing(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("reference.conf"),
        """
        host.buffer = ${akka.stream.materializer.max-input-buffer-size}
        akka.library-extensions += "host.NoSuchExtension"
        akka.actor.default-mailbox.mailbox-type = "host.NoSuchMailbox"
        """);
    try (Stream<Path> jars = Files.list(HOST_LIBRARIES)) {
      List<Path> classPath = Stream.concat(Stream.of(folder), jars).toList();

      assertThat(classPath).hasSize(3);
      assertThat(
              ChildJvm.run(
                  folder,
                  Host.class,
                  classPath,
                  "-XX:TieredStopAtLevel=1",
                  "-Dakka.actor.provider=cluster",
                  "-Dakka.cluster.roles.0=api",
                  "-Dakka.extensions.0=host.NoSuchExtension",
                  "-Dakka.actor.serializers.own=host.NoSuchSerializer"))
          .containsExactly("true", "2", "2");
    }
  }

  @Test
  void aKryoThatCannotWorkIsNamed(@TempDir Path folder) throws Exception {
    Path damaged = folder.resolve("com/esotericsoftware/kryo/Kryo.class");
    Files.createDirectories(damaged.getParent());
    Files.writeString(damaged, "no class");

    assertThatThrownBy(
            () -> ChildJvm.run(folder, Host.class, List.of(folder), "-XX:TieredStopAtLevel=1"))
        .hasMessageContainingAll("a cluster needs Kryo 5", folder.toString());
  }

  @Test
  void anInterruptBreaksAStoredGraphForNobody(@TempDir Path folder) throws IOException {
    Graphs.write(Generators.grid(9, 9), folder.resolve("grid.tgraph"));
    try (Troupe troupe = Troupe.local();
        StoredGraph stored = Graphs.open(folder.resolve("grid.tgraph"))) {
      BfsTree tree = troupe.run(BreadthFirst.from(stored, 0));

      Thread.currentThread().interrupt();
      assertThat(tree.verify()).isEmpty();

      assertThat(Thread.interrupted()).isTrue();
      assertThat(troupe.run(BreadthFirst.from(stored, 0)).depth(80)).isEqualTo(16);
    }
  }
}

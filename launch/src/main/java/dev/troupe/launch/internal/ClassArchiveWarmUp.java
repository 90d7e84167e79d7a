package dev.troupe.launch.internal;

import dev.troupe.Node;
import dev.troupe.Settings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs each command once on a tiny graph, so that the launcher can put the classes that they load
 * in a class data sharing (CDS) archive.
 */
public final class ClassArchiveWarmUp {
  private static final List<String> COMMAND_LINES =
      List.of(
          "generate holme-kim --vertices 300 --attach 3 --probability 0.5 -o @g.csv.gz",
          "convert @g.csv.gz @g.tgraph",
          "convert @g.tgraph @g.graph",
          "convert @g.tgraph @g.txt",
          "info @g.txt",
          "info @log.csv",
          "info @g.graph --json",
          "bfs @g.tgraph --source 0 --verify --stats @stats.json",
          // Only a larger graph is read and searched in parallel.
          "generate kronecker --scale 14 -o @large.txt",
          "bfs @large.txt --trials 2",
          "components @g.tgraph",
          "exf @g.csv.gz --top 3",
          "index @g.tgraph --order sampg -o @index",
          "index @g.tgraph --bit-parallel 8 -o @index",
          "distance @index 0 1 --path",
          "index @g.tgraph --order contraction -o @index",
          "distance @index --sources @names.txt --targets @names.txt",
          "distance @g.tgraph --sources @names.txt --nearest 2",
          "iso @g.tgraph @g.graph",
          "generate grid --rows 2 --columns 2 -o @square.lad",
          "match @square.lad @g.tgraph",
          "match @square.lad @g.tgraph --count",
          "match @square.lad @g.tgraph --per-vertex",
          "motifs @g.tgraph --size 5",
          "communities @g.tgraph -o @parts.csv",
          "glr @g.tgraph --partition @parts.csv",
          "spread @g.tgraph --runs 3",
          "rank @g.tgraph",
          "--help");

  private static final List<String> CLUSTER_LINES =
      List.of(
          "status",
          "exf @g.csv.gz --top 3",
          "bfs @g.tgraph --source 0",
          "match @square.lad @g.tgraph --count");

  /** A table whose layout must be worked out from its data. */
  private static final String SAMPLE_TABLE =
      "Day,Case,Contact,Hours\n2026-03-01,ash,elm,1.5\n2026-03-02,elm,oak,2\n2026-03-02,ash,oak,1\n";

  private ClassArchiveWarmUp() {}

  /** The only argument is an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    StandardStreams streams =
        new StandardStreams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            System.err,
            false,
            false);
    Files.writeString(Path.of(args[0], "log.csv"), SAMPLE_TABLE);
    Files.writeString(Path.of(args[0], "names.txt"), "0\n1\n");
    COMMAND_LINES.forEach(line -> run(line, args[0], streams));
    try (Node node = Node.start(Settings.defaults().workers(1).port(freePort()))) {
      CLUSTER_LINES.forEach(line -> run(line + " --cluster " + node.address(), args[0], streams));
    } catch (IOException | RuntimeException e) {
      System.err.println("the archive will lack the cluster's classes: " + e);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static void run(String line, String folder, StandardStreams streams) {
    int status =
        Main.run(
            streams,
            Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder + File.separator))
                .toArray(String[]::new));
    if (status != ExitStatus.DONE) {
      throw new IllegalStateException(line + " ended with " + status);
    }
  }
}

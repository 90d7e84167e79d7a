package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.testing.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClusterLimitsTest extends WithNodes {
  @Test
  void aForeignCertificateIsKeptOutAndToldWhy() throws Exception {
    for (String made : List.of("ours member", "theirs stranger")) {
      assertThat(
              runProcess(new ProcessBuilder(words("../cluster-conf/make-certs ~" + made))).lines())
          .hasSize(1);
    }
    NodeUnderTest node = startNode("ours/member/tls.conf");
    node.await("is up");
    String job = "exf " + HARBOUR + " --cluster " + node.address;
    write("impatient.conf", "troupe.cluster.connect-timeout = 2s");

    assertThat(run(job + " --host localhost --config ~ours/member/tls.conf").lines())
        .isEqualTo(run("exf " + HARBOUR).lines());
    run(job + " --config ~theirs/stranger/tls.conf").failsWith(3, node.address, "certificate");
    run(job + " --config ~impatient.conf").failsWith(3, node.address, "speaks TLS", "--config");
  }

  @Test
  void theServiceGetsEveryFileOfAMemberAsACredential() throws Exception {
    runProcess(new ProcessBuilder(words("../cluster-conf/make-certs ~certs member"))).lines();
    String unit = Files.readString(Path.of("../cluster-conf/troupe-node.service"));

    try (Stream<Path> files = Files.list(folder.resolve("certs/member"))) {
      for (Path file : files.toList()) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
            .isEqualTo("rw-------");
        assertThat(unit)
            .contains("LoadCredential=%s:/etc/troupe/%<s".formatted(file.getFileName()));
      }
    }
    assertThat(unit).contains("--config ${CREDENTIALS_DIRECTORY}/tls.conf");
  }

  @Test
  void certificatesNameTheirHostsAndNoOther() throws Exception {
    runProcess(new ProcessBuilder(words("../cluster-conf/make-certs ~certs node-1"))).lines();
    write("hosts", "127.0.0.1 localhost node-1 impostor");
    write(
        "certs/node-1/strict.conf",
        "include \"tls.conf\"/akka.remote.artery.ssl.config-ssl-engine.hostname-verification = on");
    String hosts = "-Djdk.net.hosts.file=" + folder.resolve("hosts");
    String flags = " --host node-1 --config ~certs/node-1/strict.conf";
    int port = Ports.free();
    nodes.add(new NodeUnderTest(port, process("node --port " + port + flags, hosts)));
    nodes.get(0).await("is up");
    String job = "exf " + HARBOUR + flags + " --cluster ";
    assertThat(runProcess(process(job + "node-1:" + port, hosts)).lines())
        .isEqualTo(run("exf " + HARBOUR).lines());
    runProcess(process(job + "impostor:" + port, hosts)).failsWith(3, "names their host");
  }

  @Test
  void aGraphLargerThanEveryHeapIsConvertedSearchedAndRanked() throws Exception {
    run("generate barabasi-albert -n 250000 --attach 40 -o ~g.txt").lines();
    assertThat(runProcess(process("convert ~g.txt ~g.tgraph", "-Xmx64m")).err())
        .contains("on disk");
    assertThat(Files.size(folder.resolve("g.tgraph"))).isGreaterThan(76L << 20);
    startNodes(3, "-Xmx72m");
    String search = "bfs ~g.tgraph --source 5 --verify";

    Result partitioned =
        runProcess(process(search + " -o ~far.csv --cluster " + addresses(), "-Xmx72m"));

    assertThat(partitioned.lines()).isEmpty();
    assertThat(depths(Files.readAllLines(folder.resolve("far.csv"))))
        .isEqualTo(depths(run("bfs ~g.txt --source 5").lines()));
    run("motifs ~g.tgraph --size 3 --cluster " + addresses()).failsWith(3, "MB for graphs");
    runProcess(process("motifs ~g.tgraph --size 3", "-Xmx72m"))
        .failsWith(3, "g.tgraph", "needs the whole graph", "-Xmx");
    for (String command :
        List.of("info ~g.tgraph", "components ~g.tgraph", "rank ~g.tgraph --by degree --top 99")) {
      Result streamed = runProcess(process(command, "-Xmx72m"));
      assertThat(streamed.lines()).isEqualTo(run(command).lines());
      assertThat(streamed.err()).contains("the edges stay on disk");
    }
  }

  private static List<String> depths(List<String> rows) {
    return rows.stream().map(row -> row.substring(0, row.lastIndexOf(','))).toList();
  }
}

package dev.troupe.launch.internal;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.testing.Ports;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Starts real nodes for a test, which notice a failure far sooner than real ones should. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class WithNodes extends CommandTest {
  final List<NodeUnderTest> nodes = new CopyOnWriteArrayList<>();

  @BeforeEach
  void configure() throws IOException {
    write(
        "fast.conf",
        "akka.cluster.failure-detector { acceptable-heartbeat-pause = 2s, heartbeat-interval = 300ms }/troupe.cluster { down-after = 2s }");
  }

  @AfterEach
  void killNodes() {
    nodes.forEach(NodeUnderTest::kill);
  }

  /** Starts a node that joins the first, if there is one. */
  NodeUnderTest startNode(String config, String... jvmOptions) throws IOException {
    int port = Ports.free();
    NodeUnderTest node =
        new NodeUnderTest(
            port,
            process(
                "node --workers 1 --config ~"
                    + config
                    + " --port "
                    + port
                    + (nodes.isEmpty() ? "" : " --join " + nodes.get(0).address),
                jvmOptions));
    nodes.add(node);
    return node;
  }

  void startNodes(int count, String... jvmOptions) throws IOException, InterruptedException {
    for (int i = 0; i < count; i++) {
      startNode("fast.conf", jvmOptions);
    }
    for (NodeUnderTest node : nodes) {
      node.await("is up");
    }
  }

  String addresses() {
    return nodes.stream().map(node -> node.address).collect(Collectors.joining(","));
  }

  Troupe connect() {
    return Troupe.cluster(
        Settings.defaults().cluster(addresses()).config(folder.resolve("fast.conf")));
  }

  /** Asks again until the condition holds; the test's time limit bounds it. */
  static void awaitCondition(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(20);
    }
  }
}

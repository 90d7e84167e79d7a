package dev.troupe.protocol.internal.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.centrality.internal.CoreNumbers;
import dev.troupe.centrality.internal.EigenvectorCentrality;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.job.internal.centrality.CoreBoundsTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.testing.SampleCode;
import dev.troupe.vertex.VertexFunction;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegisteredCodeTest {
  private enum Side {
    IN,
    OUT
  }

  private record Limit(Side side, double most) {}

  private interface Constant extends VertexFunction {
    @Override
    default IntToDoubleFunction forWorker(Graph graph) {
      return vertex -> 1;
    }
  }

  private record Configured(
      int rounds, String name, Long missing, long[] weights, List<List<Limit>> limits)
      implements Constant {}

  private record WithAMap(Map<String, Integer> counts) implements Constant {}

  private record WithALambda(IntUnaryOperator inner) implements Constant {}

  private record Percent(double share) implements Constant {
    Percent {
      share /= 100;
    }
  }

  private static final class Stateless implements Constant {}

  private static final class Stateful implements Constant {
    int calls;

    @Override
    public IntToDoubleFunction forWorker(Graph graph) {
      return vertex -> calls++;
    }
  }

  private final RegisteredCode node =
      new RegisteredCode(List.of(Configured.class, Stateless.class));

  @Test
  void settingsCrossTheNetworkAsData() {
    Configured code =
        new Configured(
            3,
            "né",
            null,
            new long[] {1, 2},
            List.of(List.of(new Limit(Side.OUT, 0.5)), List.of()));

    assertThat(node.instantiate(sent(code)))
        .isNotSameAs(code)
        .usingRecursiveComparison()
        .isEqualTo(code);
    assertThat(node.instantiate(sent(new Stateless()))).isInstanceOf(Stateless.class);
  }

  @Test
  void ourOwnProgramsNeedNoRegistration() {
    assertThat(node.instantiate(sent(new EigenvectorCentrality())))
        .isEqualTo(new EigenvectorCentrality());
  }

  @Test
  void whatCannotTravelIsRefusedWithItsCause() {
    VertexFunction lambda = graph -> vertex -> 1;

    assertRefused(lambda, "a lambda cannot be sent");
    assertRefused(new Constant() {}, "anonymous class");
    assertRefused(new Stateful(), "the field calls");
    assertRefused(new WithAMap(Map.of()), "setting counts is a java.util.Map");
    assertRefused(new WithALambda(v -> v), "setting inner");
  }

  @ParameterizedTest
  @ValueSource(classes = {SampleCode.TwoHops.class, ProcessBuilder.class, CoreNumbers.class})
  void aNodeMakesNoInstanceOfAClassThatIsMerelyOnItsClassPath(Class<?> type) {
    assertThatThrownBy(() -> node.instantiate(new CodeDescription(type.getName(), "", List.of())))
        .isInstanceOf(RegisteredCode.MissingException.class)
        .hasMessageContaining("Settings.register " + type.getName());
  }

  @Test
  void aConstructorThatWouldChangeTheSettingsAgainIsRefused() {
    assertThatThrownBy(
            () -> new RegisteredCode(List.of(Percent.class)).instantiate(sent(new Percent(50))))
        .hasMessageContaining("changes settings");
  }

  @Test
  void theDigestCoversAnonymousClasses(@TempDir Path folder) throws Exception {
    Set<String> digests = new HashSet<>();
    for (int version : new int[] {1, 2, 1}) {
      Path source =
          Files.writeString(
              folder.resolve("Mine.java"),
              "class Mine { Object inner = new Object() { public int hashCode() { return "
                  + version
                  + "; } }; }");
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, "-proc:none", source.toString()))
          .isZero();
      try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
        digests.add(ClassDigest.of(loader.loadClass("Mine")));
      }
    }
    assertThat(digests).hasSize(2);
  }

  @Test
  void aNodeWithAnotherVersionOfTheClassSaysSo() {
    CodeDescription changed =
        new CodeDescription(Stateless.class.getName(), ClassDigest.of(Stateful.class), List.of());

    assertThatThrownBy(() -> node.instantiate(changed)).hasMessageContaining("another version");
  }

  @ParameterizedTest
  @ValueSource(classes = {String.class, Constant.class, Stateful.class})
  void aClassThatCouldNeverRunIsRefusedWhenItIsRegistered(Class<?> type) {
    assertThatThrownBy(() -> new RegisteredCode(List.of(type)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(type.getName());
  }

  private static void assertRefused(VertexFunction code, String why) {
    assertThatThrownBy(() -> CodeDescription.of(code))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(why);
  }

  private static CodeDescription sent(Object code) {
    Task<?> reader = new CoreBoundsTask(null, null, null);
    return (CodeDescription)
        new MessageCodec()
            .decodeBlock(
                new MessageCodec()
                    .encodeBlock(reader, CodeDescription.of(code), BlockManifest.Retention.JOB));
  }
}

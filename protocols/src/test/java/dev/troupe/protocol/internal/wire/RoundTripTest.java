package dev.troupe.protocol.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.ExtendedActorSystem;
import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.Adapter;
import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.match.internal.count.CountingProblem;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.iso.IsoProblem;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.task.bfs.PartitionedStepTask;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds every message by itself, fills it with values, and sends it through bytes. */
class RoundTripTest {
  private static final ActorTestKit KIT = ActorTestKit.create();
  private static final List<Class<?>> RECORDS = findRecords();

  private final ActorRef<Object> ref = KIT.createTestProbe().ref();
  private final Random random = new Random(1);

  @AfterAll
  static void shutDown() {
    KIT.shutdownTestKit();
  }

  static Stream<Class<?>> wireMessages() {
    return implementing(WireMessage.class);
  }

  /** Letters, events and tasks, with each task's result and the content of each of its blocks. */
  static Stream<Type> cargo() {
    Stream<Type> results = implementing(Task.class).map(RoundTripTest::resultOf);
    Stream<Type> blocks =
        implementing(Task.class)
            .flatMap(task -> Stream.of(task.getRecordComponents()))
            .flatMap(part -> blocksIn(part.getGenericType()));
    return Stream.<Stream<? extends Type>>of(
            implementing(SessionMessage.class),
            implementing(TaskEvent.class),
            implementing(Task.class),
            results,
            blocks)
        .<Type>flatMap(types -> types)
        .distinct();
  }

  @Test
  void theSearchFindsEachKind() {
    assertThat(wireMessages()).contains(WireMessage.Chunk.class, WireMessage.Hello.class);
    assertThat(cargo())
        .contains(
            SessionMessage.Drop.class,
            PartitionedStepTask.BottomUp.class,
            ExpectedForceSums.PartialSums.class,
            DegreeOrderedGraph.class);
  }

  @ParameterizedTest
  @MethodSource("wireMessages")
  void aWireMessageComesBack(Class<?> type) {
    WireSerializer serializer =
        new WireSerializer((ExtendedActorSystem) Adapter.toClassic(KIT.system()));
    Object message = sample(type);

    assertSame(serializer.fromBinaryJava(serializer.toBinary(message), null), message);
  }

  @ParameterizedTest
  @MethodSource("cargo")
  void cargoComesBackFromTinyChunks(Type type) {
    Object value = sample(type);
    SessionMessage letter =
        value instanceof SessionMessage whole
            ? whole
            : new SessionMessage.Deliver(new BlockId<>("key", true), value);
    ChunkedMessage sent = new MessageCodec().encode(letter);
    ChunkedMessage received = ChunkedMessage.forReceiving(Long.MAX_VALUE);
    while (!sent.isComplete()) {
      received.addChunk(sent.nextChunk(13), bytes -> {});
    }

    assertThat(received.isComplete()).isTrue();
    assertSame(new MessageCodec().decode(received), letter);
  }

  @Test
  void anUnregisteredClassIsRefused() {
    assertThatThrownBy(
            () ->
                new MessageCodec()
                    .encode(new SessionMessage.Deliver(new BlockId<>("key", true), new BitSet())))
        .hasMessageContaining("not registered");
  }

  @Test
  void theGreetingThatOtherVersionsMustReadKeepsItsBytes() {
    WireSerializer serializer =
        new WireSerializer((ExtendedActorSystem) Adapter.toClassic(KIT.system()));

    assertThat(
            HexFormat.of().formatHex(serializer.toBinary(new WireMessage.OtherVersion(7, "a:1"))))
        .isEqualTo("24" + "613ab1" + "0e");
  }

  private static void assertSame(Object actual, Object expected) {
    assertThat(actual)
        .isNotSameAs(expected)
        .hasSameClassAs(expected)
        .usingRecursiveComparison()
        .withEqualsForType(Object::equals, ActorRef.class)
        .isEqualTo(expected);
  }

  private Object sample(Type type) {
    Class<?> raw =
        type instanceof ParameterizedType generic
            ? (Class<?>) generic.getRawType()
            : type instanceof Class<?> plain ? plain : Object.class;
    if (raw.isRecord()) {
      return construct(raw);
    } else if (raw.isArray()) {
      Object array = Array.newInstance(raw.getComponentType(), 5);
      IntStream.range(0, 5).forEach(i -> Array.set(array, i, sample(raw.getComponentType())));
      return array;
    } else if (raw.isEnum()) {
      return raw.getEnumConstants()[random.nextInt(raw.getEnumConstants().length)];
    } else if (raw == List.class) {
      return List.of(sample(((ParameterizedType) type).getActualTypeArguments()[0]));
    } else if (raw == ActorRef.class) {
      return ref;
    } else if (raw.isInterface()) {
      return construct(implementing(raw).findFirst().orElseThrow());
    }
    return Map.<Class<?>, Object>of(
            int.class,
            random.nextInt(),
            long.class,
            random.nextLong(),
            Long.class,
            random.nextLong(),
            double.class,
            random.nextDouble(),
            boolean.class,
            true,
            byte.class,
            (byte) random.nextInt(),
            String.class,
            "né " + random.nextInt(),
            Object.class,
            new int[] {1, 2})
        .get(raw);
  }

  private Object construct(Class<?> record) {
    RecordComponent[] parts = record.getRecordComponents();
    try {
      return record
          .getDeclaredConstructor(
              Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(Stream.of(parts).map(part -> sample(part.getGenericType())).toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + record, e);
    }
  }

  private static Type resultOf(Class<?> task) {
    Type parent = task.getGenericInterfaces()[0];
    return parent instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[0]
        : resultOf((Class<?>) parent);
  }

  private static Stream<Type> blocksIn(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type argument = generic.getActualTypeArguments()[0];
      return generic.getRawType() == BlockId.class ? variantsOf(argument) : blocksIn(argument);
    }
    return Stream.empty();
  }

  private static Stream<Type> variantsOf(Type type) {
    if (type == SearchProblem.class) {
      // These lie in several packages, so their interface cannot be sealed.
      return Stream.of(
          Vf2ppProblem.class,
          ForwardCheckingProblem.class,
          IsoProblem.class,
          CountingProblem.class);
    }
    return type instanceof Class<?> kind && kind.isSealed()
        ? Stream.of(kind.getPermittedSubclasses())
        : Stream.of(type);
  }

  private static Stream<Class<?>> implementing(Class<?> kind) {
    return RECORDS.stream().filter(kind::isAssignableFrom);
  }

  private static List<Class<?>> findRecords() {
    try {
      Path root =
          Path.of(WireMessage.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      List<Class<?>> found = new ArrayList<>();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".class")).sorted().toList()) {
          found.add(
              Class.forName(
                  root.relativize(file)
                      .toString()
                      .replace(File.separatorChar, '.')
                      .replaceFirst("\\.class$", "")));
        }
      }
      assertThat(found)
          .filteredOn(type -> Task.class.isAssignableFrom(type) && !type.isInterface())
          .allMatch(Class::isRecord);
      return found.stream().filter(Class::isRecord).toList();
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new LinkageError("cannot list the classes", e);
    }
  }
}

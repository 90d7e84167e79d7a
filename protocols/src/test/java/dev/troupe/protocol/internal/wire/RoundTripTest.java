package dev.troupe.protocol.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.ExtendedActorSystem;
import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.Adapter;
import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.job.internal.bfs.FrontierChunkTask;
import dev.troupe.job.internal.bfs.PartitionedStepTask;
import dev.troupe.job.internal.exf.ExpectedForceTask;
import dev.troupe.job.internal.spread.SpreadSpec;
import dev.troupe.job.internal.task.AlsoSends;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Finds every message by itself, fills it with values, and sends it through bytes. */
class RoundTripTest {
  private static final ActorTestKit KIT = ActorTestKit.create();
  private static final List<Class<?>> RECORDS = findRecords();

  private final ActorRef<Object> ref = KIT.createTestProbe().ref();
  private final Random random = new Random(1);
  private final MessageCodec sender = new MessageCodec();
  private final MessageCodec receiver = new MessageCodec();

  @AfterAll
  static void shutDown() {
    KIT.shutdownTestKit();
  }

  static Stream<Class<?>> wireMessages() {
    return implementing(WireMessage.class);
  }

  static Stream<Class<?>> sessionMessages() {
    return Stream.concat(implementing(SessionMessage.class), implementing(TaskEvent.class));
  }

  static Stream<Class<?>> tasks() {
    return implementing(Task.class).filter(task -> !LocalTask.class.isAssignableFrom(task));
  }

  /** A task's result, and the content of each of its blocks. */
  private static Stream<Type> cargoOf(Class<?> task) {
    return Stream.of(
            Stream.of(resultOf(task)),
            Stream.of(task.getRecordComponents()).flatMap(part -> blocksIn(part.getGenericType())),
            Stream.of(task.getAnnotationsByType(AlsoSends.class))
                .<Type>flatMap(more -> Stream.of(more.value())))
        .flatMap(types -> types);
  }

  @Test
  void theSearchFindsEachKind() {
    assertThat(wireMessages()).contains(WireMessage.Chunk.class, WireMessage.Hello.class);
    assertThat(sessionMessages()).contains(SessionMessage.Drop.class);
    assertThat(tasks()).contains(PartitionedStepTask.BottomUp.class);
    assertThat(cargoOf(ExpectedForceTask.class))
        .containsExactly(ExpectedForceSums.PartialSums.class, DegreeOrderedGraph.class);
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
  @MethodSource("sessionMessages")
  void aSessionMessageComesBack(Class<?> type) {
    assertComesBack(sample(type));
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void aTaskRegistersAllThatItSends(Class<?> task) {
    assertComesBack(sample(task));
    cargoOf(task).forEach(type -> assertComesBack(sample(type)));
  }

  @Test
  void oneLinkCarriesEveryKindOfTask() {
    tasks().forEach(task -> assertComesBack(sample(task)));
  }

  @Test
  void aBlockIsRefusedUntilATaskHasNamedItsClass() {
    assertThatThrownBy(() -> assertComesBack(sample(DegreeOrderedGraph.class)))
        .hasMessageContaining("not registered");
  }

  @ParameterizedTest
  @ValueSource(classes = {ProcessBuilder.class, SpreadSpec.class, FrontierChunkTask.class})
  void aNameThatIsNoTaskForNodesIsRefused(Class<?> type) {
    assertThatThrownBy(() -> TaskClasses.named(type.getName()))
        .hasMessageContaining("not registered");
  }

  @Test
  void anUnregisteredClassIsRefused() {
    assertThatThrownBy(() -> new MessageCodec().encode(carrying(new BitSet())))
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

  /** Sends a value from one end of a link to the other, in tiny chunks. */
  private void assertComesBack(Object value) {
    SessionMessage message = value instanceof SessionMessage whole ? whole : carrying(value);
    ChunkedMessage sent = sender.encode(message);
    ChunkedMessage received = ChunkedMessage.forReceiving(Long.MAX_VALUE);
    while (!sent.isComplete()) {
      received.addChunk(sent.nextChunk(16), () -> {});
    }
    assertThat(received.isComplete()).isTrue();

    assertSame(receiver.decode(received), message);
  }

  private static SessionMessage carrying(Object value) {
    return new SessionMessage.Report(
        new TaskEvent.Completed(new TaskLease(new JobId(1), 0, 0), value, 0));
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
    } else if (raw == Throwable.class) {
      return null;
    } else if (raw == VertexNames.class) {
      return construct(VertexNames.Text.class);
    } else if (raw == ActorRef.class) {
      return ref;
    } else if (raw.isInterface()) {
      return construct((raw == Task.class ? tasks() : implementing(raw)).findFirst().orElseThrow());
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
    if (type instanceof Class<?> kind && kind.isInterface()) {
      // The task names the variants of an interface that is not sealed.
      return kind.isSealed()
          ? Stream.of(kind.getPermittedSubclasses()).flatMap(RoundTripTest::variantsOf)
          : Stream.empty();
    }
    return Stream.of(type);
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
          .filteredOn(
              type ->
                  Task.class.isAssignableFrom(type)
                      && !LocalTask.class.isAssignableFrom(type)
                      && !type.isInterface())
          .allMatch(Class::isRecord);
      return found.stream().filter(Class::isRecord).toList();
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new LinkageError("cannot list the classes", e);
    }
  }
}

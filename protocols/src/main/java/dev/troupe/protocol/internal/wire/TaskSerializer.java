package dev.troupe.protocol.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.troupe.job.internal.task.Task;
import java.util.HashMap;
import java.util.Map;

/**
 * Serializes a task as the name of its class and its components, and registers the classes that the
 * task sends. Both ends of a link see a task before its blocks and its result, so each has
 * registered those by the time that they come.
 */
final class TaskSerializer extends Serializer<Task<?>> {
  /** The ids of the classes that tasks send lie above those of the {@link KryoRegistry}. */
  private static final int FIRST_ID = 1 << 10;

  private final Map<Class<?>, Serializer<Task<?>>> byClass = new HashMap<>();

  /** Registers the classes that a task sends, for a Kryo that may not have seen the task itself. */
  static void registerClassesOf(Task<?> task, Kryo kryo) {
    ((TaskSerializer) kryo.getSerializer(Task.class)).serializerOf(kryo, task.getClass());
  }

  @Override
  public void write(Kryo kryo, Output out, Task<?> task) {
    String name = task.getClass().getName();
    out.writeString(name);
    serializerOf(kryo, TaskClasses.named(name)).write(kryo, out, task);
  }

  @Override
  @SuppressWarnings("unchecked") // Only the class of a task is found by name.
  public Task<?> read(Kryo kryo, Input in, Class<? extends Task<?>> unused) {
    Class<? extends Task<?>> type = (Class<? extends Task<?>>) TaskClasses.named(in.readString());
    return serializerOf(kryo, type).read(kryo, in, type);
  }

  @SuppressWarnings("unchecked") // Kryo returns a raw type.
  private Serializer<Task<?>> serializerOf(Kryo kryo, Class<?> task) {
    return byClass.computeIfAbsent(
        task,
        unused -> {
          TaskClasses.sentBy(task).forEach(type -> register(kryo, type));
          return kryo.getDefaultSerializer(task);
        });
  }

  /** An id comes from the class's name, so it does not depend on which tasks have come before. */
  private static void register(Kryo kryo, Class<?> type) {
    if (kryo.getClassResolver().getRegistration(type) == null) {
      int id = FIRST_ID + (type.getName().hashCode() >>> 4);
      if (kryo.getRegistration(id) != null) {
        throw new IllegalStateException(type + " has the id of another class; rename one of them");
      }
      kryo.register(type, id);
    }
  }
}

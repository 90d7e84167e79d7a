package dev.troupe.protocol.internal.wire;

import dev.troupe.job.Job;
import dev.troupe.job.internal.task.AlsoSends;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a task's class from its name, and the classes that the task sends from its declaration. */
final class TaskClasses {
  private static final String PACKAGES = Job.class.getPackageName() + ".internal.";

  private TaskClasses() {}

  /**
   * The record of this name among Troupe's own tasks. Any other name is refused, and no class is
   * initialized on the way.
   */
  static Class<?> named(String name) {
    try {
      Class<?> type =
          name.startsWith(PACKAGES)
              ? Class.forName(name, false, Task.class.getClassLoader())
              : Object.class;
      if (type.isRecord()
          && Task.class.isAssignableFrom(type)
          && !LocalTask.class.isAssignableFrom(type)) {
        return type;
      }
      throw new IllegalArgumentException(name + " is not registered as a task that may be sent");
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(
          "the task " + name + " is unknown; run the same Troupe everywhere", e);
    }
  }

  /** The records, enums and arrays in a task's components, in its blocks and in its result. */
  static Set<Class<?>> sentBy(Class<?> task) {
    Set<Class<?>> found = new LinkedHashSet<>();
    addComponents(task, found);
    for (Method method : task.getMethods()) {
      if (method.getName().equals("run")) {
        add(method.getGenericReturnType(), found);
      }
    }
    for (AlsoSends more : task.getAnnotationsByType(AlsoSends.class)) {
      Stream.of(more.value()).forEach(type -> add(type, found));
    }
    return found;
  }

  private static void add(Type type, Set<Class<?>> found) {
    if (type instanceof ParameterizedType generic) {
      add(generic.getRawType(), found);
      Stream.of(generic.getActualTypeArguments()).forEach(argument -> add(argument, found));
    } else if (type instanceof Class<?> plain) {
      if (plain.isRecord() && found.add(plain)) {
        addComponents(plain, found);
      } else if (plain.isArray() && found.add(plain)) {
        add(plain.getComponentType(), found);
      } else if (plain.isEnum()) {
        found.add(plain);
      } else if (plain.isSealed()) {
        Stream.of(plain.getPermittedSubclasses()).forEach(variant -> add(variant, found));
      }
    }
  }

  private static void addComponents(Class<?> record, Set<Class<?>> found) {
    for (RecordComponent component : record.getRecordComponents()) {
      add(component.getGenericType(), found);
    }
  }
}

package dev.troupe.protocol.internal.code;

import dev.troupe.graph.BadInputException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a vertex function or a vertex program, as plain data.
 *
 * @param digest the {@link ClassDigest} of its class at the client
 * @param settings its components, as {@link SettingValues} gives them
 */
public record CodeDescription(String className, String digest, List<@Nullable Object> settings) {
  /**
   * Describes an instance. None of its code is called.
   *
   * @throws BadInputException if a node could not make an equal instance from a description
   */
  public static CodeDescription of(Object code) {
    Class<?> type = code.getClass();
    requireDescribable(type);
    return new CodeDescription(
        type.getName(), ClassDigest.of(type), SettingValues.ofComponents(code));
  }

  /** Refuses a class whose instances are more than their record components. */
  static void requireDescribable(Class<?> type) {
    if (type.isHidden() || type.isAnonymousClass()) {
      throw new BadInputException(
          (type.isHidden() ? "a lambda" : "the anonymous class " + type.getName())
              + " cannot be sent to a cluster, because code never travels; make it a record, and register that on the nodes");
    }
    for (Class<?> part = type; !type.isRecord() && part != null; part = part.getSuperclass()) {
      for (Field field : part.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          throw new BadInputException(
              "%s cannot be sent to a cluster, because it has the field %s; make it a record, whose components travel as its settings"
                  .formatted(type.getName(), field.getName()));
        }
      }
    }
    Constructor<?> unused = SettingValues.constructorOf(type);
  }
}

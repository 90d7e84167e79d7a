package dev.troupe.protocol.internal.code;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.protocol.internal.RecordValues;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the components of a user's record into numbers, text, arrays and lists, and back. The way
 * back follows the declared types of the node's own class, so the values never choose a class.
 */
public final class SettingValues {
  private static final Set<Class<?>> SENT_AS_THEY_ARE =
      Set.of(
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          String.class,
          byte[].class,
          int[].class,
          long[].class,
          double[].class);

  private SettingValues() {}

  /** The components of a record class. Any other class has none. */
  public static List<RecordComponent> componentsOf(Class<?> type) {
    return type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
  }

  /**
   * Makes an instance of a class from the values of its components, as {@link #ofComponents} gives
   * them.
   */
  public static Object instantiate(Class<?> type, List<?> values) {
    List<RecordComponent> components = componentsOf(type);
    InputChecks.require(
        values.size() == components.size(), "the settings do not fit " + type.getName());
    @Nullable Object[] arguments = new Object[values.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = restore(values.get(i), components.get(i).getGenericType());
    }
    try {
      return constructorOf(type).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new BadInputException("cannot make a " + type.getName() + ": " + cause, cause);
    }
  }

  static List<@Nullable Object> ofComponents(Object instance) {
    List<@Nullable Object> values = new ArrayList<>();
    for (RecordComponent component : componentsOf(instance.getClass())) {
      values.add(
          plain(
              RecordValues.get((Record) instance, component),
              component.getGenericType(),
              component));
    }
    return values;
  }

  /** Whether two values, as {@link #ofComponents} gives them, have the same content. */
  static boolean areEqual(@Nullable Object one, @Nullable Object other) {
    if (one instanceof List<?> first && other instanceof List<?> second) {
      return first.size() == second.size()
          && IntStream.range(0, first.size()).allMatch(i -> areEqual(first.get(i), second.get(i)));
    }
    return Objects.deepEquals(one, other);
  }

  /** The constructor that takes a class's components. */
  static Constructor<?> constructorOf(Class<?> type) {
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              componentsOf(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new BadInputException(
          type.getName() + " must be a record, or have a constructor without parameters", e);
    }
  }

  private static @Nullable Object plain(
      @Nullable Object value, Type type, RecordComponent component) {
    if (value == null || SENT_AS_THEY_ARE.contains(value.getClass())) {
      return value;
    } else if (value instanceof Enum<?> constant && constant.getDeclaringClass() == type) {
      return constant.name();
    } else if (value instanceof Record && value.getClass() == type) {
      return ofComponents(value);
    } else if (value instanceof List<?> list
        && type instanceof ParameterizedType generic
        && generic.getRawType() == List.class) {
      return list.stream()
          .map(element -> plain(element, generic.getActualTypeArguments()[0], component))
          .toList();
    }
    throw new BadInputException(
        "%s cannot be sent to a cluster, because its setting %s is a %s; a setting is a number, a boolean, a string, an enum, an array of byte, int, long or double, or a list or a record of those"
            .formatted(
                component.getDeclaringRecord().getName(),
                component.getName(),
                component.getGenericType().getTypeName()));
  }

  private static @Nullable Object restore(@Nullable Object value, Type type) {
    if (value instanceof String name && type instanceof Class<?> kind && kind.isEnum()) {
      return Stream.of(kind.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      kind.getName() + " has no constant " + MessageText.quote(name)));
    } else if (value instanceof List<?> values
        && type instanceof Class<?> kind
        && kind.isRecord()) {
      return instantiate(kind, values);
    } else if (value instanceof List<?> list && type instanceof ParameterizedType generic) {
      return list.stream()
          .map(element -> restore(element, generic.getActualTypeArguments()[0]))
          .toList();
    }
    return value;
  }
}

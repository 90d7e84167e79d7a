package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --set} flag, which gives the components of a user's record. */
public final class CodeSettingsFlag {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 6,
      description =
          "A component of the class's record. A list or an array is written as JSON, such as [1,2].")
  private List<String> assignments = new ArrayList<>();

  /** Makes an instance of a record from the values, or of a class that takes none. */
  public Object instantiate(Class<?> type) {
    List<RecordComponent> components =
        type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
    List<String> names = components.stream().map(RecordComponent::getName).toList();
    Map<String, String> values = new HashMap<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      String name = parts[0];
      require(
          parts.length == 2,
          "--set " + MessageText.quote(name) + " has no value; write NAME=VALUE");
      require(
          values.put(name, parts[1]) == null,
          "--set " + MessageText.quote(name) + " is given twice");
      require(
          names.contains(name),
          "%s has no setting %s; it has %s"
              .formatted(
                  type.getName(),
                  MessageText.quote(name),
                  names.isEmpty() ? "none" : MessageText.list(names, names.size())));
    }
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(
          components.stream()
              .map(component -> valueOf(component, values.get(component.getName())))
              .toArray());
    } catch (InvocationTargetException e) {
      throw new BadInputException("cannot make a " + type.getName() + ": " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          type.getName() + " must be a record, or a class with a constructor without parameters",
          e);
    }
  }

  private static Object valueOf(RecordComponent component, @Nullable String text) {
    String typeName = component.getGenericType().getTypeName();
    if (text == null) {
      throw new BadInputException(
          "%s needs --set %s=VALUE, of type %s"
              .formatted(component.getDeclaringRecord().getName(), component.getName(), typeName));
    }
    JsonMapper json =
        JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .build();
    Class<?> kind = component.getType();
    boolean isText = kind == String.class || kind == char.class || kind.isEnum();
    try {
      return json.readValue(
          isText ? json.writeValueAsString(text) : text,
          json.constructType(component.getGenericType()));
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          "--set %s: %s is no %s".formatted(component.getName(), MessageText.quote(text), typeName),
          e);
    }
  }
}

package dev.troupe.protocol.internal;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Reads a record's components from its fields, so that none of the record's own code runs. */
public final class RecordValues {
  private RecordValues() {}

  public static @Nullable Object get(Record record, RecordComponent component) {
    try {
      Field field = record.getClass().getDeclaredField(component.getName());
      field.setAccessible(true);
      return field.get(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("every component of a record has a field", e);
    }
  }
}

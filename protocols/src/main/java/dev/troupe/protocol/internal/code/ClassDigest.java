package dev.troupe.protocol.internal.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Tells versions of a user's class apart, so that a node with an old jar gives an error instead of
 * an old result. It covers the class and those declared within it, anonymous ones too, and not the
 * classes that they call.
 */
final class ClassDigest {
  private ClassDigest() {}

  /** A checksum of the class files. It is empty if the class's loader does not show them. */
  static String of(Class<?> type) {
    CRC32C checksum = new CRC32C();
    List<String> names =
        Stream.of(type.getNestMembers())
            .map(Class::getName)
            .filter(name -> (name + "$").startsWith(type.getName() + "$"))
            .sorted()
            .toList();
    for (String name : names) {
      try (InputStream file = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        if (file == null) {
          return "";
        }
        checksum.update(file.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the class file of " + name, e);
      }
    }
    return Long.toHexString(checksum.getValue());
  }

  /** Whether two digests show that their classes differ. */
  static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
  }
}

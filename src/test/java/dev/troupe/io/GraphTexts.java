package dev.troupe.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.testing.TestGraphs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads graphs from text in a test, where "/" stands for a line end. */
final class GraphTexts {
  private GraphTexts() {}

  static LoadedGraph load(String name, String text) {
    return load(name, text, ReadOptions.defaults());
  }

  static LoadedGraph load(String name, String text, ReadOptions options) {
    return load(
        name, (text.contains("\n") ? text : text.replace('/', '\n')).getBytes(UTF_8), options);
  }

  static LoadedGraph load(String name, byte[] bytes, ReadOptions options) {
    try {
      return Graphs.load(new ByteArrayInputStream(bytes), name, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String edges(LoadedGraph loaded) {
    return String.join(" ", TestGraphs.edges(loaded.graph()));
  }
}

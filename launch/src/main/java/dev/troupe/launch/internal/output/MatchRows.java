package dev.troupe.launch.internal.output;

import dev.troupe.graph.Graph;
import dev.troupe.match.Mapping;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Prints one pattern's matches, numbered from 1. */
public final class MatchRows implements Consumer<Mapping> {
  private final String file;
  private final Graph pattern;
  private final Graph target;
  private final ResultWriter writer;
  private long number;

  public MatchRows(String file, Graph pattern, Graph target, ResultWriter writer) {
    this.file = file;
    this.pattern = pattern;
    this.target = target;
    this.writer = writer;
  }

  @Override
  public void accept(Mapping mapping) {
    number++;
    try {
      for (int v = 0; v < mapping.size(); v++) {
        writer
            .text(file)
            .integer(number)
            .vertex(pattern, v)
            .vertex(target, mapping.image(v))
            .endRow();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

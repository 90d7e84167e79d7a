package dev.troupe.launch.internal.held;

import dev.troupe.distance.internal.index.HubLabelIndex;
import dev.troupe.launch.internal.frame.Frame;
import java.nio.file.Path;
import java.util.Optional;

/** Something in memory that a command takes in place of a file. */
public sealed interface HeldInput permits HeldGraph, HeldInput.Index, HeldInput.Table {
  /** A distance index, with the file that it came from. */
  record Index(HubLabelIndex index, Optional<Path> file) implements HeldInput {}

  /** A frame, which lasts for one command. */
  record Table(Frame frame) implements HeldInput {
    @Override
    public Optional<Path> file() {
      return Optional.empty();
    }
  }

  /** The user's file that it was read from, which no output may replace. */
  Optional<Path> file();

  /** Removes whatever it keeps outside the heap. */
  default void release() {}
}

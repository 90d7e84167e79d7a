package dev.troupe.io.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects the doubts that come up while a layout is detected. A doubt is a warning that a guess
 * may be wrong. It either applies at once, or is a {@link DeferredDoubt} that the whole file must
 * confirm.
 */
public final class Doubts {
  private final List<String> warnings = new ArrayList<>();
  private final List<DeferredDoubt> deferredDoubts = new ArrayList<>();

  public void add(String doubt) {
    warnings.add(doubt);
  }

  public void add(DeferredDoubt deferredDoubt) {
    deferredDoubts.add(deferredDoubt);
  }

  /**
   * The warnings that apply whatever the rest of the file holds. Each tells the user how to resolve
   * it.
   */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<DeferredDoubt> deferredDoubts() {
    return List.copyOf(deferredDoubts);
  }
}

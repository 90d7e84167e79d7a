package dev.troupe.io.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects the doubts that come up while a layout is detected. A doubt is a warning that a guess
 * may be wrong. It either applies at once, or is a {@link DeferredDoubt} that the whole file must
 * confirm.
 */
public final class Doubts {
  private final List<String> certain = new ArrayList<>();
  private final List<DeferredDoubt> suspicions = new ArrayList<>();

  public void add(String doubt) {
    certain.add(doubt);
  }

  public void add(DeferredDoubt suspicion) {
    suspicions.add(suspicion);
  }

  /**
   * The warnings that apply whatever the rest of the file holds. Each tells the user how to resolve
   * it.
   */
  public List<String> warnings() {
    return List.copyOf(certain);
  }

  public List<DeferredDoubt> suspicions() {
    return List.copyOf(suspicions);
  }
}

package dev.troupe.io.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;

/** Collects what the steps of a layout's detection are unsure of. */
public final class Doubts {
  private final List<String> certain = new ArrayList<>();
  private final List<DeferredDoubt> suspicions = new ArrayList<>();

  public void add(String doubt) {
    certain.add(doubt);
  }

  public void add(DeferredDoubt suspicion) {
    suspicions.add(suspicion);
  }

  /** The doubts that hold whatever the rest of the file says. Each names its cure. */
  public List<String> warnings() {
    return List.copyOf(certain);
  }

  public List<DeferredDoubt> suspicions() {
    return List.copyOf(suspicions);
  }
}

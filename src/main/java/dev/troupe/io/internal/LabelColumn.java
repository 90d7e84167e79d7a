package dev.troupe.io.internal;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The column or attribute that the user has named for labels, and whether one file has it. */
public final class LabelColumn {
  private static final int MOST_LISTED = 20;

  private final Setting setting;
  private final String owners;
  private final Optional<String> wanted;
  private final Set<String> others = new LinkedHashSet<>();
  private boolean found;

  private LabelColumn(Setting setting, String owners, Optional<String> wanted) {
    this.setting = setting;
    this.owners = owners;
    this.wanted = wanted;
  }

  static LabelColumn ofVertices(ReadOptionValues options) {
    return new LabelColumn(Setting.LABEL_COLUMN, "vertices", options.labelColumn());
  }

  static LabelColumn ofEdges(ReadOptionValues options) {
    return new LabelColumn(Setting.EDGE_LABEL_COLUMN, "edges", options.edgeLabelColumn());
  }

  public boolean isWanted() {
    return wanted.isPresent();
  }

  /**
   * Records that the file has this column or attribute, and returns whether it holds the labels.
   */
  public boolean declare(String name) {
    if (wanted.isEmpty()) {
      return false;
    }
    if (name.equalsIgnoreCase(wanted.get())) {
      found = true;
      return true;
    }
    if (others.size() < MOST_LISTED) {
      others.add(name);
    }
    return false;
  }

  /** The label among some attributes, or an empty text if there is none. */
  public String valueIn(Map<String, String> attributes) {
    if (wanted.isEmpty()) {
      return "";
    }
    String value = "";
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (declare(attribute.getKey())
          && (value.isEmpty() || attribute.getKey().equals(wanted.get()))) {
        value = attribute.getValue();
      }
    }
    return value;
  }

  /** What to tell the user, if the file has been read and lacks the column. */
  public Optional<String> absence() {
    return wanted
        .filter(unused -> !found)
        .map(
            name ->
                "%s %s is no column or attribute of the %s; they have %s"
                    .formatted(
                        setting,
                        MessageText.quote(name),
                        owners,
                        others.isEmpty()
                            ? "none"
                            : MessageText.list(
                                others.stream().map(MessageText::quote).toList(), MOST_LISTED)));
  }
}

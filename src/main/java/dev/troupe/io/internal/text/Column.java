package dev.troupe.io.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A role that a column can play, and the headings by which people know it. */
public enum Column {
  SOURCE(
      "source|src|from|start|tail|ego|origin|sender|(node|vertex|id|v|n|name|person|user|protein|gene)(id)?[1a]|(source|src|from|start)(node|vertex|name)?(id)?"),
  TARGET(
      "target|dst|dest|to|end|head|alter|destination|receiver|recipient|(node|vertex|id|v|n|name|person|user|protein|gene)(id)?[2b]|(target|dst|to|end)(node|vertex|name)?(id)?"),
  WEIGHT("weights?|length|distance|dist|cost|strength|value"),
  /** Gephi's column that says "Directed" or "Undirected". */
  TYPE("type"),
  VERTEX("(vertex|node)(id|name)?|vertices|nodes|id|name"),
  GROUP("label|community|cluster|group|class|partition|modularityclass|membership|colou?r|type");

  private final Pattern headings;

  Column(String headings) {
    this.headings = Pattern.compile(headings);
  }

  /** The first heading that fits this role, or -1. Letter case and punctuation do not count. */
  public int in(List<String> row) {
    return IntStream.range(0, row.size())
        .filter(
            i ->
                headings
                    .matcher(row.get(i).toLowerCase(Locale.ROOT).replaceAll("[ _.:-]", ""))
                    .matches())
        .findFirst()
        .orElse(-1);
  }
}

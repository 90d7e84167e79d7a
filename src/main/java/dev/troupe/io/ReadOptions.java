package dev.troupe.io;

import dev.troupe.graph.Merge;
import dev.troupe.io.internal.ReadOptionValues;
import java.nio.charset.Charset;
import java.nio.file.Path;

/**
 * How to read a graph. Immutable: each setter returns a changed copy.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface ReadOptions {
  /** Receives progress reports during reading. It may be called on any thread. */
  @FunctionalInterface
  interface ProgressListener {
    /** {@code total} is 0 if the size is unknown. */
    void bytesRead(long done, long total);
  }

  /**
   * The default options: take the format and layout from the file, keep its weights, and give a
   * repeated edge its smallest weight.
   */
  static ReadOptions defaults() {
    return ReadOptionValues.defaults();
  }

  /** Reads this format, whatever the file looks like. */
  ReadOptions format(GraphFormat value);

  /** Overrides whether the file says that it is directed. */
  ReadOptions directed(boolean value);

  /** Says whether an edge list's first row names its columns. */
  ReadOptions header(boolean value);

  /** Picks the column of the sources, by its heading or by its number from 1. */
  ReadOptions sourceColumn(String value);

  /** Picks the column of the targets, by its heading or by its number from 1. */
  ReadOptions targetColumn(String value);

  /**
   * Picks the column of the weights likewise, or their attribute in a format that has attributes.
   */
  ReadOptions weightColumn(String value);

  /** Gives the vertices labels for matching, from this attribute of theirs. */
  ReadOptions labelColumn(String value);

  /**
   * Says whether to keep the attributes that the file gives its vertices. They are kept by default,
   * and cost nothing if not.
   */
  ReadOptions keepAttributes(boolean value);

  /**
   * Joins a table to the vertices. It has a header, and in each row a vertex's name and its
   * attributes. Those take the place of any with the same names in the graph's file.
   */
  ReadOptions vertexTable(Path file);

  /** Gives the edges labels for matching, from this column or attribute. */
  ReadOptions edgeLabelColumn(String value);

  /**
   * Says whether a table's two columns name different kinds of vertex. The names in the second then
   * get an R in front.
   */
  ReadOptions bipartite(boolean value);

  /** Picks the sheet of a workbook, by its name or by its number from 1. */
  ReadOptions sheet(String value);

  /**
   * Says how the text is encoded, unless it has a byte-order mark. A vertex table is read so too,
   * if it is not UTF-8.
   */
  ReadOptions encoding(Charset value);

  /** Says what separates the fields: a comma, semicolon, bar, tab, or a space for any blanks. */
  ReadOptions delimiter(char value);

  /** Says whether the decimal mark is a comma or a point, where a weight leaves that in doubt. */
  ReadOptions decimalComma(boolean value);

  /** Says what happens to weights. */
  ReadOptions weights(Weights value);

  /** Says which weight a repeated edge gets. */
  ReadOptions merge(Merge value);

  /** Says whether to keep only the largest weak component. */
  ReadOptions largestComponent(boolean value);

  /** Reports progress to a listener. */
  ReadOptions progress(ProgressListener value);
}

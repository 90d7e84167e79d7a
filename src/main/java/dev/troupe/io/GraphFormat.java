package dev.troupe.io;

import dev.troupe.io.internal.stream.Compression;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats that Troupe reads and writes. */
public enum GraphFormat {
  /**
   * An edge per line: SNAP, KONECT, Network Repository, CSV, TSV, Parquet and the sheets of a
   * workbook.
   */
  EDGELIST("txt", "csv", "tsv", "tab", "el", "edges", "edgelist", "e", "wel", "xlsx", "parquet"),
  /** METIS adjacency lists. */
  METIS("graph", "metis"),
  /** Matrix Market coordinates. */
  MTX("mtx"),
  /** The DIMACS forms {@code p sp}, {@code p edge} and {@code p tw}. */
  DIMACS("gr", "dimacs", "col", "clq"),
  /** GraphML. */
  GRAPHML("graphml", "xml"),
  /** GML. */
  GML("gml"),
  /** Pajek networks. */
  PAJEK("net", "paj", "pajek"),
  /** LAD adjacency lists. */
  LAD("lad"),
  /** McKay's graph6, sparse6 and digraph6. */
  GRAPH6("g6", "graph6", "s6", "sparse6", "d6", "digraph6"),
  /** Vertices with labels, in {@code t}, {@code v} and {@code e} lines. */
  LABELLED("lg", "labelled"),
  /** Troupe's binary format, which loads fastest. */
  TGRAPH("tgraph"),
  /** An adjacency matrix as a table. It has no extension of its own, and is known by its shape. */
  MATRIX,
  /** A vertex and its neighbours on each line. */
  ADJLIST("adjlist"),
  /** Cytoscape's simple interaction format. */
  SIF("sif"),
  /** Gephi's GEXF. */
  GEXF("gexf"),
  /** Node-link JSON, as NetworkX, D3 and Cytoscape write it. */
  JSON("json", "cyjs");

  private final String extensions;

  GraphFormat(String... extensions) {
    this.extensions = String.join("|", extensions);
  }

  /**
   * The format that a file name's extension stands for. A compression suffix such as {@code .gz} is
   * ignored.
   */
  public static Optional<GraphFormat> ofFileName(String fileName) {
    String extension = Compression.innerExtension(fileName);
    return Arrays.stream(values())
        .filter(f -> !extension.isEmpty() && extension.matches(f.extensions))
        .findFirst();
  }

  /** The name that {@code --format} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

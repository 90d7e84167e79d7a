package dev.troupe.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.troupe.io.internal.stream.Compression;
import java.util.List;
import java.util.Optional;

/**
 * Recognises files that users pass by mistake, such as web pages or graph formats that Troupe does
 * not read.
 */
public final class UnsupportedFormats {
  private record Signature(String pattern, String message) {}

  private static final String FROM_CYTOSCAPE = "export GraphML or SIF from Cytoscape";
  private static final String MOLECULES =
      "which is not read; write the molecules as t, v and e lines, or as GraphML";

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|(html|head|body)[ >]).*",
              "this is a web page, not data; download the raw file"),
          new Signature("%PDF-.*", "this is a PDF document, not data"),
          new Signature(
              "\\xD0\\xCF\\x11\\xE0.*",
              "this is an old or encrypted Excel or Word document; save the sheet as .xlsx without a password, or as CSV"),
          new Signature(
              "\\x28\\xB5\\x2F\\xFD.*|7z\\xBC\\xAF.*|Rar!\\x1A.*",
              "only gzip, xz, bzip2 and zip are opened; unpack this file first"),
          new Signature(
              "version https://git-lfs.*",
              "this is a Git LFS pointer; fetch the file that it stands for"),
          new Signature(
              "\\s*\\[\\s*\\{\\s*\"(numberVerification|metaData|CXVersion)\".*",
              "this is CX, which is not read; " + FROM_CYTOSCAPE),
          new Signature(
              "(?=.{0,1000}<graph\\s[^>]*XGMML)\\s*<.*",
              "this is XGMML, which is not read; " + FROM_CYTOSCAPE),
          new Signature(
              "(\\s++|(//|#)[^\\n]*+|/\\*.*?\\*/){0,100}+(strict\\s+)?(di)?graph(\\s+(\"[^\"]*\"|\\w+))?\\s*\\{.*",
              "this is Graphviz DOT, which is not read; convert it with gv2gml, or export an edge list"),
          new Signature(
              "\\s*dl[\\s,]+(n|nr|nm|format)\\s*(=|\\s\\d+[\\s,]+(nc|nm|format|labels|data)\\b).*",
              "this is UCINET DL, which is not read; export it for Pajek, or keep only its rows of data"),
          new Signature(
              "\\s*<NUMBER OF (ZONES|NODES|LINKS)>.*",
              "this is TNTP, which is not read; keep only its rows of links, under a header that names the columns"),
          new Signature(
              "(\\s++|c(?=\\s)[^\\n]*+){0,2000}+p\\s+(max|min|asn)\\s+\\d+\\s+\\d+\\s.*",
              "this is a DIMACS flow problem, which is not read; to use its arcs, change the word after p to sp"),
          new Signature(
              "([^\\n]*+\\n){3}[ \\d]{6,}V[23]000\\s.*", "this is SDF or a molfile, " + MOLECULES),
          new Signature(
              "\\s*nodedef>.*",
              "this is GDF, which is not read; export GEXF or GraphML from Gephi"),
          new Signature(
              "(#[^\\n]*+\\s*+){0,100}+LEDA\\.GRAPH.*",
              "this is a LEDA graph, which is not read; export GML or an edge list"),
          new Signature(
              "\\s*\\(tlp\\s.*", "this is a Tulip graph, which is not read; export GML or GEXF"),
          new Signature(
              "40[34]:? (not found|forbidden)\\s*",
              "this is a server's error message; download the file again"),
          new Signature("[^\\x00]*\\x00.*", "this is a binary file, and none that Troupe knows"));

  private UnsupportedFormats() {}

  /** Returns an error message if a file's first bytes show that it is unsupported. */
  public static Optional<String> describe(byte[] head) {
    String text = new String(head, ISO_8859_1);
    return SIGNATURES.stream()
        .filter(sign -> text.matches("(?is)" + sign.pattern()))
        .map(Signature::message)
        .findFirst();
  }

  /** Returns an error message for a format that only its extension gives away. */
  static Optional<String> describeName(String fileName) {
    return switch (Compression.innerExtension(fileName)) {
      case "smi", "smiles" -> Optional.of("this is SMILES, " + MOLECULES);
      case "sdf", "mol" -> Optional.of("this is SDF or a molfile, " + MOLECULES);
      default -> Optional.empty();
    };
  }
}

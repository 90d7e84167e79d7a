package dev.troupe.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;

/** Recognises what people hand over by mistake. */
final class ForeignContent {
  private record Sign(String pattern, String message) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|(html|head|body)[ >]).*",
              "this is a web page, not data; download the raw file"),
          new Sign("%PDF-.*", "this is a PDF document, not data"),
          new Sign(
              "\\xD0\\xCF\\x11\\xE0.*", "this is an Excel or Word document; save the sheet as CSV"),
          new Sign(
              "\\x28\\xB5\\x2F\\xFD.*|7z\\xBC\\xAF.*|Rar!\\x1A.*",
              "only gzip, xz, bzip2 and zip are opened; unpack this file first"),
          new Sign(
              "version https://git-lfs.*",
              "this is a Git LFS pointer; fetch the file that it stands for"),
          new Sign(
              "\\s*(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*[\\[{]).*",
              "this is JSON, which is not read; export an edge list"),
          new Sign(
              "\\s*(strict\\s+)?(di)?graph\\s[^\\n\\r\\[]*\\{.*",
              "this is a Graphviz drawing, which is not read; export an edge list"),
          new Sign(
              "40[34]:? (not found|forbidden)\\s*",
              "this is a server's error message; download the file again"),
          new Sign("[^\\x00]*\\x00.*", "this is a binary file, and none that Troupe knows"));

  private ForeignContent() {}

  /** What the content is, if it is plainly no graph. */
  static Optional<String> describe(byte[] head) {
    String text = new String(head, ISO_8859_1);
    return SIGNS.stream()
        .filter(sign -> text.matches("(?is)" + sign.pattern()))
        .map(Sign::message)
        .findFirst();
  }
}

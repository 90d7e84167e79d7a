package dev.troupe.io.internal.format.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import java.io.IOException;
import java.io.OutputStream;

/** Writes node-link JSON, in which every name is a string, with a line for each node and link. */
public final class JsonWriter {
  private JsonWriter() {}

  public static void write(CsrGraph graph, OutputStream out) throws IOException {
    JsonGenerator json =
        JsonFactory.builder()
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build()
            .createGenerator(out);
    json.setPrettyPrinter(
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withArrayIndenter(new DefaultIndenter("", "\n"))
            .withObjectIndenter(DefaultPrettyPrinter.FixedSpaceIndenter.instance));
    json.writeStartObject();
    json.writeBooleanField("directed", graph.isDirected());
    json.writeBooleanField("multigraph", false);
    json.writeObjectFieldStart("graph");
    json.writeEndObject();
    json.writeArrayFieldStart("nodes");
    String[] names = new String[graph.vertexCount()];
    for (int v = 0; v < names.length; v++) {
      names[v] = graph.name(v);
      json.writeStartObject();
      json.writeStringField("id", names[v]);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("links");
    graph.forEachEdge(
        (v, w, weight) -> {
          json.writeStartObject();
          json.writeStringField("source", names[v]);
          json.writeStringField("target", names[w]);
          if (graph.isWeighted()) {
            json.writeFieldName("weight");
            json.writeNumber(MessageText.decimal(weight));
          }
          json.writeEndObject();
        });
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}

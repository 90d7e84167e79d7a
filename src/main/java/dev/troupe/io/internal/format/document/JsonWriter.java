package dev.troupe.io.internal.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.FormatLosses;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Optional;

/** Writes node-link JSON, in which every name is a string, with a line for each node and link. */
public final class JsonWriter {
  /**
   * Puts a space after each colon, and none before it. Jackson has a setting for that, but not in
   * the version 2.11 that a host may bring with Akka's serializer.
   */
  private static final class Layout extends DefaultPrettyPrinter {
    Layout() {
      indentArraysWith(new DefaultIndenter("", "\n"));
      indentObjectsWith(FixedSpaceIndenter.instance);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }
  }

  private JsonWriter() {}

  public static void write(CsrGraph graph, String edgesKey, OutputStream out, FormatLosses losses)
      throws IOException {
    List<String> keys = losses.attributeKeys(name -> name.equals("id") ? "id_" : name);
    // Given bytes, Jackson would escape the characters beyond the Basic Multilingual Plane.
    JsonGenerator json = new JsonFactory().createGenerator(new OutputStreamWriter(out, UTF_8));
    json.setPrettyPrinter(new Layout());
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
      for (int i = 0; i < keys.size(); i++) {
        writeValue(keys.get(i), graph.attributes().get(i), v, json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart(edgesKey);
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

  /** JSON has no word for a number that is not finite, so such a number is written as a string. */
  private static void writeValue(
      String key, VertexAttribute attribute, int vertex, JsonGenerator json) throws IOException {
    Optional<String> value = attribute.of(vertex);
    if (value.isPresent()) {
      json.writeFieldName(key);
      if (attribute.type() == VertexAttribute.Type.TEXT || value.get().matches("-?Infinity|NaN")) {
        json.writeString(value.get());
      } else {
        json.writeRawValue(
            attribute.type() == VertexAttribute.Type.DECIMAL
                ? DocumentWriter.withPoint(value.get())
                : value.get());
      }
    }
  }
}

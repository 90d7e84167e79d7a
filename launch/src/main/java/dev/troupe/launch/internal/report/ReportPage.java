package dev.troupe.launch.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.troupe.io.LoadedGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Assembles the report's HTML page. Text from the user's files is embedded only as JSON, which the
 * page's script displays as text and never as HTML.
 */
public final class ReportPage {
  private static final String CHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Pattern SLOT = Pattern.compile("/\\*(style|charts|data|script)\\*/");

  /** JSON has no infinity and no NaN. */
  private static final class FiniteOrNull extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializerProvider unused)
        throws IOException {
      if (Double.isFinite(value)) {
        json.writeNumber(value);
      } else {
        json.writeNull();
      }
    }
  }

  private ReportPage() {}

  public static void write(String title, LoadedGraph loaded, ReportJobs results, OutputStream out)
      throws IOException {
    Map<String, String> parts =
        Map.of(
            "style",
            resource("report.css"),
            "charts",
            resource(CHARTS),
            "data",
            json(new ReportData(results).all(title, loaded)),
            "script",
            resource("report.js"));
    out.write(
        SLOT.matcher(resource("report.html"))
            .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))))
            .getBytes(UTF_8));
  }

  /**
   * Serializes the data as JSON with every less-than sign escaped, so that no value can close the
   * enclosing script element.
   */
  private static String json(Object data) throws IOException {
    SimpleModule finiteNumbers = new SimpleModule().addSerializer(Double.class, new FiniteOrNull());
    return new ObjectMapper()
        .registerModule(finiteNumbers)
        .writeValueAsString(data)
        .replace("<", "\\u003c");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}

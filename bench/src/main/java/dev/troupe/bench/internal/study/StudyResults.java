package dev.troupe.bench.internal.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.troupe.bench.internal.BenchContext;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Collects a study's measurements, and writes them to the work folder as a CSV file and a plot. */
final class StudyResults {
  private final BenchContext bench;
  private final String name;
  private final List<ChartPanel> panels = new ArrayList<>();

  StudyResults(BenchContext bench, String name) {
    this.bench = bench;
    this.name = name;
  }

  ChartPanel panel(String title, String xAxis, String unit) {
    ChartPanel panel = new ChartPanel(title, xAxis, unit, new ArrayList<>());
    panels.add(panel);
    return panel;
  }

  void write() throws IOException {
    panels.removeIf(panel -> panel.points().isEmpty());
    if (panels.isEmpty()) {
      bench.report(name, "SKIPPED: nothing was measured");
      return;
    }
    Path table = bench.work().resolve(name + ".csv");
    Path plot = bench.work().resolve(name + ".png");
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(table)) {
      csv.writeRecord("panel", "series", "varied", "case", "value", "unit");
      for (ChartPanel panel : panels) {
        panel
            .points()
            .forEach(
                point ->
                    csv.writeRecord(
                        panel.title(),
                        point.series(),
                        panel.xAxis(),
                        point.x(),
                        new BigDecimal(point.value(), new MathContext(9))
                            .stripTrailingZeros()
                            .toPlainString(),
                        panel.unit()));
      }
    }
    Plot.write(panels, plot);
    bench.report(name, table + ", " + plot);
  }
}

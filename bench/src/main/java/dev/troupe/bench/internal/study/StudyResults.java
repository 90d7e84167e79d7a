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
  private final BenchContext lab;
  private final String name;
  private final List<ChartPanel> panels = new ArrayList<>();

  StudyResults(BenchContext lab, String name) {
    this.lab = lab;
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
      lab.report(name, "SKIPPED: nothing was measured");
      return;
    }
    Path table = lab.work().resolve(name + ".csv");
    Path plot = lab.work().resolve(name + ".png");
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
    lab.report(name, table + ", " + plot);
  }
}

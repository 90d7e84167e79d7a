package dev.troupe.bench.internal.study;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws panels side by side in one picture. */
final class Plot {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 380;

  /** The Okabe-Ito palette, whose colours colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x56B4E9};

  private Plot() {}

  static void write(List<ChartPanel> panels, Path file) throws IOException {
    int columns = Math.min(panels.size(), panels.size() % 3 == 0 ? 3 : 2);
    int rows = (panels.size() + columns - 1) / columns;
    BufferedImage image =
        new BufferedImage(columns * WIDTH, rows * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int i = 0; i < panels.size(); i++) {
      JFreeChart chart = panels.get(i).isNumeric() ? lines(panels.get(i)) : bars(panels.get(i));
      chart.getTitle().setFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
      chart.setPadding(new RectangleInsets(8, 4, 8, 24));
      chart.setBackgroundPaint(Color.WHITE);
      chart.getPlot().setBackgroundPaint(Color.WHITE);
      chart.draw(canvas, new Rectangle(i % columns * WIDTH, i / columns * HEIGHT, WIDTH, HEIGHT));
    }
    canvas.dispose();
    ImageIO.write(image, "png", file.toFile());
  }

  private static JFreeChart lines(ChartPanel panel) {
    Map<String, XYSeries> series = new LinkedHashMap<>();
    panel
        .points()
        .forEach(
            point ->
                series
                    .computeIfAbsent(point.series(), XYSeries::new)
                    .add(Double.parseDouble(point.x()), point.value()));
    XYSeriesCollection data = new XYSeriesCollection();
    series.values().forEach(data::addSeries);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    IntStream.range(0, COLOURS.length)
        .forEach(i -> renderer.setSeriesPaint(i, new Color(COLOURS[i])));
    boolean wide = data.getRangeUpperBound(false) > 100 * data.getRangeLowerBound(false);
    return new JFreeChart(
        panel.title(),
        new XYPlot(data, axis(panel.xAxis(), 2), axis(panel.unit(), wide ? 10 : 2), renderer));
  }

  private static LogAxis axis(String label, int base) {
    LogAxis axis = new LogAxis(label);
    axis.setBase(base);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(new DecimalFormat("#,##0.###"));
    return axis;
  }

  private static JFreeChart bars(ChartPanel panel) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    panel.points().forEach(point -> data.addValue(point.value(), point.series(), point.x()));
    JFreeChart chart =
        ChartFactory.createBarChart(
            panel.title(),
            null,
            panel.unit(),
            data,
            PlotOrientation.HORIZONTAL,
            true,
            false,
            false);
    BarRenderer renderer = (BarRenderer) chart.getCategoryPlot().getRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setItemMargin(0);
    IntStream.range(0, COLOURS.length)
        .forEach(i -> renderer.setSeriesPaint(i, new Color(COLOURS[i])));
    chart.getCategoryPlot().setRangeGridlinePaint(Color.LIGHT_GRAY);
    chart.getCategoryPlot().getDomainAxis().setMaximumCategoryLabelWidthRatio(0.4f);
    return chart;
  }
}

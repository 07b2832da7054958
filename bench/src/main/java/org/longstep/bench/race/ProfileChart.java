package org.longstep.bench.race;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws Dolan and Moré's performance profile: the share of models solved within a factor of the fastest solver. */
final class ProfileChart {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 480;
    private static final int PIXELS_PER_POINT = 2;
    private static final double LARGEST_FACTOR = 1024;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    /** Okabe and Ito's colours, which stay distinct in colour blindness; one for each {@link Racer}. */
    private static final int[] COLOURS = {0x000000, 0xD55E00, 0x0072B2, 0x56B4E9, 0x009E73, 0xE69F00, 0xCC79A7};

    private ProfileChart() {}

    /** Writes a PNG of the warm profile, and beside it the cold one if there is one. */
    static void write(Standings standings, boolean hasCold, Path file) throws IOException {
        int panels = hasCold ? 2 : 1;
        BufferedImage image = new BufferedImage(
                PIXELS_PER_POINT * WIDTH * panels, PIXELS_PER_POINT * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        for (int panel = 0; panel < panels; panel++) {
            chart(standings, panel == 1).draw(graphics, new Rectangle2D.Double(panel * WIDTH, 0, WIDTH, HEIGHT));
        }
        graphics.dispose();
        ImageIO.write(image, "png", file.toFile());
    }

    private static JFreeChart chart(Standings standings, boolean cold) {
        double worst = standings.lanes().stream()
                .flatMapToDouble(lane -> Arrays.stream(standings.ratiosToBest(lane, cold)))
                .max()
                .orElse(1);
        double edge = 1.3 * Math.max(2, Math.min(LARGEST_FACTOR, worst));
        XYSeriesCollection curves = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        for (Lane lane : standings.lanes()) {
            renderer.setSeriesPaint(
                    curves.getSeriesCount(),
                    new Color(COLOURS[Arrays.asList(Racer.values()).indexOf(lane.racer())]));
            renderer.setSeriesStroke(curves.getSeriesCount(), new BasicStroke(lane.racer() == Racer.LONGSTEP ? 3 : 2));
            curves.addSeries(steps(
                    lane.racer().title,
                    standings.ratiosToBest(lane, cold),
                    standings.entries().size(),
                    edge));
        }
        LogAxis factor = new LogAxis("within this factor of the fastest solver's time");
        factor.setBase(2);
        factor.setTickUnit(new NumberTickUnit(1));
        factor.setNumberFormatOverride(new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        factor.setRange(1, edge);
        NumberAxis share = new NumberAxis("% of " + standings.entries().size() + " models solved");
        share.setRange(-1, 102);
        share.setTickUnit(new NumberTickUnit(20));
        factor.setLabelFont(FONT);
        share.setLabelFont(FONT);
        factor.setTickLabelFont(FONT);
        share.setTickLabelFont(FONT);
        XYPlot plot = new XYPlot(curves, factor, share, renderer);
        JFreeChart chart = new JFreeChart(
                cold ? "Cold: the whole process" : "Warm: the solve alone",
                FONT.deriveFont(Font.BOLD, 17f),
                plot,
                true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(FONT);
        return chart;
    }

    private static XYSeries steps(String title, double[] ratios, int models, double edge) {
        XYSeries curve = new XYSeries(title, false, true);
        curve.add(1, 0);
        int solved = 0;
        for (; solved < ratios.length && ratios[solved] < edge; solved++) {
            curve.add(ratios[solved], 100.0 * solved / models);
            curve.add(ratios[solved], 100.0 * (solved + 1) / models);
        }
        curve.add(edge, 100.0 * solved / models);
        return curve;
    }
}

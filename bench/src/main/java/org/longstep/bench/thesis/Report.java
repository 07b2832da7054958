package org.longstep.bench.thesis;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The table and the chart of one family: means over the seeds, as in the thesis. */
final class Report {
    private static final int[] COLOURS = {0x000000, 0xE69F00, 0xCC79A7, 0x009E73, 0xD55E00, 0x0072B2};

    private final Family family;
    private final List<Run> runs;
    private final List<Integer> sizes;

    Report(Family family, List<Run> all) {
        this.family = family;
        runs = all.stream().filter(run -> run.family().equals(family.label())).toList();
        sizes = runs.stream().map(Run::size).distinct().sorted().toList();
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    /** Returns Markdown. A cell is "iterations, milliseconds", with its count of seeds if the row's differs. */
    String table() {
        StringBuilder text = new StringBuilder(family.title + "\n\n| m | seeds | ")
                .append(String.join(" | ", Contenders.ALL))
                .append(" | glpk / mdhpm |\n")
                .append("|--:".repeat(Contenders.ALL.size() + 3))
                .append("|\n");
        for (int size : sizes) {
            int seeds = Contenders.ALL.stream()
                    .mapToInt(solver -> of(size, solver).size())
                    .max()
                    .orElse(0);
            text.append("| ").append(size).append(" | ").append(seeds).append(" | ");
            for (String solver : Contenders.ALL) {
                text.append(cell(of(size, solver), seeds)).append(" | ");
            }
            text.append(speedUp(size)).append(" |\n");
        }
        return text.append('\n').toString();
    }

    private static String cell(List<Run> some, int seeds) {
        if (some.isEmpty()) {
            return "";
        }
        long unsolved = some.stream().filter(run -> !run.isOptimal()).count();
        return String.format(Locale.ROOT, "%.0f, %.1f", mean(some, Run::iterations), 1000 * mean(some, Run::seconds))
                + (some.size() == seeds ? "" : " (" + some.size() + ")")
                + (unsolved == 0 ? "" : " [" + unsolved + " unsolved]");
    }

    /** Compares total times, over the seeds that both solved. */
    private String speedUp(int size) {
        double theirs = 0;
        double ours = 0;
        for (Run glpk : of(size, Contenders.GLPK)) {
            for (Run engine : of(size, Contenders.ENGINE)) {
                if (glpk.seed() == engine.seed() && glpk.isOptimal() && engine.isOptimal()) {
                    theirs += glpk.seconds();
                    ours += engine.seconds();
                }
            }
        }
        return ours == 0 ? "" : String.format(Locale.ROOT, "%.1f", theirs / ours);
    }

    void saveChart(Path file) throws IOException {
        NumberAxis size = new NumberAxis("m");
        size.setAutoRangeIncludesZero(false);
        CombinedDomainXYPlot both = new CombinedDomainXYPlot(size);
        both.setGap(16);
        both.add(panel("iterations", Run::iterations, false));
        both.add(panel("milliseconds", run -> 1000 * run.seconds(), true));
        JFreeChart chart = new JFreeChart(family.title, both);
        chart.setBackgroundPaint(Color.WHITE);
        ChartUtils.saveChartAsPNG(file.toFile(), chart, 720, 640);
    }

    private XYPlot panel(String label, ToDoubleFunction<Run> measure, boolean inLegend) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDefaultSeriesVisibleInLegend(inLegend);
        for (String solver : Contenders.ALL) {
            XYSeries series = new XYSeries(solver);
            for (int size : sizes) {
                double mean = mean(of(size, solver), measure);
                if (mean > 0) {
                    series.add(size, mean);
                }
            }
            lines.setSeriesPaint(data.getSeriesCount(), new Color(COLOURS[data.getSeriesCount()]));
            lines.setSeriesStroke(data.getSeriesCount(), new BasicStroke(2));
            data.addSeries(series);
        }
        LogAxis axis = new LogAxis(label);
        axis.setTickUnit(new NumberTickUnit(1, NumberFormat.getInstance(Locale.ROOT), 9));
        axis.setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
        axis.setMinorTickMarksVisible(true);
        return new XYPlot(data, null, axis, lines);
    }

    private List<Run> of(int size, String solver) {
        return runs.stream()
                .filter(run -> run.size() == size && run.solver().equals(solver))
                .toList();
    }

    private static double mean(List<Run> some, ToDoubleFunction<Run> measure) {
        return some.stream().mapToDouble(measure).average().orElse(0);
    }
}

package org.npairs.bench.commands;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.BitmapEncoder.BitmapFormat;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import org.npairs.bench.measuring.Workload;

/** Draws the mean error of each contender against the time of its job: circles for npairs, diamonds for its peers. */
final class Plot {
    /** Darker than the library's own, several of which fade on white. */
    private static final Color[] COLOURS = IntStream.of(
                    0x1f4fd8, 0xe08a00, 0x8a3ab9, 0x1d9a4b, 0xd62f2f, 0x00a3b4, 0x111111, 0xc2358f, 0x8a5a2b, 0x7f7f7f)
            .mapToObj(Color::new)
            .toArray(Color[]::new);

    /** Gives the axis a length when every answer is exact. */
    private static final double LEAST_ERROR_SHOWN = 0.1;

    private Plot() {}

    /** Writes a PNG file that is named after the graph, and returns its path. The results share one workload. */
    static Path write(List<Result> results, Path folder) throws IOException {
        Workload workload = results.get(0).workload();
        XYChart chart = new XYChartBuilder()
                .width(860)
                .height(440)
                .title(workload.title())
                .xAxisTitle("Seconds to build and answer all pairs (~ extrapolated)")
                .yAxisTitle("Mean error on random pairs, %")
                .build();
        style(chart.getStyler(), results);
        for (Result result : results) {
            double[] seconds = {result.figures().jobSeconds()};
            double[] percent = {errorPercent(result)};
            chart.addSeries(result.name() + ": " + result.marked(Units.time(seconds[0])), seconds, percent)
                    .setMarker(
                            result.contender() instanceof OracleContender
                                    ? SeriesMarkers.CIRCLE
                                    : SeriesMarkers.DIAMOND);
        }
        String name = workload.source().name().replaceAll("[^A-Za-z0-9]+", "-");
        Path file = Files.createDirectories(folder).resolve("race-" + name + ".png");
        BitmapEncoder.saveBitmap(chart, file.toString(), BitmapFormat.PNG);
        return file;
    }

    /** A graph without two connected vertices has no pairs to err on. */
    private static double errorPercent(Result result) {
        return Double.isNaN(result.randomStretch()) ? 0 : 100 * (result.randomStretch() - 1);
    }

    private static void style(XYStyler style, List<Result> results) {
        var decades = results.stream()
                .mapToDouble(result -> Math.log10(result.figures().jobSeconds()))
                .summaryStatistics();
        style.setDefaultSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
        style.setXAxisLogarithmic(true);
        style.setXAxisMin(Math.pow(10, Math.floor(decades.getMin())));
        style.setXAxisMax(Math.pow(10, Math.floor(decades.getMax()) + 1));
        style.setXAxisLogarithmicDecadeOnly(true);
        style.setXAxisDecimalPattern("#,##0.###");
        style.setLocale(Locale.ROOT);
        style.setSeriesColors(COLOURS);
        double worst = results.stream().mapToDouble(Plot::errorPercent).reduce(LEAST_ERROR_SHOWN, Math::max);
        style.setYAxisMin(0.0);
        style.setYAxisMax(1.1 * worst);
        style.setYAxisDecimalPattern("0.###");
        style.setMarkerSize(12);
        style.setChartBackgroundColor(Color.WHITE);
        style.setLegendBorderColor(Color.WHITE);
    }
}

package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.Sample;
import java.util.List;

/** What charts need of one strategy: its cumulative log return at the horizon, and its percentiles on the way. */
public record Picture(Histogram histogram, List<FanPoint> fan) {

    public Picture {
        fan = List.copyOf(fan);
    }

    /** Paths per bin of equal width. */
    public record Histogram(double from, double binWidth, List<Integer> counts) {

        private static final int BINS = 40;
        private static final double NARROWEST_BIN = 1e-6;

        public Histogram {
            counts = List.copyOf(counts);
        }

        /** Histograms on the same bins, which hold every path. */
        static ByStrategy<Histogram> of(ByStrategy<Sample> returns) {
            double from =
                    returns.values().stream().mapToDouble(Sample::minimum).min().orElseThrow();
            double to =
                    returns.values().stream().mapToDouble(Sample::maximum).max().orElseThrow();
            double width = Math.max(NARROWEST_BIN, (to - from) / BINS);
            return returns.map(sample -> new Histogram(from, width, sample.histogram(from, width, BINS)));
        }
    }

    /** The percentiles after some trading days. */
    public record FanPoint(int day, Percentiles percentiles) {}
}

package io.regimewatch.model.internal.backtest;

import io.regimewatch.model.internal.signal.FallChance;
import io.regimewatch.model.internal.signal.SignalReading;
import io.regimewatch.model.risk.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The forecast chances of a 10% fall, against the falls that came. Neighbouring days look at nearly the same stretch
 * ahead, so the errors are from blocks of a year.
 *
 * @param all every day whose horizon has passed
 * @param bins those days by the size of the forecast; a bin without days is left out
 * @param skill the share by which the Brier score is below that of always forecasting the period's own frequency; NaN
 *     if the fall never came
 */
public record FallCalibration(FallChance horizon, Bin all, List<Bin> bins, Estimate skill) {
    private static final double[] EDGES = {0, 0.05, 0.1, 0.2, 0.3, 1};
    private static final int BLOCK_DAYS = 252;

    /**
     * The days whose forecast was from one chance to under another.
     *
     * @param forecast their mean forecast
     * @param observed the share of them that the fall followed; its error is NaN where that is none or all
     */
    public record Bin(double from, double to, int days, double forecast, Estimate observed) {}

    /** Scores an index's readings against its log returns; empty if too few horizons have passed. */
    public static Optional<FallCalibration> of(FallChance horizon, double[] returns, List<SignalReading> readings) {
        int[] days = IntStream.range(0, returns.length - horizon.days())
                .filter(day -> readings.get(day).intensity() != null)
                .toArray();
        if (days.length < WalkedDays.FEWEST) {
            return Optional.empty();
        }
        double[] forecasts = Arrays.stream(days)
                .mapToDouble(day ->
                        horizon.in(Objects.requireNonNull(readings.get(day).intensity())))
                .toArray();
        double[] came = Arrays.stream(days)
                .mapToDouble(day -> falls(returns, day, horizon.days()) ? 1 : 0)
                .toArray();
        List<Bin> bins = new ArrayList<>();
        for (int i = 1; i < EDGES.length; i++) {
            bins.add(bin(EDGES[i - 1], EDGES[i], forecasts, came));
        }
        bins.removeIf(bin -> bin.days() == 0);
        Bin all = bin(0, 1, forecasts, came);
        return Optional.of(new FallCalibration(
                horizon,
                all,
                List.copyOf(bins),
                skill(forecasts, came, all.observed().value())));
    }

    private static boolean falls(double[] returns, int day, int horizon) {
        double sum = 0;
        for (int ahead = 1; ahead <= horizon; ahead++) {
            sum += returns[day + ahead];
            if (sum <= -FallChance.LOSS) {
                return true;
            }
        }
        return false;
    }

    private static Bin bin(double from, double to, double[] forecasts, double[] came) {
        int[] within = IntStream.range(0, forecasts.length)
                .filter(day -> forecasts[day] >= from && forecasts[day] < to)
                .toArray();
        double share = mean(within, came);
        double[] deviations = new double[came.length];
        for (int day : within) {
            deviations[day] = came[day] - share;
        }
        double error = share > 0 && share < 1
                ? BlockMeans.of(deviations, BLOCK_DAYS).error() * came.length / within.length
                : Double.NaN;
        return new Bin(from, to, within.length, mean(within, forecasts), new Estimate(share, error));
    }

    private static Estimate skill(double[] forecasts, double[] came, double frequency) {
        double reference = frequency * (1 - frequency);
        if (reference == 0) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        double[] gains = new double[came.length];
        Arrays.setAll(
                gains,
                day -> (Math.pow(came[day] - frequency, 2) - Math.pow(came[day] - forecasts[day], 2)) / reference);
        return BlockMeans.of(gains, BLOCK_DAYS);
    }

    private static double mean(int[] days, double[] values) {
        return Arrays.stream(days).mapToDouble(day -> values[day]).average().orElse(Double.NaN);
    }
}

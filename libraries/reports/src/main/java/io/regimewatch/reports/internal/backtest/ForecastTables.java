package io.regimewatch.reports.internal.backtest;

import io.regimewatch.model.internal.backtest.FallCalibration;
import io.regimewatch.model.internal.signal.Breaches;
import io.regimewatch.model.internal.signal.FallChance;
import io.regimewatch.model.internal.signal.FilteredVolatility;
import io.regimewatch.model.internal.signal.SignalReading;
import io.regimewatch.model.internal.signal.SignalTracker;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.MarketDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tables {@code fall-chance} and {@code var-breaches}: the signal's forecasts against what came. */
public final class ForecastTables {
    private record Calibrated(FallCalibration whole, FallCalibration.Bin bin) {
        boolean isAll() {
            return bin.from() == 0 && bin.to() == 1;
        }

        Estimate skill() {
            return isAll() ? whole.skill() : new Estimate(Double.NaN, Double.NaN);
        }
    }

    private record Tested(String index, Breaches breaches) {}

    /** An index's returns and readings. The intensity owes nothing to the detector's labels, so none is given. */
    private static final class Forecasts {
        private final double[] returns;
        private final List<SignalReading> readings;

        Forecasts(List<MarketDay> days, ToDoubleFunction<MarketDay> index) {
            returns = days.stream().mapToDouble(index).toArray();
            readings = SignalTracker.readings(returns, new boolean[returns.length]);
        }

        Stream<Tested> tests(String index) {
            return Stream.of(
                    new Tested(index, breaches(0.01, SignalReading.Intensity::var99)),
                    new Tested(index, breaches(0.05, SignalReading.Intensity::var95)));
        }

        private Breaches breaches(double tail, ToDoubleFunction<SignalReading.Intensity> valueAtRisk) {
            int first = FilteredVolatility.FEWEST_DAYS;
            boolean[] breached = new boolean[returns.length - first];
            for (int day = first; day < returns.length; day++) {
                SignalReading.Intensity evening =
                        Objects.requireNonNull(readings.get(day - 1).intensity());
                breached[day - first] = -returns[day] > valueAtRisk.applyAsDouble(evening);
            }
            return Breaches.of(breached, tail);
        }
    }

    private ForecastTables() {}

    public static List<Block> blocks(List<MarketDay> days) {
        Forecasts stock = new Forecasts(days, MarketDay::stockReturn);
        List<Calibrated> bins = new ArrayList<>();
        Arrays.stream(FallChance.values())
                .flatMap(horizon -> FallCalibration.of(horizon, stock.returns, stock.readings).stream())
                .forEach(whole -> Stream.concat(whole.bins().stream(), Stream.of(whole.all()))
                        .forEach(bin -> bins.add(new Calibrated(whole, bin))));
        if (bins.isEmpty()) {
            return List.of(
                    new Block.Paragraph("The forecasts cannot be scored yet: they start after "
                            + Numbers.count(FilteredVolatility.FEWEST_DAYS, "trading day")
                            + ", and need some months more."),
                    calibration(bins),
                    breaches(List.of()));
        }
        Forecasts bond = new Forecasts(days, MarketDay::bondReturn);
        return List.of(
                calibration(bins),
                breaches(Stream.concat(stock.tests("stock"), bond.tests("bond")).toList()));
    }

    private static Table calibration(List<Calibrated> rows) {
        return Table.of("fall-chance", "The chance that stocks fall 10%, against how often they did", rows)
                .integer(
                        "horizonDays",
                        "Within days",
                        row -> row.whole().horizon().days())
                .text("bin", "Forecast of", ForecastTables::range)
                .peopleOnly()
                .asRowHeadings()
                .percent("forecastFrom", "", 0, row -> row.bin().from())
                .dataOnly()
                .percent("forecastTo", "", 0, row -> row.bin().to())
                .dataOnly()
                .integer("days", "Days", row -> row.bin().days())
                .percent("forecast", "Mean forecast", 1, row -> row.bin().forecast())
                .percent("observed", "Came true", 1, row -> row.bin().observed().value())
                .percent("observedError", "±", 1, row -> row.bin().observed().error())
                .explained("One standard error, from blocks of a year: one fall makes many days come true.")
                .decimal("brierSkill", "Brier skill", 2, row -> row.skill().value())
                .explained("Above 0, the forecasts beat always naming the period's own frequency; 1 is perfect.")
                .decimal("brierSkillError", "±", 2, row -> row.skill().error())
                .build();
    }

    private static String range(Calibrated row) {
        String from = Numbers.percent(row.bin().from(), 0);
        if (row.bin().to() == 1) {
            return row.isAll() ? "any size" : from + " or more";
        }
        return from + " to " + Numbers.percent(row.bin().to(), 0);
    }

    private static Table breaches(List<Tested> rows) {
        return Table.of("var-breaches", "The days on which a loss exceeded the one-day VaR", rows)
                .text("index", "Index", Tested::index)
                .percent("level", "VaR", 0, row -> 1 - row.breaches().tail())
                .asRowHeadings()
                .integer("days", "Days", row -> row.breaches().days())
                .decimal("expected", "Due", 1, row -> row.breaches().expected())
                .integer("breaches", "Breaches", row -> row.breaches().count())
                .decimal("kupiecPValue", "Kupiec p", 3, row -> row.breaches().kupiecPValue())
                .explained("Below 0.05, there are too many breaches or too few.")
                .decimal(
                        "christoffersenPValue",
                        "Christoffersen p",
                        3,
                        row -> row.breaches().christoffersenPValue())
                .explained("Below 0.05, a breach changes the chance of another on the next day.")
                .flag("passes", "Passes both", row -> row.breaches().passes())
                .build();
    }
}

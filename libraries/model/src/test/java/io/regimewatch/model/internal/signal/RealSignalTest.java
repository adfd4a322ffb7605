package io.regimewatch.model.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.model.market.ModelSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The signal of the US Thrift Savings Plan's stock and bond funds, against values from NumPy. */
class RealSignalTest {
    private static final Path PRICES =
            Path.of(System.getProperty("regimewatch.root", "../.."), "../shared/data/tsp-share-prices.csv");

    private static List<String> dates = List.of();
    private static List<SignalReading> stocks = List.of();
    private static List<SignalReading> bonds = List.of();

    @BeforeAll
    static void replay() throws IOException {
        if (!Files.exists(PRICES)) {
            return;
        }
        List<String> lines = Files.readAllLines(PRICES);
        List<String> header = List.of(lines.get(0).split(",", -1));
        List<List<String>> rows = lines.stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .filter(row -> !row.get(header.indexOf("C Fund")).isBlank())
                .sorted(Comparator.comparing(row -> row.get(0)))
                .toList();
        dates = rows.stream().skip(1).map(row -> row.get(0)).toList();
        double[] stock = returns(rows, header.indexOf("C Fund"));
        double[] bond = returns(rows, header.indexOf("F Fund"));
        List<DayEstimate> days = Synthetic.run(ModelSettings.defaults(), stock, bond);
        stocks = SignalTracker.readings(stock, labels(days, day -> day.regime().stockCrisis()));
        bonds = SignalTracker.readings(bond, labels(days, day -> day.regime().bondCrisis()));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "c-fund-readings.csv", numLinesToSkip = 2)
    void theReadingsAreThoseOfNumPy(ArgumentsAccessor row) {
        assumeTrue(Files.exists(PRICES), "the real prices are absent");
        SignalReading reading = stocks.get(dates.indexOf(row.getString(0)));
        SignalReading.Trend trend = Objects.requireNonNull(reading.trend());
        SignalReading.Intensity day = Objects.requireNonNull(reading.intensity());

        assertThat(day.percentile()).isCloseTo(row.getDouble(2), within(1e-3));
        assertThat(day.band().name()).isEqualToIgnoringCase(row.getString(3));
        assertThat(new double[] {
                    day.volatility(),
                    day.drawdown(),
                    day.fall21(),
                    day.fall63(),
                    day.var99(),
                    day.var95(),
                    trend.gap(),
                    trend.width()
                })
                .containsExactly(
                        IntStream.of(1, 4, 5, 6, 7, 8, 9, 10)
                                .mapToDouble(row::getDouble)
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void theConfirmedCrisesAreThoseOfNumPyToTheDay() {
        assumeTrue(Files.exists(PRICES), "the real prices are absent");

        assertThat(changes(stocks))
                .isEqualTo("2007-08-15 2007-09-04 2007-11-19 2007-12-10 2008-01-04 2009-06-12 2010-06-29 2010-10-05 "
                        + "2011-08-04 2012-01-18 2015-08-24 2016-04-13 2018-11-23 2019-03-15 2020-03-09 2020-06-03 "
                        + "2022-02-23 2022-03-29 2022-04-22 2023-02-01 2025-04-03 2025-05-16");
        assertThat(changes(bonds))
                .isEqualTo("2004-05-07 2004-07-16 2008-10-09 2008-12-02 2013-07-05 2014-01-23 2015-06-26 2015-08-24 "
                        + "2021-03-04 2021-07-07 2022-01-05 2023-01-12 2023-02-16 2023-03-15 2023-08-03 2023-12-01");
    }

    private static String changes(List<SignalReading> readings) {
        List<String> changes = new ArrayList<>();
        for (int day = 1; day < readings.size(); day++) {
            if (readings.get(day).confirmed() != readings.get(day - 1).confirmed()) {
                changes.add(dates.get(day));
            }
        }
        return String.join(" ", changes);
    }

    private static double[] returns(List<List<String>> rows, int column) {
        return IntStream.range(1, rows.size())
                .mapToDouble(day -> Math.log(Double.parseDouble(rows.get(day).get(column))
                        / Double.parseDouble(rows.get(day - 1).get(column))))
                .toArray();
    }

    private static boolean[] labels(List<DayEstimate> days, Predicate<DayEstimate> inCrisis) {
        boolean[] labels = new boolean[days.size()];
        IntStream.range(0, labels.length).forEach(day -> labels[day] = inCrisis.test(days.get(day)));
        return labels;
    }
}

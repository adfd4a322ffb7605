package io.regimewatch.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.RegimeChange;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Expected values are from an independent NumPy version of the method, and from hmmlearn for the Gaussian fits. */
class RealHistoryTest {
    @Test
    void theKnownCrisesAreFoundOnTheirDays() {
        List<RegimeChange> changes = Example.events(Example.onTsp("replay", "--format=json"), RegimeChange.class);
        List<String> stockCrises = changes.stream()
                .filter(change -> change.from() % 2 == 1 && change.to() % 2 == 0)
                .map(change -> change.date().toString())
                .toList();
        assertThat(changes).hasSizeBetween(72, 80);
        assertThat(stockCrises)
                .contains(
                        "2007-06-22",
                        "2010-05-06",
                        "2011-08-04",
                        "2015-08-24",
                        "2018-02-05",
                        "2018-10-11",
                        "2020-02-25",
                        "2022-01-21",
                        "2025-03-04")
                .noneMatch(date -> date.matches("201[2347].*"));
        assertThat(changes.stream()
                        .filter(change -> change.to() == 4)
                        .map(change -> change.date().toString()))
                .contains("2007-12-11", "2011-08-09", "2020-03-10", "2022-01-21");
    }

    @Test
    void theStressLevelPassesFourOnlyInTheTwoLongCrises() {
        List<MarketDay> days =
                Example.events(Example.onTsp("replay", "--events=market-days", "--format=json"), MarketDay.class);
        Map<String, MarketDay> on =
                days.stream().collect(Collectors.toMap(day -> day.date().toString(), day -> day));
        assertThat(days).hasSize(5799);
        assertThat(days.stream()
                        .filter(day -> day.k() > 4)
                        .map(day -> day.date().getYear())
                        .distinct())
                .containsExactly(2008, 2009, 2022, 2023);
        assertThat(on.get("2008-10-10").k()).isCloseTo(6.4, withinPercentage(5));
        assertThat(on.get("2022-11-01").k()).isCloseTo(12.6, withinPercentage(5));
        assertThat(Stream.of("2020-02-21", "2020-02-24", "2020-02-25")
                        .mapToDouble(date -> on.get(date).stockCrisisProbability())
                        .toArray())
                .containsExactly(new double[] {0.043, 0.876, 0.998}, within(0.01));
    }

    @Test
    void theNearestPublicPairToThePapersGivesItsLevel() {
        JsonNode status = Invocation.of(
                        "replay",
                        "world=" + Checkout.realData("msci-world-usd-daily.csv"),
                        "euro=" + Checkout.realData("euro-govt-3-5y-etf-ibgx.csv"),
                        "--stock=world",
                        "--bond=euro",
                        "--as-of=2022-11-01",
                        "--events=market-status",
                        "--format=json")
                .json();
        assertThat(status.path("regime").asInt()).isEqualTo(4);
        assertThat(status.at("/stress/k").asDouble()).isCloseTo(6.8, withinPercentage(15));
    }

    @Test
    void theBacktestAgrees() {
        JsonNode rows = Example.onTsp(
                        "backtest",
                        "--funds=L Income,L 2030,L 2040",
                        "--set=scenarios.trigger=regime",
                        "--table=backtest",
                        "--format=json")
                .json();
        double[][] expected = {{0.0811, 0.1461, 0.484}, {0.0766, 0.1322, 0.433}, {0.0698, 0.0850, 0.132}};
        for (int i = 0; i < 3; i++) {
            JsonNode row = rows.get(6 + i);
            // The reference takes 252 days for a year, and the backtest goes by the calendar.
            double year = row.get("days").asDouble() / row.get("years").asDouble() / 252;
            expected[i][0] *= year;
            expected[i][1] *= Math.sqrt(year);
            assertThat(Stream.of("annualReturn", "volatility", "maxDrawdown")
                            .mapToDouble(key -> row.get(key).asDouble())
                            .toArray())
                    .containsExactly(expected[i], within(0.001));
        }
    }

    @Test
    void theGaussianFitsReachTheSameLikelihoodAndPath() {
        JsonNode tables = Example.onTsp("history", "--format=json").json().get("tables");
        assertThat(tables.at("/fits/0/logLikelihood").asDouble()).isCloseTo(18857.11, within(0.01));
        assertThat(tables.at("/fits/1/logLikelihood").asDouble()).isCloseTo(26648.34, within(0.01));
        assertThat(tables.get("counts")
                        .valueStream()
                        .flatMap(row -> Stream.of("to1", "to2", "to3", "to4").map(row::get))
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(
                        new double[] {3392, 17, 7, 1, 17, 536, 0, 4, 9, 0, 1086, 7, 0, 4, 8, 710}, within(3.0));
    }
}

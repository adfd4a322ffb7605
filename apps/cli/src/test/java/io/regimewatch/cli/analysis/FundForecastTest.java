package io.regimewatch.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.advice.internal.days.DaySeries;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.model.internal.fund.FundFit;
import io.regimewatch.model.internal.fund.IndexReturns;
import io.regimewatch.model.internal.fund.RestatedFund;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.FilledReturns;
import io.regimewatch.model.scenario.PooledDays;
import io.regimewatch.model.scenario.Trading;
import io.regimewatch.schemas.MarketDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/**
 * The walk-forward measurement behind the table in docs/method.md. At the end of each year, a fund's simulated days give
 * its exposures and its own variance. With the next year's index returns, those forecast the SD of its returns over 21
 * days. The error is the absolute log of the forecast over what came.
 */
class FundForecastTest {
    private static final int MONTH = 21;
    private static final int YEAR = 12 * MONTH;

    @Test
    void onTheTspsFunds() {
        measure(
                "TSP",
                List.of("L Income", "L 2030", "L 2035", "L 2040", "L 2045", "L 2050", "L 2055", "L 2060", "L 2065"),
                Checkout.realData("tsp-share-prices.csv"),
                "--stock=C Fund",
                "--bond=F Fund");
    }

    @Test
    void onChilesFundsWithTheBoldestAndTheSafestAsIndices() {
        measure(
                "Chile, own",
                List.of("B", "C", "D"),
                Checkout.realData("chile-habitat-ladder.csv"),
                "Boldest=" + Checkout.realData("markets/chile_a.csv"),
                "Safest=" + Checkout.realData("markets/chile_e.csv"),
                "--stock=Boldest",
                "--bond=Safest");
    }

    @Test
    void onChilesFundsWithForeignIndices() {
        measure(
                "Chile, foreign",
                List.of("A", "B", "C", "D", "E"),
                Checkout.realData("chile-habitat-ladder.csv"),
                "World=" + Checkout.realData("msci-world-usd-daily.csv"),
                "Bonds=" + Checkout.realData("euro-govt-3-5y-etf-ibgx.csv"),
                "--stock=World",
                "--bond=Bonds");
    }

    private static void measure(String name, List<String> funds, Object... market) {
        List<MarketDay> days = Example.events(
                Invocation.of(Stream.concat(
                                Stream.of(
                                        "replay",
                                        "--events=market-days",
                                        "--format=json",
                                        "--other-funds=" + String.join(",", funds)),
                                Stream.of(market))
                        .toArray()),
                MarketDay.class);
        List<Errors> errors = new ArrayList<>();
        List<Double> gainByYear = new ArrayList<>();
        for (int known = days.size() - YEAR; known >= 2 * YEAR; known -= YEAR) {
            List<Errors> year = forecast(funds, days.subList(0, known), days.subList(known, known + YEAR));
            errors.addAll(year);
            if (!year.isEmpty()) {
                gainByYear.add(year.stream()
                        .mapToDouble(one -> one.history() - one.current())
                        .sum());
            }
        }
        // One year's funds err together, so the standard error comes from the years.
        Sample gains =
                Sample.of(gainByYear.stream().mapToDouble(Double::doubleValue).toArray());
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.3f | %.3f | %.3f |%n",
                name,
                errors.size(),
                errors.stream().mapToDouble(Errors::history).average().orElseThrow(),
                errors.stream().mapToDouble(Errors::current).average().orElseThrow(),
                gains.sd() * Math.sqrt(gainByYear.size()) / errors.size());
        assertThat(errors).hasSizeGreaterThan(50);
        assertThat(gains.mean()).as("what today's funds gain on their history").isPositive();
    }

    private static List<Errors> forecast(List<String> funds, List<MarketDay> past, List<MarketDay> next) {
        IndexReturns indices = DaySeries.indices(past);
        Map<String, FundFit> fits = new LinkedHashMap<>();
        for (String fund : funds) {
            if (DaySeries.steps(past, fund).size() >= YEAR) {
                fits.put(fund, FundFit.of(DaySeries.steps(past, fund).joiningStalePrices(), indices));
            }
        }
        PooledDays pools =
                PooledDays.of(past.stream().map(day -> Regime.of(day.regime())).toList(), Trading.INSTANT, 10);
        Map<String, RestatedFund> restated =
                RestatedFund.of(fits, indices, fund -> RandomSource.SPLIT_MIX_64.create(1L), pools::centred);
        List<Errors> errors = new ArrayList<>();
        restated.forEach((fund, current) -> {
            double came = monthlySd(
                    next,
                    day -> moves(fund, day)
                            .mapToDouble(MarketDay.FundReturn::logReturn)
                            .sum());
            errors.add(new Errors(
                    Math.abs(Math.log(forecast(DaySeries.steps(past, fund).daily(indices), past, next) / came)),
                    Math.abs(Math.log(forecast(current.returns(), past, next) / came))));
        });
        return errors;
    }

    private static double forecast(double[] simulated, List<MarketDay> past, List<MarketDay> next) {
        FilledReturns fit = FilledReturns.of(
                simulated,
                List.of(series(past, MarketDay::stockReturn), series(past, MarketDay::bondReturn)),
                RandomSource.SPLIT_MIX_64.create(1L));
        double own = Sample.of(Arrays.stream(simulated).filter(Double::isFinite).toArray())
                        .sd()
                * Math.sqrt(MONTH * (1 - fit.rSquared()));
        return Math.hypot(
                own,
                monthlySd(
                        next,
                        day -> fit.betas().get(0) * day.stockReturn()
                                + fit.betas().get(1) * day.bondReturn()));
    }

    private static double monthlySd(List<MarketDay> year, ToDoubleFunction<MarketDay> daily) {
        double[] returns = series(year, daily);
        return Sample.of(IntStream.range(0, YEAR / MONTH)
                        .mapToDouble(month -> Arrays.stream(returns, month * MONTH, (month + 1) * MONTH)
                                .sum())
                        .toArray())
                .sd();
    }

    private static Stream<MarketDay.FundReturn> moves(String fund, MarketDay day) {
        return day.fundReturns().stream().filter(move -> move.fund().equals(fund));
    }

    private static double[] series(List<MarketDay> days, ToDoubleFunction<MarketDay> value) {
        return days.stream().mapToDouble(value).toArray();
    }

    private record Errors(double history, double current) {}
}

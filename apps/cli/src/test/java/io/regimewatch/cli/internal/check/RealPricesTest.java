package io.regimewatch.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.model.internal.prices.PriceCheck;
import io.regimewatch.model.internal.prices.PriceRules;
import io.regimewatch.model.internal.prices.PriceUse;
import io.regimewatch.schemas.MarketDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealPricesTest {
    @ParameterizedTest
    @CsvSource({
        "sp500-daily-yahoo.csv,1987-10 2008-10 2020-03",
        "msci-world-usd-daily.csv,1987-10 2008-10 2020-03",
        "markets/hangseng.csv,1987-10 1997-10 2008-10 2020-03",
        "markets/nikkei.csv,1987-10 2008-10 2011-03 2020-03",
        "markets/ftse.csv,1987-10 2008-10 2020-03",
        "markets/mexico.csv,1997-10 2008-10 2020-03",
        "markets/nasdaq.csv,1987-10 2000-04 2008-10",
        "markets/ibex.csv,2008-10 2016-06 2020-03",
        "tsp-share-prices.csv,2008-10 2020-03 2025-04"
    })
    void noRealCrashOrReboundIsEverDroppedOrDelayedEvenWithNothingToConfirmIt(String file, String months) {
        List<YearMonth> crashes =
                Stream.of(months.split(" ")).map(YearMonth::parse).toList();
        List<PriceSource> source =
                List.of(PriceSource.parse(Checkout.realData(file).toString()));
        List<YearMonth> seen = new ArrayList<>();
        for (PriceSeries series : PriceReader.read(source, ReadOptions.DEFAULT).series()) {
            PriceRules alone =
                    new PriceRules(List.of(series.name()), false, PriceRules.USUAL_LIMIT, List.of(), List.of());
            PriceCheck check = new PriceCheck(alone, (instrument, date, use) -> {
                if (crashes.contains(YearMonth.from(date))) {
                    seen.add(YearMonth.from(date));
                    assertThat(use).as("%s on %s", series.name(), date).isEqualTo(PriceUse.COUNTED);
                }
            });
            List<LocalDate> dates = series.dates();
            double[] prices = series.prices();
            for (int day = 0; day < prices.length; day++) {
                check.advance(dates.get(day), new double[] {prices[day]});
            }
        }
        assertThat(seen).containsAll(crashes);
    }

    @Test
    void chileGivesTheRegimesOfItsWeekdaysAndKeepsItsBondCrash(@TempDir Path folder) throws IOException {
        Path file = Checkout.realData("chile-habitat-ladder.csv");
        List<String> weekdays = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("date")
                        || LocalDate.parse(line.substring(0, 10)).getDayOfWeek().getValue() <= 5)
                .toList();
        List<MarketDay> days = chile(file);
        assertThat(days)
                .hasSize(weekdays.size() - 2)
                .isEqualTo(chile(Files.write(folder.resolve("weekdays.csv"), weekdays)));
        assertThat(days.stream()
                        .flatMap(day -> day.fundReturns().stream())
                        .filter(move -> move.fund().equals("A"))
                        .mapToDouble(MarketDay.FundReturn::logReturn)
                        .sum())
                .isCloseTo(Math.log(90_004.99 / 10_000), within(1e-9));
    }

    @Test
    void theThriftSavingsPlansPricesAreClean() {
        assertThat(Example.onTsp("check", "--funds=G Fund,L Income,L 2030,L 2040,L 2050,L 2060", "--format=json")
                        .json()
                        .findValuesAsText("kind"))
                .isSubsetOf("gliding-fund", "late-fund");
    }

    private static List<MarketDay> chile(Path file) {
        return Example.events(
                Invocation.of(
                        "replay",
                        file,
                        "--stock=A",
                        "--bond=E",
                        "--funds=E,D,C,B,A",
                        "--events=market-days",
                        "--format=json"),
                MarketDay.class);
    }
}

package io.regimewatch.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.schemas.MarketDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final LocalDate FIRST = LocalDate.of(2020, 1, 1);
    private static final List<String> MARKET = List.of("--stock=Stocks", "--bond=Bonds", "--funds=Safe,Bold");

    @TempDir
    Path folder;

    @Test
    void aCleanFileHasNoFindingEvenUnderStrict() {
        assertThat(Example.run("check", "--strict").result())
                .contains("Nothing doubtful was found.", "about 261 a year");
        assertThat(Invocation.of("check", Example.PRICES, "--strict", "--format=json")
                        .json()
                        .get("findings"))
                .isEmpty();
    }

    @Test
    void eachFaultOfAFileIsNamedWithOrWithoutAMarket() throws IOException {
        Path file = spoilt();
        for (List<String> market : List.of(MARKET, List.<String>of())) {
            JsonNode findings =
                    run("check", file, market, "--format=json").json().get("findings");
            assertThat(findings)
                    .map(one -> Stream.of("kind", "instrument", "date")
                            .map(key -> one.get(key).asText())
                            .toList())
                    .startsWith(List.of("frozen", "Safe", "2022-08-31"))
                    .contains(
                            List.of("cash-like", "Bonds", "2020-01-01"),
                            List.of("spike", "Stocks", "2021-06-01"),
                            List.of("step", "Bold", "2022-03-01"));
            assertThat(findings.findValuesAsText("kind")).contains("calendar", "gap");
            assertThat(findings)
                    .allSatisfy(one -> assertThat(List.of(one.get("message"), one.get("handling"), one.get("remedy")))
                            .allMatch(text -> text.asText().endsWith(".")));
        }
        Invocation strict = run("check", file, MARKET, "--strict");
        assertThat(strict.exit()).isEqualTo(2);
        assertThat(strict.out()).contains("Serious: frozen, Safe, 2022-08-31");
    }

    @Test
    void theAdviceAndTheStatusRepeatWhatIsSerious() throws IOException {
        Path file = spoilt();
        List<String> reversed = List.of("--stock=Stocks", "--bond=Bonds", "--funds=Bold,Safe");
        Invocation scenarios = run("scenarios", file, reversed, "--k=1", "--paths=200", "--format=json");
        assertThat(scenarios.err())
                .contains("Warning: The ladder is out of order", "Safe has not moved since 2022-08-31");
        assertThat(scenarios.json().at("/recommendations/0/reasons/0").asText()).contains("--funds \"Safe,Bold\"");
        assertThat(run("replay", file, MARKET, "--events=market-status")
                        .result()
                        .replaceAll("\\s+", " "))
                .contains("Safe has not moved since 2022-08-31");
    }

    @Test
    void aDeclaredChangeOfUnitIsNoReturnAndAMisspeltOneIsRefused() throws IOException {
        Path file = spoilt();
        List<MarketDay> days = Example.events(
                run("replay", file, MARKET, "--unit-change=Bold=2022-03-01", "--events=market-days", "--format=json"),
                MarketDay.class);
        assertThat(days)
                .filteredOn(day -> day.date().toString().equals("2022-03-01"))
                .flatMap(MarketDay::fundReturns)
                .extracting(MarketDay.FundReturn::fund)
                .containsExactly("Safe");
        Invocation misspelt = run("replay", file, MARKET, "--unit-change=Blod=2022-03-01");
        assertThat(misspelt.exit()).isEqualTo(2);
        assertThat(misspelt.err()).contains("Blod", "Stocks, Bonds, Safe, Bold");
    }

    private static Invocation run(String command, Path file, List<String> market, String... more) {
        return Invocation.of(Stream.of(List.of(command, file), market, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    /** Synthetic prices for every calendar day, with a quiet launch, a spike, an outage, a step and a frozen fund. */
    private Path spoilt() throws IOException {
        Random random = new Random(3);
        double[] prices = {100, 100, 10, 10};
        List<String> lines = new ArrayList<>(List.of("date,Stocks,Bonds,Safe,Bold"));
        for (LocalDate date = FIRST; date.isBefore(LocalDate.of(2022, 10, 1)); date = date.plusDays(1)) {
            if (date.getDayOfWeek().getValue() <= 5) {
                double stocks = (date.getMonthValue() == 11 ? 0.02 : 0.008) * random.nextGaussian();
                double bonds = date.isBefore(FIRST.plusMonths(3)) ? 1e-4 : 0.002 * random.nextGaussian();
                prices[0] *= Math.exp(stocks);
                prices[1] *= Math.exp(bonds);
                prices[2] *= date.isBefore(LocalDate.of(2022, 9, 1)) ? Math.exp(0.1 * stocks + 0.9 * bonds) : 1;
                prices[3] *= Math.exp(0.9 * stocks + 0.001 * random.nextGaussian());
                prices[3] *= date.toString().equals("2022-03-01") ? 0.93 : 1;
            }
            double spike = date.toString().equals("2021-06-01") ? 1.2 : 1;
            if (!YearMonth.from(date).toString().equals("2021-09")) {
                lines.add(String.format(
                        Locale.ROOT,
                        "%s,%.4f,%.4f,%.5f,%.5f",
                        date,
                        spike * prices[0],
                        prices[1],
                        prices[2],
                        prices[3]));
            }
        }
        return Files.write(folder.resolve("synthetic.csv"), lines);
    }
}

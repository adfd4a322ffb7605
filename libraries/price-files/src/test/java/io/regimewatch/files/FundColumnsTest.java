package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FundColumnsTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 15);
    private static final int DAYS = 40;

    private final Random random = new Random(1);
    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private double[] walk(double start) {
        return DoubleStream.iterate(start, price -> price * (1 + 0.01 * random.nextGaussian()))
                .limit(DAYS)
                .toArray();
    }

    private static double[] each(IntToDoubleFunction ofDay) {
        return IntStream.range(0, DAYS).mapToDouble(ofDay).toArray();
    }

    private static String table(String headings, double[]... columns) {
        return IntStream.range(0, DAYS)
                .mapToObj(day -> MONDAY.plusDays(day)
                        + Arrays.stream(columns)
                                .map(column -> String.format(Locale.ROOT, ",%.4f", column[day]))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "Date," + headings + "\n", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "D",
                "T",
                "Data",
                "Day",
                "Time",
                "Period",
                "Target Date",
                "Shares",
                "Units",
                "Volume",
                "Weight",
                "Amount",
                "Change",
                "Currency",
                "Year",
                "ID",
                "Price",
                "Close",
                "Last",
                "NAV",
                "Open",
                "Income",
                "Dividend",
                "Dividend Growth",
                "Total",
                "Total Return",
                "Benchmark",
                "Real Assets",
                "Fund",
                "Name",
                "RF",
                "Status"
            })
    void aFundMayHaveAnyNameInAnyPlace(String name) {
        for (double level : new double[] {2, 41_000}) {
            for (String headings : List.of(name + ",Bonds,Property,Cash", "Bonds,Property," + name + ",Cash")) {
                PriceSet prices = sample.read(table(headings, walk(level), walk(level), walk(level), walk(level)));
                assertThat(prices.names()).containsExactly(headings.split(","));
                assertThat(prices.series())
                        .allSatisfy(series ->
                                assertThat(series.dates()).hasSize(DAYS).startsWith(MONDAY));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shares,Bonds", "Value,Income", "Low,High", "Shares,Dividend", "Units,Bonds"})
    void soMayOneOfTwo(String headings) {
        assertThat(sample.read(table(headings, walk(4), walk(3))).names()).containsExactly(headings.split(","));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Eign,Fjöldi,Growth", "NAV,Number,Price"})
    void aSizeIsKnownInAnyLanguageAsUnitsTimesPrice(String headings) {
        double[] units = walk(5_000);
        double[] price = walk(12);
        PriceSet prices = sample.read(table(headings, each(day -> units[day] * price[day] / 1000), units, price));
        assertThat(prices.series())
                .singleElement()
                .satisfies(series -> assertThat(series.prices()).containsExactly(price, within(1e-4)));
    }

    @Test
    void aPriceInTwoCurrenciesAndTheirRateAreThreeInstruments() {
        double[] rate = walk(1.1);
        double[] price = walk(12);
        assertThat(sample.read(table("Home,Abroad,Exchange", each(day -> rate[day] * price[day]), price, rate))
                        .names())
                .hasSize(3);
    }

    @Test
    void aSizeAloneIsNoPrice() {
        assertThatThrownBy(() -> sample.read(table("Net Asset Value,Units in issue", walk(4e7), walk(2e7))))
                .hasMessageContainingAll("holds no daily prices", "--price-column");
    }

    @Test
    void returnsAreRefusedWithOrWithoutARiskFreeRate() {
        double[] returns = each(day -> random.nextGaussian());
        for (String text : List.of(
                table("Market,RF", returns, each(day -> 0.016)),
                table("Aktien,Zins", returns, each(day -> 0.0161 + day / 1e4)),
                table("Market,Cash", returns, each(day -> 4.25)),
                table("Market,T-bill", returns, walk(4.25)),
                table("Market,Size,Other", returns, each(day -> -returns[day]), walk(4.25)),
                table("Market", each(day -> 1 + returns[day] / 100)))) {
            assertThatThrownBy(() -> sample.read(text)).hasMessageContainingAll("look like returns", "--price-column");
        }
    }

    @Test
    void aLowPriceBesideItsOwnReturnsIsAPrice() {
        double[] price = walk(0.4);
        assertThat(sample.read(table(
                                "Growth,Move",
                                price,
                                each(day -> day == 0 ? 0 : 100 * (price[day] / price[day - 1] - 1))))
                        .names())
                .containsExactly("Growth");
    }

    @ParameterizedTest
    @CsvSource({
        "ISIN, XX0000000001, XX0000000002",
        "Númer, XX0000000001, XX0000000002",
        "Scheme Code, 101, 305",
        "Fondo kodas, ALD-1, ALD-2"
    })
    void aFundThatKeepsItsCodeIsOneFundAlsoAcrossFiles(String heading, String code, String other) {
        String header = "Date," + heading + ",Fund,NAV\n";
        String before = "2024-01-12," + code + ",Old,1.5\n2024-01-12," + other + ",B,7.5\n";
        String after = "2024-01-15," + code + ",New,1.6\n2024-01-15," + other + ",B,7.6\n";
        PriceSet apart = PriceReader.read(
                List.of(
                        PriceSource.of(sample.write("b.csv", header + after)),
                        PriceSource.of(sample.write("a.csv", header + before))),
                ReadOptions.DEFAULT);
        for (PriceSet prices : List.of(sample.read(header + before + after), apart)) {
            assertThat(prices.names()).containsExactly("New", "B");
            assertThat(prices.get("Old").prices()).containsExactly(1.5, 1.6);
            assertThat(prices.get(code).name()).isEqualTo("New");
            assertThat(prices.remarks())
                    .filteredOn(remark -> remark.kind().isWorthChecking())
                    .extracting(Remark::kind, Remark::from)
                    .containsExactly(tuple(Remark.Kind.RENAMED, MONDAY));
        }
        assertThat(sample.read(header + before + after, "instrument-column", "Fund")
                        .names())
                .containsExactly("Old", "B", "New");
    }

    @Test
    void fundsThatShareACodeOrANameOnTheSameDaysStayApart() {
        assertThat(sample.read(
                                "Date,ISIN,Fund,NAV\n2024-01-12,XX0000000001,A EUR,1.5\n2024-01-12,XX0000000001,A USD,1.6\n")
                        .names())
                .containsExactly("A EUR", "A USD");
        String others = IntStream.range(10, 30)
                .mapToObj(i -> "2024-01-12,XX00000000" + i + ",F" + i + ",1.5\n")
                .collect(Collectors.joining());
        PriceSet prices = sample.read(
                "Date,ISIN,Fund,NAV\n2024-01-12,XX0000000001,A,1.5\n2024-01-12,XX0000000002,A,1.6\n" + others);
        assertThat(prices.problems()).isEmpty();
        assertThat(prices.get("XX0000000002").prices()).containsExactly(1.6);
    }
}

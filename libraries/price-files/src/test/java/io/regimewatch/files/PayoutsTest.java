package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PayoutsTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 15);

    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    /** A bar ends a line, and each {@code @} with a digit is that day of one week. */
    private static String text(String lines) {
        return Pattern.compile("@(\\d)")
                .matcher(lines.replace('|', '\n'))
                .replaceAll(day ->
                        MONDAY.plusDays(Integer.parseInt(day.group(1)) - 1).toString());
    }

    private static List<Remark.Kind> doubts(PriceSet prices) {
        return prices.remarks().stream()
                .map(Remark::kind)
                .filter(Remark.Kind::isWorthChecking)
                .toList();
    }

    /** One unit at 10 is paid 2 when it falls to 8, which buys a quarter more; 8.8 is then worth 11. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,NAV,Distribution|@1,10,|@2,8,2|@3,8.8,",
                "Dividend,Date,Close|0,@3,8.8|2,@2,8|0,@1,10",
                "Datum;Ausschüttung je Anteil;Rücknahmepreis|@1;-;10,00|@2;2,00;8,00|@3;-;8,80",
                "基準日,基準価額(円),分配金(円)|@1,10,|@2,8,2|@3,8.8,",
                "净值日期,单位净值,累计净值|@1,10,13|@2,8,13|@3,8.8,13.8",
                "Date,NAV,Income,Capital gains|@1,10,,|@2,8,0.5,1.5|@3,8.8,,",
                "Date,NAV,Income,Capital gains,Total distribution|@1,10,,,|@2,8,0.5,1.5,2|@3,8.8,,,",
                "Date,Unit price ($),Distribution (cpu)|@1,10,|@2,8,200|@3,8.8,",
                "Date,NAV,Distribution|@1,10,|@2,,2|@3,8,|@4,8.8,",
                "Date,NAV,Ex-date,Distribution|@1,10,,|@2,8,,|@3,8.8,@2,2",
                "Date,Growth,Payout|@1,10,|@2,8,2|@3,8.8,",
                "Date,A,B,A Dividend,B Dividend|@1,10,5,,|@2,8,5,2,|@3,8.8,5,,",
                "Date,A,Dividend,B,Dividend|@1,10,,5,0|@2,8,2,5,0|@3,8.8,,5,0",
                ",A,,B,|Date,NAV,Payout,NAV,Payout|@1,10,,5,0|@2,8,2,5,0|@3,8.8,,5,0",
                "date,fund,nav,dividend|@1,A,10,|@1,B,5,|@2,A,8,2|@2,B,5,|@3,A,8.8,|@3,B,5,",
                "date,field,value|@1,NAV,10|@2,NAV,8|@2,Distribution,2|@3,NAV,8.8",
                "[{\"date\":\"@1\",\"nav\":10},{\"date\":\"@2\",\"nav\":8,\"divCash\":2},{\"date\":\"@3\",\"nav\":8.8}]"
            })
    void aPayoutBuysMoreUnits(String lines) {
        PriceSet prices = sample.read(text(lines));
        assertThat(prices.series().get(0).prices()).containsExactly(new double[] {10, 10, 11}, within(1e-12));
        assertThat(prices.series().stream().skip(1))
                .allSatisfy(other -> assertThat(other.prices()).containsOnly(5));
        assertThat(prices.problems()).isEmpty();
        assertThat(doubts(prices)).containsExactly(Remark.Kind.PAYOUTS_REINVESTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Close,Adj Close,Dividends|@1,12,10,|@2,7,8,2|@3,7.7,8.8,",
                "Date,Close,Dividends,Stock Splits|@1,10,0,0|@2,8,2,0|@3,8.8,0,0",
                "Date,NAV,Distribution|@1,10,2|@2,8,|@3,8.8,"
            })
    void aPriceThatHoldsItsPayoutsIsLeftAsItIs(String lines) {
        PriceSet prices = sample.read(text(lines));
        assertThat(prices.get("fund").prices()).containsExactly(10, 8, 8.8);
        assertThat(doubts(prices)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,NAV,Last distribution|@1,10,0.1|@2,10.1,0.1|@3,10.2,0.1",
                "Date,NAV,Dividend yield|@1,10,3.1|@2,10.1,3.0|@3,10.2,2.9",
                "Date,NAV,Distribution|@1,10,|@2,10.1,2|@3,10.2,",
                "Date,NAV,Distribution|@1,10,|@2,10.1,250000|@3,10.2,",
                "Date,NAV,Distribution|@1,10,|@2,10.1,XD|@3,10.2,",
                "Date,A,B,Distribution|@1,10,5,|@2,10.1,5,0.1|@3,10.2,5,",
                "Date,NAV,NAV reinvested|@1,10,|@2,10.1,|@3,10.2,15",
                "Date,NAV|@1,10|@2,10.1|@3,10.2||Ex-date,Income,Total distribution|@2,0.1,0.1"
            })
    void payoutsThatCannotBeUsedAreNamed(String lines) {
        PriceSet prices = sample.read(text(lines));
        assertThat(prices.series().get(0).prices()).containsExactly(10, 10.1, 10.2);
        assertThat(doubts(prices)).containsExactly(Remark.Kind.PAYOUTS_IGNORED);
    }

    @Test
    void theFlagNamesTheColumnOrLeavesPayoutsOut() {
        assertThat(sample.read(text("Date,NAV,Arður|@1,10,|@2,8,2"), "payout-column", "arður")
                        .get("fund")
                        .prices())
                .containsExactly(10, 10);
        assertThat(sample.read(text("Date,NAV,Payout|@1,10,|@2,8,2"), "payout-column", "none")
                        .get("fund")
                        .prices())
                .containsExactly(10, 8);
        assertThatThrownBy(() -> sample.read(text("Date,NAV,Payout|@1,10,|@2,8,2"), "payout-column", "x"))
                .hasMessageContaining("no column \"x\" for --payout-column; it has: Payout");
    }

    @Test
    void aBenchmarksTotalReturnIsNotTheFunds() {
        String lines = "Date,NAV,World Total Return|@1,10,50|@2,10.1,49|@3,10,51|@4,10.2,50|@5,10.3,52";
        assertThat(sample.read(text(lines)).get("fund").prices()).startsWith(10, 10.1);
    }

    @Test
    void aFundsTotalReturnGoesBeforeItsPriceAmongOtherFunds() {
        PriceSet prices = sample.read(text("Date,A,A TR,B|@1,10,20,5|@2,10.1,20.2,5|@3,10,20,5|@4,9,20,5|@5,9.9,22,5"));
        assertThat(prices.names()).containsExactly("A", "B");
        assertThat(prices.get("A").prices()).containsExactly(20, 20.2, 20, 20, 22);
    }

    @Test
    void aLongerHistoryLeavesEarlierPricesAsTheyWereAndOverlappingFilesPayOnce() {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        double[] worth = new double[200];
        double price = 10;
        worth[0] = price;
        rows.add(MONDAY + ",10,\n");
        for (int day = 1; day < worth.length; day++) {
            double growth = 1 + 0.01 * random.nextGaussian();
            double payout = day % 21 == 0 ? price * 0.05 * random.nextDouble() : 0;
            worth[day] = worth[day - 1] * growth;
            price = price * growth - payout;
            rows.add(MONDAY.plusDays(day) + "," + price + "," + payout + "\n");
        }
        Function<List<String>, String> file = some -> "Date,NAV,Distribution\n" + String.join("", some);
        double[] whole = sample.read(file.apply(rows)).get("fund").prices();
        assertThat(whole).containsExactly(worth, within(1e-9));
        for (int days = 1; days < rows.size(); days += 7) {
            assertThat(sample.read(file.apply(rows.subList(0, days)))
                            .get("fund")
                            .prices())
                    .containsExactly(Arrays.copyOf(whole, days));
        }
        List<PriceSource> parts = List.of(
                new PriceSource("A", sample.write("late.csv", file.apply(rows.subList(80, 200)))),
                new PriceSource("A", sample.write("early.csv", file.apply(rows.subList(0, 130)))));
        assertThat(PriceReader.read(parts, ReadOptions.DEFAULT).get("A").prices())
                .containsExactly(whole);
    }
}

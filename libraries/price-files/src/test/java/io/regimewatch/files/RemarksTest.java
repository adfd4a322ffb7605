package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemarksTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 15);

    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,Index,A,Currency|2024-01-11,100,7,LVL|2024-01-12,101,7.02,LVL|2024-01-15,100,10,EUR",
                "date,fund,price,Valūta|2024-01-15,A,10,eur|2024-01-12,A,7,LVL|2024-01-15,B,5,EUR|2024-01-12,B,9,€",
                "date,A,x,B,y|2024-01-12,7,LVL,5,USD|2024-01-15,10,EUR,9,USD",
                "date,A,B,A Currency|2024-01-12,7,5,LVL|2024-01-15,10,9,EUR",
                ",A,,B,|date,NAV,Currency,NAV,Currency|2024-01-12,7,LVL,5,USD|2024-01-15,10,EUR,9,USD",
                "date,A|2024-01-12,7.00 LVL|2024-01-15,€10.00",
                "date,fund,NAV (LVL)|2024-01-12,A,7|date,fund,NAV (EUR)|2024-01-15,A,10"
            })
    void aChangeOfCurrencyIsToldAndThePricesAreLeft(String lines) {
        PriceSet prices = sample.read(lines.replace('|', '\n'));
        assertThat(prices.currencyChanges()).containsExactly(new CurrencyChange("A", MONDAY, "LVL", "EUR"));
        assertThat(prices.get("A").prices()).startsWith(7).endsWith(10);
        assertThat(prices.remarks())
                .filteredOn(remark -> remark.kind().isWorthChecking())
                .extracting(Remark::kind, Remark::instruments, Remark::from)
                .containsExactly(tuple(Remark.Kind.CURRENCY_CHANGE, List.of("A"), MONDAY));
    }

    @Test
    void datesThatAreADayEarlyInSummerOnlyAreNoticed() {
        String rows = MONDAY.datesUntil(MONDAY.plusYears(1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .map(day -> LocalDate.ofInstant(
                                day.atStartOfDay(ZoneId.of("Europe/London")).toInstant(), ZoneOffset.UTC)
                        + ",1.5\n")
                .collect(Collectors.joining());
        PriceSet prices = sample.read("Date,A\n" + rows);
        assertThat(prices.remarks())
                .extracting(Remark::kind, Remark::from, Remark::to)
                .containsExactly(tuple(Remark.Kind.DATES_EARLY, LocalDate.of(2024, 3, 31), LocalDate.of(2024, 10, 24)));
        assertThat(prices.notes()).singleElement().asString().contains("A: ", "in summer only", "--zone");
    }
}

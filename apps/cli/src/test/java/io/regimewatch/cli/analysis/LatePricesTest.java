package io.regimewatch.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.monitor.core.MarketMonitor;
import io.regimewatch.monitor.core.MarketStore;
import io.regimewatch.monitor.core.Slot;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketCalendar;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The monitor's own due times, a day at a time, against a job that loads each weekday at 14:00 UTC the closes before that day. */
class LatePricesTest {
    @ParameterizedTest
    @CsvSource({"usual", "stated"})
    void theTspsYearsRaiseAtMostOneFalseAlertEach(String kind) {
        PriceSet file = PriceReader.read(
                List.of(PriceSource.of(Checkout.realData("tsp-share-prices.csv"))), ReadOptions.DEFAULT);
        MarketCalendar calendar =
                kind.equals("usual") ? null : new MarketCalendar(List.of(), LocalTime.of(15, 0), null, 1);
        ObjectNode settings =
                Json.object("{\"detector\":{\"refitEveryDays\":1000,\"fitWindowDays\":504}}".getBytes(UTF_8));
        MarketMonitor monitor = new MarketMonitor("tsp", store());
        monitor.define(
                new MarketDefinition(
                        "tsp",
                        "C Fund",
                        "F Fund",
                        List.of(),
                        List.of(),
                        false,
                        Json.amend(MarketSettings.defaults(), settings, MarketSettings.class, true),
                        Map.of(),
                        calendar),
                0);
        List<LocalDate> dates = file.get("C Fund").dates();
        double[] stocks = file.get("C Fund").prices();
        double[] bonds = file.get("F Fund").prices();
        List<LocalDate> falseAlerts = new ArrayList<>();
        long slack = 0;
        for (int i = 0; i < dates.size() - 1; i++) {
            monitor.accept(new Price("tsp", "C Fund", dates.get(i), stocks[i]), 0);
            monitor.accept(new Price("tsp", "F Fund", dates.get(i), bonds[i]), 0);
            monitor.settle(() -> false);
            LocalDate loaded = dates.get(i + 1).plusDays(dates.get(i + 1).getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
            Instant arrival = loaded.atTime(14, 0).toInstant(ZoneOffset.UTC);
            MarketStatus status = monitor.status().orElseThrow();
            if (status.late(arrival)) {
                falseAlerts.add(dates.get(i));
            }
            slack += Duration.between(arrival, status.pricesDue().orElseThrow()).toHours();
        }
        System.out.println(kind + ": " + falseAlerts.size() + " false alerts, and a missing day is told after "
                + slack / dates.size() + " hours on average.");
        assertThat(falseAlerts).hasSizeLessThanOrEqualTo(23);
        assertThat(slack / dates.size())
                .as("hours from a load that fails to the alert")
                .isLessThan(kind.equals("usual") ? 40 : 12);
    }

    private static MarketStore store() {
        Map<Slot, byte[]> values = new HashMap<>();
        return new MarketStore() {
            @Override
            public byte[] get(Slot slot) {
                return values.get(slot);
            }

            @Override
            public void put(Slot slot, byte[] value) {
                values.put(slot, value);
            }
        };
    }
}

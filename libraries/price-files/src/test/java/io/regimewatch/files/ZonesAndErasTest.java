package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonesAndErasTest {
    private static final List<LocalDate> WEEKDAYS = weekdays(2023);

    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private static List<LocalDate> weekdays(int year) {
        return LocalDate.of(year, 7, 1)
                .datesUntil(LocalDate.of(year + 1, 7, 1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .toList();
    }

    private static String file(List<LocalDate> days, Function<LocalDate, Object> written) {
        return days.stream().map(day -> written.apply(day) + ";1.5\n").collect(Collectors.joining("", "Date;A\n", ""));
    }

    private static List<String> filesInUtc(ZoneId zone, LocalTime time) {
        Function<LocalDate, Instant> instant =
                day -> day.atTime(time).atZone(zone).toInstant();
        return List.of(file(WEEKDAYS, day -> instant.apply(day).toEpochMilli()), file(WEEKDAYS, instant::apply));
    }

    @ParameterizedTest
    @CsvSource({
        "Asia/Singapore, 00:00",
        "Asia/Kolkata, 00:00",
        "Australia/Sydney, 10:00",
        "Pacific/Auckland, 00:00",
        "Europe/London, 00:00",
        "America/New_York, 00:00",
        "America/Los_Angeles, 20:00"
    })
    void theZoneOfTheFlagOrOfTheFileGivesTheMarketsDays(ZoneId zone, LocalTime time) {
        for (String text : filesInUtc(zone, time)) {
            for (PriceSet prices :
                    List.of(sample.read(text, "zone", zone.getId()), sample.read("Time zone: " + zone + "\n" + text))) {
                assertThat(prices.get("A").dates()).isEqualTo(WEEKDAYS);
                assertThat(prices.remarks()).noneMatch(remark -> remark.kind().isWorthChecking());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Asia/Singapore, 00:00, false",
        "Europe/Berlin, 00:00, false",
        "Europe/London, 00:00, true",
        "Australia/Sydney, 10:00, true"
    })
    void withoutAZoneTheWeekdaysShowThatDatesAreEarly(ZoneId zone, LocalTime time, boolean inSummer) {
        for (String text : filesInUtc(zone, time)) {
            PriceSet prices = sample.read(text);
            assertThat(prices.get("A").dates()).isEqualTo(WEEKDAYS);
            assertThat(prices.remarks())
                    .filteredOn(remark -> remark.kind() == Remark.Kind.DATES_MOVED)
                    .singleElement()
                    .matches(remark -> remark.finding().contains("summer only") == inSummer
                            && remark.remedy().contains("--zone"));
        }
    }

    @ParameterizedTest
    @CsvSource({"Pacific/Auckland, 00:00", "America/Los_Angeles, 20:00"})
    void datesThatMayBeAnotherMarketsWeekNameTheFlag(ZoneId zone, LocalTime time) {
        assertThatThrownBy(() -> sample.read(filesInUtc(zone, time).get(0))).hasMessageContaining("--zone");
    }

    @Test
    void aCloseInTheEveningOfUtcAndLocalTimesStayOnTheirDays() {
        PriceSet prices = sample.read(
                filesInUtc(ZoneId.of("America/New_York"), LocalTime.of(16, 0)).get(0));
        assertThat(prices.get("A").dates()).isEqualTo(WEEKDAYS);
        assertThat(prices.remarks()).noneMatch(remark -> remark.kind().isWorthChecking());
        for (String time : List.of(" 16:00", "T00:00+01:00")) {
            assertThat(sample.read(file(WEEKDAYS, day -> day + time), "zone", "Asia/Tokyo")
                            .get("A")
                            .dates())
                    .isEqualTo(WEEKDAYS);
        }
    }

    /** The JDK's own calendars write the dates; the years hold a leap day, and Taiwan's step from 99 to 100. */
    @ParameterizedTest
    @CsvSource({
        "BUDDHIST, 2023, dd/MM/yyyy",
        "BUDDHIST, 2023, yyyy-MM-dd",
        "BUDDHIST, 2023, dd/MM/yy",
        "BUDDHIST, 2023, d MMM yy",
        "BUDDHIST, 2023, d MMMM yyyy",
        "TAIWANESE, 2023, y/MM/dd",
        "TAIWANESE, 2023, y年M月d日",
        "TAIWANESE, 2023, yMMdd",
        "TAIWANESE, 2010, y/MM/dd"
    })
    void otherErasAreReadWithANote(Era era, int year, String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag("th"));
        PriceSet prices = sample.read(file(
                weekdays(year),
                day -> format.format(era == Era.BUDDHIST ? ThaiBuddhistDate.from(day) : MinguoDate.from(day))));
        assertThat(prices.get("A").dates()).isEqualTo(weekdays(year));
        assertThat(prices.notes()).singleElement().asString().containsIgnoringCase("years were read as " + era);
    }

    @Test
    void shortYearsAreCommonUnlessTheFlagSaysOtherwise() {
        String sixties = file(weekdays(1966), DateTimeFormatter.ofPattern("dd/MM/yy")::format);
        assertThat(sample.read(sixties).get("A").dates()).isEqualTo(weekdays(1966));
        assertThat(sample.clean("Date;A\n99/01/04;1.5\n", "era", "TAIWANESE")).isEqualTo("A 2010-01-04=1.5");
    }

    @Test
    void aSlipInOneYearIsNoOtherEra() {
        assertThat(sample.read(file(WEEKDAYS, day -> day) + "2523-07-03;1.5\n").problems())
                .singleElement()
                .asString()
                .contains("2523", "--era");
    }
}

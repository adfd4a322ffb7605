package io.regimewatch.console.tables;

import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.MarketStatus;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How old a market's prices are, in words. */
public final class Freshness {
    /** A fund whose last price is more days than this behind the indices' is pointed out. */
    private static final int LAGGING_DAYS = 10;

    private Freshness() {}

    /** Whether newer prices were due by now, or for a day in the past by its end. */
    public static boolean stale(MarketStatus status, LocalDate today) {
        Instant end = today.atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC);
        return status.late(today.equals(LocalDate.now(ZoneOffset.UTC)) ? Instant.now() : end);
    }

    /** Such as {@code 3 days old}. */
    public static String age(MarketStatus status, LocalDate today) {
        if (status.date() == null) {
            return "none yet";
        }
        long days = ChronoUnit.DAYS.between(status.date(), today);
        if (days < 0 && status.definition().synthetic()) {
            return "synthetic date";
        }
        return days <= 0 ? "today's close" : Numbers.count(days, "day") + " old";
    }

    /** What is wrong with the prices, as sentences. */
    public static List<String> warnings(MarketStatus status, LocalDate today) {
        List<String> warnings = new ArrayList<>();
        LocalDate date = status.date();
        status.seriousFindings().forEach(finding -> warnings.add(finding.text()));
        boolean heldUp = status.findings().stream().anyMatch(finding -> finding.kind() == Finding.Kind.HELD_UP);
        if (stale(status, today) && !heldUp) {
            warnings.add("Prices are stale: the last day with both indices is " + date + ", "
                    + Numbers.count(ChronoUnit.DAYS.between(Objects.requireNonNull(date), today), "day")
                    + " ago. Everything here describes that day. Load newer prices of "
                    + status.definition().stock() + " and "
                    + status.definition().bond() + " before you act on it.");
        }
        list(
                warnings,
                "The latest price was skipped as suspect for: ",
                status.lastPrices().stream()
                        .filter(MarketStatus.LastPrice::suspect)
                        .map(last -> last.instrument() + " (" + last.date() + ")"));
        if (date != null) {
            list(
                    warnings,
                    "These prices lag behind the indices: ",
                    status.lastPrices().stream()
                            .filter(last -> ChronoUnit.DAYS.between(last.date(), date) > LAGGING_DAYS)
                            .map(last -> last.instrument() + " (last " + last.date() + ")"));
        }
        if (!status.lastPrices().isEmpty()) {
            Set<String> priced = status.lastPrices().stream()
                    .map(MarketStatus.LastPrice::instrument)
                    .collect(Collectors.toSet());
            list(
                    warnings,
                    "No price has arrived for: ",
                    status.definition().instruments().stream().filter(name -> !priced.contains(name)));
        }
        return warnings;
    }

    private static void list(List<String> warnings, String lead, Stream<String> names) {
        String joined = names.collect(Collectors.joining(", "));
        if (!joined.isEmpty()) {
            warnings.add(lead + joined + ".");
        }
    }
}

package io.regimewatch.loader.internal.source;

import io.regimewatch.model.InputException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * When a feed is fetched, besides at the start.
 *
 * @param times of day, in the zone; with none, {@code every} counts
 */
public record FeedSchedule(Duration every, List<LocalTime> times, ZoneId zone) {
    public static final Duration USUAL = Duration.ofHours(1);

    private static final Pattern SPAN = Pattern.compile("(?i)(\\d{1,6}) ?(ms|s|m|min|h|d)");

    /** A span such as {@code 30s}, {@code 15m}, {@code 1h} or {@code 1d}. */
    public static Duration span(String text, String place) {
        Matcher parts = SPAN.matcher(text.strip());
        if (!parts.matches() || Long.parseLong(parts.group(1)) == 0) {
            throw new InputException(place + " is \"" + text + "\"; it must be a time such as 30s, 15m, 1h or 1d");
        }
        return Duration.of(
                Long.parseLong(parts.group(1)),
                switch (parts.group(2).toLowerCase(Locale.ROOT)) {
                    case "ms" -> ChronoUnit.MILLIS;
                    case "s" -> ChronoUnit.SECONDS;
                    case "h" -> ChronoUnit.HOURS;
                    case "d" -> ChronoUnit.DAYS;
                    default -> ChronoUnit.MINUTES;
                });
    }

    /** The next fetch after one that ended now. A time that a change of the clocks skips comes that much later. */
    public Instant after(Instant now) {
        return Stream.of(today(now), today(now).plusDays(1))
                .flatMap(day ->
                        times.stream().map(time -> day.atTime(time).atZone(zone).toInstant()))
                .filter(now::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(now.plus(every));
    }

    public LocalDate today(Instant now) {
        return LocalDate.ofInstant(now, zone);
    }
}

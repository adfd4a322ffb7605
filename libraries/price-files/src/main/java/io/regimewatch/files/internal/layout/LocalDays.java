package io.regimewatch.files.internal.layout;

import io.regimewatch.files.Remark;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.TimeText;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Settles on which day of the market a time in UTC falls. Midnight in Singapore is 16:00 of the day before in UTC, so
 * the zone is taken from the user, else from the file, and failing both the weekdays show whether the dates slipped.
 */
final class LocalDays {
    private static final int HOUR = 3600;
    /** Local midnight is at this hour of UTC or later in every zone east of Greenwich. */
    private static final int FIRST_EASTERN_MIDNIGHT = 10 * HOUR;
    /** No market that is open from Sunday to Thursday closes on a whole or half hour from this one on. */
    private static final int AFTER_SUNDAY_CLOSES = 13 * HOUR;

    private final String place;
    private final @Nullable ZoneId given;
    private final Function<Row, @Nullable ZoneId> named;
    private Way way = Way.AS_WRITTEN;

    private enum Way {
        AS_WRITTEN,
        IN_ZONE,
        /** In the zone if one is known, and then late times go to the next day. */
        LATE_TO_NEXT_DAY
    }

    /** A row's day and time as they were written. */
    record Stamp(Row row, int day, TimeText time) {}

    LocalDays(String place, @Nullable ZoneId given, Function<Row, @Nullable ZoneId> named) {
        this.place = place;
        this.given = given;
        this.named = named;
    }

    int day(Stamp stamp) {
        return day(stamp, way);
    }

    private int day(Stamp stamp, Way by) {
        if (by == Way.AS_WRITTEN || !mayMove(stamp)) {
            return stamp.day();
        }
        long local = localSeconds(stamp);
        boolean late =
                by == Way.LATE_TO_NEXT_DAY && Math.floorMod(local, DateText.SECONDS_A_DAY) >= FIRST_EASTERN_MIDNIGHT;
        return (int) Math.floorDiv(local, DateText.SECONDS_A_DAY) + (late ? 1 : 0);
    }

    /** A time with an offset is local already, unless the user says that the market is elsewhere. */
    private boolean mayMove(Stamp stamp) {
        int offset = stamp.time().offset();
        return offset == 0
                || offset == TimeText.UNSAID
                || (offset != TimeText.LOCAL && given != null && stamp.time().second() != 0);
    }

    private @Nullable ZoneId zone(Stamp stamp) {
        return given != null ? given : named.apply(stamp.row());
    }

    private long localSeconds(Stamp stamp) {
        int offset = stamp.time().offset();
        long utc = (long) stamp.day() * DateText.SECONDS_A_DAY
                + stamp.time().second()
                - (offset == TimeText.UNSAID ? 0 : offset);
        ZoneId zone = zone(stamp);
        return zone == null
                ? utc
                : utc + zone.getRules().getOffset(Instant.ofEpochSecond(utc)).getTotalSeconds();
    }

    /** Chooses the way for a column, and tells the zone that its dates are then in. */
    String settle(List<Stamp> all, ReadLog log) {
        List<Stamp> stamps = all.stream().filter(this::mayMove).toList();
        if (stamps.isEmpty()) {
            return "UTC";
        }
        ZoneId zone = zone(stamps.get(0));
        // A time without a zone is usually local, and midnight in UTC on every row is just a date.
        boolean mayBeLocal = stamps.stream().allMatch(stamp -> stamp.time().offset() == TimeText.UNSAID)
                || stamps.stream().allMatch(stamp -> stamp.time().second() == 0);
        if (zone != null && (!mayBeLocal || weekends(stamps, Way.IN_ZONE) * 2 < weekends(stamps, Way.AS_WRITTEN))) {
            way = Way.IN_ZONE;
            if (stamps.stream().anyMatch(stamp -> day(stamp) != stamp.day())) {
                log.note(place + ": the dates are those in " + zone
                        + (given != null ? "." : ", which the file names; --zone names another."));
            }
        }
        if (given == null && (zone == null || zone.normalized() instanceof ZoneOffset)) {
            checkWeekdays(stamps, log);
        }
        return way == Way.LATE_TO_NEXT_DAY ? "a zone east of UTC" : way == Way.IN_ZONE ? String.valueOf(zone) : "UTC";
    }

    private void checkWeekdays(List<Stamp> stamps, ReadLog log) {
        List<Stamp> moving = stamps.stream()
                .filter(stamp -> day(stamp, Way.LATE_TO_NEXT_DAY) != day(stamp))
                .toList();
        boolean inUtc = stamps.get(0).time().offset() == 0;
        long weekends = weekends(stamps, way);
        boolean often = weekends * 20 > stamps.size();
        if (often && count(moving, DayOfWeek.SUNDAY) > 0 && weekends(stamps, Way.LATE_TO_NEXT_DAY) * 5 < weekends) {
            if (moving.stream()
                            .allMatch(stamp -> stamp.time().second() >= AFTER_SUNDAY_CLOSES
                                    && stamp.time().second() % (HOUR / 2) == 0)
                    && (inUtc
                            || moving.size() < stamps.size()
                            || moving.stream().allMatch(stamp -> stamp.time().second() >= 18 * HOUR))) {
                move(moving, moving.size() < stamps.size(), log);
            } else if (inUtc) {
                throw refusal("Sunday to Thursday");
            }
        } else if (inUtc
                && often
                && count(stamps, DayOfWeek.SATURDAY) >= 2
                && count(stamps, DayOfWeek.MONDAY) == 0
                && stamps.stream().allMatch(stamp -> stamp.time().second() < FIRST_EASTERN_MIDNIGHT)) {
            throw refusal("Tuesday to Saturday");
        } else if (inUtc
                && way == Way.AS_WRITTEN
                && (often || count(moving, DayOfWeek.FRIDAY) == 0)
                && !moving.isEmpty()
                && moving.stream().allMatch(stamp -> stamp.time().second() % (HOUR / 2) == 0)) {
            log.remark(
                    Remark.Kind.DATES_EARLY,
                    place + ": the times are in UTC, and east of it they may be of the next day",
                    "the dates are those in UTC",
                    "give the market's zone with --zone");
        }
    }

    private void move(List<Stamp> moving, boolean inPart, ReadLog log) {
        way = Way.LATE_TO_NEXT_DAY;
        IntSummaryStatistics days = moving.stream().mapToInt(this::day).summaryStatistics();
        log.remark(new Remark(
                Remark.Kind.DATES_MOVED,
                List.of(),
                LocalDate.ofEpochDay(days.getMin()),
                LocalDate.ofEpochDay(days.getMax()),
                place + ": " + Text.count(moving.size(), "date") + " in UTC would be a day early"
                        + (inPart ? ", in summer only," : "") + " and put Mondays' prices on Sundays",
                "they were moved to the next day",
                "give the market's zone with --zone to be sure"));
    }

    private UnreadableFileException refusal(String week) {
        return new UnreadableFileException(
                place,
                "in UTC its times run from " + week + ", so the dates may be a day off; give the market's zone with"
                        + " --zone, such as --zone Asia/Tokyo, or --zone UTC if they are right");
    }

    private long weekends(List<Stamp> stamps, Way by) {
        return stamps.stream()
                .filter(stamp -> DateText.isWeekend(day(stamp, by)))
                .count();
    }

    private long count(List<Stamp> stamps, DayOfWeek weekday) {
        return stamps.stream()
                .filter(stamp -> LocalDate.ofEpochDay(day(stamp)).getDayOfWeek() == weekday)
                .count();
    }
}

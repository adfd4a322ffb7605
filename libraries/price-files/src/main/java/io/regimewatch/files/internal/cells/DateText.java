package io.regimewatch.files.internal.cells;

import io.regimewatch.files.DateOrder;
import io.regimewatch.files.Era;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written, before its column has settled the order of its parts. Each reading is an epoch day, or
 * {@link #NONE}. The date is the one that the writer saw, whatever its time and zone.
 *
 * @param era what its year counts from
 */
public record DateText(
        int dmy,
        int mdy,
        int ymd,
        Kind kind,
        Era era,
        @Nullable TimeText time) {
    public static final int NONE = Integer.MIN_VALUE;
    public static final int SECONDS_A_DAY = 86_400;

    private static final int LONGEST = 90;
    private static final int FIRST_YEAR = 1600;
    private static final int LAST_YEAR = 2199;
    private static final int SERIAL_OF_1970 = 25_569;
    private static final int BUDDHIST_LEAD = 543;
    private static final int FIRST_BUDDHIST_YEAR = 2400;
    private static final int TAIWANESE_LAG = 1911;
    private static final Pattern JAPANESE_YEAR =
            Pattern.compile("(?:([RHS])|(令和|平成|昭和) ?)(\\d\\d?|元)(?=[./年]\\d\\d?[./月]\\d)");
    private static final Map<String, Integer> JAPANESE_LAGS =
            Map.of("R", 2018, "令和", 2018, "H", 1988, "平成", 1988, "S", 1925, "昭和", 1925);

    private static final Pattern TIME = Pattern.compile(
            "(?:T|(?<!\\d)|(?<=\\d{4}):)(?:[01]?\\d|2[0-4]):[0-5]\\d(?::[0-6]\\d(?:[.,]\\d{1,9})?)?(?: ?[AaPp]\\.? ?[Mm]\\.?)?"
                    + "(?: ?(?:Z|Uhr|[A-Z]{1,4}T|UTC|MSK|MES?Z)\\b)?(?: ?[+-]\\d\\d?(?::?\\d\\d){0,2})?(?: ?[\\[(][^\\])]*[\\])]| \\w+/\\w+)?");
    private static final Pattern TAIL = Pattern.compile(
            "(?:(?<=\\d{8})[T ]\\d{4,6}Z?|(?<=^(?:19|20)\\d{6})\\d{6}|(?<=\\d[./-]\\d{2,4}) \\d\\d?\\.\\d\\d(?:\\.\\d\\d)?|(?<=\\d{4}-\\d\\d-\\d\\d)(?:Z| UTC|[+-]\\d\\d:\\d\\d))$");
    private static final Pattern BARE =
            Pattern.compile("(?:/Date\\()?(-?\\d{5,19})(?:[.,](\\d{1,20}))?(?:([+-]\\d{4})?\\)/)?");

    /** How a date was written. */
    public enum Kind {
        /** With separators or a month's name. */
        SPELT,
        /** Eight digits. */
        COMPACT,
        /** A spreadsheet's count of days. */
        SERIAL,
        /** Seconds, or their thousandths or less, since 1970. */
        UNIX
    }

    public int in(DateOrder order) {
        return switch (order) {
            case DMY -> dmy;
            case MDY -> mdy;
            case YMD -> ymd;
        };
    }

    /** Whether it is the same day in every order. */
    public boolean isCertain() {
        return dmy == mdy && mdy == ymd;
    }

    /** Whether a cell is a date that could not be taken for a number. */
    public static boolean isSpelt(String text) {
        DateText date = parse(text);
        return date != null && date.kind == Kind.SPELT;
    }

    /** The epoch day of a spreadsheet's serial. Half a second is added, as sums of times fall just short of midnight. */
    static long ofSerial(double serial) {
        return (long) Math.floor(serial + 0.5 / SECONDS_A_DAY) - SERIAL_OF_1970;
    }

    public static boolean isWeekend(int epochDay) {
        // The epoch began on a Thursday.
        return DayOfWeek.THURSDAY.plus(epochDay).compareTo(DayOfWeek.FRIDAY) > 0;
    }

    /** The readings of a text, or null if it is no date in any order. */
    public static @Nullable DateText parse(String cell) {
        return parse(cell, Era.COMMON);
    }

    /** The same in a column whose years of two digits count from an era. */
    public static @Nullable DateText parse(String cell, Era era) {
        if (cell.length() < 5 || cell.length() > LONGEST) {
            return null;
        }
        String text = withCommonYear(CalendarWords.withoutThaiPoints(Text.plain(cell)));
        Matcher time = text.length() > 10 ? TAIL.matcher(text) : null;
        if (time == null || !time.find()) {
            time = text.indexOf(':') >= 0 ? TIME.matcher(text) : null;
            time = time != null && time.find() ? time : null;
        }
        if (time != null) {
            text = (text.substring(0, time.start()) + " " + text.substring(time.end())).strip();
        }
        DateText spelt = spelt(text, era);
        DateText date = spelt != null ? spelt : bare(text);
        return date == null || time == null ? date : date.at(TimeText.parse(time.group()));
    }

    /** Japan's years name their era, as in R5.2.13 or 令和5年. */
    private static String withCommonYear(String text) {
        Matcher year = text.isEmpty() || NumberText.isDigit(text.charAt(0)) ? null : JAPANESE_YEAR.matcher(text);
        if (year == null || !year.lookingAt()) {
            return text;
        }
        int lag = JAPANESE_LAGS.getOrDefault(Objects.requireNonNullElse(year.group(1), year.group(2)), 0);
        return (lag + (year.group(3).equals("元") ? 1 : Integer.parseInt(year.group(3)))) + text.substring(year.end());
    }

    private DateText at(@Nullable TimeText ofDay) {
        return new DateText(dmy, mdy, ymd, kind, era, ofDay);
    }

    private static @Nullable DateText bare(String text) {
        Matcher bare = BARE.matcher(text);
        if (!bare.matches()) {
            return null;
        }
        String whole = bare.group(1);
        String fraction = Objects.requireNonNullElse(bare.group(2), "0");
        double value = Double.parseDouble(whole + "." + fraction);
        if (whole.length() == 5) {
            int day = (int) ofSerial(value);
            return value >= 10_000 && value < 73_051
                    ? new DateText(day, day, day, Kind.SERIAL, Era.COMMON, null)
                    : null;
        }
        if (value != Math.rint(value) || value < -1e18) {
            return null;
        }
        if ((whole.length() == 7 || whole.length() == 8) && value > 0) {
            return compact((int) value, whole.length());
        }
        return whole.length() > 8 ? unix(value, bare.group(3) == null ? 0 : TimeText.offset(bare.group(3))) : null;
    }

    private static @Nullable DateText compact(int n, int length) {
        DateText yearFirst =
                certain(Years.of(n / 10_000, length - 4, Era.COMMON), n / 100 % 100, n % 100, Kind.COMPACT);
        if (yearFirst != null || length < 8) {
            return yearFirst;
        }
        Years year = Years.of(n % 10_000, 4, Era.COMMON);
        return of(
                year.day(n / 10_000 % 100, n / 1_000_000),
                year.day(n / 1_000_000, n / 10_000 % 100),
                NONE,
                Kind.COMPACT,
                year.era());
    }

    /** The unit is the coarsest that gives a date before 2100. */
    private static DateText unix(double stamp, int offset) {
        double seconds = stamp;
        while (Math.abs(seconds) >= 4.1e9) {
            seconds /= 1000;
        }
        long local = (long) Math.floor(seconds) + offset;
        int day = (int) Math.floorDiv(local, SECONDS_A_DAY);
        return new DateText(
                day, day, day, Kind.UNIX, Era.COMMON, new TimeText(Math.floorMod(local, SECONDS_A_DAY), offset));
    }

    private static @Nullable DateText spelt(String text, Era ofColumn) {
        int[] numbers = new int[3];
        int[] lengths = new int[3];
        int count = 0;
        List<String> words = new ArrayList<>(0);
        int numbersBeforeWord = 0;
        for (int i = 0; i < text.length(); ) {
            int start = i;
            char c = text.charAt(i++);
            if (NumberText.isDigit(c)) {
                while (i < text.length() && NumberText.isDigit(text.charAt(i))) {
                    i++;
                }
                if (count == 3 || (i - start == 3 && (count > 0 || text.startsWith(" ", i))) || i - start > 4) {
                    return null;
                }
                lengths[count] = i - start;
                numbers[count++] = Integer.parseInt(text, start, i, 10);
            } else if (Character.isLetter(c)) {
                while (i < text.length()
                        && (Character.isLetter(text.charAt(i))
                                || Character.getType(text.charAt(i)) == Character.NON_SPACING_MARK)) {
                    i++;
                }
                words.add(text.substring(start, i));
                numbersBeforeWord = count == 1 ? 1 : numbersBeforeWord;
            } else if (" ./-,'()".indexOf(c) < 0
                    || (c == ',' && words.isEmpty() && i < text.length() && text.charAt(i) != ' ')) {
                return null;
            }
        }
        int month = count < 2 ? CalendarWords.UNKNOWN : month(words);
        Era era = words.stream()
                .map(CalendarWords::era)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(ofColumn);
        if (count == 3 && month >= 0) {
            return month == CalendarWords.FILLER ? numeric(numbers, lengths, era) : null;
        }
        return month > 0 ? named(numbers, lengths, month, numbersBeforeWord == 1, era) : null;
    }

    /** Of two months the first is a weekday: "mar" is also Tuesday. */
    private static int month(List<String> words) {
        int month = CalendarWords.FILLER;
        int months = 0;
        for (String word : words) {
            int meaning = CalendarWords.meaning(word);
            if (meaning == CalendarWords.UNKNOWN) {
                return meaning;
            }
            months += meaning > 0 ? 1 : 0;
            month = meaning > 0 ? meaning : month;
        }
        return months > 1 && !words.get(0).equalsIgnoreCase("mar") ? CalendarWords.UNKNOWN : month;
    }

    private static @Nullable DateText numeric(int[] n, int[] lengths, Era era) {
        Years first = Years.of(n[0], lengths[0], era);
        if (lengths[0] > 2 || (era == Era.TAIWANESE && lengths[2] <= 2)) {
            return lengths[2] > 2 ? null : certain(first, n[1], n[2], Kind.SPELT);
        }
        Years last = Years.of(n[2], lengths[2], era);
        return of(
                last.day(n[1], n[0]),
                last.day(n[0], n[1]),
                lengths[2] == 4 ? NONE : first.day(n[1], n[2]),
                Kind.SPELT,
                last.era());
    }

    private static @Nullable DateText named(int[] n, int[] lengths, int month, boolean monthInTheMiddle, Era era) {
        if (lengths[0] > 2) {
            return lengths[0] == 4 ? certain(Years.of(n[0], 4, era), month, n[1], Kind.SPELT) : null;
        }
        Years last = Years.of(n[1], lengths[1], era);
        int yearLast = last.day(month, n[0]);
        return lengths[1] == 4 || !monthInTheMiddle || era == Era.BUDDHIST
                ? certain(last, month, n[0], Kind.SPELT)
                : of(yearLast, yearLast, Years.of(n[0], lengths[0], era).day(month, n[1]), Kind.SPELT, last.era());
    }

    private static @Nullable DateText certain(Years year, int month, int dayOfMonth, Kind kind) {
        int day = year.day(month, dayOfMonth);
        return of(day, day, day, kind, year.era());
    }

    private static @Nullable DateText of(int dmy, int mdy, int ymd, Kind kind, Era era) {
        return dmy == NONE && mdy == NONE && ymd == NONE ? null : new DateText(dmy, mdy, ymd, kind, era, null);
    }

    /** A year of the common era, and the era in which it was written. */
    private record Years(int year, Era era) {
        /** Prices are of the past, so a year of two digits is the latest that is not after next year. */
        static Years of(int written, int length, Era ofShortYears) {
            if (length == 4) {
                return written >= FIRST_BUDDHIST_YEAR
                        ? new Years(written - BUDDHIST_LEAD, Era.BUDDHIST)
                        : new Years(written, Era.COMMON);
            }
            int latest = Year.now(ZoneOffset.UTC).getValue() + 1;
            if (length == 3 || ofShortYears == Era.TAIWANESE) {
                return new Years(written + TAIWANESE_LAG <= latest ? written + TAIWANESE_LAG : 0, Era.TAIWANESE);
            }
            int lead = ofShortYears == Era.BUDDHIST ? BUDDHIST_LEAD : 0;
            return new Years(length == 2 ? latest - Math.floorMod(latest + lead - written, 100) : 0, ofShortYears);
        }

        int day(int month, int day) {
            boolean exists = year >= FIRST_YEAR
                    && year <= LAST_YEAR
                    && month >= 1
                    && month <= 12
                    && day >= 1
                    && day <= Month.of(month).length(Year.isLeap(year));
            return exists ? (int) LocalDate.of(year, month, day).toEpochDay() : NONE;
        }
    }
}

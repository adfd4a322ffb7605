package io.regimewatch.files.internal.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time of day that was written with a date.
 *
 * @param second of the day
 * @param offset from UTC in seconds, or {@link #UNSAID} or {@link #LOCAL}
 */
public record TimeText(int second, int offset) {
    public static final int UNSAID = Integer.MIN_VALUE;
    /** A zone was named by its letters, so the time is local there. */
    public static final int LOCAL = Integer.MAX_VALUE;

    private static final Pattern CLOCK =
            Pattern.compile("(\\d\\d?)[:.](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)?|(\\d\\d)(\\d\\d)(\\d\\d)?");
    private static final Pattern HALF_DAY = Pattern.compile(" ?([AaPp])\\.? ?[Mm]\\.?");
    private static final Pattern OFFSET = Pattern.compile("([+-])(\\d\\d?)(?::?(\\d\\d))?");

    /** Reads what was cut off a date as its time, or gives null if that is only a zone. */
    static @Nullable TimeText parse(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (text.startsWith("+") || text.startsWith("-") || !clock.find()) {
            return null;
        }
        int group = clock.group(1) != null ? 1 : 4;
        int hour = number(clock, group);
        String rest = text.substring(clock.end());
        Matcher half = HALF_DAY.matcher(rest);
        if (half.lookingAt()) {
            hour = hour % 12 + (half.group(1).equalsIgnoreCase("p") ? 12 : 0);
            rest = rest.substring(half.end());
        }
        int second = 3600 * hour + 60 * number(clock, group + 1) + number(clock, group + 2);
        return new TimeText(Math.min(second, DateText.SECONDS_A_DAY - 1), offset(rest.strip()));
    }

    static int offset(String zone) {
        Matcher offset = OFFSET.matcher(zone);
        if (offset.find()) {
            return (offset.group(1).equals("-") ? -60 : 60) * (60 * number(offset, 2) + number(offset, 3));
        }
        return zone.isEmpty() ? UNSAID : zone.matches("Z|UTC|GMT") ? 0 : LOCAL;
    }

    private static int number(Matcher found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }
}

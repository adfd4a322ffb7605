package io.regimewatch.files.internal.cells;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as files name them: {@code Australia/Sydney}, {@code UTC+8} or {@code +05:30}. */
public final class Zones {
    private static final int LONGEST = 200;
    private static final Pattern REGION = Pattern.compile("[A-Z][A-Za-z]++(?:/[A-Z][\\w+-]*+){1,2}");
    private static final Pattern OFFSET =
            Pattern.compile("(?:^|\\b(?:UTC|GMT) ?)([+-])(\\d\\d?)(?::?(\\d\\d))?(?!\\d)");
    private static final Pattern HEADING =
            Pattern.compile("timezone|zeitzone|fuseau|zonahoraria|tidszon|(gmt|utc)offset|^(tz|zone|zoneid|tzname)$");
    /** Only abbreviations that mean one thing; BST, CST and IST each mean several. */
    private static final Map<String, String> SHORT = Map.of(
            "JST",
            "Asia/Tokyo",
            "KST",
            "Asia/Seoul",
            "HKT",
            "Asia/Hong_Kong",
            "SGT",
            "Asia/Singapore",
            "AEST",
            "Australia/Sydney",
            "AEDT",
            "Australia/Sydney",
            "NZST",
            "Pacific/Auckland",
            "NZDT",
            "Pacific/Auckland",
            "CET",
            "Europe/Paris",
            "CEST",
            "Europe/Paris");

    private Zones() {}

    public static boolean isHeading(String heading) {
        return heading.length() <= LONGEST
                && HEADING.matcher(Text.word(heading)).find();
    }

    /** The first region in a text, which unlike an offset knows its summer time. */
    public static Optional<ZoneId> region(String text) {
        return REGION.matcher(text)
                .results()
                .map(found -> found.group())
                .filter(Known.REGIONS::contains)
                .findFirst()
                .map(ZoneId::of);
    }

    /** The zone that a short text names, if any. */
    public static Optional<ZoneId> in(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        return region(text)
                .or(() -> Vocabulary.tokens(text).stream()
                        .filter(SHORT::containsKey)
                        .findFirst()
                        .map(SHORT::get)
                        .map(ZoneId::of))
                .or(() -> offset(text));
    }

    private static Optional<ZoneId> offset(String text) {
        Matcher offset = OFFSET.matcher(text);
        if (text.matches("-?\\d{4,5}") && Integer.parseInt(text) % 900 == 0) {
            return ofSeconds(Integer.parseInt(text));
        }
        if (!offset.find()) {
            return Optional.empty();
        }
        int minutes = 60 * Integer.parseInt(offset.group(2))
                + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
        return ofSeconds(60 * (offset.group(1).equals("-") ? -minutes : minutes));
    }

    private static Optional<ZoneId> ofSeconds(int seconds) {
        return Math.abs(seconds) <= 14 * 3600 ? Optional.of(ZoneOffset.ofTotalSeconds(seconds)) : Optional.empty();
    }

    /** Loaded only when a file has something that might be one. */
    private static final class Known {
        static final Set<String> REGIONS = ZoneId.getAvailableZoneIds();

        private Known() {}
    }
}

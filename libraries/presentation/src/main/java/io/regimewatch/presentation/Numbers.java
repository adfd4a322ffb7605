package io.regimewatch.presentation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Such as {@code 1,234.50}. What rounds to zero has no minus sign. */
    public static String decimal(double value, int digits) {
        return Double.isFinite(value) ? grouped(BigDecimal.valueOf(value), digits) : "-";
    }

    /** A share as a percentage: 0.123 is {@code 12.3%}. */
    public static String percent(double share, int digits) {
        return Double.isFinite(share) ? grouped(BigDecimal.valueOf(share).movePointRight(2), digits) + "%" : "-";
    }

    /** Such as {@code 5,800}. */
    public static String integer(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** At most so many decimals, and no trailing zeros: {@code 4}, {@code 2.5}. */
    public static String brief(double value, int digits) {
        String text = decimal(value, digits);
        return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
    }

    /** Such as {@code 1 day} or {@code 1,100 days}, for nouns whose plural adds an s. */
    public static String count(long value, String noun) {
        return integer(value) + " " + noun + (value == 1 ? "" : "s");
    }

    private static String grouped(BigDecimal value, int digits) {
        return String.format(Locale.ROOT, "%,." + digits + "f", value.setScale(digits, RoundingMode.HALF_UP));
    }
}

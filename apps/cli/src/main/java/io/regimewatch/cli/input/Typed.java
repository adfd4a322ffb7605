package io.regimewatch.cli.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Shares and dates as people type them, and the converters that let options take them. */
public final class Typed {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)\\s*(%?)");

    private Typed() {}

    /** A number such as {@code -0.3}, or the same as a percentage: {@code -30%}. */
    public static OptionalDouble number(String text) {
        Matcher parts = NUMBER.matcher(text.strip().replace('\u2212', '-'));
        return parts.matches()
                ? OptionalDouble.of(new BigDecimal(parts.group(1))
                        .movePointLeft(isPercentage(text) ? 2 : 0)
                        .doubleValue())
                : OptionalDouble.empty();
    }

    public static boolean isPercentage(String text) {
        return text.strip().endsWith("%");
    }

    /** Reads a share. A bare 30 is refused, as it could be meant either way. */
    public static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            OptionalDouble share = number(text);
            if (share.isEmpty() || (!isPercentage(text) && Math.abs(share.getAsDouble()) >= 1)) {
                throw new TypeConversionException(
                        "\"" + text
                                + "\" is not a share; write a percentage with its sign, such as 95%, or a fraction, such as 0.95");
            }
            return share.getAsDouble();
        }
    }

    /** Reads a date. */
    public static final class Day implements ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return LocalDate.parse(text.strip());
            } catch (DateTimeParseException e) {
                throw new TypeConversionException("\"" + text + "\" is not a date such as 2020-03-16");
            }
        }
    }
}

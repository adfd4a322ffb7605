package io.regimewatch.files.internal.cells;

import io.regimewatch.files.DecimalMark;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was written, before its column has settled the decimal mark. {@code 1,234} has two readings.
 *
 * @param withPoint its value if the decimal mark is a point, or NaN if it cannot be read so
 * @param withComma likewise
 * @param percent whether it had a percent sign, in which case the values are shares
 */
public record NumberText(double withPoint, double withComma, boolean percent) {
    private static final int LONGEST = 64;
    private static final int EXACT_DIGITS = 15;
    private static final Set<String> MISSING = Set.of(
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "<na>",
            "nan",
            "nat",
            "null",
            "(null)",
            "\\n",
            "none",
            "nil",
            "missing",
            "nd",
            "n/d",
            "n.d.",
            "nc",
            "n.c.",
            "n/v",
            "n.v.",
            "k.a.",
            "n/e",
            "s/d",
            "#na",
            "#nv",
            "#n/d",
            "#n/b",
            "#н/д",
            "#saknas!",
            "#i/t",
            "holiday",
            "bank holiday",
            "closed",
            "not available",
            "no data");
    private static final Set<String> CURRENCY_WORDS = Set.of(
            "kr", "kr.", "zł", "kč", "ft", "fr", "fr.", "sfr", "sfr.", "lei", "лв", "лв.", "руб", "руб.", "р.", "rs",
            "rs.", "rp", "rm", "tl", "s/", "s/.", "p", "gbp", "gbx", "zac", "eur", "usd", "chf", "euro", "円", "元", "원");
    private static final Pattern CURRENCY_SIGN = Pattern.compile("[A-Z]{0,3}\\p{Sc}[A-Z]{0,3}");
    private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d{1,3}");

    /** Whether a cell says that there is no value. */
    public static boolean isMissing(String text) {
        if (text.isEmpty() || isDigit(text.charAt(0))) {
            return text.isEmpty();
        }
        String lower = Text.plain(text).toLowerCase(Locale.ROOT);
        return lower.chars().allMatch(c -> ".-:… ".indexOf(c) >= 0 || Character.getType(c) == Character.CURRENCY_SYMBOL)
                || MISSING.contains(lower)
                || lower.startsWith("#n/a");
    }

    public static boolean isCurrency(String text) {
        return CURRENCY_WORDS.contains(text.toLowerCase(Locale.ROOT))
                || CURRENCY_SIGN.matcher(text).matches()
                || Currencies.isCode(text);
    }

    /** A number in the shortest digits that give it back. */
    public static String written(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(exact.scale()) > 25 ? Double.toString(value) : exact.toPlainString();
    }

    public static @Nullable NumberText of(Row row, int column) {
        NumberText number = row.isEmpty(column) ? null : parse(row.text(column));
        return number != null && row.isTyped(column)
                ? new NumberText(number.withPoint, number.withPoint, number.percent)
                : number;
    }

    /** The readings of a text, or null if it is no number. */
    public static @Nullable NumberText parse(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        NumberText common = common(cell);
        if (common != null) {
            return common;
        }
        String text = Text.plain(cell);
        int from = 0;
        int to = text.length();
        while (from < to && !isDigit(text.charAt(from))) {
            from++;
        }
        while (to > from && !isDigit(text.charAt(to - 1))) {
            to--;
        }
        if (from == to) {
            return null;
        }
        if (from > 0 && isMark(text.charAt(from - 1)) && (from == 1 || !Character.isLetter(text.charAt(from - 2)))) {
            from--;
        }
        if (from == 0 && to == text.length()) {
            return digits(text, false, false);
        }
        return dressed(text.substring(0, from), text.substring(from, to), text.substring(to));
    }

    /**
     * A short way for nearly all cells: digits, and at most one mark that cannot be grouping. Up to 15 digits and their
     * power of ten are exact as doubles, so their quotient is rounded correctly.
     */
    private static @Nullable NumberText common(String text) {
        int length = text.length();
        if (length == 0 || length > EXACT_DIGITS) {
            return null;
        }
        long digits = 0;
        long scale = 1;
        char mark = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                digits = digits * 10 + (c - '0');
                scale *= mark == 0 ? 1 : 10;
            } else if (mark == 0 && isMark(c) && i < length - 1 && i != length - 4) {
                mark = c;
            } else {
                return null;
            }
        }
        double value = (double) digits / scale;
        return new NumberText(mark == ',' ? Double.NaN : value, mark == '.' ? Double.NaN : value, false);
    }

    /** Reads digits with a sign, brackets, a currency or a percent sign around them. */
    private static @Nullable NumberText dressed(String before, String digits, String after) {
        String left = before.replace(" ", "");
        String right = after.replace(" ", "");
        left = left.startsWith("'") ? left.substring(1) : left;
        // 12.- is a whole amount, not a negative one.
        right = right.equals(".") || right.equals(".-") || right.equals(",-") ? "" : right;
        boolean bracketed = left.contains("(") && right.contains(")");
        String around = bracketed ? without(left, '(') + without(right, ')') : left + right;
        boolean minus = around.contains("-");
        boolean percent = around.contains("%");
        String rest = without(without(around, minus ? '-' : '+'), '%');
        if ((minus && bracketed) || !(rest.isEmpty() || (!percent && isCurrency(rest)))) {
            return null;
        }
        // In EUR-500 or 2030-P the dash joins a name.
        boolean joins =
                rest.chars().anyMatch(Character::isLetter) && (after.startsWith("-") || before.matches(".*\\p{L}-"));
        return joins ? null : digits(digits, minus || bracketed, percent);
    }

    private static String without(String text, char once) {
        int at = text.indexOf(once);
        return at < 0 ? text : text.substring(0, at) + text.substring(at + 1);
    }

    private static @Nullable NumberText digits(String text, boolean negative, boolean percent) {
        int end = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (end >= 0 && !EXPONENT.matcher(text).region(end, text.length()).matches()) {
            return null;
        }
        int exponent = (end < 0 ? 0 : Integer.parseInt(text.substring(end + 1))) - (percent ? 2 : 0);
        String mantissa = end < 0 ? text : text.substring(0, end);
        double withPoint = value(mantissa, '.', exponent, end < 0);
        double withComma = value(mantissa, ',', exponent, end < 0);
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return null;
        }
        return negative
                ? new NumberText(0 - withPoint, 0 - withComma, percent)
                : new NumberText(withPoint, withComma, percent);
    }

    private static double value(String text, char mark, int exponent, boolean mayGroup) {
        int at = text.indexOf(mark);
        int wholeEnd = at < 0 ? text.length() : at;
        StringBuilder plain = new StringBuilder(text.length() + 6);
        char grouping = 0;
        int group = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                plain.append(c);
                group += i < wholeEnd ? 1 : 0;
            } else if (i == at) {
                plain.append('.');
            } else if (mayGroup && i < wholeEnd && endsGroup(c, grouping, group) && text.charAt(0) != '0') {
                grouping = c;
                group = 0;
            } else {
                return Double.NaN;
            }
        }
        if (grouping != 0 && group != 3) {
            return Double.NaN;
        }
        double value =
                Double.parseDouble((exponent == 0 ? plain : plain.append('e').append(exponent)).toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Inner groups have three digits, or two in the Indian manner: 12,34,567. */
    private static boolean endsGroup(char c, char grouping, int digits) {
        if (grouping == 0) {
            return (isMark(c) || c == ' ' || c == '\'') && digits >= 1 && digits <= 3;
        }
        return c == grouping && (digits == 3 || (digits == 2 && c == ','));
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The value under a mark, or NaN. */
    public double with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** One of the readings, for questions such as the sign, on which they agree. */
    public double roughly() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }

    public boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    public boolean isWhole() {
        return withPoint == withComma && withPoint == Math.rint(withPoint);
    }
}

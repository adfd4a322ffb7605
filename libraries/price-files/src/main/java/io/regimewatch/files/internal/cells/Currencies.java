package io.regimewatch.files.internal.cells;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The currency that a cell or heading names, in one spelling, so that two can be compared. */
public final class Currencies {
    private static final int LONGEST = 30;
    private static final Pattern AMOUNT = Pattern.compile("[\\d.,'\\s()+-]+");
    private static final Map<String, String> SPELLINGS =
            Map.of("€", "EUR", "euro", "EUR", "euros", "EUR", "£", "GBP", "us$", "USD", "p", "GBX", "zł", "PLN");

    private Currencies() {}

    /** What a cell of a currency column says, or empty. */
    public static String ofCell(String text) {
        if ((NumberText.isMissing(text) && !NumberText.isCurrency(text)) || text.length() > LONGEST) {
            return "";
        }
        // GBp is the exchanges' way to write pence.
        return text.equals("GBp")
                ? "GBX"
                : SPELLINGS.getOrDefault(
                        text.toLowerCase(Locale.ROOT), Text.tidy(text).toUpperCase(Locale.ROOT));
    }

    /** The currency that is written with an amount, or empty. */
    public static String ofAmount(String text) {
        boolean bare = text.isEmpty()
                || (NumberText.isDigit(text.charAt(0)) && NumberText.isDigit(text.charAt(text.length() - 1)));
        return bare ? "" : ofCell(AMOUNT.matcher(Text.plain(text)).replaceAll(""));
    }

    /** The currency at the end of a heading such as {@code NAV (EUR)}, or empty. */
    public static String ofHeading(String heading) {
        List<String> tokens = Vocabulary.tokens(heading);
        return tokens.size() > 1 && isCode(tokens.get(tokens.size() - 1)) ? tokens.get(tokens.size() - 1) : "";
    }

    /** Whether a text is an ISO code of today or of the past. */
    public static boolean isCode(String text) {
        return text.length() == 3 && text.chars().allMatch(Character::isUpperCase) && Codes.ALL.contains(text);
    }

    /** Loaded only when a file has something that might be one. */
    private static final class Codes {
        static final Set<String> ALL = Stream.concat(
                        Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode), Stream.of("GBX"))
                .collect(Collectors.toUnmodifiableSet());

        private Codes() {}
    }
}

package io.regimewatch.files;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** How names of instruments and columns are compared. */
public final class Names {
    private static final int MOST_LISTED = 40;
    private static final int MOST_QUOTED = 60;

    private Names() {}

    /** A name without case, spaces or invisible characters: {@code "C Fund"} and {@code "CFUND"} share a key. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).codePoints()
                .filter(point -> !isBlank(point))
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** A heading reduced to its letters and digits, without accents, to be looked up among known words. */
    static String word(String heading) {
        StringBuilder word = new StringBuilder(heading.length());
        Normalizer.normalize(heading, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT).codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(word::appendCodePoint);
        return word.toString();
    }

    /** A space of any kind, or a character that shows nothing, such as a byte-order mark. */
    static boolean isBlank(int point) {
        return point <= ' '
                || (point > '~' && (Character.isSpaceChar(point) || Character.getType(point) == Character.FORMAT));
    }

    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** A value as a message shows it: in quotes, and cut short. */
    static String quoted(String value) {
        return '"' + (value.length() > MOST_QUOTED ? value.substring(0, MOST_QUOTED) + "…" : value) + '"';
    }

    /** Names as a message lists them. */
    static String listed(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED)
                .map(name -> name.length() > MOST_QUOTED ? name.substring(0, MOST_QUOTED) + "…" : name)
                .collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }
}

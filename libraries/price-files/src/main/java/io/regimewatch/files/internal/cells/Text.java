package io.regimewatch.files.internal.cells;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** How the text of cells is compared, tidied and shown in messages. */
public final class Text {
    private static final int MOST_LISTED = 40;
    private static final int MOST_QUOTED = 60;

    private Text() {}

    /** A name without case, spaces or invisible characters: {@code "C Fund"} and {@code "CFUND"} share a key. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(point -> !isBlank(point))
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** A heading reduced to its letters and digits, without accents, to be looked up among known words. */
    public static String word(String heading) {
        StringBuilder word = new StringBuilder(heading.length());
        Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(word::appendCodePoint);
        return word.toString();
    }

    /** A space of any kind, or a character that shows nothing, such as a byte-order mark. */
    static boolean isBlank(int point) {
        return point <= ' '
                || (point > '~' && (Character.isSpaceChar(point) || Character.getType(point) == Character.FORMAT));
    }

    public static String trim(String text) {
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
    public static String quoted(String value) {
        return '"' + (value.length() > MOST_QUOTED ? value.substring(0, MOST_QUOTED) + "…" : value) + '"';
    }

    /** Names as a message lists them. */
    public static String listed(Collection<String> names) {
        String first = names.stream()
                .limit(MOST_LISTED)
                .map(name -> name.length() > MOST_QUOTED ? name.substring(0, MOST_QUOTED) + "…" : name)
                .collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /** Such as {@code 5,800}. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Such as {@code 1 row} or {@code 5,800 rows}. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Text with full-width forms, other scripts' digits, and typographic spaces, dashes and apostrophes in ASCII. */
    static String plain(String text) {
        int ascii = 0;
        while (ascii < text.length() && text.charAt(ascii) <= '~') {
            ascii++;
        }
        if (ascii == text.length()) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (Character.getType(text.charAt(i)) != Character.FORMAT) {
                plain.append(plain(text.charAt(i)));
            }
        }
        return plain.toString();
    }

    private static char plain(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        if (Character.isDigit(c)) {
            return Character.forDigit(Character.digit(c, 10), 10);
        }
        if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
            return '-';
        }
        if (c == '’' || c == 'ʼ' || c == '´') {
            return '\'';
        }
        return Character.isSpaceChar(c) ? ' ' : c;
    }

    /** A name on one line, with single spaces. */
    public static String tidy(String name) {
        StringBuilder tidy = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > ' ' && !Character.isSpaceChar(c)) {
                tidy.append(c);
            } else if (!tidy.isEmpty() && tidy.charAt(tidy.length() - 1) != ' ') {
                tidy.append(' ');
            }
        }
        return Normalizer.normalize(trim(tidy.toString()), Normalizer.Form.NFC);
    }
}

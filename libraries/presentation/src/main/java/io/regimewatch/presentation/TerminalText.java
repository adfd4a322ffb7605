package io.regimewatch.presentation;

import java.util.ArrayList;
import java.util.List;

/** Text as a terminal lays it out. */
final class TerminalText {
    private TerminalText() {}

    /** Replaces what would move the cursor, change colours or turn the line around. */
    static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            boolean turns = (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
            if (Character.isWhitespace(point)) {
                safe.append(' ');
            } else {
                safe.appendCodePoint(Character.isISOControl(point) || turns ? 0xFFFD : point);
            }
        });
        return safe.toString();
    }

    /** The columns that text takes up: none for an accent, two for an East Asian character. */
    static int width(String text) {
        return text.codePoints().map(TerminalText::width).sum();
    }

    /** Breaks text between words. A word that is too long keeps a line of its own. */
    static List<String> wrap(String text, int width) {
        if (width(text) <= width) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line) + 1 + width(word) > width) {
                lines.add(line);
                line = word;
            } else {
                line = line.isEmpty() ? word : line + " " + word;
            }
        }
        lines.add(line);
        return lines;
    }

    static String pad(String text, int width, boolean right) {
        String blanks = " ".repeat(Math.max(0, width - width(text)));
        return right ? blanks + text : text + blanks;
    }

    private static int width(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (point >= 0x2E80 && point <= 0xA4CF)
                || (point >= 0xAC00 && point <= 0xD7A3)
                || (point >= 0xFF01 && point <= 0xFF60)
                || (point >= 0x1F300 && point <= 0x1FAFF);
        return wide || Character.isIdeographic(point) ? 2 : 1;
    }
}

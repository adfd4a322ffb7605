package io.regimewatch.files.internal.layout;

import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.Text;
import java.util.List;
import java.util.OptionalInt;

/**
 * What the steps of reading one table share.
 *
 * @param alone whether the flags were given for this file only; among several, a file may lack a column that they name
 */
public record Reading(ReadOptions options, boolean alone, ReadLog log) {

    /** A column's number from 0, if a flag's value is a number from 1. */
    public static OptionalInt position(String wanted) {
        return wanted.matches("[1-9]\\d{0,4}") ? OptionalInt.of(Integer.parseInt(wanted) - 1) : OptionalInt.empty();
    }

    /** Whether a flag's value means a column, given by its heading and its number from 0. */
    static boolean isColumn(String wanted, String heading, int index) {
        return Text.key(heading).equals(Text.key(wanted)) || position(wanted).orElse(-1) == index;
    }

    public void noSuchColumn(String place, String flag, String wanted, List<String> headings) {
        if (alone) {
            throw new UnreadableFileException(
                    place,
                    "no column " + Text.quoted(wanted) + " for " + flag
                            + (headings.isEmpty() ? "; give its number" : "; it has: " + Text.listed(headings)));
        }
        log.note(place + ": no column " + Text.quoted(wanted) + ", so " + flag + " was not applied to it.");
    }
}

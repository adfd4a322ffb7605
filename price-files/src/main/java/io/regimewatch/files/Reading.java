package io.regimewatch.files;

import java.util.List;
import java.util.OptionalInt;

/**
 * What the steps of reading one table share.
 *
 * @param alone whether the flags were given for this file only; among several, a file may lack a column that they name
 */
record Reading(ReadOptions options, boolean alone, Findings findings) {

    /** A column's number from 0, if a flag's value is a number from 1. */
    static OptionalInt position(String wanted) {
        return wanted.matches("[1-9]\\d{0,4}") ? OptionalInt.of(Integer.parseInt(wanted) - 1) : OptionalInt.empty();
    }

    void noSuchColumn(String place, String flag, String wanted, List<String> headings) {
        if (alone) {
            throw new UnreadableFileException(
                    place,
                    "no column " + Names.quoted(wanted) + " for " + flag
                            + (headings.isEmpty() ? "; give its number" : "; it has: " + Names.listed(headings)));
        }
        findings.note(place + ": no column " + Names.quoted(wanted) + ", so " + flag + " was not applied to it.");
    }
}

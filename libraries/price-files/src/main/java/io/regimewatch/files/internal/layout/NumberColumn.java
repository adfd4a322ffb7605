package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Subject;

/** A column of numbers, and what its heading says of it. */
record NumberColumn(int index, String heading, Field field, Subject subject) {
    static NumberColumn of(int index, String heading) {
        return new NumberColumn(index, heading, Field.of(heading), Subject.of(heading));
    }

    NumberColumn as(Field other) {
        return new NumberColumn(index, heading, other, subject);
    }

    /** Whether the heading says nothing of what the column holds, as a fund's name would not. */
    boolean isNameOnly() {
        return !field.isKnown() && subject == Subject.NONE;
    }
}

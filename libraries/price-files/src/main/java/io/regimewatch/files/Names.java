package io.regimewatch.files;

import io.regimewatch.files.internal.cells.Text;

/** How names of instruments and columns are compared. */
public final class Names {
    private Names() {}

    /** A name without case, spaces or invisible characters: {@code "C Fund"} and {@code "CFUND"} share a key. */
    public static String key(String name) {
        return Text.key(name);
    }
}

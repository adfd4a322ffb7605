package io.regimewatch.cli.terminal;

import java.util.Locale;

/** The forms in which a command prints its result. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package io.regimewatch.files;

import java.util.Locale;

/** The most that is read. Within these limits a file needs less than 512 MB of heap. */
final class Limits {
    static final int MEGABYTE = 1 << 20;
    static final int FILE_BYTES = 64 * MEGABYTE;
    static final int SMALL_FILE_BYTES = MEGABYTE;
    static final long UNPACKED_BYTES = 256L * MEGABYTE;
    static final int RECORD_CHARACTERS = MEGABYTE;
    static final int ROWS = 1_500_000;
    static final int COLUMNS = 2_000;
    static final int CELLS = 10_000_000;
    static final int JSON_DEPTH = 32;
    static final int NAME_LENGTH = 200;
    static final int INSTRUMENTS = 20_000;
    static final int PRICES = 5_000_000;

    private Limits() {}

    static UnreadableFileException exceeded(String place, long limit, String unit) {
        return new UnreadableFileException(place, String.format(Locale.ROOT, "more than the limit of %,d %s", limit, unit));
    }
}

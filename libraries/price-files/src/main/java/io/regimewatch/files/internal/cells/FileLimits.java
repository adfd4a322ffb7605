package io.regimewatch.files.internal.cells;

import io.regimewatch.files.UnreadableFileException;

/** The most that is read. Within these limits a file needs less than 512 MB of heap. */
public final class FileLimits {
    public static final int MEGABYTE = 1 << 20;
    public static final int FILE_BYTES = 50 * MEGABYTE;
    public static final int XLS_BYTES = 16 * MEGABYTE;
    public static final int TEXT_FILE_BYTES = MEGABYTE;
    public static final int UNPACKED_BYTES = 256 * MEGABYTE;
    public static final int PARQUET_BYTES = 128 * MEGABYTE;
    public static final int XML_VALUES = 3_000_000;
    public static final int TAGS_A_ROW = 200_000;
    public static final int SHEETS = 10_000;
    public static final int RECORD_CHARACTERS = 1_000_000;
    public static final int ROWS = 1_048_576;
    public static final int COLUMNS = 16_384;
    public static final int CELLS = 8_000_000;
    public static final int DEPTH = 32;
    public static final int JSON_TOKENS = 2_000_000;
    public static final int NAME_LENGTH = 200;
    public static final int INSTRUMENTS = 20_000;
    public static final int PRICES = 4_000_000;

    private FileLimits() {}

    public static UnreadableFileException exceeded(String place, long limit, String unit) {
        return new UnreadableFileException(place, "more than the limit of " + Text.count(limit) + " " + unit);
    }

    public static UnreadableFileException exceededBytes(String place, int limit, String what) {
        return exceeded(place, limit / MEGABYTE, "MB " + what);
    }
}

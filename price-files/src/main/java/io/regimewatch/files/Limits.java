package io.regimewatch.files;

/** The most that is read. Within these limits a file needs less than 512 MB of heap. */
final class Limits {
    static final int MEGABYTE = 1 << 20;
    static final int FILE_BYTES = 50 * MEGABYTE;
    static final int XLS_BYTES = 16 * MEGABYTE;
    static final int TEXT_FILE_BYTES = MEGABYTE;
    static final int UNPACKED_BYTES = 256 * MEGABYTE;
    static final int RECORD_CHARACTERS = 1_000_000;
    static final int ROWS = 1_048_576;
    static final int COLUMNS = 16_384;
    static final int CELLS = 8_000_000;
    static final int JSON_DEPTH = 32;
    static final int JSON_TOKENS = 2_000_000;
    static final int NAME_LENGTH = 200;
    static final int INSTRUMENTS = 20_000;
    static final int PRICES = 4_000_000;

    private Limits() {}

    static UnreadableFileException exceeded(String place, long limit, String unit) {
        return new UnreadableFileException(place, "more than the limit of " + Names.count(limit) + " " + unit);
    }

    static UnreadableFileException exceededBytes(String place, int limit, String what) {
        return exceeded(place, limit / MEGABYTE, "MB " + what);
    }
}

package io.regimewatch.files.internal.cells;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a spreadsheet's number format makes of a number. */
public enum CellFormat {
    NUMBER,
    PERCENTAGE,
    DATE;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");
    private static final long DAYS_FROM_1900_TO_1904 = 1462;
    private static final long LAST_SERIAL = 2_958_465;
    private static final int MINUTES_A_DAY = 1440;

    /** By a format's number and code. The built-in date formats have no code, as they follow the reader's locale. */
    public static CellFormat of(int id, @Nullable String code) {
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return DATE;
        }
        String symbols =
                code == null ? "" : LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (symbols.contains("d") || symbols.contains("y")) {
            return DATE;
        }
        return id == 9 || id == 10 || symbols.contains("%") ? PERCENTAGE : NUMBER;
    }

    public void set(GridBuilder grid, int column, double value, boolean from1904) {
        if (this == DATE && value >= 1 && value <= LAST_SERIAL) {
            LocalDate day = LocalDate.ofEpochDay(DateText.ofSerial(value) + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
            long minutes = Math.round(value % 1 * DateText.SECONDS_A_DAY) / 60 % MINUTES_A_DAY;
            grid.text(column, minutes == 0 ? day.toString() : day + " " + LocalTime.MIDNIGHT.plusMinutes(minutes));
        } else if (this == PERCENTAGE && Double.isFinite(value)) {
            grid.percentage(column, value);
        } else {
            grid.number(column, value);
        }
    }
}

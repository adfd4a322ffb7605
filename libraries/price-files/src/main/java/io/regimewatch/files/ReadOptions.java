package io.regimewatch.files;

import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about files where they cannot speak for themselves. Null leaves a matter to the file.
 *
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param dateColumn a column by heading or by number from 1, as are the other columns
 * @param payoutColumn the column of payouts, or "none" to leave payouts out
 * @param zone where the market is, for times that are not local
 * @param era what years of two digits count from
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimal,
        @Nullable String sheet,
        @Nullable String dateColumn,
        @Nullable String priceColumn,
        @Nullable String instrumentColumn,
        @Nullable String payoutColumn,
        @Nullable ZoneId zone,
        @Nullable Era era) {

    /** Leaves payouts, the zone and the era to the file. */
    public ReadOptions(
            @Nullable Charset encoding,
            @Nullable DateOrder dateOrder,
            @Nullable DecimalMark decimal,
            @Nullable String sheet,
            @Nullable String dateColumn,
            @Nullable String priceColumn,
            @Nullable String instrumentColumn) {
        this(encoding, dateOrder, decimal, sheet, dateColumn, priceColumn, instrumentColumn, null, null, null);
    }

    /** Leaves everything to the file. */
    public static final ReadOptions DEFAULT = new ReadOptions(null, null, null, null, null, null, null);

    /** What also holds for a table given beside the price files: the encoding and the decimal mark. */
    public ReadOptions forOtherFiles() {
        return new ReadOptions(encoding, null, decimal, null, null, null, null);
    }
}

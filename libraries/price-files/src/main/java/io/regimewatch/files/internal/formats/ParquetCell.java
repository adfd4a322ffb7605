package io.regimewatch.files.internal.formats;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.GridBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/** Makes cells of a Parquet column's values, by its type: dates, times, decimals, numbers or text. */
final class ParquetCell {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int LONGEST_DECIMAL = 32;

    private final SchemaElement schema;
    private final LogicalType logical;
    private final ZoneId zone;

    /** For a column whose times in UTC are to be shown in a zone. */
    ParquetCell(SchemaElement schema, ZoneId zone) {
        this.schema = schema;
        this.logical = schema.isSetLogicalType() ? schema.getLogicalType() : new LogicalType();
        this.zone = zone;
    }

    void set(GridBuilder grid, int column, ByteBuffer value) {
        if (logical.isSetDECIMAL() || schema.getConverted_type() == ConvertedType.DECIMAL) {
            grid.number(column, decimal(value));
            return;
        }
        switch (schema.getType()) {
            case DOUBLE -> grid.number(column, value.getDouble());
            // Widened as it is, the float 10.1 would be 10.100000381.
            case FLOAT -> grid.number(column, Double.parseDouble(Float.toString(value.getFloat())));
            case INT32, INT64 -> grid.text(column, whole(integer(value)));
            case INT96 -> {
                long second = value.getLong() / 1_000_000_000;
                grid.text(
                        column,
                        time(
                                (value.getInt() - JULIAN_DAY_OF_1970) * DateText.SECONDS_A_DAY + second,
                                !zone.equals(ZoneOffset.UTC)));
            }
            case BOOLEAN -> grid.text(column, String.valueOf(value.get() != 0));
            case BYTE_ARRAY ->
                grid.text(
                        column,
                        StandardCharsets.UTF_8
                                .decode(value.limit(Math.min(value.limit(), FileLimits.RECORD_CHARACTERS + 1)))
                                .toString());
            case FIXED_LEN_BYTE_ARRAY -> grid.text(column, "(binary)");
        }
    }

    private long integer(ByteBuffer value) {
        return schema.getType() == Type.INT32 ? value.getInt() : value.getLong();
    }

    private double decimal(ByteBuffer value) {
        int scale =
                Objects.checkIndex(logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : schema.getScale(), 100);
        if (schema.getType() == Type.INT32 || schema.getType() == Type.INT64) {
            return BigDecimal.valueOf(integer(value), scale).doubleValue();
        }
        byte[] digits = new byte[Objects.checkIndex(value.remaining(), LONGEST_DECIMAL + 1)];
        value.get(digits);
        return new BigDecimal(new BigInteger(digits), scale).doubleValue();
    }

    private String whole(long value) {
        if (logical.isSetDATE() || schema.getConverted_type() == ConvertedType.DATE) {
            return LocalDate.ofEpochDay(value).toString();
        }
        if (logical.isSetTIMESTAMP()) {
            TimeUnit unit = logical.getTIMESTAMP().getUnit();
            long aSecond = unit.isSetMILLIS() ? 1_000 : unit.isSetMICROS() ? 1_000_000 : 1_000_000_000;
            return time(Math.floorDiv(value, aSecond), logical.getTIMESTAMP().isIsAdjustedToUTC());
        }
        if (schema.getConverted_type() == ConvertedType.TIMESTAMP_MILLIS
                || schema.getConverted_type() == ConvertedType.TIMESTAMP_MICROS) {
            return time(
                    Math.floorDiv(
                            value, schema.getConverted_type() == ConvertedType.TIMESTAMP_MILLIS ? 1_000 : 1_000_000),
                    true);
        }
        return Long.toString(value);
    }

    private String time(long seconds, boolean inUtc) {
        Instant instant = Instant.ofEpochSecond(seconds);
        if (inUtc) {
            return instant.atZone(zone).toOffsetDateTime().toString();
        }
        LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        return local.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? local.toLocalDate().toString()
                : local.toString();
    }
}

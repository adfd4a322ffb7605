package io.regimewatch.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.DateOrder;
import io.regimewatch.files.DecimalMark;
import io.regimewatch.files.Era;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.loader.internal.source.PriceFileReader;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.Json;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that settle what a file cannot say for itself. */
public final class ReaderOptions {
    @Option(
            names = "--encoding",
            converter = EncodingName.class,
            paramLabel = "NAME",
            description = "The encoding of text files, such as windows-1250. Default: detected.")
    private @Nullable Charset encoding;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "How to read 01/02/03: dmy, mdy or ymd. Default: decided from the whole column.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark: point or comma. Default: decided from the whole column.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--sheet",
            paramLabel = "SHEET",
            description = "A workbook's sheet by name or number, or all. Default: the one with most daily prices.")
    private @Nullable String sheet;

    @Option(names = "--date-column", paramLabel = "COLUMN", description = "The column of dates, by heading or number.")
    private @Nullable String dateColumn;

    @Option(
            names = "--price-column",
            paramLabel = "COLUMN",
            description = "The column of prices, by heading or number, or all.")
    private @Nullable String priceColumn;

    @Option(
            names = "--instrument-column",
            paramLabel = "COLUMN",
            description = "The column that names each row's instrument, by heading or number.")
    private @Nullable String instrumentColumn;

    @Option(
            names = "--payout-column",
            paramLabel = "COLUMN",
            description = "The column of payouts to reinvest, by heading or number, or none. Default: detected.")
    private @Nullable String payoutColumn;

    @Option(
            names = "--zone",
            converter = ZoneName.class,
            paramLabel = "ZONE",
            description =
                    "The market's time zone, such as Asia/Tokyo or +08:00, for times in UTC. Default: the file's.")
    private @Nullable ZoneId zone;

    @Option(
            names = "--era",
            paramLabel = "ERA",
            description = "What years of two digits count from: common, buddhist or taiwanese. Default: detected.")
    private @Nullable Era era;

    @Option(names = "--strict", description = "Stop if a row or price has to be left out.")
    private boolean strict;

    /** These flags, with what they leave open taken from a mapping such as {@code {dateOrder: dmy}}. */
    public ReaderOptions over(JsonNode mapping, String place) {
        if (!mapping.isObject() && !mapping.isMissingNode() && !mapping.isNull()) {
            throw new InputException(place + " must hold keys, such as \"dateOrder: dmy\"");
        }
        ReaderOptions merged = new ReaderOptions();
        Map<String, String> flags = new LinkedHashMap<>();
        mapping.properties()
                .forEach(field -> flags.put(field.getKey(), field.getValue().asText()));
        flags.putAll(given());
        try {
            new CommandLine(merged)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(flags.entrySet().stream()
                            .map(flag -> "--"
                                    + flag.getKey().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + "="
                                    + flag.getValue())
                            .toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(
                    place + ": " + e.getMessage()
                            + "; its keys are the reader's flags, with --date-order spelt dateOrder",
                    e);
        }
        return merged;
    }

    /** The flags that were given, under their keys in a market's file. */
    public Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> put = (key, value) -> {
            if (value != null) {
                given.put(key, value instanceof Enum<?> constant ? Json.name(constant) : value.toString());
            }
        };
        put.accept("encoding", encoding);
        put.accept("dateOrder", dateOrder);
        put.accept("decimal", decimal);
        put.accept("sheet", sheet);
        put.accept("dateColumn", dateColumn);
        put.accept("priceColumn", priceColumn);
        put.accept("instrumentColumn", instrumentColumn);
        put.accept("payoutColumn", payoutColumn);
        put.accept("zone", zone);
        put.accept("era", era);
        put.accept("strict", strict ? "true" : null);
        return given;
    }

    /** Whether the user has asked to stop at anything doubtful. */
    public boolean strict() {
        return strict;
    }

    public ReadOptions options() {
        return new ReadOptions(
                encoding,
                dateOrder,
                decimal,
                sheet,
                dateColumn,
                priceColumn,
                instrumentColumn,
                payoutColumn,
                zone,
                era);
    }

    /**
     * Reads files given as {@code FILE} or {@code NAME=FILE}, and tells the user what was chosen and what was left out.
     *
     * @throws InputException if a file cannot be read or, under {@code --strict}, has a problem
     */
    public PriceSet read(List<String> files, Output output) {
        return read(files.stream().map(PriceSource::parse).toList(), output::message);
    }

    /** The same, for a caller who passes the messages on. */
    public PriceSet read(List<PriceSource> sources, Consumer<String> messages) {
        return new PriceFileReader(options(), strict).read(sources, messages);
    }

    static final class EncodingName implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(
                        "no encoding is called \"" + name + "\"; try UTF-8, UTF-16, windows-1252 or Shift_JIS");
            }
        }
    }

    static final class ZoneName implements ITypeConverter<ZoneId> {
        @Override
        public ZoneId convert(String name) {
            try {
                return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name));
            } catch (DateTimeException unknown) {
                throw new TypeConversionException(
                        "no time zone is called \"" + name + "\"; try Europe/London, Asia/Tokyo, UTC or +08:00");
            }
        }
    }
}

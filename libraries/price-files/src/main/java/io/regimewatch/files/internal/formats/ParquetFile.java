package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Zones;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/**
 * Reads a Parquet file as a table under a header. Columns of lists and structures are passed over.
 *
 * <p>Apache Parquet's library reads the metadata. Its decoders of values are not used, since they allocate whatever a
 * damaged page asks for, and one bad file in a watched folder must not end the process.
 */
final class ParquetFile {
    private static final int MAGIC = 4;
    private static final int FOOTER_BYTES = 8 * FileLimits.MEGABYTE;
    private static final Pattern PANDAS_INDEX = Pattern.compile("\"index_columns\": ?\\[([^]]*+)]");
    private static final Pattern PANDAS_LEVELS = Pattern.compile("\\('([^']*+)', '([^']*+)'\\)");
    private static final String UNNAMED_INDEX = "__index_level_";

    private final String file;
    private final byte[] bytes;
    private final FileMetaData footer;
    private final GridBuilder grid;
    private final ParquetPages.Budget budget;

    /** A column of plain values, and its place among the chunks of a row group. */
    private record Leaf(SchemaElement schema, int chunk) {}

    private ParquetFile(String file, byte[] bytes, FileMetaData footer) {
        this.file = file;
        this.bytes = bytes;
        this.footer = footer;
        this.grid = new GridBuilder(new Origin(file, "", "row"));
        this.budget = new ParquetPages.Budget(file);
    }

    static Grid read(String file, byte[] bytes, Consumer<String> notes) {
        try {
            return new ParquetFile(file, bytes, footer(file, bytes)).read(notes);
        } catch (UnreadableFileException explained) {
            throw explained;
        } catch (IOException | RuntimeException | StackOverflowError damaged) {
            throw new UnreadableFileException(file, "the Parquet file is damaged or incomplete", damaged);
        }
    }

    private static FileMetaData footer(String file, byte[] bytes) throws IOException {
        String end = new String(bytes, bytes.length - MAGIC, MAGIC, StandardCharsets.ISO_8859_1);
        if (end.equals("PARE")) {
            throw new UnreadableFileException(file, "the Parquet file is encrypted; save it without encryption");
        }
        int at = bytes.length - MAGIC - Integer.BYTES;
        int length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
        if (!end.equals("PAR1") || length <= 0 || length > at) {
            throw new IOException("no footer");
        }
        if (length > FOOTER_BYTES) {
            throw FileLimits.exceededBytes(file, FOOTER_BYTES, "of metadata in a Parquet file");
        }
        return Util.readFileMetaData(new ByteArrayInputStream(bytes, at - length, length), length);
    }

    private Grid read(Consumer<String> notes) throws IOException {
        List<Leaf> leaves = leaves(notes);
        double rows = footer.getRow_groups().stream()
                .mapToDouble(group -> Math.max(0, group.getNum_rows()))
                .sum();
        if (rows > FileLimits.ROWS) {
            throw FileLimits.exceeded(file, FileLimits.ROWS, "rows");
        }
        if (rows * leaves.size() > FileLimits.CELLS) {
            throw FileLimits.exceeded(file, FileLimits.CELLS, "cells");
        }
        header(leaves);
        ZoneId zone = zone();
        List<ParquetCell> cells = leaves.stream()
                .map(leaf -> new ParquetCell(leaf.schema(), zone))
                .toList();
        int row = 0;
        for (RowGroup group : footer.getRow_groups()) {
            List<ParquetPages> columns = leaves.stream()
                    .map(leaf -> new ParquetPages(
                            bytes,
                            leaf.schema(),
                            group.getColumns().get(leaf.chunk()).getMeta_data(),
                            group.getNum_rows(),
                            budget))
                    .toList();
            for (long i = 0; i < group.getNum_rows(); i++) {
                for (int column = 0; column < columns.size(); column++) {
                    ByteBuffer value = columns.get(column).next();
                    if (value != null) {
                        cells.get(column).set(grid, column, value);
                    }
                }
                grid.endRow(++row);
            }
        }
        return grid.build(Grid.Form.JSON);
    }

    /** The columns, with the index of pandas first, as it is in a CSV file. */
    private List<Leaf> leaves(Consumer<String> notes) {
        List<Leaf> leaves = new ArrayList<>();
        List<String> nested = new ArrayList<>();
        int chunk = 0;
        int inside = 0;
        for (SchemaElement schema :
                footer.getSchema().subList(1, footer.getSchema().size())) {
            boolean isLeaf = schema.getNum_children() == 0;
            if (inside > 0) {
                inside--;
            } else if (!isLeaf || schema.getRepetition_type() == FieldRepetitionType.REPEATED) {
                nested.add(schema.getName());
            } else if (!isRowNumbers(schema)) {
                leaves.add(new Leaf(schema, chunk));
            }
            inside += schema.getNum_children();
            chunk += isLeaf ? 1 : 0;
        }
        if (!nested.isEmpty()) {
            notes.accept(file + ": did not read " + Text.listed(nested) + ", as lists or structures.");
        }
        Matcher pandas = PANDAS_INDEX.matcher(metadata("pandas"));
        String index = pandas.find() && pandas.group(1).length() < 1_000 ? pandas.group(1) : "";
        leaves.sort(
                Comparator.comparing(leaf -> !index.contains('"' + leaf.schema().getName() + '"')));
        return leaves;
    }

    private static boolean isRowNumbers(SchemaElement schema) {
        return schema.getName().startsWith(UNNAMED_INDEX)
                && schema.getType() == Type.INT64
                && !schema.isSetLogicalType()
                && !schema.isSetConverted_type();
    }

    /** Columns of two levels, which pandas names {@code ('Close', 'SPY')}, get a row for each level. */
    private void header(List<Leaf> leaves) {
        boolean twoLevels = leaves.stream()
                .anyMatch(leaf -> PANDAS_LEVELS.matcher(leaf.schema().getName()).matches());
        for (int level = 1; level <= (twoLevels ? 2 : 1); level++) {
            for (int column = 0; column < leaves.size(); column++) {
                String name = leaves.get(column).schema().getName();
                Matcher levels = PANDAS_LEVELS.matcher(name);
                grid.text(
                        column,
                        levels.matches()
                                ? levels.group(level)
                                : level > 1 || name.startsWith(UNNAMED_INDEX) ? "" : name);
            }
            grid.endRow(0);
        }
    }

    /** Parquet keeps times in UTC; the zone that they had is in what pandas or Arrow adds. */
    private ZoneId zone() {
        Matcher pandas = Pattern.compile("\"timezone\": ?\"([^\"]*+)\"").matcher(metadata("pandas"));
        String arrow =
                new String(Base64.getMimeDecoder().decode(metadata("ARROW:schema")), StandardCharsets.ISO_8859_1);
        Matcher offset = Pattern.compile("\0([+-]\\d\\d:\\d\\d)\0").matcher(arrow);
        return (pandas.find() ? Zones.in(pandas.group(1)) : Zones.region(arrow))
                .or(() -> offset.find() ? Zones.in(offset.group(1)) : Optional.empty())
                .orElse(ZoneOffset.UTC);
    }

    private String metadata(String key) {
        return Stream.ofNullable(footer.getKey_value_metadata())
                .flatMap(List::stream)
                .filter(pair -> pair.getKey().equals(key) && pair.isSetValue())
                .map(KeyValue::getValue)
                .findFirst()
                .orElse("");
    }
}

package io.regimewatch.files.internal.formats;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;

/** The values of one column in one row group of a Parquet file, unpacked a page at a time. */
final class ParquetPages {
    private static final int SNAPPY_WINDOW = 1 << 16;

    private final ByteArrayInputStream in;
    private final CompressionCodec codec;
    private final boolean optional;
    private final ParquetEncodings encodings;
    private final Budget budget;
    private final long rows;
    private IntSupplier present = () -> 1;
    private Supplier<ByteBuffer> values = () -> ByteBuffer.allocate(0);
    private int left;

    /** How much a whole file has unpacked to. Pages and values count apart, as one entry of a dictionary may fill every row. */
    static final class Budget {
        private final String file;
        private long ofPages;
        private long ofValues;

        Budget(String file) {
            this.file = file;
        }

        private void spend(int onPage, int onValue) {
            ofPages += Math.max(onPage, 0);
            ofValues += onValue;
            if (Math.max(ofPages, ofValues) > FileLimits.PARQUET_BYTES) {
                throw FileLimits.exceededBytes(file, FileLimits.PARQUET_BYTES, "in an unpacked Parquet file");
            }
        }
    }

    ParquetPages(byte[] bytes, SchemaElement schema, ColumnMetaData chunk, long rows, Budget budget) {
        long start =
                chunk.getDictionary_page_offset() > 0 && chunk.getDictionary_page_offset() < chunk.getData_page_offset()
                        ? chunk.getDictionary_page_offset()
                        : chunk.getData_page_offset();
        this.in = new ByteArrayInputStream(bytes, Math.toIntExact(start), bytes.length);
        this.codec = chunk.getCodec();
        this.optional = schema.getRepetition_type() == FieldRepetitionType.OPTIONAL;
        this.encodings = new ParquetEncodings(schema);
        this.rows = rows;
        this.budget = budget;
    }

    /** The next row's value as the plain encoding has it, or null if the row has none. */
    @Nullable
    ByteBuffer next() throws IOException {
        while (left == 0) {
            nextPage();
        }
        left--;
        if (present.getAsInt() == 0) {
            return null;
        }
        ByteBuffer value = values.get();
        budget.spend(0, value.remaining());
        return value;
    }

    private void nextPage() throws IOException {
        int before = in.available();
        PageHeader header = Util.readPageHeader(in);
        byte[] packed = in.readNBytes(header.getCompressed_page_size());
        int size = header.getUncompressed_page_size();
        budget.spend(Math.max(size, before - in.available()), 0);
        switch (header.getType()) {
            case DICTIONARY_PAGE ->
                encodings.dictionary(
                        unpacked(packed, 0, size),
                        header.getDictionary_page_header().getNum_values());
            case DATA_PAGE -> {
                ByteBuffer page = unpacked(packed, 0, size);
                if (optional && header.getData_page_header().getDefinition_level_encoding() != Encoding.RLE) {
                    throw new IOException("levels in an encoding that is no longer written");
                }
                start(
                        optional ? ParquetEncodings.take(page, page.getInt()) : page,
                        page,
                        header.getData_page_header().getEncoding(),
                        header.getData_page_header().getNum_values());
            }
            case DATA_PAGE_V2 -> {
                DataPageHeaderV2 data = header.getData_page_header_v2();
                int levels = data.getRepetition_levels_byte_length() + data.getDefinition_levels_byte_length();
                start(
                        ByteBuffer.wrap(
                                packed,
                                data.getRepetition_levels_byte_length(),
                                data.getDefinition_levels_byte_length()),
                        data.isIs_compressed() && size > levels
                                ? unpacked(packed, levels, size - levels)
                                : ByteBuffer.wrap(packed, levels, packed.length - levels)
                                        .order(ByteOrder.LITTLE_ENDIAN),
                        data.getEncoding(),
                        data.getNum_values());
            }
            case INDEX_PAGE -> {}
        }
    }

    private void start(ByteBuffer levels, ByteBuffer page, Encoding encoding, int count) throws IOException {
        if (count < 0 || count > rows) {
            throw new IOException("a page of more values than rows");
        }
        left = count;
        present = optional ? ParquetEncodings.runs(levels, 1) : () -> 1;
        // A page of empty rows may hold nothing at all.
        values = encodings.values(page, page.hasRemaining() ? encoding : Encoding.PLAIN, count);
    }

    private ByteBuffer unpacked(byte[] packed, int from, int size) throws IOException {
        if (size < 0) {
            throw new IOException("a page of a negative size");
        }
        try (InputStream page = unpacking(new ByteArrayInputStream(packed, from, packed.length - from))) {
            byte[] bytes = new byte[size];
            if (page.readNBytes(bytes, 0, size) < size) {
                throw new IOException("a page ends early");
            }
            return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    private InputStream unpacking(InputStream packed) throws IOException {
        return switch (codec) {
            case UNCOMPRESSED -> packed;
            case SNAPPY -> new SnappyCompressorInputStream(packed, SNAPPY_WINDOW);
            case GZIP -> new GZIPInputStream(packed);
            case ZSTD -> new ZstdInputStreamNoFinalizer(packed);
            case BROTLI -> new BrotliInputStream(packed);
            case LZ4_RAW -> new BlockLZ4CompressorInputStream(packed);
            case LZ4, LZO ->
                throw new UnreadableFileException(
                        budget.file, "Hadoop's " + codec + " compression is not read; save it with snappy or zstd");
        };
    }
}

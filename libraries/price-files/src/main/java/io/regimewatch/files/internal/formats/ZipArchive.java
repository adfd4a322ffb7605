package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Zip files: an archive of one file, or an xlsx or ODS workbook, which is measured before a parser is let loose on it. */
final class ZipArchive {
    private static final String ODS_CONTENT = "content.xml";
    private static final int MOST_PARTS = 10_000;
    /** Shared strings and styles are held in memory whole; sheets are streamed. */
    private static final int HELD_PART_BYTES = 32 * FileLimits.MEGABYTE;

    private static final int ROW_BYTES = 4 * FileLimits.MEGABYTE;

    private ZipArchive() {}

    /** The only file of an archive, or the same bytes if they are a workbook. */
    static byte[] onlyFileOrWorkbook(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = open(bytes)) {
            List<ZipArchiveEntry> parts = parts(file, zip);
            List<String> names = parts.stream().map(ZipArchiveEntry::getName).toList();
            if (names.stream().anyMatch(name -> name.endsWith("workbook.bin"))) {
                throw new UnreadableFileException(file, "xlsb files are not read; save it as xlsx or CSV");
            }
            if (names.contains("[Content_Types].xml") || (names.contains(ODS_CONTENT) && names.size() > 1)) {
                return bytes;
            }
            if (names.contains("encrypted-package")) {
                throw locked(file);
            }
            if (parts.size() != 1) {
                throw new UnreadableFileException(
                        file, "an archive must hold one file; unpack it. It holds: " + Text.listed(names));
            }
            try (InputStream in = zip.getInputStream(parts.get(0))) {
                return FileBytes.read(in, file, FileLimits.FILE_BYTES);
            }
        }
    }

    /** Unpacks a workbook into nothing, since the sizes that it declares may be false. */
    static void refuseIfTooLarge(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = open(bytes)) {
            List<ZipArchiveEntry> parts = parts(file, zip);
            if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > FileLimits.UNPACKED_BYTES) {
                throw FileLimits.exceededBytes(file, FileLimits.UNPACKED_BYTES, "in an unpacked workbook");
            }
            long total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry part : parts) {
                Gauge gauge = new Gauge(file, part.getName());
                try (InputStream in = zip.getInputStream(part)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        total += read;
                        if (total > FileLimits.UNPACKED_BYTES) {
                            throw FileLimits.exceededBytes(file, FileLimits.UNPACKED_BYTES, "in an unpacked workbook");
                        }
                        gauge.pass(buffer, read);
                    }
                }
            }
        }
    }

    /** What a reader makes of the sheets of an OpenDocument workbook, or nothing if this is another kind. */
    static Optional<List<Grid>> ifOpenDocument(String file, byte[] bytes, Function<Reader, List<Grid>> reader)
            throws IOException {
        try (ZipFile zip = open(bytes)) {
            ZipArchiveEntry content = zip.getEntry(ODS_CONTENT);
            ZipArchiveEntry manifest = zip.getEntry("META-INF/manifest.xml");
            if (content == null) {
                return Optional.empty();
            }
            if (manifest != null
                    && new String(zip.getInputStream(manifest).readAllBytes(), StandardCharsets.UTF_8)
                            .contains("encryption-data")) {
                throw locked(file);
            }
            try (Reader text = new InputStreamReader(zip.getInputStream(content), StandardCharsets.UTF_8)) {
                return Optional.of(reader.apply(text));
            }
        }
    }

    private static UnreadableFileException locked(String file) {
        return new UnreadableFileException(file, "the workbook is protected by a password; save it without one");
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    private static List<ZipArchiveEntry> parts(String file, ZipFile zip) {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        if (parts.size() > MOST_PARTS) {
            throw FileLimits.exceeded(file, MOST_PARTS, "files in an archive");
        }
        return parts.stream()
                .filter(part -> !part.isDirectory() && !part.getName().startsWith("__MACOSX/"))
                .toList();
    }

    /** Watches a part for what the parser would have to hold at once: all of it, or one row of a sheet. */
    private static final class Gauge {
        private static final int ROW_END = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';
        private static final int ADDRESS = (' ' << 24) | ('r' << 16) | ('=' << 8) | '"';

        private final String file;
        private final boolean sheet;
        private final boolean held;
        private int lastFour;
        private int stretch;
        private int columnLetters = -1;

        Gauge(String file, String name) {
            this.file = file;
            this.sheet = (name.contains("worksheets/") && name.endsWith(".xml")) || name.equals(ODS_CONTENT);
            this.held = !sheet
                    && (name.endsWith(".xml") || name.endsWith(".rels"))
                    && !name.contains("Cache")
                    && !name.contains("calcChain");
        }

        void pass(byte[] bytes, int length) {
            stretch += length;
            for (int i = 0; sheet && i < length; i++) {
                lastFour = (lastFour << 8) | (bytes[i] & 0xFF);
                if (lastFour == ROW_END) {
                    stretch = length - i;
                }
                boolean inAddress = columnLetters >= 0 && bytes[i] >= 'A' && bytes[i] <= 'Z';
                columnLetters = lastFour == ADDRESS ? 0 : inAddress ? columnLetters + 1 : -1;
                if (columnLetters > "XFD".length()) {
                    throw FileLimits.exceeded(file, FileLimits.COLUMNS, "columns");
                }
            }
            if (sheet && stretch > ROW_BYTES) {
                throw FileLimits.exceededBytes(file, ROW_BYTES, "in a row of a workbook");
            }
            if (held && stretch > HELD_PART_BYTES) {
                throw FileLimits.exceededBytes(file, HELD_PART_BYTES, "of strings or styles in a workbook");
            }
        }
    }
}

package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The bytes of a file or pipe, up to a limit. */
public final class FileBytes {
    private FileBytes() {}

    public static byte[] read(Path file, int limit) {
        String place = file.toString();
        if (Files.isDirectory(file)) {
            throw new UnreadableFileException(place, "a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > limit) {
                throw FileLimits.exceededBytes(place, limit, "in a file");
            }
            return read(in, place, limit);
        } catch (NoSuchFileException missing) {
            throw new UnreadableFileException(place, "no such file", missing);
        } catch (AccessDeniedException denied) {
            throw new UnreadableFileException(place, "no permission to read it", denied);
        } catch (IOException failure) {
            throw new UnreadableFileException(place, "cannot be read: " + failure.getMessage(), failure);
        }
    }

    public static byte[] read(InputStream in, String place, int limit) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw FileLimits.exceededBytes(place, limit, "in a file");
        }
        return bytes;
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }
}

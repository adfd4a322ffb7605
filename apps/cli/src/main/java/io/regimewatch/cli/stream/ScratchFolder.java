package io.regimewatch.cli.stream;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is deleted when it is closed. */
record ScratchFolder(Path path) implements AutoCloseable {
    static ScratchFolder create() {
        try {
            return new ScratchFolder(Files.createTempDirectory("regimewatch-demo-"));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder; give --data-dir", e);
        }
    }

    @Override
    public void close() throws IOException {
        org.apache.kafka.common.utils.Utils.delete(path.toFile());
    }
}

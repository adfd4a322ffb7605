package io.regimewatch.presentation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/** A style sheet or script, read from the jar. */
public record Asset(String name, String text) {
    /** The style sheet of every page and report. */
    public static Asset styles() {
        return of(Asset.class, "document.css");
    }

    /** The scripts that draw charts, in the order in which they must run. */
    public static List<Asset> chartScripts() {
        return List.of(
                of(Asset.class, "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.min.js"),
                of(Asset.class, "chart-options.js"),
                of(Asset.class, "charts.js"));
    }

    /** A resource beside a class. */
    public static Asset of(Class<?> beside, String path) {
        try (InputStream in = beside.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException("this build lacks " + path);
            }
            // A browser hashes an inline script after it has made every line end a line feed.
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            return new Asset(path.substring(path.lastIndexOf('/') + 1), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The SHA-256 of the text, in Base64. */
    public String digest() {
        return Base64.getEncoder().encodeToString(Provenance.sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }
}

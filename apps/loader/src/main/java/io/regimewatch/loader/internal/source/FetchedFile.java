package io.regimewatch.loader.internal.source;

import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.FeedStatus;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The body of a feed's answer. */
public final class FetchedFile {
    /** So many rows must agree on a form before a last row that differs is taken as cut off. */
    private static final int ROWS_COMPARED = 5;

    private static final int TAIL_BYTES = 65_536;
    private static final Pattern LAST_NUMBER = Pattern.compile(".*[,;|\\t] *\\d*(?:\\.(\\d*))?");

    private final FeedSettings feed;
    private final URI address;
    private final HttpHeaders headers;
    private final byte[] body;

    FetchedFile(FeedSettings feed, URI address, HttpHeaders headers, byte[] body) {
        this.feed = feed;
        this.address = address;
        this.headers = headers;
        this.body = body;
    }

    URI address() {
        return address;
    }

    HttpHeaders headers() {
        return headers;
    }

    boolean isSameAs(@Nullable FetchedFile other) {
        return other != null && Arrays.equals(body, other.body);
    }

    /**
     * Refuses an empty body, and text that stops within its last row. A server that was still writing its file announces the
     * short length, so HTTP cannot tell. Other formats than delimited text show a cut by themselves.
     */
    void requireWhole(@Nullable FetchedFile before) throws FeedException {
        if (body.length == 0) {
            throw new FeedException(FeedStatus.Problem.UNREADABLE, "the server sent an empty file");
        }
        List<String> rows = tail().lines().toList();
        if (endsLine() || rows.size() < 2 || tail().indexOf('\0') >= 0 || tail().matches("(?s).*[>}\\]]\\s*")) {
            return;
        }
        String last = rows.get(rows.size() - 1);
        List<String> earlier = rows.subList(Math.max(1, rows.size() - 1 - 4 * ROWS_COMPARED), rows.size() - 1);
        boolean fewerFields = !earlier.isEmpty()
                && last.matches("[\"\\d].*")
                && earlier.stream().allMatch(row -> separators(row) > separators(last));
        boolean fewerDecimals = earlier.size() >= ROWS_COMPARED
                && decimals(last) >= 0
                && earlier.stream().map(FetchedFile::decimals).distinct().count() == 1
                && decimals(last) < decimals(earlier.get(0));
        if (fewerFields || fewerDecimals || (before != null && before.endsLine())) {
            throw new FeedException(FeedStatus.Problem.UNREADABLE, "the file is cut off within its last row");
        }
    }

    /**
     * The prices. No message shows a secret, or the place where the body was put.
     *
     * @throws FeedException if the body is no price file, as an error page is
     */
    @SuppressWarnings("UnusedException") // Its message may quote a secret.
    public PriceSet read(Consumer<String> messages) throws FeedException {
        String name = Objects.requireNonNullElse(address.getPath(), "").replaceFirst(".*/", "");
        try {
            Path folder = Files.createTempDirectory("regimewatch-feed");
            Path file = folder.resolve(
                    name.matches("\\w[\\w .-]{0,99}")
                                    && feed.address().redact(name).equals(name)
                            ? name
                            : "download");
            UnaryOperator<String> clean = text -> feed.address().redact(text.replace(folder + File.separator, ""));
            try {
                return feed.reader()
                        .read(
                                List.of(new PriceSource(feed.instrument(), Files.write(file, body))),
                                text -> messages.accept(clean.apply(text)));
            } catch (UnreadableFileException | InputException e) {
                throw new FeedException(
                        FeedStatus.Problem.UNREADABLE,
                        "what came is no price file (" + clean.apply(String.valueOf(e.getMessage())) + ")");
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new FeedException(
                    FeedStatus.Problem.UNREADABLE, "the file cannot be put in the temporary folder: " + e.getMessage());
        }
    }

    private boolean endsLine() {
        return tail().indexOf('\0') < 0 && (body[body.length - 1] == '\n' || body[body.length - 1] == '\r');
    }

    private String tail() {
        int length = Math.min(body.length, TAIL_BYTES);
        return new String(body, body.length - length, length, StandardCharsets.ISO_8859_1);
    }

    private static long separators(String row) {
        String plain = row.replaceAll("\"[^\"]*\"", "");
        return IntStream.of(';', '\t', '|')
                .mapToLong(mark -> plain.chars().filter(c -> c == mark).count())
                .filter(count -> count > 0)
                .findFirst()
                .orElse(plain.chars().filter(c -> c == ',').count());
    }

    /** The decimals of a row's last field, or -1 if that is no number. */
    private static int decimals(String row) {
        Matcher number = LAST_NUMBER.matcher(row.indexOf(';') < 0 ? row : row.replace(',', '.'));
        return !number.matches() || row.matches(".*[,;|\\t] *")
                ? -1
                : number.group(1) == null ? 0 : number.group(1).length();
    }
}

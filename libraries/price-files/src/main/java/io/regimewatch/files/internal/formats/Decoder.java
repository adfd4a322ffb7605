package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text: by their byte-order mark, else the user's word, else as UTF-16 or UTF-8 if they fit, else by
 * an inferred code page, which is always noted.
 *
 * @param remedy what the user can do if the encoding is wrong
 */
public record Decoder(String place, String remedy, Consumer<String> notes) {
    private static final int SAMPLE = 4096;
    private static final Pattern DECLARED =
            Pattern.compile("(?i)<(?:\\?xml|meta)[^<>]{0,200}?(?:encoding|charset) ?= ?[\"']?([a-z][\\w-]{1,30})");

    public String decode(byte[] bytes, @Nullable Charset given) {
        Charset marked = marked(bytes);
        Charset known = marked != null ? marked : given != null ? CodePages.wider(given) : unmarkedUtf16(bytes);
        String text;
        if (known == null || (marked != null && marked.equals(StandardCharsets.UTF_8))) {
            text = detect(bytes);
        } else {
            refuseMisfit(bytes, known);
            text = new String(bytes, known);
        }
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\uFEFF') {
            from++;
        }
        // DOS ends a file with Ctrl-Z, and some writers pad it with zeros.
        while (to > from && (text.charAt(to - 1) == 0x1A || text.charAt(to - 1) == 0)) {
            to--;
        }
        if (text.chars()
                        .skip(from)
                        .limit(Math.min(SAMPLE, to - from))
                        .filter(c -> c < '\t')
                        .count()
                > 3) {
            throw new UnreadableFileException(place, "not a text file, nor a workbook or a Parquet file");
        }
        return text.substring(from, to);
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (FileBytes.startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (FileBytes.startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (FileBytes.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (FileBytes.startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return FileBytes.startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    /** Digits and separators leave every other byte of UTF-16 zero. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= length / 4 || Math.min(zeros[0], zeros[1]) > length / 20) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private void refuseMisfit(byte[] bytes, Charset charset) {
        int misfit = firstMisfit(bytes, charset);
        if (misfit >= 0) {
            long line = 1
                    + new String(bytes, 0, misfit, charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw new UnreadableFileException(place + ", line " + line, "not valid " + charset.name() + "; " + remedy);
        }
    }

    /** The position of the first byte that an encoding does not allow, or -1. */
    static int firstMisfit(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private String detect(byte[] bytes) {
        if (firstMisfit(bytes, StandardCharsets.UTF_8) < 0) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1));
        if (declared.find()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).matches("(?i)utf.*|.*ascii")) {
            return new String(bytes, CodePages.wider(Charset.forName(declared.group(1))));
        }
        byte[] sample = CodePages.sample(bytes);
        String asUtf8 = new String(sample, StandardCharsets.UTF_8);
        long broken = asUtf8.chars().filter(c -> c == '\uFFFD').count();
        // By chance, many pairs of Chinese or Korean bytes are valid UTF-8.
        if (marked(bytes) != null
                || (asUtf8.chars().filter(c -> c > '~').count() >= 2 * broken
                        && CodePages.byCommonCharacters(sample).isEmpty())) {
            notes.accept(place + ": UTF-8 with stray bytes, which were read as windows-1252.");
            return mixed(bytes);
        }
        Charset inferred = CodePages.infer(sample);
        notes.accept(place + ": not UTF-8, so read as " + inferred.name() + ". If names look wrong, " + remedy + ".");
        return new String(bytes, inferred);
    }

    /** What comes of adding lines to a UTF-8 file with an older program. */
    private static String mixed(byte[] bytes) {
        String western = new String(CodePages.everyByte(), CodePages.WESTERN);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(western.charAt(in.get() & 0xFF));
        }
        return out.flip().toString();
    }
}

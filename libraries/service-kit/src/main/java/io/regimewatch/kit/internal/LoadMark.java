package io.regimewatch.kit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;

/**
 * A header by which a loader tells the monitor that a load is under way, so that no pause, however long the loader
 * takes, is mistaken for its end.
 */
public enum LoadMark {
    NONE(""),
    /** More records of this market follow. */
    BEGIN("begin"),
    /** This record is the load's last. */
    END("end");

    private static final String HEADER = "regimewatch-load";

    private final String text;

    LoadMark(String text) {
        this.text = text;
    }

    /** The mark that a record carries. */
    public static LoadMark of(Headers headers) {
        Header header = headers.lastHeader(HEADER);
        return header == null || header.value() == null ? NONE : named(new String(header.value(), UTF_8));
    }

    /** The mark with this {@link #text}. */
    public static LoadMark named(String text) {
        return text.equals(BEGIN.text) ? BEGIN : text.equals(END.text) ? END : NONE;
    }

    public String text() {
        return text;
    }

    /** The headers of a record with this mark. */
    public List<Header> headers() {
        return this == NONE ? List.of() : List.of(new RecordHeader(HEADER, text.getBytes(UTF_8)));
    }
}

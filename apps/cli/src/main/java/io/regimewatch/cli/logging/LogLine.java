package io.regimewatch.cli.logging;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import io.regimewatch.schemas.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Writes an event as one line. A stack trace appears when verbose, and for our own errors, which are bugs. */
final class LogLine extends LayoutBase<ILoggingEvent> {
    private final Logging.Format format;
    private final boolean verbose;

    private record Fields(
            String time,
            String level,
            String logger,
            String thread,
            String message,
            @Nullable String error) {}

    LogLine(Logging.Format format, boolean verbose) {
        this.format = format;
        this.verbose = verbose;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        String time = event.getInstant().truncatedTo(ChronoUnit.MILLIS).toString();
        String level = event.getLevel().toString();
        String logger = event.getLoggerName();
        String message = String.valueOf(event.getFormattedMessage());
        boolean trace = verbose || (level.equals("ERROR") && logger.startsWith("io.regimewatch"));
        String error = error(event.getThrowableProxy(), trace);
        if (format == Logging.Format.JSON) {
            return Json.text(new Fields(time, level, logger, event.getThreadName(), message, error)) + "\n";
        }
        String line = time + " " + level + " " + logger.substring(logger.lastIndexOf('.') + 1) + ": " + flat(message);
        if (error == null) {
            return line + "\n";
        }
        return trace ? line + "\n" + error : line + " (" + flat(error) + ")\n";
    }

    private static @Nullable String error(@Nullable IThrowableProxy thrown, boolean trace) {
        if (thrown == null) {
            return null;
        }
        return trace ? ThrowableProxyUtil.asString(thrown) : thrown.getClassName() + ": " + thrown.getMessage();
    }

    /** Messages quote records, whose text must not start a line of its own or steer the terminal. */
    private static String flat(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    static String json(String level, String message) {
        String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        return Json.text(
                new Fields(time, level, "io.regimewatch", Thread.currentThread().getName(), message, null));
    }
}

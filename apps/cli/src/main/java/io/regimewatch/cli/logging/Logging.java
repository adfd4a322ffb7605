package io.regimewatch.cli.logging;

import java.io.PrintWriter;

/** The choice of how to log. Making it loads no logging library: {@link LogSetup} reads it at the first log line. */
public final class Logging {
    private static volatile Format format = Format.TEXT;
    private static volatile boolean verbose;

    private Logging() {}

    /** How a log line is written. */
    public enum Format {
        TEXT,
        JSON
    }

    /** Takes effect if nothing has been logged yet. */
    public static void choose(Format chosenFormat, boolean chosenVerbose) {
        format = chosenFormat;
        verbose = chosenVerbose;
    }

    static Format format() {
        return format;
    }

    static boolean verbose() {
        return verbose;
    }

    /** Says that a service has started: as a plain line, or where logs are JSON as one of them. */
    public static void announce(PrintWriter err, String sentence) {
        err.println(format == Format.JSON ? LogLine.json("INFO", sentence) : sentence);
    }

    /** Says why a command has failed, in the same way. */
    public static void failure(PrintWriter err, String sentence) {
        err.println(format == Format.JSON ? LogLine.json("ERROR", sentence) : "regimewatch: " + sentence);
    }
}

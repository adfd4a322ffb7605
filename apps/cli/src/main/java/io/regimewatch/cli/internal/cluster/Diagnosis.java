package io.regimewatch.cli.internal.cluster;

import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Json;

/** What one check of {@code doctor} has found, and what to do about it. */
record Diagnosis(String check, Result result, String finding, String remedy) {
    private static final long TOO_LITTLE = 100L << 20;
    private static final long LITTLE = 1L << 30;

    /** Unknown means that the cluster would not say. */
    enum Result {
        OK,
        WARNING,
        FAILED,
        UNKNOWN
    }

    static Diagnosis ok(String check, String finding) {
        return new Diagnosis(check, Result.OK, finding, "");
    }

    static Diagnosis ofDisk(String disk, long free, long total) {
        String finding =
                disk + " has " + Numbers.integer(free >> 20) + " MB of " + Numbers.integer(total >> 20) + " free.";
        return free >= LITTLE
                ? ok("disk", finding)
                : new Diagnosis(
                        "disk",
                        free < TOO_LITTLE ? Result.FAILED : Result.WARNING,
                        finding,
                        "Make room: a full disk stops the services.");
    }

    String line() {
        return (check + ": " + (result == Result.FAILED ? "FAILED" : Json.name(result)) + ". " + finding + " " + remedy)
                .strip();
    }
}

package io.regimewatch.system.faults;

import io.regimewatch.cli.broker.EmbeddedBroker;
import java.nio.file.Path;

/** The embedded broker in a process of its own, so that it can be killed under running services. Argument: its port. */
public final class LoneBroker {
    private LoneBroker() {}

    public static void main(String[] arguments) throws InterruptedException {
        EmbeddedBroker.start(Path.of("broker"), Integer.parseInt(arguments[0]));
        System.err.println("Started.");
        Thread.currentThread().join();
    }
}

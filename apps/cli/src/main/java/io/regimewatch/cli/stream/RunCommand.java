package io.regimewatch.cli.stream;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.loader.internal.Load;
import io.regimewatch.loader.internal.LoaderService;
import io.regimewatch.model.InputException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code run} command. */
@Command(
        name = "run",
        header = "Run everything on your prices.",
        description = "Starts a Kafka broker, the monitor, the simulator and the console in one process, and loads the"
                + " files. It can also watch a folder, fetch feeds and send notifications. Started again on the same data"
                + " folder, it goes on where it was, and sends only what has changed in its files and flags.",
        footer = {"%nExample:", "  regimewatch run examples/synthetic-prices.csv --config examples/market.yaml"})
public final class RunCommand implements Runnable {
    @Mixin
    private LoadOptions input;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "regimewatch-data",
            description = "The folder that keeps the topics and the state (default: ${DEFAULT-VALUE}).")
    private Path dataDir;

    @Mixin
    private AllInOneOptions options;

    @Mixin
    private Output output;

    @Override
    public void run() {
        List<Load> loads = input.read(true, output);
        if (options.exitWhenDone() && loads.stream().anyMatch(load -> load.watch() != null)) {
            throw new InputException("--watch is never done, so it cannot go with --exit-when-done");
        }
        try (Shutdown shutdown = Shutdown.install()) {
            AllInOne all = options.start(dataDir, input.receivers(), shutdown, output);
            LoaderService loader = LoaderService.start(
                    loads, all.kafka(), all.publisher(), shutdown, Clock.systemUTC(), new LoadMessages(output));
            loader.awaitFeeds(options.exitWhenDone() ? Duration.ofDays(1) : Duration.ofSeconds(10));
            if (options.exitWhenDone()) {
                all.finish(loads.size() == 1 ? loads.get(0).market() : null);
                loader.requireWell();
            } else {
                loader.warn();
                all.follow(Duration.ofMillis(250), loader::poll);
            }
        }
    }
}

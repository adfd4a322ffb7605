package io.regimewatch.cli.stream;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.loader.internal.InputTopics;
import io.regimewatch.loader.internal.Load;
import io.regimewatch.loader.internal.LoaderService;
import io.regimewatch.loader.internal.Publisher;
import io.regimewatch.model.InputException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code load} command. */
@Command(
        name = "load",
        header = "Publish a market and its prices.",
        description = "Sends the definition and the prices to a running 'regimewatch run', or to a cluster. Loading a"
                + " price again changes nothing; loading another for the same day corrects it. For a market that exists, a"
                + " flag such as --funds or --set changes only what it names.",
        footer = {
            "%nExamples:",
            "  regimewatch load examples/synthetic-prices.csv --config examples/market.yaml",
            "  regimewatch load --market example --watch incoming",
            "  regimewatch load --market example --withdraw 2025-12-31 --instrument Stocks"
        })
public final class LoadCommand implements Runnable {
    @Mixin
    private LoadOptions input;

    @Option(
            names = "--follow",
            description = "Go on running as run does: load the files and fetch the feeds that the market's file lists.")
    private boolean follow;

    @Mixin
    private Retraction retraction;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private Output output;

    @Override
    public void run() {
        List<Load> loads = input.read(follow, output);
        if (loads.isEmpty()) {
            throw new InputException("there is nothing to load: give price files and a market");
        }
        boolean retract = retraction.asked(loads.get(0));
        KafkaSettings settings = kafka.cluster();
        TopicSetup.ensure(settings);
        try (Shutdown shutdown = Shutdown.install()) {
            Publisher publisher = shutdown.open(() -> new Publisher(settings));
            if (retract) {
                String market = loads.get(0).market();
                retraction.publish(
                        market,
                        shutdown.open(() -> InputTopics.open(settings, List.of(market), output::message)),
                        publisher,
                        output);
            } else if (follow || loads.stream().anyMatch(Load::goesOn)) {
                LoaderService loader = LoaderService.start(
                        loads, settings, publisher, shutdown, Clock.systemUTC(), new LoadMessages(output));
                loader.warn();
                loader.tellState();
                while (!shutdown.await(Duration.ofMillis(250))) {
                    loader.poll();
                }
            } else {
                LoaderService.loadOnce(loads, settings, publisher, Clock.systemUTC(), new LoadMessages(output));
            }
        }
    }
}

package io.regimewatch.cli.stream;

import io.regimewatch.cli.terminal.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code status} command. */
@Command(
        name = "status",
        header = "Show each market's regime, k and recommendations.",
        description = "Reads the topics of a running 'regimewatch run', or of a cluster. JSON is one line a market.",
        footer = {"%nExample:", "  regimewatch status --market example"})
public final class StatusCommand implements Runnable {
    @Option(names = "--market", paramLabel = "NAME", description = "Show only this market.")
    private @Nullable String market;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private Output output;

    @Override
    public void run() {
        MarketSummary.read(kafka.cluster(), market).print(output);
    }
}

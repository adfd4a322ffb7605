package io.regimewatch.cli.internal.study;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --seed}. */
public final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of all random draws (default: 1; for a portfolio in a market, the market's).")
    private @Nullable Long seed;

    public long orElse(long usual) {
        return seed == null ? usual : seed;
    }

    public long get() {
        return orElse(1);
    }
}

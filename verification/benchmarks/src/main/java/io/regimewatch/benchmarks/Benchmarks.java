package io.regimewatch.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the chosen parts and prints their figures as Markdown tables. */
@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        description = "Run Regimewatch and its peers side by side.")
public final class Benchmarks implements Callable<Integer> {
    /** What can be measured. */
    enum Part {
        KERNELS,
        SCALING,
        BACKFILL,
        LATENCY,
        START,
        FLEET
    }

    @Parameters(
            paramLabel = "PART",
            description = "Any of kernels, scaling, backfill, latency, start and fleet (default: all).")
    private @Nullable List<Part> parts;

    @Option(
            names = "--returns",
            paramLabel = "FILE",
            description = "For the kernels, in place of synthetic returns: the output of"
                    + " 'regimewatch replay --events market-days --format json'.")
    private @Nullable Path returns;

    @Option(
            names = "--markets",
            paramLabel = "N",
            defaultValue = "100",
            description = "Markets in the backfill (default: ${DEFAULT-VALUE}).")
    private int markets;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " processors.");
        for (Part part : Objects.requireNonNullElse(parts, List.of(Part.values()))) {
            switch (part) {
                case KERNELS -> KernelRatios.againstPeers(returns);
                case SCALING -> KernelRatios.scaling();
                case BACKFILL -> StreamRatios.backfill(markets);
                case LATENCY -> StreamRatios.latency();
                case START -> StreamRatios.start();
                case FLEET -> StreamRatios.fleet();
            }
        }
        return 0;
    }
}

package io.regimewatch.benchmarks;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The path through Kafka, beside a job that does next to nothing. */
final class StreamRatios {
    private static final int LATENCY_SAMPLES = 120;

    private StreamRatios() {}

    static void backfill(int markets) throws IOException, InterruptedException {
        double peer = Processes.trial(Trial.Kind.PEER_BACKFILL, markets)[0];
        double ours = Processes.trial(Trial.Kind.BACKFILL, markets)[0];
        int fewer = Math.max(1, markets / 10);
        double small = Processes.trial(Trial.Kind.BACKFILL, fewer)[0];
        Figures.head("Backfill", "Time", "Prices a second", "Rate against the peer's");
        BiConsumer<String, double[]> row = (name, run) -> Figures.row(
                name + ", " + (int) run[0] + " markets",
                Figures.time(run[1]),
                Numbers.integer(Math.round(run[0] * Markets.DAYS * 10 / run[1] / 1000) * 1000),
                Figures.ratio(run[0] / run[1] * peer / markets));
        row.accept("The peer", new double[] {markets, peer});
        row.accept("The monitor", new double[] {markets, ours});
        row.accept("The monitor", new double[] {fewer, small});
    }

    static void latency() throws IOException, InterruptedException {
        double[] peer = Sample.of(Processes.trial(Trial.Kind.PEER_LATENCY, LATENCY_SAMPLES))
                .quantiles(0.5, 0.99);
        double[] ours =
                Sample.of(Processes.trial(Trial.Kind.LATENCY, LATENCY_SAMPLES)).quantiles(0.5, 0.99);
        double[] advice =
                Sample.of(Processes.trial(Trial.Kind.RECOMMENDATION, 30)).quantiles(0.5, 1);
        Figures.head("From the last index price to", "Median", "p99", "Median against the peer's");
        Figures.row("the peer's record", Figures.time(peer[0]), Figures.time(peer[1]), "");
        Figures.row(
                "the regime change", Figures.time(ours[0]), Figures.time(ours[1]), Figures.ratio(ours[0] / peer[0]));
        Figures.row(
                "the new recommendation",
                Figures.time(advice[0]),
                "at most " + Figures.time(advice[1]),
                Figures.ratio(advice[0] / peer[0]));
    }

    /** Each round starts the broker alone, and then everything on 23 years, until the advice is printed. */
    static void start() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("regimewatch-start");
        String launcher = Processes.inCheckout("regimewatch");
        List<String> market = Markets.inFile(folder.resolve("prices.csv"));
        double[][] times = new double[3][3];
        try {
            for (int round = 0; round < 3; round++) {
                List<String> run = new ArrayList<>(List.of(
                        launcher,
                        "run",
                        "--exit-when-done",
                        "--kafka-port",
                        "0",
                        "--data-dir",
                        folder.resolve("data-" + round).toString()));
                run.addAll(market);
                times[0][round] = Processes.trial(Trial.Kind.BROKER, 0)[0];
                times[1][round] = Processes.untilOutput(run);
                times[2][round] = Processes.untilOutput(List.of(launcher, "--help"));
            }
        } finally {
            org.apache.kafka.common.utils.Utils.delete(folder.toFile());
        }
        Figures.head("From no process to", "Median time", "Against the broker's");
        List<String> names = List.of("the broker alone", "the first advice", "--help");
        for (int i = 0; i < names.size(); i++) {
            double median = Sample.of(times[i]).quantiles(0.5)[0];
            Figures.row(
                    names.get(i),
                    Figures.time(median),
                    Figures.ratio(median / Sample.of(times[0]).quantiles(0.5)[0]));
        }
    }

    static void fleet() throws IOException, InterruptedException {
        Figures.head(
                "Markets of 8 funds",
                "Until each has its recommendations",
                "Heap in use after a collection",
                "Series at /metrics",
                "Slowest first look of five");
        for (int markets : List.of(100, 400, 1000)) {
            double[] run = Processes.trial(Trial.Kind.FLEET, markets);
            Figures.row(
                    Numbers.integer(markets),
                    Figures.time(run[0]),
                    Math.round(run[1] / 1e6) + " MB",
                    Numbers.integer((long) run[2]),
                    Figures.time(run[3]));
        }
    }
}

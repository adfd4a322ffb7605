package io.regimewatch.benchmarks;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The path through Kafka, beside a job that does next to nothing. */
final class StreamRatios {
    private static final int LATENCY_SAMPLES = 320;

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
        Figures.head("From the last index price to", "Median", "p99", "p99 against the peer's");
        Figures.row("the peer's record", Figures.time(peer[0]), Figures.time(peer[1]), "");
        Figures.row(
                "the regime change", Figures.time(ours[0]), Figures.time(ours[1]), Figures.ratio(ours[1] / peer[1]));
        Figures.row("the new recommendation", Figures.time(advice[0]), "at most " + Figures.time(advice[1]), "");
    }

    static void start() throws IOException, InterruptedException {
        String launcher = Processes.inCheckout("regimewatch");
        Figures.head("Command", "Median time");
        for (List<String> arguments : List.of(List.of("--help"), List.of("demo", "--exit-when-done"))) {
            double[] times = new double[arguments.size() == 1 ? 11 : 3];
            for (int i = 0; i < times.length; i++) {
                long start = System.nanoTime();
                Processes.output(
                        Stream.concat(Stream.of(launcher), arguments.stream()).toList());
                times[i] = (System.nanoTime() - start) / 1e9;
            }
            Figures.row(
                    String.join(" ", arguments), Figures.time(Sample.of(times).quantiles(0.5)[0]));
        }
    }

    static void fleet() throws IOException, InterruptedException {
        Figures.head(
                "Markets of 8 funds",
                "Until each has its recommendations",
                "Heap in use after a collection",
                "Series at /metrics");
        for (int markets : List.of(100, 1000)) {
            double[] run = Processes.trial(Trial.Kind.FLEET, markets);
            Figures.row(
                    Numbers.integer(markets),
                    Figures.time(run[0]),
                    Math.round(run[1] / 1e6) + " MB",
                    Numbers.integer((long) run[2]));
        }
    }
}

package io.regimewatch.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.model.regime.FullFit;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the kernels under JMH. Like the peers, each counts with its best warm time. */
final class KernelRatios {
    private KernelRatios() {}

    static void againstPeers(@Nullable Path file) throws IOException, InterruptedException, RunnerException {
        String source = file == null ? "" : file.toAbsolutePath().toString();
        List<MarketDay> days = Markets.days(source);
        Collection<RunResult> ours =
                new Runner(options(Kernels.class).param("file", source).build()).run();
        Path returns = Files.createTempFile("returns", ".csv");
        JsonNode peers;
        try {
            Files.write(
                    returns,
                    Stream.concat(
                                    Stream.of("stock,bond,regime,confirmed"),
                                    days.stream()
                                            .map(day -> day.stockReturn() + "," + day.bondReturn() + "," + day.regime()
                                                    + "," + (Markets.isConfirmed(day) ? 1 : 0)))
                            .toList());
            peers = Json.object(Processes.output(List.of(
                    System.getProperty("python"),
                    Processes.inCheckout("verification/benchmarks/peers.py"),
                    returns.toString())));
        } finally {
            Files.delete(returns);
        }
        Figures.head("Work", "Peer", "Peer's time", "Ours", "Times faster");
        peers.properties().forEach(peer -> {
            String[] name = peer.getKey().split("-", 2);
            double own = seconds(find(ours, name[0], null));
            double theirs = peer.getValue().path("seconds").asDouble();
            Figures.row(name[0], name[1], Figures.time(theirs), Figures.time(own), Figures.ratio(theirs / own));
        });
        double grid = seconds(find(ours, "grid", null));
        double answer = seconds(find(ours, "answer", null));
        Figures.row("answer", "our grid", Figures.time(grid), Figures.time(answer), Figures.ratio(grid / answer));
        System.out.printf(
                Locale.ROOT,
                "%nLog-likelihood: ours %.2f, statsmodels' %.2f. Results of the plain and the tuned peer: grid %.4f"
                        + " and %.4f, replay %.6f and %.6f.%n",
                FullFit.of(days.stream().mapToDouble(MarketDay::stockReturn).toArray())
                        .logLikelihood(),
                peers.at("/fit-statsmodels/result").asDouble(),
                peers.at("/published-numba/result").asDouble(),
                peers.at("/published-numba-tuned/result").asDouble(),
                peers.at("/replay-numba/result").asDouble(),
                peers.at("/replay-numba-tuned/result").asDouble());
    }

    static void scaling() throws RunnerException {
        Collection<RunResult> results =
                new Runner(options(Scaling.class).addProfiler(GCProfiler.class).build()).run();
        Figures.head("Work", "At size 1", "At size 10", "Time grows by", "Allocation grows by");
        for (String work : List.of("history", "newDays", "correction", "funds")) {
            RunResult small = find(results, work, "1");
            RunResult large = find(results, work, "10");
            Figures.row(
                    work,
                    Figures.time(seconds(small)),
                    Figures.time(seconds(large)),
                    Figures.ratio(seconds(large) / seconds(small)),
                    Figures.ratio(allocated(large) / allocated(small)));
        }
    }

    private static ChainedOptionsBuilder options(Class<?> benchmarks) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmarks.getName() + "."))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(400))
                .forks(1)
                .jvmArgs(Processes.JVM_OPTIONS.toArray(String[]::new))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static RunResult find(Collection<RunResult> results, String method, @Nullable String size) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + method))
                .filter(result -> size == null || size.equals(result.getParams().getParam("size")))
                .findAny()
                .orElseThrow();
    }

    private static double seconds(RunResult result) {
        return result.getPrimaryResult().getStatistics().getMin();
    }

    private static double allocated(RunResult result) {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }
}

package io.regimewatch.system.faults;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Kills every service and the broker with {@code kill -9}, many times and side by side, during a {@link Workload}. Too
 * slow for the build: {@code .ci/faults} runs it.
 *
 * <p>It works in parts, and goes on until the tally in {@code -Dfaults.folder} holds {@code -Dkills}, or for {@code
 * -Dparts}. A part that fails keeps its folder, and its kills do not count.
 */
class KillRun {
    private static final int KILLS = Integer.getInteger("kills", 100);
    private static final int KILLS_A_PART = Integer.getInteger("partKills", 100);
    private static final int FAILURES = 2;

    private final Path folder =
            Path.of(System.getProperty("faults.folder", "target/faults")).toAbsolutePath();
    private int failures;

    @TestFactory
    Stream<DynamicTest> noEventIsLostOrDoubled() throws IOException {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
        Tally tally = new Tally(Files.createDirectories(folder).resolve("tally.jsonl"));
        FrozenProduct product = new FrozenProduct(folder.resolve("product"));
        return Stream.generate(() -> nextPlan(tally))
                .limit(Integer.getInteger("parts", Integer.MAX_VALUE))
                .takeWhile(plan -> !plan.isEmpty() && failures < FAILURES)
                .map(plan -> dynamicTest(plan.toString(), () -> run(product, plan, tally)))
                .onClose(() -> System.out.println(tally.table()));
    }

    private void run(FrozenProduct product, Map<Target, Integer> plan, Tally tally) throws Exception {
        long seed = Long.getLong("seed", 1) + tally.parts();
        Path own = folder.resolve("part-" + seed);
        Utils.delete(own.toFile());
        Instant start = Instant.now();
        Workload.Checked checked = new Workload.Checked(List.of(), 0, 0, 0);
        boolean passed = false;
        KillPart part = new KillPart(product, Files.createDirectories(own), seed);
        try (part) {
            checked = part.run(plan);
            passed = true;
        } catch (Exception | AssertionError e) {
            failures++;
            // The test's own report comes only after the last part.
            e.printStackTrace();
            throw e;
        } finally {
            tally.add(new Tally.Part(
                    seed,
                    passed,
                    part.kills(),
                    checked.days(),
                    checked.corrections(),
                    checked.withdrawals(),
                    Duration.between(start, Instant.now()).toSeconds()));
        }
        Utils.delete(own.toFile());
    }

    /** The kills of the next part: the all-in-one process's if it is two parts behind, and otherwise the others'. */
    private static Map<Target, Integer> nextPlan(Tally tally) {
        Map<Target, Integer> plan = new EnumMap<>(Target.class);
        for (Target target : Target.values()) {
            int left = target.shareOf(KILLS) - tally.of(target).all();
            if (left > 0) {
                plan.put(
                        target, Math.min(left, target.shareOf(target == Target.RUN ? 2 * KILLS_A_PART : KILLS_A_PART)));
            }
        }
        Integer allInOne = plan.remove(Target.RUN);
        int due = Target.RUN.shareOf(Stream.of(Target.values())
                .mapToInt(target -> tally.of(target).all())
                .sum());
        return allInOne != null && (plan.isEmpty() || tally.of(Target.RUN).all() + allInOne <= due)
                ? Map.of(Target.RUN, allInOne)
                : plan;
    }
}

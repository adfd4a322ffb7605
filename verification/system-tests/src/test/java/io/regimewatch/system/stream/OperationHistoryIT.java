package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThatCode;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.system.TestKafka;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded histories of operation on three partitions: loads, daily prices, corrections, withdrawals, new definitions,
 * what-ifs, removals and restarts. After each step, all that a subscriber has is compared with a plain replay of what
 * should be known. {@code -Dhistories}, {@code -Dsteps} and {@code -Dseed} choose a longer run.
 */
class OperationHistoryIT {
    static LongStream seeds() {
        long first = Long.getLong("seed", 1);
        return LongStream.range(first, first + Long.getLong("histories", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterEachStepSubscribersHoldWhatAReplayGives(long seed, @TempDir Path folder) {
        KafkaSettings kafka = TestKafka.fresh(3);
        Random random = new Random(seed);
        List<String> diary = new ArrayList<>();
        try (Services services = new Services(kafka, folder.resolve("state")).start();
                Subscriber subscriber = new Subscriber(kafka)) {
            List<OperatedMarket> markets = List.of(
                    new OperatedMarket("synthetic-a", kafka, folder, random),
                    new OperatedMarket("synthetic-b", kafka, folder, random));
            markets.forEach(OperatedMarket::firstLoad);
            // Shuffled packs of all the steps, so that even a short run has each.
            int steps = Integer.getInteger("steps", 14);
            Deque<OperatedMarket.Step> pack = new ArrayDeque<>();
            for (int step = 0; ; step++) {
                services.start().awaitIdle();
                subscriber.catchUp();
                assertThatCode(() -> markets.forEach(subscriber::checkStep))
                        .as("seed %d, after %s", seed, diary)
                        .doesNotThrowAnyException();

                if (step == steps) {
                    return;
                }
                int actions = 1;
                if (step == 5 || random.nextInt(12) == 0) {
                    services.close();
                    actions = random.nextInt(4);
                    diary.add("stop");
                    if (random.nextBoolean()) {
                        TestKafka.expireOffsets(kafka);
                        diary.add("offsets expire");
                    }
                    if (step == 5 || random.nextBoolean()) {
                        markets.get(0).restartFirstCommand();
                        diary.add("the first command again");
                    }
                }
                for (int action = 0; action < actions; action++) {
                    if (pack.isEmpty()) {
                        List<OperatedMarket.Step> all = Arrays.asList(OperatedMarket.Step.values());
                        Collections.shuffle(all, random);
                        pack.addAll(all);
                    }
                    OperatedMarket market = markets.get(random.nextInt(4) / 3);
                    diary.add(market.name() + " " + market.take(pack.remove()));
                }
            }
        }
    }
}

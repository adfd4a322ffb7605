package io.regimewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.system.Product;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A process that is killed and started again, over and over. */
final class Victim implements AutoCloseable {
    private final Target target;
    private final Supplier<Product> launch;
    private final BiPredicate<Product, Instant> hasWorked;
    private final Predicate<Instant> brokerWasDown;
    private final Random random;
    private volatile Product process;
    private volatile Tally.Kills kills = Tally.Kills.NONE;
    private volatile Instant started;
    private Duration startTime = Duration.ofSeconds(3);

    /**
     * Starts the process.
     *
     * @param hasWorked whether a process shows a result of work since an instant
     * @param brokerWasDown whether the broker has been down since an instant, which excuses a start that gives up
     */
    Victim(
            Target target,
            Supplier<Product> launch,
            BiPredicate<Product, Instant> hasWorked,
            Predicate<Instant> brokerWasDown,
            long seed) {
        this.target = target;
        this.launch = launch;
        this.hasWorked = hasWorked;
        this.brokerWasDown = brokerWasDown;
        random = new Random(seed);
        start();
    }

    Product process() {
        return process;
    }

    Tally.Kills kills() {
        return kills;
    }

    /** One kill in four comes at a random moment of the start, and the others just after a result of work. */
    void killAndRestart() throws InterruptedException {
        if (random.nextInt(4) == 0) {
            Thread.sleep((long) (random.nextDouble() * startTime.toMillis()));
        } else {
            awaitWork();
            Thread.sleep(random.nextInt(random.nextInt(4) == 0 ? 2000 : 300));
        }
        if (running()) {
            Tally.Kills kill = hasWorked.test(process, started) ? new Tally.Kills(0, 1) : new Tally.Kills(1, 0);
            process.close();
            kills = kills.plus(kill);
            start();
        }
    }

    /** Waits for a result of work from now on. */
    void awaitWork() throws InterruptedException {
        Instant since = Instant.now();
        while (!(running() && hasWorked.test(process, since))) {
            assertThat(Instant.now())
                    .as(() -> "the %s does no work: %s".formatted(target, process.err()))
                    .isBefore(since.plus(Workload.PATIENCE));
            Thread.sleep(target == Target.CONSOLE ? 300 : 50);
        }
        Duration taken = Duration.between(since, Instant.now());
        startTime = taken.compareTo(startTime.multipliedBy(2)) < 0 ? taken : startTime.multipliedBy(2);
    }

    /** False if the process had given up on a broker that was down, and was started again as a supervisor would. */
    boolean running() {
        if (process.alive()) {
            return true;
        }
        assertThat(brokerWasDown.test(started) && process.err().contains("cannot reach"))
                .as(() -> "the %s has ended by itself: %s".formatted(target, process.err()))
                .isTrue();
        start();
        return false;
    }

    @Override
    public void close() {
        process.close();
    }

    private void start() {
        started = Instant.now();
        process = launch.get();
    }
}

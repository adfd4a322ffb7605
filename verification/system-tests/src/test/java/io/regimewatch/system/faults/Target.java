package io.regimewatch.system.faults;

import java.util.Locale;

/** What a {@link KillRun} kills, and its share of the kills. */
enum Target {
    MONITOR(30),
    SIMULATOR(30),
    CONSOLE(15),
    BROKER(5),
    /** The all-in-one process, which holds the broker and every service. */
    RUN(5);

    private final int weight;

    Target(int weight) {
        this.weight = weight;
    }

    /** This target's part of so many kills, rounded up. */
    int shareOf(int kills) {
        int all = java.util.stream.Stream.of(values())
                .mapToInt(target -> target.weight)
                .sum();
        return (kills * weight + all - 1) / all;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
